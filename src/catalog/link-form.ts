import { posix } from "node:path";
import type { Settings } from "../source/settings.ts";
import { DOCS_PREFIX } from "./redirects.ts";
import { decodePath, encodePath, folderOf } from "./slug.ts";

/** As it can stand in a Markdown link. */
export const writable = (path: string): string =>
  encodePath(path).replace(/[()]/g, (c) => (c === "(" ? "%28" : "%29"));

/** One end of a link: a page, or a file that is published. */
export interface LinkEnd {
  /** A page's slug, or a file's path in the built site. */
  address: string;
  /** Below the content folder. A generated page has none. */
  path?: string;
  isFile?: boolean;
}

/** How an author chose to write a link's path. */
export interface LinkForm {
  /** Whether it follows the files in the content folder, or the URLs of the site. */
  follows: "files" | "urls";
  /** What it starts with: `/`, the base or MDN's prefix; if it is relative, `./` or nothing. */
  prefix: string;
  /** What it ends with, such as `/`, `.md` or `/index.html`. */
  suffix: string;
  hasCapitals: boolean;
}

const INDEX_FILE = /(^|\/)(index|readme)\.md$/i;

/** A path from the root may start with one of `bases`. `leadsThere` says whether one without leads where the link does. */
export function formOf(
  written: string,
  fromSlug: string,
  bases: readonly string[],
  leadsThere: (path: string) => boolean,
): LinkForm {
  const [, path = "", suffix = ""] =
    /^(.*?)(\.mdx?|\/index\.html|\.html|\/|\/index|\/readme)?$/is.exec(decodePath(written)) ?? [];
  const isByFile = /\.mdx?$|\/(index|readme)$/i.test(suffix);
  if (!written.startsWith("/")) {
    const isByUrl = !isByFile && leadsThere(posix.join(folderOf(fromSlug), path));
    const prefix = written.startsWith("./") ? "./" : "";
    return { follows: isByUrl ? "urls" : "files", prefix, suffix, hasCapitals: false };
  }
  const known = [DOCS_PREFIX, ...(/^\/docs\/web\//i.test(path) ? ["/docs/"] : []), ...bases].find(
    (each) =>
      `${path}/`.toLowerCase().startsWith(each.toLowerCase()) &&
      (each === DOCS_PREFIX || leadsThere(path.slice(each.length) + (isByFile ? suffix : ""))),
  );
  const prefix = known ?? "/";
  const hasCapitals = /\p{Lu}/u.test(path.slice(prefix.length));
  return { follows: isByFile ? "files" : "urls", prefix, suffix, hasCapitals };
}

/** What a link that follows files calls a page's file, given how the link ends. */
function fileName(path: string, suffix: string): string {
  if (/\.mdx?$/i.test(suffix)) return path;
  if (/\/(index|readme)$/i.test(suffix)) return path.replace(/\.md$/i, "");
  if (!INDEX_FILE.test(path)) return path.replace(/\.md$/i, suffix === ".html" ? suffix : "");
  return posix.dirname(path) + (suffix === ".html" ? "/index.html" : suffix);
}

function route(from: string, to: string): string {
  const steps = posix.relative(`/${from}`, `/${to}`) || ".";
  return to.endsWith("/") ? `${steps}/` : steps;
}

/** A link's path from one page to another, or to a file, in the form that its author chose. */
export function spell(form: LinkForm, from: LinkEnd, to: LinkEnd): string {
  const { prefix, suffix, hasCapitals } = form;
  const isRelative = !prefix.startsWith("/");
  const relative = (folder: string, path: string): string => {
    const steps = route(folder, path);
    // A first step with a colon would read as a scheme.
    const start = /^\.\.?(\/|$)/.test(steps) ? "" : /^[^/]*:/.test(steps) ? "./" : prefix;
    return writable(start + steps);
  };
  const folder = from.path === undefined ? undefined : posix.dirname(from.path);
  if (to.isFile)
    return isRelative && folder !== undefined && to.path !== undefined
      ? relative(folder, to.path)
      : writable((isRelative ? "/" : prefix) + to.address);
  if (form.follows === "files" && to.path !== undefined) {
    if (!isRelative) return writable(prefix + fileName(to.path, suffix));
    if (folder !== undefined) return relative(folder, fileName(to.path, suffix));
  }

  const ending = form.follows === "urls" ? suffix : "/";
  const withEnding = (path: string): string => (path === "" ? "" : path + ending);
  if (isRelative) return relative(folderOf(from.address), withEnding(folderOf(to.address)));
  // The short prefix is read only before `Web/`.
  const start = prefix === "/docs/" && !/^Web\//i.test(to.address) ? DOCS_PREFIX : prefix;
  const isSlug = hasCapitals || start === DOCS_PREFIX || start === "/docs/";
  return writable(start + withEnding(isSlug ? to.address : folderOf(to.address)));
}

type Languages = Pick<Settings, "lang" | "locales" | "base">;

/** A path as the original's pages write it: `/en-US/docs/Guide` for `/de/docs/Guide`, `/guide/` for `/de/guide/`. */
export function withoutLanguage(
  written: string,
  { lang, locales, base }: Languages,
): { plain: string; restore: (path: string) => string } {
  const tags = locales.map(({ tag }) => tag);
  const starts = [
    ...[lang, ...tags].map((tag) => [`/${tag}/docs/`, DOCS_PREFIX] as const),
    ...tags.flatMap((tag) => ["/", base].map((root) => [`${root}${tag}/`, root] as const)),
  ];
  const [own = "", usual = ""] =
    starts.find(([each]) => written.toLowerCase().startsWith(each.toLowerCase())) ?? [];
  return {
    plain: usual + written.slice(own.length),
    restore: (path) =>
      path.startsWith(usual) ? written.slice(0, own.length) + path.slice(usual.length) : path,
  };
}

/** Respells a path that may name one of the site's languages, with a function that knows of none. */
export function keepingLanguage(
  written: string,
  languages: Languages,
  respell: (plain: string) => string,
): string {
  const { plain, restore } = withoutLanguage(written, languages);
  return restore(respell(plain));
}
