import { join } from "node:path";
import { filesReachedFrom } from "../cache/code-fingerprint.ts";
import { CONFIG_NAMES } from "../project/config-file.ts";
import { statsOf } from "../source/files.ts";
import { watchPaths } from "./watch.ts";

/** What Node loads for a config. Vite watches components and style sheets by itself. */
const isModule = (file: string): boolean =>
  /\.([cm]?[jt]s|json|ya?ml)$/.test(file) && !/[\\/]node_modules[\\/]/.test(file);

/** An editor may empty a file before it writes it. */
const SETTLE_TIME = 100;

/**
 * Calls `restart`, never twice at once, when the config in `root` or a file that it loads is written, added
 * or removed. While `restart` says that it has failed, any module counts: the config may lack one.
 */
export function watchConfig(root: string, restart: () => Promise<boolean>): void {
  const configs = CONFIG_NAMES.map((name) => join(root, name));
  let stop = (): void => undefined;
  let running = Promise.resolve();
  let timer: NodeJS.Timeout | undefined;
  const watch = (isBroken: boolean): void => {
    stop();
    const existing = configs.filter((file) => statsOf(file)?.isFile());
    const files = [...configs, ...filesReachedFrom(existing, isModule).keys()];
    stop = watchPaths(isBroken ? [...files, root] : files, (changed) => {
      if (!changed.values().some(isModule)) return;
      clearTimeout(timer);
      timer = setTimeout(() => {
        running = running.then(async () => watch(!(await restart())));
      }, SETTLE_TIME);
    });
  };
  watch(false);
}
