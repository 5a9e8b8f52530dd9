import { existsSync } from "node:fs";
import { join } from "node:path";
import { withoutLanguage } from "../catalog/link-form.ts";
import { folderOf, decodePath } from "../catalog/slug.ts";
import { slugInPath } from "../catalog/redirects.ts";
import { findConfigFile } from "../project/config-file.ts";
import type { Site } from "../site/site.ts";
import { InputError, type Point } from "../source/diagnostic.ts";
import { isInside, listFiles } from "../source/files.ts";
import { pointFinder } from "../source/lines.ts";
import { readText } from "../source/text.ts";

const IS_TEXT = /\.(md|ya?ml|css|m?js|json|html?|svg)$|[\\/]_redirects$/i;
const PATH = /(?<![\w./:<-])(https?:\/\/[^\s/"'<>]+)?(\/[^\s"'`<>()[\]{}#?,]+)/g;

/** The files of a site in which an address may stand as plain text. */
export function textFilesOf({ settings }: Site): string[] {
  const { root, contentDir, dataDir, sidebarsDir, publicDir, components, customCss } = settings;
  const translations = settings.locales
    .map(({ dir }) => dir)
    .filter((dir) => !isInside(contentDir, dir));
  const inFolders = [contentDir, dataDir, sidebarsDir, publicDir, ...translations].flatMap(
    (folder) =>
      folder === undefined ? [] : listFiles(folder, []).map((path) => join(folder, path)),
  );
  const code = [findConfigFile(root) ?? [], Object.values(components), customCss].flat();
  return [...inFolders.filter((file) => IS_TEXT.test(file)), ...code.filter(existsSync)];
}

/** Where a file spells an address of the site, as a path or a full URL, that `isWanted` takes. */
export function mentionsIn(
  file: string,
  { settings }: Site,
  isWanted: (folder: string) => boolean,
): Point[] {
  const { base, site } = settings;
  let text: string;
  try {
    text = readText(file);
  } catch (cause) {
    // Too large, or not text after all.
    if (cause instanceof InputError) return [];
    throw cause;
  }
  const found = [...text.matchAll(PATH)].filter(({ 1: origin, 2: written = "" }) => {
    if (origin !== undefined && origin !== site) return false;
    const path = withoutLanguage(decodePath(written), settings).plain.replace(
      /(\/index\.html|[.:;!]*)$/,
      "",
    );
    const paths = path.startsWith(base) ? [path, path.slice(base.length - 1)] : [path];
    return paths.some((each) => isWanted(folderOf(slugInPath(each))));
  });
  const pointAt = found.length > 0 ? pointFinder(text) : undefined;
  return found.flatMap(({ index }) => pointAt?.(index) ?? []);
}
