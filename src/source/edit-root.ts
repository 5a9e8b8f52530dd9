import { dirname } from "node:path";
import { isInside } from "./files.ts";
import type { Settings } from "./settings.ts";

/** The folder that holds everything a command may edit: pages, records, redirects and sidebars. */
export function editRoot({
  root,
  contentDir,
  dataDir,
  sidebarsDir,
  redirectsFile,
}: Settings): string {
  const paths = [contentDir, dataDir, sidebarsDir, redirectsFile].filter(
    (path) => path !== undefined,
  );
  let folder = root;
  while (folder !== dirname(folder) && !paths.every((path) => isInside(folder, path)))
    folder = dirname(folder);
  return folder;
}
