import { sep } from "node:path";
import { svgVerdicts } from "../catalog/attachments.ts";
import { pageHeads } from "../catalog/read-page.ts";
import { sidebarFiles } from "../catalog/sidebar-file.ts";
import { recordFiles } from "../database/layer.ts";
import { stageFiles } from "../database/stages.ts";
import type { FileMemo, MemoEntry } from "../source/file-memo.ts";
import { BUNDLED_DATA } from "../source/package.ts";
import type { Settings } from "../source/settings.ts";
import type { Cache } from "./cache.ts";
import { fingerprint, toolFingerprint } from "./fingerprint.ts";

/** Each memo, with the folders whose files it is kept for. Its values must survive JSON. */
function keptMemos(settings: Settings): [name: string, FileMemo<unknown>, folders: string[]][] {
  const { contentDir, dataDir, locales, sidebarsDir } = settings;
  const pageFolders = [contentDir, ...locales.map(({ dir }) => dir)];
  const dataFolders = [...new Set([BUNDLED_DATA, dataDir ?? BUNDLED_DATA])];
  return [
    ["heads", pageHeads, pageFolders],
    ["svg", svgVerdicts, pageFolders],
    ["sidebars", sidebarFiles, sidebarsDir ? [sidebarsDir] : []],
    ...dataFolders.flatMap((folder): ReturnType<typeof keptMemos> => [
      ["records", recordFiles, [folder]],
      ["stages", stageFiles, [folder]],
    ]),
  ];
}

/** Spares `load` the files that have not changed since an earlier run read them. */
export function withFileMemos<Result>(
  settings: Settings,
  cache: Cache,
  load: () => Result,
): Result {
  const key = toolFingerprint();
  const savers = keptMemos(settings).map(([kind, memo, folders]) => {
    const name = `read-${kind}-${fingerprint(folders)}`;
    const old = new Set(cache.read(name, key) as MemoEntry<unknown>[] | undefined);
    memo.offer([...old]);
    return (): void => {
      const entries = memo
        .entries()
        .filter(([file]) => folders.some((folder) => file.startsWith(folder + sep)));
      if (!entries.every((entry) => old.has(entry))) cache.write(name, key, entries);
    };
  });
  const result = load();
  for (const save of savers) save();
  return result;
}
