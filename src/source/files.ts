import { existsSync, readdirSync, realpathSync, statSync, type Stats } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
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

/** Nothing where there is no such file, also where a file stands in place of one of its folders. */
export const statsOf = (file: string): Stats | undefined =>
  attempt(() => statSync(file, { throwIfNoEntry: false }));

export const isFolder = (path: string): boolean => statsOf(path)?.isDirectory() ?? false;

/** The path with its links followed, as far as it exists. */
export function realPath(path: string): string {
  return existsSync(path) ? realpathSync(path) : join(realPath(dirname(path)), basename(path));
}

/** Changes when a file is written. Linking and moving keep it. */
export const contentStamp = ({ size, mtimeMs }: Stats): string => `${size}:${mtimeMs}`;

/** The folders of a relative path, outermost first: `a` and `a/b` for `a/b/c`. */
export function foldersOf(path: string): string[] {
  const folders: string[] = [];
  for (let end = path.indexOf("/"); end > 0; end = path.indexOf("/", end + 1))
    folders.push(path.slice(0, end));
  return folders;
}

/** The same for all spellings that macOS or Windows takes for one path. */
export const foldCase = (path: string): string => path.toLowerCase().normalize();

/** Whether `path` exists below `root` in just this case, even on a disk that ignores case. */
export function isSpelledAsOnDisk(root: string, path: string): boolean {
  return [...foldersOf(path), path].every((each) => {
    const folder = dirname(join(root, each));
    return statsOf(folder)?.isDirectory() && readdirSync(folder).includes(basename(each));
  });
}

/** For file operations whose failure needs no report. */
export function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
