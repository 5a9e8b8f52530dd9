import { mkdirSync, readFileSync, statSync, writeFileSync, type Stats } from "node:fs";
import { dirname, join } from "node:path";

/** The folder that is served, and the one where new files wait until the build has succeeded. */
export interface OutputFolders {
  out: string;
  staging: string;
}

export interface StagedFile {
  path: string;
  /** Tells whether the file in the output folder is still this one. Linking and moving keep it. */
  stamp: string;
  /** If not, the output folder has these bytes already and nothing was written. */
  isChanged: boolean;
}

const stampFrom = ({ size, mtimeMs }: Stats): string => `${size}:${mtimeMs}`;

export function statsOf(file: string): Stats | undefined {
  try {
    return statSync(file, { throwIfNoEntry: false });
  } catch {
    // A file stands where this path has a folder.
    return undefined;
  }
}

export function outputStamp(file: string): string | undefined {
  const stats = statsOf(file);
  return stats && stampFrom(stats);
}

/** Writes a file to the staging folder, unless the last output has it as it is. Safe in any thread. */
export function stageFile(
  { out, staging }: OutputFolders,
  path: string,
  content: string | Buffer,
): StagedFile {
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  const old = statsOf(join(out, path));
  if (old?.isFile() && old.size === bytes.length && readFileSync(join(out, path)).equals(bytes)) {
    return { path, stamp: stampFrom(old), isChanged: false };
  }
  const file = join(staging, path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, bytes);
  return { path, stamp: stampFrom(statSync(file)), isChanged: true };
}
