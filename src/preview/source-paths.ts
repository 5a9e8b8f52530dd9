import { isPagePath } from "../catalog/load.ts";
import { systemFiles } from "../catalog/system-files.ts";
import { isInside } from "../source/files.ts";
import type { Settings } from "../source/settings.ts";

/** Where the files are that a browser loads for a page. */
const assetPaths = (settings: Settings): string[] =>
  [
    settings.contentDir,
    settings.publicDir,
    settings.sharedAssetsDir,
    ...systemFiles(settings.samples).map(({ source }) => source),
    ...settings.locales.map(({ dir }) => dir),
  ].filter((path) => path !== undefined);

/** Every folder and file that the site is made from. */
export const sourcePaths = (settings: Settings): string[] =>
  [
    ...assetPaths(settings),
    settings.dataDir,
    settings.sidebarsDir,
    settings.redirectsFile,
    ...settings.locales.map(({ redirectsFile }) => redirectsFile),
  ].filter((path) => path !== undefined);

export const isAsset = (path: string, settings: Settings): boolean =>
  /\.\w+$/.test(path) &&
  !isPagePath(path) &&
  assetPaths(settings).some((folder) => isInside(folder, path));
