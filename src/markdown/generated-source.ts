import { displayName, kindName } from "../catalog/page-kind.ts";
import { byShortTitle } from "../catalog/nav-node.ts";
import { plainTitle, type Page } from "../catalog/page.ts";
import { DOCS_PREFIX } from "../catalog/redirects.ts";
import { writable } from "../catalog/links.ts";
import { parentSlug, SITE_MAP_SLUG } from "../catalog/slug.ts";
import { agree, deriveField } from "../database/derive.ts";
import type { PropertyRecord } from "../database/schema.ts";
import { notationOf, type Subject } from "../database/subject.ts";
import { rootRule } from "../grammar/root.ts";
import { isKeyword, outerTermsOf } from "../grammar/vocabulary.ts";
import type { Lookups } from "../macros/macro.ts";
import { specUrlsOfPage } from "../macros/specifications.ts";
import { statusOf } from "../support/rows.ts";

const BANNER_MACROS = {
  experimental: "{{SeeCompatTable}}",
  deprecated: "{{Deprecated_Header}}",
  "non-standard": "{{Non-standard_Header}}",
};
const MAX_RELATED = 24;
const AUTHORING_GUIDE = "Web/CSS/How_to/Document_a_property";

const inWords = (items: string[]): string => new Intl.ListFormat("en-GB").format(items);
const xref = (notation: string): string => `{{cssxref(${JSON.stringify(notation)})}}`;
const escaped = (text: string): string =>
  text.replace(/\s+/g, " ").replace(/[!-/:-@[-`{-~]/g, "\\$&");
const asCode = (text: string): string =>
  `\`\` ${text.replace(/\s+/g, " ").replace(/`+/g, "`").replaceAll("{", "\\{")} \`\``;
const linkTo = (page: Page, label = plainTitle(page.title)): string =>
  `[${escaped(label)}](${DOCS_PREFIX}${writable(page.slug)})`;

function propertyFacts(name: string, record: PropertyRecord, { database }: Lookups): string {
  if (record.aliasOf) return `is a legacy name for ${xref(record.aliasOf)}.`;
  const inheritance = deriveField(database, name, "inherited");
  const inherited = agree(inheritance) ? inheritance[0]?.value : undefined;
  const facts = [
    record.longhands ? `sets ${inWords(record.longhands.map(xref))}` : [],
    typeof record.initial === "string" ? `starts as ${asCode(record.initial)}` : [],
    inherited === undefined ? [] : `is ${inherited ? "" : "not "}inherited`,
    record.appliesTo
      ? `applies to ${record.appliesTo
          .replace(/\.$/, "")
          .replace(/\s+/g, " ")
          .replaceAll("<", "\\<")
          .replace(/^[A-Z](?=[a-z])/, (c) => c.toLowerCase())}`
      : [],
  ].flat();
  return `${facts.length > 0 ? inWords(facts) : `takes ${asCode(record.syntax ?? "")}`}.`;
}

/** A generated page's first paragraph, made from the facts in its record. */
export function generatedSummary(page: Page, lookups: Lookups): string {
  const { subject } = page;
  const record = subject && lookups.database.record(subject);
  if (!subject || !record) return escaped(page.description ?? "");
  const opening = `The **${asCode(displayName(subject))}** CSS ${kindName(page.type)}`;
  if (subject.kind === "property")
    return `${opening} ${propertyFacts(subject.name, record, lookups)}`;

  const scope = subject.atRule ? [subject.atRule] : "for" in record ? (record.for ?? []) : [];
  const title = record.spec && lookups.support.specTitle(record.spec);
  const facts = [
    scope.length > 0 ? `is used in ${inWords(scope.map(xref))}` : [],
    "initial" in record && typeof record.initial === "string"
      ? `starts as ${asCode(record.initial)}`
      : [],
    title ? `is defined in ${escaped(title)}` : [],
  ].flat();
  return `${opening} ${facts.length > 0 ? inWords(facts) : "has no specification on record"}.`;
}

function relatedTo(subject: Subject, { database, catalog }: Lookups): string[] {
  const { kind, name, atRule } = subject;
  const notation = notationOf(subject);
  let related = database.usersOf(kind === "function" ? `<${name}>` : notation);
  if (kind === "property") {
    const { longhands = [], groups = [] } = database.property(name) ?? {};
    const family = name.replace(/^-+(\w+-)?/, "").split("-")[0] ?? "";
    const peers = groups
      .flatMap((group) => database.group(group))
      .filter((peer) => catalog.pageOf({ kind, name: peer }));
    const byFamily = Object.groupBy(peers, (peer) => (peer.startsWith(family) ? "near" : "far"));
    related = [
      ...database.shorthandsOf(name),
      ...longhands,
      ...(byFamily.near ?? []),
      ...(byFamily.far ?? []),
    ];
  } else if (kind === "at-rule" || kind === "descriptor") {
    const rule = atRule ?? name;
    related = Object.keys(database.atRule(rule)?.descriptors ?? {}).map(
      (descriptor) => `${rule}/${descriptor}`,
    );
  }
  return [...new Set(related)]
    .filter((other) => other !== notation)
    .slice(0, kind === "at-rule" ? undefined : MAX_RELATED);
}

function recordPage(page: Page, subject: Subject, lookups: Lookups): string[] {
  const { database, support, catalog } = lookups;
  const { kind } = subject;
  const section = (title: string, body: string | false): string[] =>
    body ? [`## ${title}`, body] : [];
  const root = rootRule(subject, database);
  const isValue = kind !== "at-rule" && kind !== "selector";
  const keywords = root && isValue ? outerTermsOf(root, database).filter(isKeyword) : [];
  const feature = support.feature(page.compat[0] ?? "");
  const guide = catalog.page(AUTHORING_GUIDE);
  const command = `propdef new ${/^[a-z][\w-]*$/i.test(notationOf(subject)) ? subject.name : `${subject.name.startsWith("-") ? "-- " : ""}'${notationOf(subject)}'`}`;
  const relatedTitle =
    { property: "Related properties", "at-rule": "Descriptors", descriptor: "Related descriptors" }[
      kind as string
    ] ?? "Used in";
  return [
    ...statusOf(feature?.__compat).map((status) => BANNER_MACROS[status]),
    generatedSummary(page, lookups),
    ...section(
      "Formal definition",
      (kind === "property" || kind === "descriptor") && "{{CSSInfo}}",
    ),
    ...section(
      "Formal syntax",
      root !== undefined && root.syntax !== subject.name && "{{CSSSyntax}}",
    ),
    ...section("Keywords", keywords.map(asCode).join(", ")),
    ...section(relatedTitle, relatedTo(subject, lookups).map(xref).join(", ")),
    ...section(
      "Specifications",
      specUrlsOfPage({ page, support, database }).length > 0 && "{{Specifications}}",
    ),
    ...section("Browser compatibility", feature !== undefined && "{{Compat}}"),
    ...section(
      "Write this page",
      `This page is made from the database alone. To explain it and add examples, run ${asCode(command)}${guide ? ` and follow ${linkTo(guide)}` : ""}.`,
    ),
  ];
}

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
    names.length > MAX_RELATED
      ? "{{CSS_Ref}}"
      : names.map((each) => `- ${linkTo(each)}`).join("\n");
  return [
    generatedSummary(page, lookups) ||
      `This reference has ${pages.length.toLocaleString("en")} pages. Press <kbd>/</kbd> to search them.`,
    "## Start here",
    starts
      .slice(0, MAX_RELATED)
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
