import { byShortTitle } from "../catalog/nav-node.ts";
import type { Page } from "../catalog/page.ts";
import { DOCS_PREFIX } from "../catalog/redirects.ts";
import { parentSlug, SITE_MAP_SLUG } from "../catalog/slug.ts";
import type { Lookups } from "../macros/macro.ts";
import { generatedSummary } from "./generated-summary.ts";
import { linkTo } from "./phrases.ts";
import { recordPage } from "./record-page.ts";

const MAX_LISTED = 24;

function homePage(page: Page, lookups: Lookups): string[] {
  const pages = lookups.catalog.pages().filter(({ slug }) => slug !== "" && slug !== SITE_MAP_SLUG);
  const slugs = new Set(pages.map(({ slug }) => slug));
  const tops = pages.filter(({ slug }) => lookups.catalog.ancestors(slug).length === 0);
  // A lone top page, such as `Web/CSS`, says little without the pages directly below it.
  const starts =
    tops.length === 1
      ? [
          ...tops,
          ...pages.filter(
            ({ slug }) => slugs.has(parentSlug(slug)) && parentSlug(slug) === tops[0]?.slug,
          ),
        ]
      : byShortTitle(tops);
  const names = byShortTitle(pages.filter(({ subject }) => subject));
  const index =
    names.length > MAX_LISTED ? "{{CSS_Ref}}" : names.map((each) => `- ${linkTo(each)}`).join("\n");
  return [
    generatedSummary(page, lookups) ||
      `This reference has ${pages.length.toLocaleString("en")} pages. Press <kbd>/</kbd> to search them.`,
    "## Start here",
    starts
      .slice(0, MAX_LISTED)
      .map((each) => `- ${linkTo(each)}`)
      .concat(`- [Site map](${DOCS_PREFIX}${SITE_MAP_SLUG})`)
      .join("\n"),
    ...(index ? ["## Index", index] : []),
  ];
}

/** The Markdown of a page that has no file. It goes through the same macros as any other. */
export function generatedSource(page: Page, lookups: Lookups): string {
  if (page.subject) return recordPage(page, page.subject, lookups).join("\n\n");
  switch (page.generator) {
    case "home":
      return homePage(page, lookups).join("\n\n");
    case "helper-types":
      return "These types name parts of other grammars.\n\n{{CSSHelperTypes}}";
    case "site-map":
      return "{{SiteMap}}";
    case "not-found":
      return `There is no page at this address. Try the search, or the [site map](${DOCS_PREFIX}${SITE_MAP_SLUG}).\n\n{{PageFinder}}`;
    default:
      return '{{ListSubpages("", 0)}}';
  }
}
