import { escapeText } from "entities/escape";
import { idFromText } from "../catalog/ids.ts";
import { writable } from "../catalog/link-form.ts";
import { labelLang } from "../catalog/locales.ts";
import { plainTitle, type Page } from "../catalog/page.ts";
import { fill, type Template, type Values } from "../languages/fill.ts";
import type { Strings } from "../languages/strings.ts";
import type { Lookups } from "../macros/macro.ts";

// Pieces of Markdown for generated pages, in which any text stays text.
export const inWords = (items: string[], strings: Strings): string =>
  new Intl.ListFormat(strings.locale.summaryLists).format(items);
export const xref = (notation: string): string => `{{cssxref(${JSON.stringify(notation)})}}`;
export const escaped = (text: string): string =>
  text.replace(/\s+/g, " ").replace(/[!-/:-@[-`{-~]/g, "\\$&");
export const asCode = (text: string): string =>
  `\`\` ${text.replace(/\s+/g, " ").replace(/`+/g, "`").replaceAll("{", "\\{")} \`\``;
export function linkTo(page: Page, { catalog, language }: Lookups): string {
  const lang = labelLang(page, language, catalog.siteLang());
  const title = escaped(plainTitle(page.title));
  return `[${lang ? `<bdi lang="${lang}">${title}</bdi>` : title}](${catalog.docsPrefix()}${writable(page.slug)})`;
}

/** Not all punctuation: a bare URL in a value would take in the backslash of `\.`. */
const INLINE_MARKUP = /[\\`*_~[\]<>{}&#|]/g;

/** One of the table's sentences, with values that are Markdown already. */
export const sentence = <Name extends string>(
  template: Template<Name>,
  values: Values<Name>,
): string => fill(template, values, (text) => text.replace(INLINE_MARKUP, "\\$&"));

export type HeadingId = keyof Strings["headings"];

/** Has this id in any wording. HTML is slower to compile, so it is only for where the two differ. */
export function heading(id: HeadingId, strings: Strings, rank = 2): string {
  const title = strings.headings[id];
  return idFromText(title) === id
    ? `${"#".repeat(rank)} ${escaped(title)}`
    : `<h${rank} id="${id}">${escapeText(title).replaceAll("{", "&#123;")}</h${rank}>`;
}

/** Returns a function that gives a heading and its body, or nothing where there is no body. */
export const sectionsIn =
  (strings: Strings) =>
  (id: HeadingId, body: string | false): string[] =>
    body ? [heading(id, strings), body] : [];
