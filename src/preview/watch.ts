import { existsSync, lstatSync, readdirSync, statSync, watch, type FSWatcher } from "node:fs";
import { basename, dirname, join } from "node:path";
import { isIgnoredName, isInside } from "../source/files.ts";

/** Editors save in several steps. */
const SETTLE_TIME = 12;

/**
 * Calls back with the paths that changed in or at `paths`, which need not exist yet. Returns a
 * function that stops watching. On Linux, Node's recursive watcher watches every file, and is slow to
 * start on a large site; this watches folders only.
 */
export function watchPaths(
  paths: readonly string[],
  onChange: (changed: Set<string>) => void,
): () => void {
  const watchers = new Map<string, FSWatcher>();
  const recursive = process.platform !== "linux";
  const isWatched = (path: string): boolean => paths.some((root) => isInside(root, path));
  let changed = new Set<string>();
  let timer: NodeJS.Timeout | undefined;

  const open = (folder: string): void => {
    try {
      const watcher = watch(
        folder,
        { recursive: recursive && isWatched(folder) },
        (event, name) => name && notice(join(folder, name), event),
      );
      watchers.get(folder)?.close();
      watchers.set(
        folder,
        watcher.on("error", () => watcher.close()),
      );
      if (recursive || !isWatched(folder)) return;
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        if (entry.isDirectory() && !isIgnoredName(entry.name)) open(join(folder, entry.name));
      }
    } catch (cause) {
      const { code } = cause as NodeJS.ErrnoException;
      if (code === "ENOSPC")
        console.error(`Cannot watch ${folder}. Raise fs.inotify.max_user_watches.`);
    }
  };
  const notice = (path: string, event: string): void => {
    if (!isWatched(path) || isIgnoredName(basename(path))) return;
    if (
      event === "rename" &&
      existsSync(path) &&
      lstatSync(path, { throwIfNoEntry: false })?.isDirectory()
    )
      open(path);
    changed.add(path);
    clearTimeout(timer);
    timer = setTimeout(() => {
      const batch = changed;
      changed = new Set();
      onChange(batch);
    }, SETTLE_TIME);
  };

  for (const folder of new Set([...paths, ...paths.map((path) => dirname(path))])) {
    if (statSync(folder, { throwIfNoEntry: false })?.isDirectory()) open(folder);
  }
  return () => {
    clearTimeout(timer);
    for (const watcher of watchers.values()) watcher.close();
  };
}
