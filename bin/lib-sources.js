import { createHash } from "node:crypto";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const ROOT = join(import.meta.dirname, "..");
const LIST = join(ROOT, "lib/sources.json");

/** By content, since copying a checkout changes every file's time. */
function digestOf(contents) {
  const hash = createHash("sha1");
  for (const content of contents) hash.update(content).update("\0");
  return hash.digest("base64url");
}

/** Notes what lib/ was made from: a map of texts, by their paths below the package. */
export function noteSources(texts) {
  const list = { paths: [...texts.keys()], digest: digestOf(texts.values()) };
  writeFileSync(LIST, JSON.stringify(list));
}

export const forgetSources = () => rmSync(LIST, { force: true });

/** Whether lib/ was made from the sources as they are now. */
export function isLibCurrent() {
  try {
    const { paths, digest } = JSON.parse(readFileSync(LIST, "utf8"));
    return digestOf(paths.map((path) => readFileSync(join(ROOT, path)))) === digest;
  } catch {
    return false;
  }
}
