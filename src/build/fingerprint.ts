import { hash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { stampOf } from "../source/file-memo.ts";
import { isInside, listFiles } from "../source/files.ts";
import { PACKAGE_ROOT } from "../source/package.ts";

export const digest = (content: string | Buffer): string =>
  hash("sha1", content, "base64url").slice(0, 20);

export const fingerprint = (value: unknown): string => digest(JSON.stringify(value) ?? "");

/** The `package.json` that `name` means from inside `file`, whatever the package exports. */
export function manifestOf(name: string, file: string): string | undefined {
  const folders = createRequire(file).resolve.paths(name) ?? [];
  return folders.map((folder) => join(folder, name, "package.json")).find(stampOf);
}

let toolStamp: string | undefined;

/** Changes with propdef's own code, or with any package that it depends on. */
export function toolFingerprint(): string {
  if (toolStamp) return toolStamp;
  const manifest = join(PACKAGE_ROOT, "package.json");
  const { dependencies } = JSON.parse(readFileSync(manifest, "utf8")) as {
    dependencies: Record<string, string>;
  };
  const code = listFiles(join(PACKAGE_ROOT, "src"), []).map((path) =>
    join(PACKAGE_ROOT, "src", path),
  );
  const packages = Object.keys(dependencies).flatMap((name) => manifestOf(name, manifest) ?? []);
  return (toolStamp = fingerprint([
    process.version,
    [manifest, ...code, ...packages].map(stampOf),
  ]));
}

const QUOTED_PATH =
  /["'`(](\.\.?\/[^"'`()?#\n]+)|(?:from|import)\s*\(?["']((?:@[\w.-]+\/)?[\w.-]+)|(?:url\(|@import)\s*["']?([\w][^"'()?#\s:]*)/g;

/**
 * Changes with these files of a site, with any file that they name by a relative path, and with any
 * package that they import. It takes in more than real imports, which only costs a rebuild.
 */
export function codeFingerprint(entries: readonly string[]): string {
  const isFile = (path: string): boolean =>
    statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  const files = new Set(entries);
  const digests: string[] = [];
  for (const file of files) {
    const content = readFileSync(file);
    digests.push(digest(content));
    if (!/\.([cm]?[jt]sx?|astro|css)$/.test(file)) continue;
    for (const [, relative, name, inCss] of content.toString().matchAll(QUOTED_PATH)) {
      const path = resolve(dirname(file), relative ?? inCss ?? ".");
      const candidates = name
        ? [manifestOf(name, file) ?? ""]
        : ["", ".ts", ".js", "/index.ts", "/index.js"].map((end) => path + end);
      const found = candidates.find((each) => !/\.\w+\/index\.\w+$/.test(each) && isFile(each));
      if (found && !isInside(join(PACKAGE_ROOT, "src"), found)) files.add(found);
    }
  }
  return fingerprint(digests);
}
