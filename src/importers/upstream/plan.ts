import { isDeepStrictEqual } from "node:util";
import type { FileChanges } from "../../commit/sources.ts";
import { recordKey, type Layer } from "../../database/layer.ts";
import { RecordWriter } from "../../database/record-writer.ts";
import { CONTENT_FIELDS } from "../../database/schema.ts";
import type { Subject } from "../../database/subject.ts";
import { looseKey } from "../../source/loosen.ts";
import type { UpstreamRecord } from "./upstream-records.ts";

/** Upstream may fill these in, but its silence does not remove them. */
const AUTHORS_FIELDS = new Set(["keep", "newValues", "status", "compat", "groups", "mdn"]);

export interface RecordChange {
  subject: Subject;
  /** The record's name, with its scope. */
  key: string;
  isNew: boolean;
  fields: { field: string; before: unknown; after: unknown }[];
}

/** Upstream's records with the fields that the bundled database keeps, having found them wrong. */
export function withCorrections(
  upstream: readonly UpstreamRecord[],
  bundled: Layer,
): UpstreamRecord[] {
  return upstream.map(({ subject, record }) => {
    const corrected = bundled.get(recordKey(subject, record))?.record;
    const fields = new Map<string, unknown>(Object.entries(record));
    const corrections = new Map<string, unknown>(Object.entries(corrected ?? {}));
    for (const field of Object.keys(corrected?.keep ?? {})) {
      if (corrections.has(field)) fields.set(field, corrections.get(field));
      else fields.delete(field);
    }
    return { subject, record: Object.fromEntries(fields) };
  });
}

/** What it takes to bring a `data/` folder up to date. Records that upstream lacks are left alone. */
export function planSync(
  folder: string,
  layer: Layer,
  upstream: readonly UpstreamRecord[],
): { records: RecordChange[]; files: FileChanges } {
  const writer = new RecordWriter(folder, layer);
  const records = upstream.flatMap(({ subject, record }): RecordChange[] => {
    const key = recordKey(subject, record);
    const stored = layer.get(key)?.record;
    const before: Record<string, unknown> = stored ?? {};
    const after: Record<string, unknown> = record;
    const kept = Object.keys(stored?.keep ?? {}).map(looseKey);
    const fields = Object.keys({ ...after, ...before })
      .filter((field) => !CONTENT_FIELDS.includes(field) && !kept.includes(looseKey(field)))
      .filter((field) => field !== "proseRules")
      .filter((field) => field in after || !AUTHORS_FIELDS.has(field))
      .filter((field) => !isDeepStrictEqual(before[field], after[field]))
      .map((field) => ({ field, before: before[field], after: after[field] }));
    if (stored && fields.length === 0) return [];
    writer.set(subject, record, Object.fromEntries(fields.map((each) => [each.field, each.after])));
    return [{ subject, key, isNew: !stored, fields }];
  });
  return { records, files: writer.changes() };
}
