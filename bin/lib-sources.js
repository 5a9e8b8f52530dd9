import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const ROOT = join(import.meta.dirname, "..");
const LIST = join(ROOT, "lib/sources.json");

/** By content, since copying a checkout changes every file's time. */
function digestOf(paths) {
  const hash = createHash("sha1");
  for (const path of paths) hash.update(readFileSync(join(ROOT, path))).update("\0");
  return hash.digest("base64url");
}

/** Notes the files that lib/ was made from, by their paths below the package. */
export function noteSources(paths) {
  writeFileSync(LIST, JSON.stringify({ paths, digest: digestOf(paths) }));
}

/** Whether lib/ was made from the sources as they are now. */
export function isLibCurrent() {
  try {
    const { paths, digest } = JSON.parse(readFileSync(LIST, "utf8"));
    return digestOf(paths) === digest;
  } catch {
    return false;
  }
}
