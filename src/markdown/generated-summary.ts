import { displayName, isOneColonElement, kindName } from "../catalog/page-kind.ts";
import type { Page } from "../catalog/page.ts";
import { agree, deriveField } from "../database/derive.ts";
import type { PropertyRecord } from "../database/schema.ts";
import { POINTS_ELSEWHERE } from "../macros/definition-rows.ts";
import type { Lookups } from "../macros/macro.ts";
import { asCode, escaped, inWords, xref } from "./phrases.ts";

/** A table cell as the end of a sentence, unless it needs its specification to make sense. */
function asClause(cell = ""): string | undefined {
  if (cell === "" || POINTS_ELSEWHERE.test(cell) || /\. [A-Z]/.test(cell)) return undefined;
  return cell
    .replace(/\.$/, "")
    .replace(/\s+/g, " ")
    .replaceAll("<", "\\<")
    .replace(/^[A-Z](?=[a-z])/, (c) => c.toLowerCase());
}

function propertyFacts(
  name: string,
  record: PropertyRecord,
  { database, support }: Lookups,
): string {
  if (record.aliasOf) return `is a legacy name for ${xref(record.aliasOf)}.`;
  const inheritance = deriveField(database, name, "inherited");
  const inherited = agree(inheritance) ? inheritance[0]?.value : undefined;
  const { longhands = [] } = record;
  const hasData = (each: string): boolean => support.isUpstream(`css.properties.${each}`);
  const isSplitInDraft = longhands.length > 0 && hasData(name) && !longhands.some(hasData);
  const [parts, appliesTo] = [inWords(longhands.map(xref)), asClause(record.appliesTo)];
  const facts = [
    parts && !isSplitInDraft ? `sets ${parts}` : [],
    typeof record.initial === "string" ? `starts as ${asCode(record.initial)}` : [],
    inherited === undefined ? [] : `is ${inherited ? "" : "not "}inherited`,
    appliesTo ? `applies to ${appliesTo}` : [],
  ].flat();
  const draft = isSplitInDraft
    ? ` A draft splits it into ${parts}, for which no browser support is on record.`
    : "";
  return `${facts.length > 0 ? inWords(facts) : `takes ${asCode(record.syntax ?? "")}`}.${draft}`;
}

/** A generated page's first paragraph, made from the facts in its record. */
export function generatedSummary(page: Page, lookups: Lookups): string {
  const { subject } = page;
  const record = subject && lookups.database.record(subject);
  if (!subject || !record) return escaped(page.description ?? "");
  const opening = `The **${asCode(displayName(subject))}** CSS ${kindName(page.type)}`;
  if (subject.kind === "property")
    return `${opening} ${propertyFacts(subject.name, record, lookups)}`;

  if (isOneColonElement(subject.name))
    return `${opening} is a legacy spelling of ${xref(`:${subject.name}`)}.`;

  const scope = subject.atRule ? [subject.atRule] : "for" in record ? (record.for ?? []) : [];
  const title = record.spec && lookups.support.specTitle(record.spec);
  const facts = [
    scope.length > 0 ? `is used in ${inWords(scope.map(xref))}` : [],
    "initial" in record && typeof record.initial === "string"
      ? `starts as ${asCode(record.initial)}`
      : [],
    title ? `is defined in ${escaped(title)}` : [],
  ].flat();
  return facts.length > 0
    ? `${opening} ${inWords(facts)}.`
    : `**${asCode(displayName(subject))}** is a CSS ${kindName(page.type)}.`;
}
