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

/** Calls `restart`, never twice at once, when the config in `root` or a file that it loads is written, added or removed. */
export function watchConfig(root: string, restart: () => Promise<void>): void {
  const configs = CONFIG_NAMES.map((name) => join(root, name));
  let stop = (): void => undefined;
  let running = Promise.resolve();
  let timer: NodeJS.Timeout | undefined;
  const watch = (): void => {
    stop();
    const existing = configs.filter((file) => statsOf(file)?.isFile());
    stop = watchPaths([...configs, ...filesReachedFrom(existing, isModule).keys()], () => {
      clearTimeout(timer);
      timer = setTimeout(() => (running = running.then(watch).then(restart)), SETTLE_TIME);
    });
  };
  watch();
}
