import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { InputError } from "../source/diagnostic.ts";
import { isInside, realPath, statsOf } from "../source/files.ts";
import type { Settings } from "../source/settings.ts";
import { assertWithin, type Place } from "./place.ts";
import type { Transaction } from "./transaction.ts";
import { writeProblem } from "./write-problem.ts";

/** New content by absolute path; `null` deletes the file. */
export type FileChanges = Map<string, string | Buffer | null>;

/** All that a command may edit: pages, records, redirects and sidebars, and nothing hidden. */
export function sourcesOf(settings: Settings): Place {
  const { contentDir, dataDir, sidebarsDir, redirectsFile } = settings;
  const translations = settings.locales.flatMap((locale) => [locale.dir, locale.redirectsFile]);
  const paths = [contentDir, dataDir, sidebarsDir, redirectsFile, ...translations].filter(
    (path) => path !== undefined,
  );
  let { root } = settings;
  while (root !== dirname(root) && !paths.every((path) => isInside(root, path)))
    root = dirname(root);
  const real = paths.map(realPath);
  return {
    root,
    // A command that is given these pages with `--content` has another root, but looks here too.
    aside: { folder: contentDir, prefix: "" },
    allows: (file) =>
      real.some((path) => isInside(path, file) && !/(^|[\\/])\./.test(relative(path, file))),
  };
}

export function applyChanges(place: Place, transaction: Transaction, changes: FileChanges): void {
  const [written, removed] = [new Array<string>(), new Array<string>()];
  for (const [file, content] of changes) {
    assertWithin(place, file);
    const path = relative(place.root, file).replaceAll(sep, "/");
    (content === null ? removed : written).push(path);
    if (content === null) continue;
    try {
      mkdirSync(dirname(join(transaction.staging, path)), { recursive: true });
      writeFileSync(join(transaction.staging, path), content);
    } catch (cause) {
      throw new InputError("unwritable", writeProblem(cause));
    }
  }
  for (const file of changes.keys()) {
    // A time that is still to come says nothing of an edit.
    const savedAt = statsOf(file)?.mtimeMs ?? 0;
    if (savedAt > transaction.startedAt && savedAt < Date.now() + 1000)
      throw new InputError("locked", `${file} was saved while this command ran. Run it again.`);
  }
  transaction.commit(written, removed);
}
