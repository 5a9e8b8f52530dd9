import { displayName } from "../catalog/page-kind.ts";
import type { Page } from "../catalog/page.ts";
import { agree, deriveField } from "../database/derive.ts";
import type { PropertyRecord } from "../database/schema.ts";
import { isEnglish } from "../languages/tags.ts";
import { POINTS_ELSEWHERE } from "../macros/definition-rows.ts";
import type { Lookups } from "../macros/macro.ts";
import { asCode, escaped, inWords, sentence, xref } from "./phrases.ts";
import { isToken, tokenSummary } from "./token-page.ts";

/** A table cell as the end of a sentence, unless it needs its specification to make sense. */
function asClause(cell = ""): string | undefined {
  if (cell === "" || POINTS_ELSEWHERE.test(cell) || /\. [A-Z]/.test(cell)) return undefined;
  return cell
    .replace(/\.$/, "")
    .replace(/\s+/g, " ")
    .replaceAll("<", "\\<")
    .replace(/^[A-Z](?=[a-z])/, (c) => c.toLowerCase());
}

/** What a summary is about, as Markdown. */
interface Topic {
  name: string;
  kind: string;
}

function propertySummary(
  topic: Topic,
  name: string,
  record: PropertyRecord,
  { database, strings, language }: Lookups,
): string {
  const words = strings.summary;
  if (record.aliasOf)
    return sentence(words.legacyName, { ...topic, current: xref(record.aliasOf) });
  const inheritance = deriveField(database, name, "inherited");
  const inherited = agree(inheritance) ? inheritance[0]?.value : undefined;
  const { longhands = [] } = record;
  const parts = inWords(longhands.map(xref), strings);
  // In other languages, a cell of the table would need another form in a sentence.
  const appliesTo =
    isEnglish(language.tag) && database.languageOf(record.appliesTo ?? "") === "en"
      ? asClause(record.appliesTo)
      : undefined;
  const facts = [
    parts ? sentence(words.facts.sets, { longhands: parts }) : [],
    typeof record.initial === "string"
      ? sentence(words.facts.startsAs, { value: asCode(record.initial) })
      : [],
    inherited === undefined
      ? []
      : escaped(inherited ? words.facts.inherited : words.facts.notInherited),
    appliesTo ? sentence(words.facts.appliesTo, { elements: appliesTo }) : [],
  ].flat();
  if (facts.length === 0)
    facts.push(sentence(words.facts.takes, { syntax: asCode(record.syntax ?? "") }));
  return sentence(words.withFacts, { ...topic, facts: inWords(facts, strings) });
}

/** A generated page's first paragraph, made from the facts in its record. */
export function generatedSummary(page: Page, lookups: Lookups): string {
  const { strings } = lookups;
  const { subject } = page;
  const record = subject && lookups.database.record(subject);
  if (!subject || !record) return escaped(page.description ?? "");
  if (record.summary) return record.summary;
  const words = strings.summary;
  const topic = {
    name: `**${asCode(displayName(subject))}**`,
    kind: escaped(strings.kinds[page.type]),
  };
  if (subject.kind === "element") return sentence(strings.tokenPages.element, topic);
  if (isToken(subject, lookups)) return tokenSummary(subject.name, lookups);
  if (subject.kind === "property") return propertySummary(topic, subject.name, record, lookups);

  const scope = subject.atRule ? [subject.atRule] : "for" in record ? (record.for ?? []) : [];
  const title = record.spec && lookups.support.specTitle(record.spec);
  const facts = [
    scope.length > 0
      ? sentence(words.facts.usedIn, { names: inWords(scope.map(xref), strings) })
      : [],
    "initial" in record && typeof record.initial === "string"
      ? sentence(words.facts.startsAs, { value: asCode(record.initial) })
      : [],
    title ? sentence(words.facts.definedIn, { specification: escaped(title) }) : [],
  ].flat();
  return facts.length > 0
    ? sentence(words.withFacts, { ...topic, facts: inWords(facts, strings) })
    : sentence(words.withoutFacts, topic);
}
