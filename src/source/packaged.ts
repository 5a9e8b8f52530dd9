import { hash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { attempt, listFiles } from "./files.ts";
import { PACKAGE_ROOT, SOURCE_ROOT } from "./package.ts";

/** Work that gives every user the same result is done when the package is made, and kept here. */
export const PACKAGED = join(PACKAGE_ROOT, "lib/packaged");

/** By content, since packing and installing change every file's time. */
export const digestOfFile = (file: string): string => hash("sha1", readFileSync(file), "base64url");

/** Changes with any file in these folders of `src/`. */
export function sourceDigest(...folders: string[]): string {
  const digests = folders.flatMap((name) => {
    const folder = join(SOURCE_ROOT, name);
    return listFiles(folder, []).map((path) => path + digestOfFile(join(folder, path)));
  });
  return hash("sha1", digests.join());
}

/** `digest` is of all that the value was made from. */
export function writePackaged(file: string, digest: string, value: unknown): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, JSON.stringify({ digest, value }));
}

/** Nothing if the value was made from something else, or not at all: the caller then makes it. */
export function readPackaged(file: string, digest: string): unknown {
  const stored = attempt(
    () => JSON.parse(readFileSync(file, "utf8")) as { digest: string; value: unknown },
  );
  return stored?.digest === digest ? stored.value : undefined;
}
