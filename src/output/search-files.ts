import { languageFiles } from "../catalog/locales.ts";
import type { Page } from "../catalog/page.ts";
import { fullTextFiles } from "../search/full-text.ts";
import type { SearchEntry } from "../search/page-entry.ts";
import { editionsOf, lookupsOf, type SiteData } from "../site/site.ts";

type EntryOf = (page: Page) => SearchEntry | undefined;

/**
 * Each language has an index, in which an untranslated page has its original's words. `formerOf` tells
 * what the last index was made of: a file that is as it was then may come without content.
 */
export function* searchIndexFiles(
  site: SiteData,
  entryOf: EntryOf,
  formerOf?: EntryOf,
): Generator<[path: string, content: string | undefined]> {
  const unlisted: SearchEntry = { row: ["", []], words: "" };
  for (const { locale } of editionsOf(site).map(({ catalog }) => catalog)) {
    const pages = lookupsOf(site, locale).catalog.searchedPages();
    const entriesBy = (of: EntryOf): SearchEntry[] => pages.map((page) => of(page) ?? unlisted);
    for (const [name, content] of fullTextFiles(
      entriesBy(entryOf),
      formerOf && entriesBy(formerOf),
    ))
      yield [`${languageFiles(locale)}/search/${name}`, content];
  }
}
