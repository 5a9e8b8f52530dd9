import { en } from "./en.ts";
import type { Strings } from "./strings.ts";
import { isSameLanguage } from "./tags.ts";

/** All that propdef knows of a language that a site is read in. Plain data. */
export interface Language {
  tag: string;
  dir: "ltr" | "rtl";
  /** Complete: what nobody has translated is English. */
  strings: Strings;
  /** Whether `strings` is the English table, which browser scripts carry with them. */
  isDefault: boolean;
  /** Whether any strings or wordings come from propdef's own translation. */
  isModelTranslated: boolean;
  /** The English texts among `strings`, by dotted key. */
  untranslated: Record<string, string>;
  /** The site's translations of texts that come from records and sidebars, by `wordingKey`. */
  wordings: Record<string, string>;
  /** Those that come with propdef. They are worded for definition tables, and would not fit elsewhere. */
  definitions: Record<string, string>;
  /** What authors call the usual sections, by the id of the English heading. */
  sections: Record<string, string[]>;
  /** The site's name and its sentence, where they have a translation. */
  title?: string;
  description?: string;
}

/** Specifications differ in capitals, line breaks and closing stops. */
export const wordingKey = (text: string): string =>
  text.trim().toLowerCase().replace(/\s+/g, " ").replace(/\.$/, "");

function lookUp(text: string, table: Record<string, string>): string | undefined {
  const key = wordingKey(text);
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

export const wordingOf = (text: string, { wordings }: Language): string | undefined =>
  lookUp(text, wordings);

/** A value of a definition table, by its text alone: another source's wording for the property may mean something else. */
export const definitionOf = (text: string, language: Language): string | undefined =>
  wordingOf(text, language) ?? lookUp(text, language.definitions);

/** The tag to mark a text with that is written in `written`. Nothing if the page is in that too. */
export const foreignTag = (written: string | undefined, { tag }: Language): string | undefined =>
  written === undefined || isSameLanguage(written, tag) ? undefined : written;

/** A label in the page's language if it has a wording there, and else as it is, with its language. */
export function labelIn(
  language: Language,
  label: string,
  written: string,
): { label: string; lang?: string } {
  const lang = foreignTag(written, language);
  const wording = lang && wordingOf(label, language);
  return wording ? { label: wording } : { label, lang };
}

/** The site's name. One that the site has not chosen is a string like any other. */
export const siteTitleIn = ({ title, strings }: Language, site: { title: string }): string =>
  title ??
  (site.title === en.layout.defaultSiteTitle ? strings.layout.defaultSiteTitle : site.title);
