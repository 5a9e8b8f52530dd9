import { join, posix } from "node:path";
import type { Site } from "../build/site.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { folderOf } from "../catalog/slug.ts";

/**
 * The directory for a slug's `index.md`. The content folder may stand for a slug of its own, as
 * `files/en-us/web/css` does for `Web/CSS`; the pages that are there already show that.
 */
export function directoryFor(slug: string, { settings }: Site, catalog: Catalog): string {
  const offsets = catalog.pages().flatMap(({ slug: known, file }) => {
    const [folder, directory] = [
      `${folderOf(known)}/`,
      file && `${posix.dirname(catalog.pathOf(file))}/`.replace(/^\.\//, ""),
    ];
    return directory !== undefined &&
      known !== "" &&
      /index\.md$/i.test(file ?? "") &&
      folder.endsWith(directory)
      ? [folder.slice(0, folder.length - directory.length)]
      : [];
  });
  const [usual = ""] =
    [...Map.groupBy(offsets, (offset) => offset).values()].sort((a, b) => b.length - a.length)[0] ??
    [];
  const folder = `${folderOf(slug)}/`;
  return join(
    settings.contentDir,
    folder.startsWith(usual) ? folder.slice(usual.length) : folder,
    ".",
  );
}
