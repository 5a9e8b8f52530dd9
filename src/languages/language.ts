import { en } from "./en.ts";
import type { Strings } from "./strings.ts";

/** All that propdef knows of a language that a site is read in. Plain data. */
export interface Language {
  tag: string;
  dir: "ltr" | "rtl";
  /** Complete: what nobody has translated is English. */
  strings: Strings;
}

export const ENGLISH: Language = { tag: en.locale.tag, dir: "ltr", strings: en };
