import { languageFiles } from "../catalog/locales.ts";
import type { Page } from "../catalog/page.ts";
import { fullTextFiles } from "../search/index-files.ts";
import type { SearchEntry } from "../search/page-entry.ts";
import { editionsOf, lookupsOf, type SiteData } from "../site/site.ts";

/** Each language has an index, in which an untranslated page has its original's words. */
export function* searchIndexFiles(
  site: SiteData,
  entryOf: (page: Page) => SearchEntry | undefined,
): Generator<[path: string, content: string]> {
  const unlisted: SearchEntry = { row: ["", []], words: "" };
  for (const { locale } of editionsOf(site).map(({ catalog }) => catalog)) {
    const entries = lookupsOf(site, locale)
      .catalog.searchedPages()
      .map((page) => entryOf(page) ?? unlisted);
    for (const [name, content] of fullTextFiles(entries))
      yield [`${languageFiles(locale)}/search/${name}`, content];
  }
}
