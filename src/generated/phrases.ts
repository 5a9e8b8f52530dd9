import { escapeText } from "entities/escape";
import { idFromText } from "../catalog/ids.ts";
import { writable } from "../catalog/link-form.ts";
import { plainTitle, type Page } from "../catalog/page.ts";
import { DOCS_PREFIX } from "../catalog/redirects.ts";
import { fill, type Template, type Values } from "../languages/fill.ts";
import type { Strings } from "../languages/strings.ts";

// Pieces of Markdown for generated pages, in which any text stays text.
export const inWords = (items: string[], strings: Strings): string =>
  new Intl.ListFormat(strings.locale.summaryLists).format(items);
export const xref = (notation: string): string => `{{cssxref(${JSON.stringify(notation)})}}`;
export const escaped = (text: string): string =>
  text.replace(/\s+/g, " ").replace(/[!-/:-@[-`{-~]/g, "\\$&");
export const asCode = (text: string): string =>
  `\`\` ${text.replace(/\s+/g, " ").replace(/`+/g, "`").replaceAll("{", "\\{")} \`\``;
export const linkTo = (page: Page, label = plainTitle(page.title)): string =>
  `[${escaped(label)}](${DOCS_PREFIX}${writable(page.slug)})`;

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
