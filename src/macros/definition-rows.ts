import { escapeText } from "entities/escape";
import type { ElementContent } from "hast";
import { toHtml } from "hast-util-to-html";
import { agree, deriveField, type DerivedField, type FieldSource } from "../database/derive.ts";
import { code, element, inLanguage, text } from "../html/hast.ts";
import { definitionOf, foreignTag } from "../languages/language.ts";
import { isEnglish } from "../languages/tags.ts";
import { withCssMarked } from "./cell-markup.ts";
import type { MacroContext } from "./macro.ts";
import { recordLang } from "./record-text.ts";

/** A link to a CSS name that a record mentions. Its absence from the site is not the page's fault. */
export function nameLink(
  notation: string,
  { catalog }: MacroContext,
  shown = notation.replace(/^(.+)\{\}$/, "<$1>"),
): ElementContent {
  return element("a", { href: catalog.toName(notation).href }, code(shown));
}

export function nameList(notations: readonly string[], context: MacroContext): string {
  return notations.map((notation) => toHtml(nameLink(notation, context))).join(", ");
}

/** "See prose" and "see § 4.1" point into the specification that the words come from. */
export const POINTS_ELSEWHERE = /\bsee (prose|text|below|above|§)/i;

/** One field's value as HTML. */
export function fieldHtml(
  field: DerivedField,
  { name, value }: FieldSource,
  context: MacroContext,
): string {
  const words = context.strings.definition;
  if (value === undefined)
    return escapeText(field === "percentages" ? words.noPercentages : words.notSpecified);
  if (typeof value === "boolean") return escapeText(value ? words.yes : words.no);
  if (typeof value === "string" && field === "initial") return toHtml(code(value));
  const prose = typeof value === "string" ? value : value.text;
  const translated = definitionOf(prose, context.language);
  const wording = translated ?? prose;
  const lang = translated ? undefined : foreignTag(recordLang(prose, context), context.language);
  if (field === "media") return toHtml(inLanguage(lang, [text(wording)]));

  const href = POINTS_ELSEWHERE.test(prose) ? context.database.property(name)?.spec : undefined;
  const pointer = href
    ? [text(" ("), element("a", { href }, words.inSpecification), text(")")]
    : [];
  const nodes = context.prose(wording, context.language.tag);
  const marked = withCssMarked(nodes, name, context, isEnglish(lang ?? context.language.tag));
  return toHtml([...inLanguage(lang, marked), ...pointer]);
}

export interface DerivedValue {
  /** The value, where there is just one. */
  html?: string;
  /** Each longhand and its value, both as HTML, where they differ. */
  parts?: { name: string; html: string }[];
}

/** A property's value for a row, through its longhands if need be. Nothing if no record gives one. */
export function derivedValue(
  name: string,
  field: DerivedField,
  context: MacroContext,
): DerivedValue | undefined {
  const sources = deriveField(context.database, name, field);
  const [first] = sources;
  if (!first || sources.every(({ value }) => value === undefined)) return undefined;
  // Four longhands that start at `0` do not make `0` the shorthand's initial value.
  if (sources.length === 1 || (agree(sources) && field !== "initial"))
    return { html: fieldHtml(field, first, context) };
  const given = sources.filter(({ value }) => value !== undefined || field === "percentages");
  return {
    parts: given.map((each) => ({
      name: nameList([each.name], context),
      html: fieldHtml(field, each, context),
    })),
  };
}
