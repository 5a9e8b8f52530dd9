import { isIndexable, localeFolder } from "../catalog/locales.ts";
import type { Page } from "../catalog/page.ts";
import { NOT_FOUND_SLUG, STATUS_SLUG } from "../catalog/slug.ts";
import { foreignTag } from "../languages/language.ts";
import type { OriginalPages } from "../languages/marks.ts";
import { languageName, ownNameOf } from "../languages/tags.ts";
import type { Lookups } from "../macros/macro.ts";
import type { Settings } from "../source/settings.ts";

/** How a page stands to the site's other languages. */
export interface TranslationsView {
  /** Every language. One that lacks this page leads to its home page. */
  versions: { tag: string; name: string; url: string; isCurrent: boolean; hasPage: boolean }[];
  /** For search engines: the page in each language that really has it. */
  alternates: { hreflang: string; href: string }[];
  /** The rest is only on a translation's pages. The site's own language, and what this one calls it. */
  original?: { tag: string; name: string; url?: string };
  originals?: OriginalPages;
  statusUrl?: string;
}

export function translationsOf(
  page: Page,
  { catalog, language }: Lookups,
  settings: Settings,
): TranslationsView | undefined {
  const { locales, lang, base, site = "" } = settings;
  if (locales.length === 0) return undefined;
  const versions = catalog.versionsOf(page.slug === NOT_FOUND_SLUG ? "" : page.slug);
  const indexed =
    page.slug !== NOT_FOUND_SLUG && isIndexable(page)
      ? versions.filter(({ isIndexed }) => isIndexed)
      : [];
  const links = indexed.map(({ tag, url }) => ({ hreflang: tag, href: site + (url ?? "") }));
  const view: TranslationsView = {
    versions: versions.map(({ tag, url, homeUrl }) => ({
      tag,
      name: ownNameOf(tag),
      url: url ?? homeUrl,
      isCurrent: tag === language.tag,
      hasPage: url !== undefined,
    })),
    alternates:
      links[0] && links.length > 1 ? [...links, { ...links[0], hreflang: "x-default" }] : [],
  };
  if (page.locale === undefined) return view;
  const folders = locales.map(({ tag }) => localeFolder(tag));
  return {
    ...view,
    original: {
      tag: lang,
      name: languageName(lang, language.tag),
      url: page.file && page.original?.url,
    },
    originals: foreignTag(lang, language) ? { lang, base, folders } : undefined,
    statusUrl: catalog.page(STATUS_SLUG)?.url,
  };
}
