import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { InputError } from "../source/diagnostic.ts";
import { isInside } from "../source/files.ts";
import { BUNDLED_DATA } from "../source/package.ts";
import type { Settings } from "../source/settings.ts";

/** Lists the files that propdef wrote to a folder. It never removes any other. */
export const OUTPUT_LIST = ".propdef-files";

/** The path with its links followed, as far as it exists. */
export function realPath(path: string): string {
  return existsSync(path) ? realpathSync(path) : join(realPath(dirname(path)), basename(path));
}

/** Refuses an output folder that holds sources, lies among them, or is somebody else's. */
export function assertSafeOutput(out: string, settings: Settings): void {
  const refuse = (reason: string): never => {
    throw new InputError(
      "output",
      `Nothing was written: this folder ${reason}. Name a new or empty folder with \`--out\`.`,
    );
  };
  const { root, contentDir, dataDir, publicDir, sidebarsDir, sharedAssetsDir } = settings;
  const sources = [
    contentDir,
    dataDir,
    publicDir,
    sidebarsDir,
    sharedAssetsDir,
    BUNDLED_DATA,
  ].flatMap((folder) => (folder ? realPath(folder) : []));
  if ([realPath(root), ...sources].some((source) => isInside(out, source)))
    refuse("holds the site's sources");
  if (sources.some((source) => isInside(source, out))) refuse("lies among the site's sources");
  if (!existsSync(out)) return;
  if (!statSync(out).isDirectory()) refuse("is a file");
  const names = readdirSync(out).filter((name) => !name.startsWith(".propdef-staging"));
  if (names.length > 0 && !names.includes(OUTPUT_LIST))
    refuse("is not empty, and propdef did not write it");
}
