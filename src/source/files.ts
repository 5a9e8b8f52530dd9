import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { isAbsolute, join, relative, sep } from "node:path";
import { FILE_START, warningAt, type Diagnostic } from "./diagnostic.ts";

/** Hidden files, and the swap, lock and backup files that editors leave. */
export function isIgnoredName(name: string): boolean {
  return /^[.#]|^~\$|~$|\.(sw[a-p]|tmp|bak|orig)$|^(node_modules|Thumbs\.db)$/i.test(name);
}

export function isInside(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route !== ".." && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

/** Orders by code unit, so that output never depends on the machine's locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function skippedLink(file: string): Diagnostic {
  const message = `Skipped: this link does not lead to a file inside its folder. Copy its target here instead.`;
  return warningAt(file, FILE_START, "outside-folder", message);
}

/**
 * Every file below `root`, as sorted relative paths with `/`. A symbolic link counts only when it
 * leads to a file inside `root`; any other gets a warning.
 */
export function listFiles(
  root: string,
  diagnostics: Diagnostic[],
  isIgnored: (name: string) => boolean = isIgnoredName,
): string[] {
  const found: string[] = [];
  const visit = (prefix: string): void => {
    for (const entry of readdirSync(join(root, prefix), { withFileTypes: true })) {
      const path = prefix + entry.name;
      if (isIgnored(entry.name)) continue;
      if (entry.isDirectory()) visit(`${path}/`);
      else if (entry.isFile() || isFileWithin(root, join(root, path))) found.push(path);
      else diagnostics.push(skippedLink(join(root, path)));
    }
  };
  if (existsSync(root)) visit("");
  return found.sort(compareText);
}

/** Whether `path` is a regular file that, links followed, lies inside `root`. */
export function isFileWithin(root: string, path: string): boolean {
  return (
    existsSync(path) && isInside(realpathSync(root), realpathSync(path)) && statSync(path).isFile()
  );
}
