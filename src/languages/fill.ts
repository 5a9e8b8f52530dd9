import { memoized } from "../source/memoized.ts";

/** Text with these `{placeholders}`. Any string is one: the names exist only for the type checker. */
export type Template<Name extends string> = string & { readonly placeholders?: Name };

/** A text's forms by plural category. `other` stands in for any that is absent. */
export type Plural<Text> = {
  readonly other: Text;
  /** The language of these forms, whose rules choose among them. Absent for English. */
  readonly lang?: string;
} & {
  readonly [Category in Intl.LDMLPluralRule]?: Text;
};

/** A value for each placeholder, so that a missing or misspelt one is a type error. */
export type Values<Name extends string, Value = string | number> = Record<NoInfer<Name>, Value>;

/**
 * The template in order, for placeholders that are markup. `ownText` turns the template's own
 * words into parts too, such as by escaping them; values are left as they are.
 */
export function fillParts<Name extends string, Parts extends Record<Name, unknown>>(
  template: Template<Name>,
  values: Parts,
  ownText = (text: string): Parts[Name] | string => text,
): (Parts[Name] | string)[] {
  return template
    .split(/\{(\w+)\}/)
    .flatMap((piece, index) =>
      index % 2 === 1 ? [values[piece as Name]] : piece ? [ownText(piece)] : [],
    );
}

/** The template as one string. With `escape`, that is markup, and so must the values be. */
export function fill<Name extends string>(
  template: Template<Name>,
  values: Values<Name>,
  escape?: (text: string) => string,
): string {
  return fillParts(template, values, escape).join("");
}

const rulesOf = memoized((lang: string) => new Intl.PluralRules(lang));

/** The form for a count. */
export function plural<Text>(forms: Plural<Text>, count: number): Text {
  const category = forms.lang ? rulesOf(forms.lang).select(count) : count === 1 ? "one" : "other";
  return forms[category] ?? forms.other;
}

const daysIn = memoized((tag: string) => {
  const format = new Intl.DateTimeFormat(tag, { dateStyle: "medium", timeZone: "UTC" });
  return memoized((day: string) =>
    Number.isNaN(Date.parse(day)) ? day : format.format(new Date(day)),
  );
});

/** A day such as `2024-01-09`. English keeps that form, since its readers disagree on any other. */
export const dayIn = (tag: string, day: string): string =>
  /^en\b/.test(tag) ? day : daysIn(tag)(day);

const monthFormatOf = memoized(
  (tag: string) =>
    new Intl.DateTimeFormat(tag, { month: "long", year: "numeric", timeZone: "UTC" }),
);

/** The month of a day such as `2024-01-09`, with its year. */
export const monthIn = (tag: string, day: string): string =>
  monthFormatOf(tag).format(new Date(day));
