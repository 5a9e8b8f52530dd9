import { z } from "zod";
import { isMapping } from "../source/loosen.ts";
import { en } from "./en.ts";

/** At the top of a language's folder of pages. propdef's own tables have the same format. */
export const STRINGS_FILE = "_strings.yaml";

/** A section of the strings, or the forms for a count. */
export interface Entries {
  readonly [key: string]: string | Entries | undefined;
}

/** The English entries that can be translated: `locale` follows from a language's tag. */
export const ENTRIES: Entries = { ...en, locale: undefined };

const PLURAL_FORMS = ["zero", "one", "two", "few", "many", "other"];

export const isPlural = (entry: Entries): boolean =>
  Object.keys(entry).every((key) => PLURAL_FORMS.includes(key));

const placeholdersIn = (text: string): string[] => text.match(/\{\w+\}/g) ?? [];

/** A form for a count may say its number in words. */
function textSchema(english: string, isForm = false): z.ZodString {
  const known = placeholdersIn(english);
  return z.string().check(({ value, issues }) => {
    const used = placeholdersIn(value);
    const stray = used.find((name) => !known.includes(name));
    const lost = known.find((name) => !used.includes(name) && !(isForm && name === "{count}"));
    const problem = stray ? `nothing fills \`${stray}\`` : lost && `\`${lost}\` is left out`;
    const message = `${problem}. Keep the placeholders of the English text: "${english}"`;
    if (problem) issues.push({ code: "custom", input: value, message });
  });
}

function shapeOf(english: Entries): Record<string, z.ZodType> {
  const { other } = english;
  if (isPlural(english) && typeof other === "string") {
    const form = textSchema(other, true);
    return Object.fromEntries(
      PLURAL_FORMS.map((name) => [name, name === "other" ? form : form.optional()]),
    );
  }
  return Object.fromEntries(
    Object.entries(english).flatMap(([key, entry]) => {
      if (entry === undefined) return [];
      const schema = isMapping(entry) ? z.strictObject(shapeOf(entry)) : textSchema(entry);
      return [[key, schema.optional().describe(isMapping(entry) ? key : entry)]];
    }),
  );
}

/** What a file holds beside the entries. */
const extras = {
  site: z
    .strictObject({ title: z.string().optional(), description: z.string().optional() })
    .optional()
    .describe("The options `title` and `description`, in this language."),
  wordings: z
    .record(z.string(), z.string())
    .optional()
    .describe("Values of definition tables, groups and sidebar titles, by their original text."),
  sections: z
    .record(z.string(), z.array(z.string()))
    .optional()
    .describe("What authors call the usual sections, by the id of the English heading."),
};

export type StringsFile = z.output<z.ZodObject<typeof extras>>;

/** Made on demand: most sites have no such file. */
export const stringsFileSchema = (): z.ZodType<StringsFile> =>
  z.strictObject({ ...shapeOf(ENTRIES), ...extras });

/** Entries by dotted key, nested as a file has them. */
export function untranslatedEntries(texts: Record<string, string>): Entries {
  const bySection = Map.groupBy(Object.entries(texts), ([key]) => key.replace(/\..*/, ""));
  const entries = Array.from(bySection, ([name, inner]) => {
    const below = inner.map(([key, text]) => [key.slice(name.length + 1), text] as const);
    return [name, texts[name] ?? untranslatedEntries(Object.fromEntries(below))] as const;
  });
  return Object.fromEntries(entries);
}
