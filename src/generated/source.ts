import { byShortTitle } from "../catalog/nav-node.ts";
import type { Page } from "../catalog/page.ts";
import { parentSlug, SITE_MAP_SLUG } from "../catalog/slug.ts";
import { notationOf } from "../database/subject.ts";
import { plural } from "../languages/fill.ts";
import type { Lookups } from "../macros/macro.ts";
import { sceneOf } from "../samples/scene.ts";
import { escaped, heading, linkTo, sectionsIn, sentence, xref } from "./phrases.ts";
import { recordPage } from "./record-page.ts";
import { generatedSummary } from "./summary.ts";
import { galleryPage, isToken } from "./token-page.ts";

const MAX_LISTED = 24;

const siteMapLink = (label: string, { catalog }: Lookups): string =>
  `[${escaped(label)}](${catalog.docsPrefix()}${SITE_MAP_SLUG})`;

function homePage(page: Page, lookups: Lookups): string[] {
  const { strings } = lookups;
  const section = sectionsIn(strings);
  const pages = lookups.catalog.pages().filter(({ slug }) => slug !== "" && slug !== SITE_MAP_SLUG);
  const hasGalleries = pages.some(({ group }) => group !== undefined);
  // Galleries lead to the tokens, which would crowd out all else.
  const isListed = ({ group, subject }: Page): boolean =>
    group === undefined && !(hasGalleries && subject && isToken(subject, lookups));
  const tops = pages.filter(
    (each) => isListed(each) && lookups.catalog.ancestors(each.slug).length === 0,
  );
  // A lone top page, such as `Web/CSS`, says little without the pages directly below it.
  const starts =
    tops.length === 1
      ? [
          ...tops,
          ...pages.filter((each) => parentSlug(each.slug) === tops[0]?.slug && isListed(each)),
        ]
      : byShortTitle(tops);
  const { elements = [], names = [] } = Object.groupBy(
    byShortTitle(pages.filter((each) => each.subject && isListed(each))),
    ({ type }) => (type === "custom-element" ? "elements" : "names"),
  );
  const shown = names
    .flatMap(({ subject }) => subject ?? [])
    .find(
      (each) => !lookups.database.isBundled(each, "demo") && sceneOf(each, lookups.database).scene,
    );
  const index =
    names.length > MAX_LISTED
      ? "{{CSS_Ref}}"
      : names.map((each) => `- ${linkTo(each, lookups)}`).join("\n");
  return [
    generatedSummary(page, lookups) ||
      sentence(plural(strings.home.size, pages.length), {
        count: pages.length.toLocaleString(strings.locale.tag),
        key: "<kbd>/</kbd>",
      }),
    ...(shown ? [`{{CSSDemo(${JSON.stringify(notationOf(shown))})}}`] : []),
    ...section("tokens", hasGalleries && "{{CSSGallery}}"),
    ...section("elements", elements.map((each) => xref(`${each.subject?.name}{}`)).join(", ")),
    heading("start_here", strings),
    starts
      .slice(0, MAX_LISTED)
      .map((each) => `- ${linkTo(each, lookups)}`)
      .concat(`- ${siteMapLink(strings.pageTitles.siteMap, lookups)}`)
      .join("\n"),
    ...section("index", index),
  ];
}

/** The Markdown of a page that has no file. It goes through the same macros as any other. */
export function generatedSource(page: Page, lookups: Lookups): string {
  const { strings } = lookups;
  if (page.subject) return recordPage(page, page.subject, lookups).join("\n\n");
  switch (page.generator) {
    case "home":
      return homePage(page, lookups).join("\n\n");
    case "helper-types":
      return `${escaped(strings.helperTypes.introduction)}\n\n{{CSSHelperTypes}}`;
    case "gallery":
      return galleryPage(page, lookups).join("\n\n");
    case "site-map":
      return "{{SiteMap}}";
    case "translation-status":
      return `${escaped(strings.translationStatus.introduction)}\n\n{{TranslationStatus}}`;
    case "not-found":
      return `${sentence(strings.notFound.advice, { link: siteMapLink(strings.notFound.link, lookups) })}\n\n{{PageFinder}}`;
    default:
      return '{{ListSubpages("", 0)}}';
  }
}
