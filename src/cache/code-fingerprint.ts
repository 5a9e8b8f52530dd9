import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, resolve } from "node:path";
import { decodePath } from "../catalog/slug.ts";
import { isInside, listFiles, statsOf } from "../source/files.ts";
import { SOURCE_ROOT } from "../source/package.ts";
import { digest, fingerprint, manifestOf } from "./fingerprint.ts";

const CODE_FILE = /\.([cm]?[jt]sx?|astro|css)$/;
/** Any text in quotes may be a path. As it only looks ahead, it reads between every pair of them. */
const QUOTED = /(?=["'`]([^"'`?#\n]{1,300})["'`?#])/g;
const BARE_URL = /url\(\s*([^"'()?#\s]{1,300})/g;
const GLOB = /^(\.\.?\/(?:[^*{]*\/)?)[^/]*[*{]/;
const IMPORTED_NAME = /\b(?:from|import|require)\s*\(?["']([^."'\n][^"'\n]*)/g;

/** The file that a bundler would take for a path. */
const fileAt = (path: string): string | undefined =>
  [
    ...["", ".ts", ".js", "/index.ts", "/index.js"].map((end) => path + end),
    path.replace(/\.js$/, ".ts"),
  ].find((each) => statsOf(each)?.isFile());

/** An installed package changes with its manifest. A linked one is edited in place, so its code counts. */
function fileImported(specifier: string, importer: string): string | undefined {
  try {
    const entry = createRequire(importer).resolve(specifier);
    if (!/[\\/]node_modules[\\/]/.test(entry)) return fileAt(entry);
  } catch {
    // Only `import` can reach it, or nothing can.
  }
  return manifestOf(/^(@[^/]+\/)?[^/]*/.exec(specifier)?.[0] ?? "", importer);
}

function filesNamedIn(code: string, file: string): (string | undefined)[] {
  const all = (pattern: RegExp): string[] =>
    Array.from(code.matchAll(pattern), ([, text = ""]) => text);
  const hasGlob = code.includes("import.meta.glob");
  return [
    ...[...all(QUOTED), ...all(BARE_URL)].flatMap((path) => {
      const [, globbed] = hasGlob ? (GLOB.exec(path) ?? []) : [];
      if (globbed === undefined)
        return /[./]/.test(path) ? fileAt(resolve(dirname(file), decodePath(path))) : [];
      const folder = resolve(dirname(file), globbed);
      return listFiles(folder, []).map((each) => join(folder, each));
    }),
    ...all(IMPORTED_NAME)
      .filter((name) => !/^(node:|propdef($|\/))/.test(name))
      .map((name) => fileImported(name, file)),
  ];
}

/**
 * These files of a site, any file that they name by a path or a glob, and the manifest of any package
 * that they import, each with its digest. That is more than real imports, which only costs some work.
 */
export function filesReachedFrom(
  entries: readonly string[],
  isWanted: (file: string) => boolean = () => true,
): Map<string, string> {
  const files = new Map(entries.map((file) => [file, ""]));
  for (const file of files.keys()) {
    const content = readFileSync(file);
    files.set(file, digest(content));
    if (!CODE_FILE.test(file)) continue;
    for (const found of filesNamedIn(content.toString(), file))
      if (found && !files.has(found) && !isInside(SOURCE_ROOT, found) && isWanted(found))
        files.set(found, "");
  }
  return files;
}

export const codeFingerprint = (entries: readonly string[]): string =>
  fingerprint([...filesReachedFrom(entries)].flatMap(([file, hash]) => [basename(file), hash]));
