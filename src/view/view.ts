import type { NavView } from "../catalog/navigation.ts";
import { plainTitle, type Page } from "../catalog/page.ts";
import { encodePath, NOT_FOUND_SLUG, SITE_MAP_SLUG, urlOf } from "../catalog/slug.ts";
import type { Language } from "../languages/language.ts";
import type { Block, Lookups } from "../macros/macro.ts";
import type { CompiledPage } from "../markdown/compiler.ts";
import type { Heading } from "../markdown/plugins/rehype-anchors.ts";
import { shorten } from "../search/page-entry.ts";
import type { Settings } from "../source/settings.ts";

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
  };
  language: Language;
  page: Page;
  /** For the browser's tab. */
  fullTitle: string;
  description: string;
  canonical?: string;
  isIndexed: boolean;
  editUrl?: string;
  /** Whether the footer must say that the texts which come with propdef are model-written. */
  creditsModel?: boolean;
  breadcrumbs: { label: string; url: string }[];
  sidebar: NavView[];
  contents: Heading[];
  parts: (string | Block)[];
  /** Present only in the preview. */
  problems?: { place: string; severity: string; message: string }[];
  /** Only in the preview of a record's page: its file, and the command that starts an authored one. */
  authoring?: { file: string; command: string };
}

/** A longer table of contents lists second-level headings only. */
const MAX_CONTENTS = 24;

export function viewOf(
  page: Page,
  compiled: Pick<CompiledPage, "parts" | "headings" | "summary" | "showsBundledText">,
  { catalog, navigation, language }: Lookups,
  settings: Settings,
): PageView {
  const { title, base, hostBase, urlEnding, logo, site, editUrl } = settings;
  const headings = compiled.headings.filter(({ rank }) => rank === 2 || rank === 3);
  const isIndexed = page.slug !== NOT_FOUND_SLUG;
  const ownTitle = plainTitle(page.title);
  return {
    site: {
      title,
      base,
      homeUrl: urlOf("", settings),
      urlEnding,
      logo: logo && hostBase + encodePath(logo),
      siteMapUrl: catalog.toSlug(SITE_MAP_SLUG).href ?? base,
    },
    language,
    page,
    fullTitle: ownTitle === title ? title : `${ownTitle} · ${title}`,
    description: shorten(
      page.description ?? (compiled.summary || ownTitle),
      page.generator === "record" ? 400 : 200,
    ),
    canonical: site && isIndexed ? site + page.url : undefined,
    isIndexed,
    editUrl: editUrl && page.file && editUrl + encodePath(catalog.pathOf(page.file)),
    creditsModel: settings.isDataBundled || compiled.showsBundledText,
    breadcrumbs: catalog
      .ancestors(page.slug)
      .map(({ shortTitle, url }) => ({ label: shortTitle, url })),
    sidebar: navigation.sidebarOf(page.slug),
    contents: headings.length > MAX_CONTENTS ? headings.filter(({ rank }) => rank === 2) : headings,
    parts: compiled.parts,
  };
}
