import { foreignTag, type Language } from "../languages/language.ts";
import { isEnglish } from "../languages/tags.ts";
import type { Settings } from "../source/settings.ts";
import { isCodeName, type Page } from "./page.ts";
import { DOCS_PREFIX } from "./redirects.ts";
import { folderOf, inFolder, outputPathOf, SITE_FILES } from "./slug.ts";

/** A page, or the target of a link, in one of the site's languages. */
type Place = Pick<Page, "slug" | "locale">;

/** The folder that a translation is published in. The site's own language has none. */
export const localeFolder = (locale: string | undefined): string => locale?.toLowerCase() ?? "";

/** A page's folder in the output. It tells the page from all others, in any language. */
export const placeOfPage = ({ slug, locale }: Place): string =>
  locale === undefined ? folderOf(slug) : folderOf(`${locale}/${slug}`);

export const outputPathIn = (
  { slug, locale }: Place,
  settings: Pick<Settings, "isFileFormat">,
): string => inFolder(localeFolder(locale), outputPathOf(slug, settings));

/** Where a language's search index, sidebars and strings are published. */
export const languageFiles = (locale: string | undefined): string =>
  locale === undefined ? SITE_FILES : `${SITE_FILES}/${localeFolder(locale)}`;

/** The settings as they would be if a translation's pages were a site in its folder. */
export const mountedAt = (locale: string | undefined, settings: Settings): Settings =>
  locale === undefined
    ? settings
    : { ...settings, base: `${settings.base}${localeFolder(locale)}/` };

/** How MDN's authors start a link to a page in a language. */
export const docsPrefixOf = (tag: string, locale: string | undefined): string =>
  locale === undefined && isEnglish(tag) ? DOCS_PREFIX : `/${tag}/docs/`;

/** Whether a page belongs in the sitemap, and may be named as another page's version. */
export const isIndexable = ({ locale, original, isApart }: Page): boolean =>
  locale === undefined || (original !== undefined && !isApart);

/** The language of a page's short title, if that is not the reader's. A name from CSS has none. */
export function labelLang(page: Page, reader: Language, siteLang: string): string | undefined {
  if (isCodeName(page)) return undefined;
  return foreignTag(page.locale === undefined ? siteLang : page.titleLang, reader);
}
