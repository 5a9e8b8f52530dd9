import type { Settings } from "../source/settings.ts";

export const REFERENCE = "Web/CSS/Reference";
export const NOT_FOUND_SLUG = "404";
export const SITE_MAP_SLUG = "Site_map";
export const STATUS_SLUG = "Translation_status";
export const HELPER_TYPES_SLUG = `${REFERENCE}/Values/Helper_types`;
export const GROUPS_SLUG = `${REFERENCE}/Groups`;

/** Where a generated page goes on a site that gives those a path. Tokens and galleries lie right in it. */
export function underPath(slug: string, path: string | undefined): string {
  if (path === undefined) return slug;
  const rest = slug.slice(REFERENCE.length).replace(/^\/(Properties(?=\/--)|Groups(?=\/|$))/, "");
  return (path + rest).replace(/^\//, "");
}

/** The folder of the files that belong to the whole site: search, grammars, navigation. */
export const SITE_FILES = "_propdef";

const SPELLINGS: Record<string, string> = {
  "*": "_star_",
  "::": "_doublecolon_",
  ":": "_colon_",
  "?": "_question_",
  "<": "_lt_",
  ">": "_gt_",
  '"': "_quote_",
  "|": "_bar_",
  "\\": "_backslash_",
};

/** One file or folder name, changed only as far as Windows requires. */
export function portableName(name: string): string {
  return name
    .replace(/::|[*:?<>"|\\\p{Cc}]/gu, (character) => SPELLINGS[character] ?? "_")
    .replace(/\.$/, "_dot_")
    .replace(/ $/, "_")
    .replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=$|\.)/i, "$1_");
}

/** Most slugs need nothing but lower case: they have plain steps, and none that Windows reserves. */
const PLAIN_SLUG = /^(?:(?!(?:con|prn|aux|nul|com\d|lpt\d)\b)[\w@()-]+(?:\/(?!$)|$))+$/i;

/** The folder of a slug's page. It also identifies the page: look-ups ignore case. */
export function folderOf(slug: string): string {
  if (PLAIN_SLUG.test(slug)) return slug.toLowerCase();
  const segments = slug.toWellFormed().toLowerCase().normalize().split("/");
  return segments.filter(Boolean).map(portableName).join("/");
}

/** Where a page is written, below the reference's folder. */
export function outputPathOf(
  slug: string,
  { isFileFormat }: Pick<Settings, "isFileFormat">,
): string {
  const folder = folderOf(slug);
  const isFile = slug === NOT_FOUND_SLUG || (isFileFormat && folder !== "" && folder !== "index");
  return isFile ? `${folder}.html` : inFolder(folder, "index.html");
}

export const inFolder = (folder: string, name: string): string =>
  folder ? `${folder}/${name}` : name;

export const encodePath = (path: string): string =>
  encodeURI(path.toWellFormed()).replace(/[#?]/g, encodeURIComponent);

export function decodePath(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

export function urlOf(
  slug: string,
  { base, urlEnding }: Pick<Settings, "base" | "urlEnding">,
): string {
  const folder = folderOf(slug);
  if (folder === "") return urlEnding === "" ? base.replace(/(?<=.)\/$/, "") : base;
  return base + encodePath(folder) + (slug === NOT_FOUND_SLUG ? ".html" : urlEnding);
}

export const lastSegment = (slug: string): string => slug.slice(slug.lastIndexOf("/") + 1);
export const parentSlug = (slug: string): string =>
  slug.slice(0, Math.max(0, slug.lastIndexOf("/")));

/** The slug of a page that names none: its file's path, with MDN's folder spelling undone. */
export function slugFromPath(path: string): string {
  return path
    .replace(/(^|\/)index\.md$|\.md$/i, "")
    .replaceAll("_doublecolon_", "::")
    .replaceAll("_colon_", ":")
    .replaceAll("_star_", "*")
    .replaceAll("_question_", "?");
}

/** In bytes, of which a character has three at most. */
const isTooLong = (name: string): boolean =>
  3 * name.length > 200 && new TextEncoder().encode(name).length > 200;

/** Why a slug cannot be used, or nothing. */
export function slugProblem(slug: string): string | undefined {
  const segments = slug.split("/");
  if (segments.some((segment) => /^\.\.?$/.test(segment)))
    return "holds `.` or `..` as a step. Write the full path";
  if (/[\\\p{Cc}]/u.test(slug))
    return "holds a backslash or a control character. Separate its steps with `/`";
  const folders = folderOf(slug).split("/");
  if (folders.some(isTooLong) || slug.length > 600)
    return "is too long for a file name. Shorten it";
  const taken =
    /^(_propdef|_astro|_redirects|404\.html|sitemap\.xml|\.[^/]*)(\/|$)|(^|\/)index\.html(\/|$)/;
  return taken.test(folders.join("/"))
    ? "uses a name that the built site needs for itself. Choose another"
    : undefined;
}
