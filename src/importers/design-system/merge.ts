import { hash } from "node:crypto";
import { isMapping } from "../../source/loosen.ts";

/** A record's fields. Members count one by one, as `themes/dark`, `status/deprecated` and `properties/--size/default`. */
type Leaves = Map<string, unknown>;

export interface FieldChange {
  field: string;
  before: unknown;
  after: unknown;
}

export interface Merged {
  /** The top-level fields to write; `undefined` removes one. */
  fields: Record<string, unknown>;
  changes: FieldChange[];
  /** Where the source has changed and people's words stay all the same. */
  kept: FieldChange[];
  digests: Record<string, string>;
}

const MEMBERS = ["properties", "parts", "states", "themes", "status"];

const digestOf = (value: unknown): string | undefined =>
  value === undefined ? undefined : hash("sha1", JSON.stringify(value), "base64url").slice(0, 8);

function leavesOf(record: object): Leaves {
  const entries = Object.entries(record).flatMap(
    ([field, value]: [string, unknown]): [string, unknown][] => {
      if (field === "status" && Array.isArray(value))
        return value.map((each) => [`status/${String(each)}`, true]);
      if (!MEMBERS.includes(field) || !isMapping(value)) return [[field, value]];
      return Object.entries(value).flatMap(([name, member]): [string, unknown][] => {
        const path = `${field}/${name.replace(/[%/]/g, encodeURIComponent)}`;
        if (!isMapping(member)) return [[path, member]];
        // A property is there even with nothing said of it.
        return Object.entries({ ...member, summary: member.summary ?? "" }).map(([key, each]) => [
          `${path}/${key}`,
          each,
        ]);
      });
    },
  );
  return new Map(entries.filter(([, value]) => value !== undefined));
}

function fieldFrom(leaves: Leaves, field: string): unknown {
  if (!MEMBERS.includes(field)) return leaves.get(field);
  const members = new Map<string, unknown>();
  for (const [path, value] of leaves) {
    const [top, step = "", key] = path.split("/");
    if (top !== field) continue;
    const name = decodeURIComponent(step);
    members.set(
      name,
      key === undefined
        ? value
        : { ...(members.get(name) as object), ...(value === "" ? {} : { [key]: value }) },
    );
  }
  if (members.size === 0) return undefined;
  return field === "status" ? [...members.keys()] : Object.fromEntries(members);
}

/** Whether a record holds nothing but what was imported. */
export const isUntouched = (stored: object, digests: Record<string, string>): boolean =>
  leavesOf(stored)
    .entries()
    .every(([field, value]) => digestOf(value) === digests[field]);

/**
 * Brings a stored record up to date. A fact follows its source. Anything else does only while it is as
 * it was last imported, which `before` tells.
 */
export function merge(
  stored: { keep?: Record<string, string> },
  imported: object,
  before: Record<string, string>,
  isFact: (field: string) => boolean,
): Merged {
  const [leaves, given] = [leavesOf(stored), leavesOf(imported)];
  const result: Merged = { fields: {}, changes: [], kept: [], digests: {} };
  for (const field of new Set([...given.keys(), ...Object.keys(before)])) {
    const change = { field, before: leaves.get(field), after: given.get(field) };
    const [ours, theirs, last] = [digestOf(change.before), digestOf(change.after), before[field]];
    if (theirs !== undefined) result.digests[field] = theirs;
    if (ours === theirs || stored.keep?.[field.split("/")[0] ?? ""]) continue;
    if (ours !== last && !isFact(field)) {
      if (last !== undefined && last !== theirs) result.kept.push(change);
      continue;
    }
    if (change.after === undefined) leaves.delete(field);
    else leaves.set(field, change.after);
    result.changes.push(change);
  }
  for (const { field } of result.changes) {
    const [top = ""] = field.split("/");
    if (!(top in result.fields)) result.fields[top] = fieldFrom(leaves, top);
  }
  return result;
}
