import { join } from "node:path";
import { errorAt, FILE_START, warningAt, type Diagnostic } from "../source/diagnostic.ts";
import { FileMemo } from "../source/file-memo.ts";
import { listFiles } from "../source/files.ts";
import { append } from "../source/lists.ts";
import { BUNDLED_DATA } from "../source/package.ts";
import { compiledRecords } from "./compiled.ts";
import { readRecordFile, roleOf, type RecordEntry } from "./record-file.ts";
import type { AnyRecord } from "./schema.ts";
import { STAGES_FOLDER } from "./stages.ts";
import { notationOf, type Subject } from "./subject.ts";
import { THEMES_FILE } from "./themes.ts";

/** The records of one `data/` folder, by `recordKey`. */
export type Layer = Map<string, RecordEntry>;

export const SUPPORT_FILE = /^support\.ya?ml$/i;

export const recordFiles = new FileMemo<ReturnType<typeof readRecordFile>>();
let compiled: ReturnType<typeof compiledRecords> | undefined;

/** Identifies a record across layers: types and functions by name and scope, the rest by name. */
export function recordKey(subject: Subject, record: AnyRecord): string {
  const isScoped = subject.kind === "type" || subject.kind === "function";
  const scope = isScoped && "for" in record ? record.for?.toSorted().join(", ") : undefined;
  return notationOf(subject) + (scope ? ` for ${scope}` : "");
}

export function readLayer(folder: string, diagnostics: Diagnostic[]): Layer {
  const layer: Layer = new Map();
  const isBundled = folder === BUNDLED_DATA;
  for (const path of listFiles(folder, diagnostics)) {
    const file = join(folder, path);
    const role = roleOf(path);
    if (!role) {
      const isMeantAsRecord = /\.ya?ml$/i.test(path) || roleOf(path.replace(/\.json$/i, ".yaml"));
      const isOtherData =
        SUPPORT_FILE.test(path) || path === THEMES_FILE || path.startsWith(`${STAGES_FOLDER}/`);
      if (!isMeantAsRecord || isOtherData) continue;
      const message =
        "This file is not read. Records are YAML, in properties/, at-rules/, elements/, types.yaml, functions.yaml or selectors.yaml.";
      diagnostics.push(warningAt(file, FILE_START, "record-file", message));
      continue;
    }
    const { entries, diagnostics: problems } = recordFiles.get(file, () => {
      const known = isBundled ? (compiled ??= compiledRecords())(file, path) : undefined;
      return known ? { entries: known, diagnostics: [] } : readRecordFile(file, role);
    });
    append(diagnostics, problems);
    for (const entry of entries) {
      const key = recordKey(entry.subject, entry.record);
      const earlier = layer.get(key);
      if (earlier) {
        const message = `\`${key}\` is also defined in ${earlier.file}. Keep one definition.`;
        diagnostics.push(errorAt(file, FILE_START, "record", message));
      } else layer.set(key, entry);
    }
  }
  return layer;
}
