import { en } from "./en.ts";
import type { Plural, Template } from "./fill.ts";
import type { Language } from "./language.ts";
import { isEnglish } from "./tags.ts";

type NamesIn<Text> = Text extends `${string}{${infer Name}}${infer Rest}`
  ? Name | NamesIn<Rest>
  : never;

type AnyWording<Text> = [NamesIn<Text>] extends [never] ? string : Template<NamesIn<Text>>;

/** The shape of an entry or a section of the English table, without its wording. */
type Shape<English> = English extends string
  ? AnyWording<English>
  : keyof English extends Intl.LDMLPluralRule
    ? Plural<AnyWording<English[keyof English]>>
    : { readonly [Key in keyof English]: Shape<English[Key]> };

/** What a language's file must satisfy. */
export type Strings = Shape<typeof en>;

const languageOf = ({ locals }: { locals: object }): Language | undefined =>
  (locals as { propdef?: { language: Language } }).propdef?.language;

/** The table that a component draws its page with. Outside propdef's pages, that is English. */
export const stringsOf = (astro: { locals: object }): Strings => languageOf(astro)?.strings ?? en;

/** The `lang` of a text that only exists in English, such as a specification's title. */
export const englishTag = (astro: { locals: object }): "en" | undefined =>
  isEnglish(languageOf(astro)?.tag ?? "en") ? undefined : "en";
