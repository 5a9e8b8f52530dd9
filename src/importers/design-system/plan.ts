import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { FileChanges } from "../../commit/sources.ts";
import type { Layer } from "../../database/layer.ts";
import { readRecordText } from "../../database/record-file.ts";
import { RecordWriter } from "../../database/record-writer.ts";
import type { AnyRecord, PropertyRecord } from "../../database/schema.ts";
import { notationOf, type Subject } from "../../database/subject.ts";
import { THEMES_FILE } from "../../database/themes.ts";
import type { Theme } from "../../database/token-schema.ts";
import { hasComments } from "../../source/yaml-edit.ts";
import type { Facts } from "./facts.ts";
import type { ImportedToken } from "./inference.ts";
import type { Ledger } from "./ledger.ts";
import { isUntouched, merge, type FieldChange } from "./merge.ts";

export interface Outcome {
  name: string;
  /** `kept`: the source's words have changed, and people's stay. */
  state: "new" | "changed" | "kept" | "gone" | "removed";
  changes: FieldChange[];
}

export interface Stored {
  folder: string;
  layer: Layer;
  themes: ReadonlyMap<string, Theme>;
  ledger: Ledger;
}

export interface Plan {
  files: FileChanges;
  outcomes: Outcome[];
  records: Ledger["records"];
}

const FACT = /^(default|themes\/.*|overrides|usedFor|initial|inherited|properties\/.*\/default)$/;

/**
 * A guessed group is given once: another token's coming or going must not move it. A new token joins
 * the tokens that it was guessed to belong with, whatever people have called their group since.
 */
function withSettledGroups(
  tokens: ReadonlyMap<string, ImportedToken>,
  { layer, ledger }: Stored,
): Map<string, PropertyRecord> {
  const storedGroups = (name: string): string[] | undefined => layer.get(name)?.record.groups;
  const guessed = tokens
    .entries()
    .filter(
      ([name, { isGroupGuessed }]) => isGroupGuessed && ledger.records[name] && storedGroups(name),
    );
  const adopted = new Map(
    Map.groupBy(guessed, ([, { record }]) => record.groups?.[0])
      .entries()
      .map(([group, members]) => {
        const [first, ...rest] = members.map(([name]) => storedGroups(name));
        return [group, rest.every((other) => isDeepStrictEqual(other, first)) ? first : undefined];
      }),
  );
  return new Map(
    tokens.entries().map(([name, { record, isGroupGuessed }]) => {
      if (!isGroupGuessed) return [name, record];
      const isKnown = ledger.records[name] !== undefined && layer.has(name);
      return [
        name,
        {
          ...record,
          groups: isKnown ? storedGroups(name) : (adopted.get(record.groups?.[0]) ?? record.groups),
        },
      ];
    }),
  );
}

function planThemes(themes: Facts["themes"], stored: Stored, writer: RecordWriter): Outcome[] {
  const file = join(stored.folder, THEMES_FILE);
  return [...new Set([...themes.keys(), ...stored.ledger.themes])].flatMap((name): Outcome[] => {
    const [before, found] = [stored.themes.get(name), themes.get(name)];
    // No CSS selects a file's theme, so where it holds is for people to say.
    const fields = Object.entries({ ...before, ...found, when: found?.when ?? before?.when });
    const after = found && Object.fromEntries(fields.filter(([, value]) => value !== undefined));
    if (isDeepStrictEqual(before, after)) return [];
    writer.setInFile(file, name, after);
    const state = !after ? "removed" : before ? "changed" : "new";
    return [
      {
        name: `theme ${name}`,
        state,
        changes: state === "changed" ? [{ field: "theme", before, after }] : [],
      },
    ];
  });
}

/** What an import changes in `data/`. With `prunes`, records that no source has and nobody has edited are deleted. */
export function planImport(
  tokens: ReadonlyMap<string, ImportedToken>,
  { elements, themes }: Facts,
  stored: Stored,
  prunes: boolean,
): Plan {
  const { folder, layer, ledger } = stored;
  const writer = new RecordWriter(folder, layer);
  const outcomes = planThemes(themes, stored, writer);
  const records: Ledger["records"] = {};
  const update = (subject: Subject, record: AnyRecord, isRegistered = false): void => {
    const key = notationOf(subject);
    const old = layer.get(key)?.record;
    const isFact = (field: string): boolean =>
      FACT.test(field) || (isRegistered && field === "syntax");
    const { fields, changes, kept, digests } = merge(
      old ?? {},
      record,
      (old && ledger.records[key]) ?? {},
      isFact,
    );
    // Groups that were only read back from the record are not what an import wrote.
    const groups = old && record.groups === old.groups ? ledger.records[key]?.groups : undefined;
    records[key] = groups ? { ...digests, groups } : digests;
    if (changes.length > 0 || !old) {
      writer.set(subject, record, fields);
      outcomes.push({
        name: subject.name,
        state: old ? "changed" : "new",
        changes: old ? changes : [],
      });
    }
    if (kept.length > 0) outcomes.push({ name: subject.name, state: "kept", changes: kept });
  };
  for (const [name, record] of withSettledGroups(tokens, stored))
    update({ kind: "property", name }, record, tokens.get(name)?.isRegistered);
  for (const [name, record] of elements) update({ kind: "element", name }, record);

  const files = writer.changes();
  for (const [key, digests] of Object.entries(ledger.records)) {
    const entry = Object.hasOwn(records, key) ? undefined : layer.get(key);
    if (!entry) continue;
    // Whoever has marked it deprecated since means to keep its page.
    if (entry.record.status?.includes("deprecated") && !digests["status/deprecated"]) continue;
    const isPruned =
      prunes && isUntouched(entry.record, digests) && !hasComments(readRecordText(entry.file));
    if (isPruned) files.set(entry.file, null);
    else records[key] = digests;
    outcomes.push({ name: entry.subject.name, state: isPruned ? "removed" : "gone", changes: [] });
  }
  return { files, outcomes, records };
}
