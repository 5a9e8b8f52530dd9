import { mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { writeProblem } from "../commit/write-problem.ts";
import { FILE_START, InputError } from "../source/diagnostic.ts";
import { contentStamp, statsOf } from "../source/files.ts";

/** The folder that is served, and the one where new files wait until the build has succeeded. */
export interface OutputFolders {
  out: string;
  staging: string;
  /** The reference's folder in both, such as `css/`; or nothing. */
  prefix: string;
  /** If so, no file need be looked for in `out`. */
  isEmpty: boolean;
}

/** A path is below the reference's folder, unless it starts with a slash. This is it below the output's. */
export const placeOf = (path: string, { prefix }: OutputFolders): string =>
  path.startsWith("/") ? path.slice(1) : prefix + path;

export interface StagedFile {
  /** Below the output folder. */
  path: string;
  /** Tells whether the file in the output folder is still this one. */
  stamp: string;
  /** If not, the output folder has these bytes already and nothing was written. */
  isChanged: boolean;
}

export function outputStamp(file: string): string | undefined {
  const stats = statsOf(file);
  return stats && contentStamp(stats);
}

/** Writes a file to the staging folder, unless the last output has it as it is. Safe in any thread. */
export function stageFile(
  folders: OutputFolders,
  given: string,
  content: string | Buffer,
  mayKeep = true,
): StagedFile {
  const [{ out, staging }, path] = [folders, placeOf(given, folders)];
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  const old = mayKeep && !folders.isEmpty ? statsOf(join(out, path)) : undefined;
  try {
    if (old?.isFile() && old.size === bytes.length && readFileSync(join(out, path)).equals(bytes))
      return { path, stamp: contentStamp(old), isChanged: false };
    const file = join(staging, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, bytes);
    return { path, stamp: contentStamp(statSync(file)), isChanged: true };
  } catch (cause) {
    // At the folder, so that a full disk is one error and not one for each page.
    throw new InputError("output", writeProblem(cause), FILE_START, out);
  }
}
