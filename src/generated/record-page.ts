import type { Page } from "../catalog/page.ts";
import { DERIVED_FIELDS } from "../database/derive.ts";
import type { PropertyRecord } from "../database/schema.ts";
import { subjectOf, type Subject } from "../database/subject.ts";
import { ANY_VALUE, loneTypeOf } from "../database/syntax.ts";
import { isCustomName } from "../database/tokens.ts";
import { rootRule } from "../grammar/root.ts";
import { isKeyword, outerTermsOf } from "../grammar/vocabulary.ts";
import { plural } from "../languages/fill.ts";
import type { Strings } from "../languages/strings.ts";
import type { Lookups } from "../macros/macro.ts";
import { valuesOf } from "../macros/record-values.ts";
import { specUrlsOfPage } from "../macros/specifications.ts";
import { demoOf, examplesOf } from "../samples/content.ts";
import { statusOf } from "../support/rows.ts";
import {
  asCode,
  escaped,
  heading,
  inWords,
  sectionsIn,
  sentence,
  xref,
  type HeadingId,
} from "./phrases.ts";
import { descriptorsOf, mentionedWith, relatedTo } from "./related.ts";
import { generatedSummary } from "./summary.ts";
import { elementBlocks, isToken, tokenBlocks } from "./token-page.ts";

const BANNER_MACROS = {
  experimental: "{{SeeCompatTable}}",
  deprecated: "{{Deprecated_Header}}",
  "non-standard": "{{Non-standard_Header}}",
};
const RELATED_HEADINGS: Partial<Record<Subject["kind"], HeadingId>> = {
  property: "related_properties",
  descriptor: "related_descriptors",
};
const [MAX_MENTIONED, MAX_RELATED] = [5, 24];
const DRAFT = /^https:\/\/drafts\.(csswg|fxtf|css-houdini)\.org\//;

function nameList(names: string[], limit: number, strings: Strings): string {
  const [listed, count] = [names.slice(0, limit).map(xref).join(", "), names.length - limit];
  return count > 0
    ? sentence(plural(strings.recordPage.andMore, count), { names: listed, count })
    : listed;
}

/** Not for descriptors, functions and nested rules: the compat data has them under other keys. */
function isOnlyDrafted({ kind, name }: Subject, { database }: Lookups): boolean {
  const record = database.record({ kind, name });
  const isPartOfAnother = record !== undefined && ("aliasOf" in record || "for" in record);
  return (
    ["property", "at-rule", "selector"].includes(kind) &&
    !/^:*-/.test(name) &&
    !isPartOfAnother &&
    !record?.mdn &&
    DRAFT.test(record?.spec ?? "")
  );
}

/** The table of such a shorthand lists longhands that nobody can use yet. */
function draftedLonghands(name: string, { database, support, strings }: Lookups): string[] {
  const { longhands = [] } = database.property(name) ?? {};
  const hasData = (each: string): boolean => support.isUpstream(`css.properties.${each}`);
  if (longhands.length === 0 || !hasData(name) || longhands.some(hasData)) return [];
  return [
    sentence(strings.recordPage.splitInDraft, { longhands: inWords(longhands.map(xref), strings) }),
  ];
}

/** Names with their summaries; as a plain list unless all have one. */
function summarized(names: string[], { database, strings }: Lookups): string {
  if (!names.every((name) => database.record(subjectOf(name))?.summary))
    return nameList(names, Infinity, strings);
  const entries = names.map((name) => {
    // A bare name would be taken for one of the page's own kind.
    const exact = subjectOf(name).kind === "property" ? `<'${name}'>` : name;
    return `- ${xref(name)}\n  - : {{CSSSummary(${JSON.stringify(exact)})}}`;
  });
  return entries.join("\n");
}

function seeAlso(subject: Subject, lookups: Lookups): string | false {
  const near = mentionedWith(subject, lookups).slice(0, MAX_MENTIONED);
  // A token's relatives are in its gallery.
  const relatives = isToken(subject, lookups) ? [] : relatedTo(subject, lookups);
  const related = relatives.filter((name) => !near.includes(name));
  const blocks = [
    near.length > 0 && summarized(near, lookups),
    related.length > 0 && heading(RELATED_HEADINGS[subject.kind] ?? "used_in", lookups.strings, 3),
    related.length > 0 && nameList(related, MAX_RELATED, lookups.strings),
  ];
  return blocks.filter(Boolean).join("\n\n");
}

/** The blocks of Markdown for a record that nobody has written a page for. */
export function recordPage(page: Page, subject: Subject, lookups: Lookups): string[] {
  const { database, support, strings } = lookups;
  const section = sectionsIn(strings);
  const { kind, name } = subject;
  const record: PropertyRecord = database.record(subject) ?? {};
  const isTerse = isToken(subject, lookups);
  const grammar = record.syntax ?? "";
  // A token's type is named beside its values, which the whole grammar of `<color>` would bury.
  const isGrammarShown = isTerse
    ? !loneTypeOf(grammar)
    : !(isCustomName(name) && grammar === ANY_VALUE);
  const root = isGrammarShown ? rootRule(subject, database) : undefined;
  const isDefined = !isTerse || DERIVED_FIELDS.some((field) => record[field] !== undefined);
  const token = tokenBlocks(subject, lookups);
  const hasValues =
    (!isTerse || record.values !== undefined) && valuesOf(subject, database).length > 0;
  const listsKeywords = root && !hasValues && kind !== "at-rule" && kind !== "selector";
  const keywords = listsKeywords ? outerTermsOf(root, database).filter(isKeyword) : [];
  const feature = support.feature(page.compat[0] ?? "");
  return [
    ...statusOf(feature?.__compat).map((status) => BANNER_MACROS[status]),
    record.summary ? "{{CSSSummary}}" : generatedSummary(page, lookups),
    ...token.top,
    ...(!feature && isOnlyDrafted(subject, lookups)
      ? [`> [!WARNING]\n> ${escaped(strings.recordPage.onlyDrafted)}`]
      : []),
    ...(demoOf(subject, database) ? ["{{CSSDemo}}"] : []),
    ...section("syntax", examplesOf(subject, database).length > 0 && "{{CSSExamples}}"),
    ...section("values", hasValues && "{{CSSValues}}"),
    ...section("keywords", keywords.map(asCode).join(", ")),
    ...token.rest,
    ...elementBlocks(subject, lookups),
    ...section(
      "descriptors",
      kind === "at-rule" && summarized(descriptorsOf(name, lookups), lookups),
    ),
    ...section(
      "formal_definition",
      (kind === "property" || kind === "descriptor") && isDefined && "{{CSSInfo}}",
    ),
    ...(kind === "property" ? draftedLonghands(name, lookups) : []),
    ...section("formal_syntax", root !== undefined && root.syntax !== name && "{{CSSSyntax}}"),
    ...section(
      "specifications",
      specUrlsOfPage({ page, support, database }).length > 0 && "{{Specifications}}",
    ),
    ...section("browser_compatibility", feature !== undefined && "{{Compat}}"),
    ...section("see_also", seeAlso(subject, lookups)),
  ];
}
