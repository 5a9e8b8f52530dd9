import { existsSync, readdirSync, statSync } from "node:fs";
import { WORK_FOLDER } from "../commit/lock.ts";
import { InputError } from "../source/diagnostic.ts";
import { isInside, realPath } from "../source/files.ts";
import { BUNDLED_DATA } from "../source/package.ts";
import type { Settings } from "../source/settings.ts";

/** Lists the files that propdef wrote to a folder. It never removes any other. */
export const OUTPUT_LIST = ".propdef-files";

function refuse(reason: string): never {
  throw new InputError(
    "output",
    `Nothing was written: this folder ${reason}. Name a new or empty folder with \`--out\`.`,
  );
}

/** Refuses an output folder that holds sources, or lies among them. */
export function assertSafeOutput(out: string, settings: Settings): void {
  const { root, contentDir, dataDir, publicDir, sidebarsDir, sharedAssetsDir } = settings;
  const sources = [
    contentDir,
    dataDir,
    publicDir,
    sidebarsDir,
    sharedAssetsDir,
    BUNDLED_DATA,
    ...settings.locales.map(({ dir }) => dir),
  ].flatMap((folder) => (folder ? realPath(folder) : []));
  if ([realPath(root), ...sources].some((source) => isInside(out, source)))
    refuse("holds the site's sources");
  if (sources.some((source) => isInside(source, out))) refuse("lies among the site's sources");
  if (existsSync(out) && !statSync(out).isDirectory()) refuse("is a file");
}

/** Refuses somebody else's folder. */
export function assertOwnOutput(out: string): void {
  const names = existsSync(out) ? readdirSync(out) : [];
  if (!names.includes(OUTPUT_LIST) && !names.every((name) => name.startsWith(WORK_FOLDER)))
    refuse("is not empty, and propdef did not write it");
}
