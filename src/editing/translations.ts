import { join } from "node:path";
import type { Catalog } from "../catalog/catalog.ts";
import type { Page } from "../catalog/page.ts";
import { folderOf } from "../catalog/slug.ts";
import type { FileChanges } from "../commit/sources.ts";
import { lookupsOf, type SiteData } from "../site/site.ts";
import type { LocaleSettings } from "../source/settings.ts";
import { redirectsWith } from "./redirect-edits.ts";
import type { AuthoredPage } from "./subtree.ts";

export interface TranslatedFile {
  locale: LocaleSettings;
  file: string;
  original: AuthoredPage;
  /** The slug in the file, which may be one that the original had before. */
  slug: string;
}

/** The files that translate some pages, drafts among them. */
export function translationsOf(pages: readonly AuthoredPage[], site: SiteData): TranslatedFile[] {
  return site.settings.locales.flatMap((locale, index) =>
    pages.flatMap((original): TranslatedFile | [] => {
      const { file, original: source } =
        lookupsOf(site, locale.tag).catalog.page(original.slug) ?? {};
      const head = file && source && site.translations[index]?.catalog.heads?.get(file);
      return head ? { locale, file, original, slug: head.slug } : [];
    }),
  );
}

/**
 * Where the translation of a file belongs: at the same path in its own tree. The two trees may start at
 * different depths, such as `ja` and `en-us/web/css`; the translations that are there already show that.
 */
export function mirrorOf(file: string, { dir }: LocaleSettings, catalog: Catalog): string {
  const path = catalog.pathOf(file);
  const shifted = ({ file: own, original }: Page): string | [] => {
    if (own === undefined || original?.file === undefined) return [];
    const [mine, theirs] = [`/${catalog.pathOf(own)}`, `/${catalog.pathOf(original.file)}`];
    if (mine.endsWith(theirs)) return `${mine.slice(0, -theirs.length)}/${path}`;
    const top = theirs.endsWith(mine) ? theirs.slice(1, 1 - mine.length) : undefined;
    return top !== undefined && path.startsWith(top) ? path.slice(top.length) : [];
  };
  const votes = Map.groupBy(catalog.pages().flatMap(shifted), (each) => each);
  const [usual = path] = [...votes.values()].sort((a, b) => b.length - a.length)[0] ?? [];
  return join(dir, usual);
}

/** Each language's redirects, with a line for each of its pages that leaves its slug for `destinationOf` it. */
export function translatedRedirects(
  translations: readonly TranslatedFile[],
  destinationOf: (original: Page) => string,
  { settings }: SiteData,
): FileChanges {
  const lists = Array.from(
    Map.groupBy(translations, ({ locale }) => locale),
    ([{ tag, redirectsFile }, own]) => {
      const moves = own.flatMap(({ original, slug }) => {
        const former = folderOf(slug) === folderOf(original.slug) ? [] : [slug];
        return [original.slug, ...former].map((from) => [from, destinationOf(original)] as const);
      });
      return [redirectsFile, redirectsWith(redirectsFile, new Map(moves), settings, tag)] as const;
    },
  );
  return new Map(lists);
}
