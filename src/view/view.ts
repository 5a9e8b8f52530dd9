import { relative, sep } from "node:path";
import { isIndexable, labelLang, languageFiles, mountedAt } from "../catalog/locales.ts";
import type { NavView } from "../catalog/navigation.ts";
import { plainTitle, type Page } from "../catalog/page.ts";
import { encodePath, NOT_FOUND_SLUG, SITE_MAP_SLUG, urlOf } from "../catalog/slug.ts";
import { siteTitleIn, type Language } from "../languages/language.ts";
import type { Block, Lookups } from "../macros/macro.ts";
import type { CompiledPage } from "../markdown/compiler.ts";
import type { Heading } from "../markdown/plugins/rehype-anchors.ts";
import { shorten } from "../search/page-entry.ts";
import { isInside } from "../source/files.ts";
import type { Settings } from "../source/settings.ts";
import { translationsOf, type TranslationsView } from "./translations.ts";

/** Everything that the components need to draw a page. They look nothing up themselves. */
export interface PageView {
  site: {
    title: string;
    base: string;
    homeUrl: string;
    /** What follows a page's folder in its URL. */
    urlEnding: string;
    logo?: string;
    siteMapUrl: string;
    /** The script that has the strings of other scripts, unless those are the English ones. */
    stringsUrl?: string;
  };
  language: Language;
  /** Only on a site with several languages. */
  translations?: TranslationsView;
  page: Page;
  /** For the browser's tab. */
  fullTitle: string;
  description: string;
  canonical?: string;
  isIndexed: boolean;
  editUrl?: string;
  /** Whether the footer must say that the texts which come with propdef are model-written. */
  creditsModel?: boolean;
  breadcrumbs: { label: string; url: string; lang?: string }[];
  sidebar: NavView[];
  contents: Heading[];
  parts: (string | Block)[];
  /** Present only in the preview. */
  problems?: { place: string; severity: string; message: string }[];
  /** Only in the preview: how many changes the page knows of. */
  newsHeard?: number;
  /** Only in the preview of a record's page: its file, and the command that starts an authored one. */
  authoring?: { file: string; command: string };
}

/** A longer table of contents lists second-level headings only. */
const MAX_CONTENTS = 24;

/** A translation has one if it lies in the site's folder, and so in its repository. */
function editUrlOf(
  { file, locale }: Page,
  { editUrl, root, contentDir }: Settings,
): string | undefined {
  if (!editUrl || !file || (locale !== undefined && !isInside(root, file))) return undefined;
  const url = editUrl + encodePath(relative(contentDir, file).replaceAll(sep, "/"));
  return locale === undefined ? url : new URL(url).href;
}

export function viewOf(
  page: Page,
  compiled: Pick<CompiledPage, "parts" | "headings" | "summary" | "showsBundledText">,
  lookups: Lookups,
  settings: Settings,
): PageView {
  const { catalog, navigation, language } = lookups;
  const { base, hostBase, urlEnding, logo, site, lang } = settings;
  const title = siteTitleIn(language, settings);
  const headings = compiled.headings.filter(({ rank }) => rank === 2 || rank === 3);
  const isIndexed = page.slug !== NOT_FOUND_SLUG && isIndexable(page);
  const ownTitle = plainTitle(page.title);
  return {
    site: {
      title,
      base,
      homeUrl: urlOf("", mountedAt(page.locale, settings)),
      urlEnding,
      logo: logo && hostBase + encodePath(logo),
      siteMapUrl: catalog.toSlug(SITE_MAP_SLUG).href ?? base,
      stringsUrl: language.isDefault
        ? undefined
        : `${base}${languageFiles(page.locale)}/strings.js`,
    },
    language,
    translations: translationsOf(page, lookups, settings),
    page,
    fullTitle: ownTitle === title ? title : `${ownTitle} · ${title}`,
    description: shorten(
      page.description ?? (compiled.summary || ownTitle),
      page.generator === "record" ? 400 : 200,
    ),
    canonical: site && isIndexed ? site + page.url : undefined,
    isIndexed,
    editUrl: editUrlOf(page, settings),
    creditsModel: settings.isDataBundled || compiled.showsBundledText,
    breadcrumbs: catalog.ancestors(page.slug).map((each) => ({
      label: each.shortTitle,
      url: each.url,
      lang: labelLang(each, language, lang),
    })),
    sidebar: navigation.sidebarOf(page.slug),
    contents: headings.length > MAX_CONTENTS ? headings.filter(({ rank }) => rank === 2) : headings,
    parts: compiled.parts,
  };
}
