import { createRequire } from "node:module";
import { posix } from "node:path";
import type { CatalogData } from "./load.ts";
import { slugInPath } from "./redirects.ts";
import { decodePath, folderOf, slugFromPath } from "./slug.ts";

/** A page's file at some time, with its path below the content folder. */
interface Version {
  path: string;
  text: string;
}

/** The path of a link or an image. Splitting at it leaves the paths at the odd places. */
const LINK_PATH = /(?<=\]\(|\]: |(?:href|src)=")([^\s"#?)]+)/;

/** Where a path that is written in a file leads today. */
function destinationOf(written: string, { path }: Version, { redirects }: CatalogData): string {
  const decoded = decodePath(written);
  const place = decoded.startsWith("/")
    ? slugInPath(decoded)
    : posix.join(posix.dirname(path), decoded);
  const folder = folderOf(slugFromPath(place.replace(/(?<=^|\/)readme\.md$/i, "index.md")));
  return folderOf(redirects.get(folder)?.to ?? folder);
}

/** Whether two versions differ in nothing but how their links name the same places. */
function readAlike(before: Version, now: Version, originals: CatalogData): boolean {
  const [old, pieces] = [before.text.split(LINK_PATH), now.text.split(LINK_PATH)];
  const isAlike = (piece: string, index: number): boolean =>
    piece === old[index] ||
    (index % 2 === 1 &&
      destinationOf(piece, now, originals) === destinationOf(old[index] ?? "", before, originals));
  return old.length === pieces.length && pieces.every(isAlike);
}

/**
 * What a translator must follow, as the hunks of a unified diff. That is nothing after a move, which
 * changes only slugs and links.
 */
export function changesBetween(before: Version, now: Version, originals: CatalogData): string {
  const slugLine = /(?<=^---\n(?:(?!---).*\n)*?)slug:.*\n/;
  const [slug = ""] = /^slug:.*\n/m.exec(now.text) ?? [];
  const start = before.text.slice(0, before.text.indexOf("\n---") + 1);
  const text = start.replace(slugLine, () => slug) + before.text.slice(start.length);
  if (text === now.text || readAlike({ ...before, text }, now, originals)) return "";
  const { structuredPatch } = createRequire(import.meta.url)("diff") as typeof import("diff");
  const { hunks } = structuredPatch("", "", text, now.text, "", "", { context: 1 });
  return hunks
    .flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
      ...lines,
    ])
    .join("\n");
}
