import { en } from "./en.ts";
import type { Plural, Template } from "./fill.ts";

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

/** The table that a component draws its page with. Outside propdef's pages, that is English. */
export const stringsOf = ({ locals }: { locals: object }): Strings =>
  (locals as { propdef?: { language: { strings: Strings } } }).propdef?.language.strings ?? en;
