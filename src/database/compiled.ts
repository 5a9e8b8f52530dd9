import { join } from "node:path";
import { attempt, listFiles } from "../source/files.ts";
import { BUNDLED_DATA } from "../source/package.ts";
import {
  digestOfFile,
  PACKAGED,
  readPackaged,
  sourceDigest,
  writePackaged,
} from "../source/packaged.ts";
import { readRecordFile, roleOf, type RecordEntry } from "./record-file.ts";

const COMPILED_RECORDS = join(PACKAGED, "records.json");

/** By path below the data folder. */
type Compiled = Record<
  string,
  { digest: string; entries: Omit<RecordEntry, "file">[] } | undefined
>;

const readerDigest = (): string => sourceDigest("database", "source");

export function compileRecords(target = COMPILED_RECORDS, folder = BUNDLED_DATA): void {
  const compiled: Compiled = {};
  for (const path of listFiles(folder, [])) {
    const [file, role] = [join(folder, path), roleOf(path)];
    const read = role && readRecordFile(file, role);
    if (read?.diagnostics.length !== 0) continue;
    const entries = read.entries.map(({ subject, record, path: inFile }) => ({
      subject,
      record,
      path: inFile,
    }));
    compiled[path] = { digest: digestOfFile(file), entries };
  }
  writePackaged(target, readerDigest(), compiled);
}

/** Returns a function that gives a file's records, unless it or the code has changed since compiling. */
export function compiledRecords(
  source = COMPILED_RECORDS,
): (file: string, path: string) => RecordEntry[] | undefined {
  const files = (readPackaged(source, readerDigest()) ?? {}) as Compiled;
  return (file, path) => {
    const known = files[path];
    const isCurrent = known && known.digest === attempt(() => digestOfFile(file));
    return isCurrent ? known.entries.map((entry) => ({ ...entry, file })) : undefined;
  };
}
