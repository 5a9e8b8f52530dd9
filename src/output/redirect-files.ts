import { escapeUTF8 } from "entities/escape";
import { dirname } from "node:path";
import type { Catalog } from "../catalog/catalog.ts";
import type { Redirect } from "../catalog/redirects.ts";
import { parentSlug } from "../catalog/slug.ts";
import { fill } from "../languages/fill.ts";
import type { Strings } from "../languages/strings.ts";
import { isInside } from "../source/files.ts";
import type { Settings } from "../source/settings.ts";

export interface PublishedRedirect {
  from: string;
  href: string;
}

/** A language's list of redirects, unless it is that of a checkout around its pages. */
export function ownRedirectsFile(settings: Settings, locale?: string): string | undefined {
  const translation = settings.locales.find(({ tag }) => tag === locale);
  const file = (translation ?? settings).redirectsFile;
  return file !== undefined && isInside(translation?.dir ?? settings.root, dirname(file))
    ? file
    : undefined;
}

/** The redirects that concern this site. An MDN checkout lists those of all its other trees too. */
export function publishedRedirects(
  redirects: Iterable<Redirect>,
  catalog: Catalog,
  isOwnList: boolean,
): PublishedRedirect[] {
  const isInHeldTree = (slug: string): boolean =>
    slug !== "" && (catalog.page(slug)?.file !== undefined || isInHeldTree(parentSlug(slug)));
  return Array.from(redirects).flatMap(({ from }) => {
    const { href, slug } = catalog.toSlug(from);
    return href !== undefined && (isOwnList || slug !== undefined || isInHeldTree(from))
      ? { from, href }
      : [];
  });
}

/** A page that sends the reader on. With scripts, the query and fragment that they came with are kept. */
export function redirectStub(href: string, strings: Strings, site = ""): string {
  const [url, canonical] = [
    escapeUTF8(href),
    escapeUTF8(href.startsWith("/") ? site + href : href),
  ];
  const quoted = (text: string): string => JSON.stringify(text).replaceAll("<", "\\u003c");
  const [, path = "", hash] = /^([^#]*)(#.*)?$/s.exec(href) ?? [];
  const query = path.includes("?") ? 'location.search.replace("?","&")' : "location.search";
  const target = `${quoted(path)}+${query}+${hash ? quoted(hash) : "location.hash"}`;
  const words = strings.redirect;
  const link = `<a href="${url}">${escapeUTF8(words.link)}</a>`;
  return [
    `<!doctype html><html lang="${strings.locale.tag}"><meta charset="utf-8"><title>${escapeUTF8(words.title)}</title><meta name="robots" content="noindex">`,
    `<link rel="canonical" href="${canonical}"><script>location.replace(${target})</script>`,
    `<noscript><meta http-equiv="refresh" content="0;url=${url}"></noscript><p>${fill(words.sentence, { link }, escapeUTF8)}</p></html>`,
  ].join("");
}
