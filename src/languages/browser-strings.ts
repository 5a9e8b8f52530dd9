import type { Language } from "./language.ts";
import type { Strings } from "./strings.ts";

/** The sections that browser scripts can import from `virtual:propdef/strings`. */
export const BROWSER_SECTIONS = [
  "choiceDemo",
  "codePanes",
  "copy",
  "cssFaults",
  "fullPage",
  "kinds",
  "locale",
  "pageFinder",
  "proseRules",
  "railroad",
  "repeats",
  "search",
  "sidebar",
  "statuses",
  "syntaxTools",
  "tableFilter",
  "valueBox",
] as const;

export type BrowserStrings = Pick<Strings, (typeof BROWSER_SECTIONS)[number]>;

/** What a page that is not plain English has in `globalThis.propdefLanguage`. */
export interface BrowserLanguage {
  strings: Partial<BrowserStrings>;
  /** The sections that are English for the most part. */
  untranslated: string[];
}

const sizeOf = (entry: unknown): number =>
  typeof entry === "string"
    ? 1
    : Object.values(entry ?? {}).reduce<number>((sum, each) => sum + sizeOf(each), 0);

/** Scripts carry the English strings. A page in another language runs this one first. */
export function stringsScript({ strings, untranslated }: Language): string {
  const gapsIn = (name: string): number =>
    Object.keys(untranslated).filter((key) => key.startsWith(`${name}.`)).length;
  const language: BrowserLanguage = {
    strings: Object.fromEntries(BROWSER_SECTIONS.map((name) => [name, strings[name]])),
    untranslated: BROWSER_SECTIONS.filter((name) => 2 * gapsIn(name) > sizeOf(strings[name])),
  };
  return `globalThis.propdefLanguage=${JSON.stringify(language)}`;
}

const cssString = (text: string): string =>
  `"${text.replace(/["<\\\n\r\f]/g, (character) => `\\${character.charCodeAt(0).toString(16)} `)}"`;

/** The declarations that give the style sheet its few words. */
export const cssWords = (words: Record<string, string>): string =>
  Object.entries(words)
    .map(([name, text]) => `--pd-words-${name}: ${cssString(text)};`)
    .join(" ");
