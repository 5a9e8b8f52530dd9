import { memoized } from "../source/memoized.ts";
import type { Host, Settings } from "../source/settings.ts";
import { withFragment } from "./address.ts";
import type { Target } from "./links.ts";
import { decodePath, encodePath, folderOf, urlOf } from "./slug.ts";

/** The folder that the reference is mounted in, such as `css/`; or nothing. */
export const prefixOf = ({ base, hostBase }: Settings): string =>
  decodePath(base.slice(hostBase.length));

/** The reference's folders at which the site around it has a page. */
export function hostFolders(settings: Settings): Set<string> {
  const prefix = prefixOf(settings).toLowerCase();
  return new Set(
    (settings.host?.paths ?? []).flatMap((path) =>
      `${path}/`.toLowerCase().startsWith(prefix) ? folderOf(path.slice(prefix.length)) : [],
    ),
  );
}

const bare = (path: string): string => path.replace(/(^|\/)index\.html$|\.html$|\/$/, "");

const pathsOf = memoized(({ paths }: Host) => new Set(paths), new WeakMap());

/** Whether the site around the reference is known to have a path below its base. */
export const hostHas = ({ host }: Settings, path: string): boolean =>
  host !== undefined && pathsOf(host).has(bare(path));

/** The same, or one of its routes with unknown pages fits the path. */
export function hostMayHave(settings: Settings, path: string): boolean {
  const fits = (pattern: string): boolean =>
    ["", "/"].some((ending) => new RegExp(pattern).test(`/${bare(path)}${ending}`));
  return hostHas(settings, path) || (settings.host?.patterns.some(fits) ?? false);
}

/** Integrations write such files, as feeds and sitemaps, with no route to tell of them. */
const MADE_FILE = /\.(?!(html|mdx?|png|jpe?g|gif|svg|webp|avif)$)[a-z]\w*$/i;

/** A link to a path of the site's. It stays even if no route fits: a server may hold more than Astro's pages. */
export function toHost(settings: Settings, path: string, fragment: string | undefined): Target {
  const { host, hostBase, urlEnding } = settings;
  if (!host) return { flaw: "missing" };
  const prefix = prefixOf(settings);
  const isKnown = hostMayHave(settings, path);
  const mayBeMade = MADE_FILE.test(path) && !(prefix && path.startsWith(prefix));
  // Written with another ending than the site's pages have, it would not be found.
  const hasEnding = hostHas(settings, path)
    ? /\/$|(?<!404)\.html$/.test(path)
    : isKnown && urlEnding === "" && path.endsWith("/");
  const url =
    bare(path) === ""
      ? urlOf("", { base: hostBase, urlEnding })
      : hostBase + encodePath(hasEnding ? bare(path) + urlEnding : path);
  return { href: withFragment(url, fragment), flaw: isKnown || mayBeMade ? undefined : "missing" };
}
