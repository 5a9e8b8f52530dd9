import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { withoutLanguage } from "../catalog/link-form.ts";
import { slugInPath } from "../catalog/redirects.ts";
import { decodePath, folderOf } from "../catalog/slug.ts";
import { findConfigFile } from "../project/config-file.ts";
import type { Site } from "../site/site.ts";
import { InputError, type Point } from "../source/diagnostic.ts";
import { isInside, listFiles } from "../source/files.ts";
import { pointFinder } from "../source/lines.ts";
import { readText } from "../source/text.ts";
import type { Relocation } from "./relocation.ts";

const IS_TEXT = /\.(md|ya?ml|css|m?js|json|html?|svg)$|[\\/]_redirects$/i;
const PATH = /(?<![\w./:<-])(https?:\/\/[^\s/"'<>]+)?(\/[^\s"'`<>()[\]{}#?,]+)/g;
const RELATIVE_FILE = /(?<=["'(])[\w.][^\s"'():?#]{0,300}\.\w+(?=["')?#])/g;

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

function textOf(file: string): string {
  try {
    return readText(file);
  } catch (cause) {
    // Too large, or not text after all.
    if (cause instanceof InputError) return "";
    throw cause;
  }
}

/** Whether a relative path in one file leads to another now, and would not afterwards. */
function isParted(file: string, path: string, { files }: Relocation): boolean {
  const [before = "", after] = [file, files.get(file) ?? file].map((each) =>
    join(dirname(each), decodePath(path)),
  );
  return (files.get(before) ?? before) !== after && existsSync(before);
}

/**
 * Where a file spells an old address, as a path or a full URL of the site, and where a style sheet or
 * script names a file that it is parted from.
 */
export function mentionFinder(site: Site, relocation: Relocation): (file: string) => Point[] {
  const { base, site: ownOrigin } = site.settings;
  const old = new Set([...relocation.pages.keys(), ...relocation.branches.keys()]);
  for (const { file, path } of site.catalog.attachments.values())
    if (relocation.files.has(file)) old.add(folderOf(path));
  const isOld = ({ 1: origin = ownOrigin, 2: written = "" }: RegExpExecArray): boolean => {
    const path = withoutLanguage(decodePath(written), site.settings).plain.replace(
      /(\/index\.html|[.:;!]*)$/,
      "",
    );
    const paths = path.startsWith(base) ? [path, path.slice(base.length - 1)] : [path];
    return origin === ownOrigin && paths.some((each) => old.has(folderOf(slugInPath(each))));
  };
  return (file) => {
    const text = textOf(file);
    const relatives = /\.(css|m?js)$/i.test(file) ? [...text.matchAll(RELATIVE_FILE)] : [];
    const found = [
      ...text.matchAll(PATH).filter(isOld),
      ...relatives.filter(([path]) => isParted(file, path, relocation)),
    ];
    const pointAt = found.length > 0 ? pointFinder(text) : undefined;
    return found.flatMap(({ index }) => pointAt?.(index) ?? []);
  };
}
