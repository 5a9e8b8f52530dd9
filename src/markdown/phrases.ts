import { writable } from "../catalog/links.ts";
import { plainTitle, type Page } from "../catalog/page.ts";
import { DOCS_PREFIX } from "../catalog/redirects.ts";

// Pieces of Markdown for generated pages, in which any text stays text.
export const inWords = (items: string[]): string => new Intl.ListFormat("en-GB").format(items);
export const xref = (notation: string): string => `{{cssxref(${JSON.stringify(notation)})}}`;
export const escaped = (text: string): string =>
  text.replace(/\s+/g, " ").replace(/[!-/:-@[-`{-~]/g, "\\$&");
export const asCode = (text: string): string =>
  `\`\` ${text.replace(/\s+/g, " ").replace(/`+/g, "`").replaceAll("{", "\\{")} \`\``;
export const linkTo = (page: Page, label = plainTitle(page.title)): string =>
  `[${escaped(label)}](${DOCS_PREFIX}${writable(page.slug)})`;
