import { join } from "node:path";
import { z } from "zod";
import { warningAt, type Diagnostic } from "../source/diagnostic.ts";
import type { YamlPath } from "../source/loosen.ts";
import { didYouMean } from "../source/nearest.ts";
import type { LocaleSettings } from "../source/settings.ts";
import { readText } from "../source/text.ts";
import { locateInYaml, readOptionalYaml } from "../source/yaml.ts";
import { Database, type DatabaseData } from "./database.ts";
import type { OwnRecord } from "./load.ts";
import type { AnyRecord } from "./schema.ts";
import { notationOf, subjectOf, type Subject } from "./subject.ts";

/** At the top of a translation's folder. */
export const RECORDS_FILE = "_records.yaml";

const textsSchema = z.strictObject({
  summary: z.string().optional().describe("With this, the record's generated page is translated."),
  terms: z.array(z.string()).optional().describe("Searched for beside the record's own."),
  values: z.record(z.string(), z.string()).optional().describe("By the keys of the record's."),
  deprecation: z.string().optional().describe("What to use instead."),
});
type Texts = z.output<typeof textsSchema>;

/** By name, as `cssxref` takes it. */
export const translatedRecordsSchema = z.record(z.string(), textsSchema);

/** Every text in some YAML. */
const textsIn = (value: unknown): string[] =>
  typeof value === "string" ? [value] : Object.values(value ?? {}).flatMap(textsIn);

/** The database, knowing that what the site wrote in its records and stages is in `lang`. */
export function withSiteLanguage(
  data: DatabaseData,
  own: readonly OwnRecord[],
  lang: string,
): DatabaseData {
  const texts = own.flatMap(({ record, fields }) =>
    textsIn(
      Object.entries(record).flatMap(([field, value]): unknown =>
        fields.includes(field) ? value : [],
      ),
    ),
  );
  const all = [...texts, ...textsIn(data.stages.own)];
  return { ...data, textLanguages: new Map(all.map((text) => [text, lang])) };
}

function overlay<Base extends AnyRecord>(record: Base, { terms, values, ...texts }: Texts): Base {
  return {
    ...record,
    ...texts,
    ...(terms && { terms: [...terms, ...(record.terms ?? [])] }),
    ...(values && { values: { ...record.values, ...values } }),
  };
}

/** Changes only the maps of `data`: the records in them are shared with other languages. */
function translate(data: DatabaseData, subject: Subject, texts: Texts): void {
  const { kind, name, atRule = "" } = subject;
  const update = <Value>(
    map: Map<string, Value>,
    key: string,
    change: (old: Value) => Value,
  ): void => {
    const old = map.get(key);
    if (old) map.set(key, change(old));
  };
  const translated = <Base extends AnyRecord>(record: Base): Base => overlay(record, texts);
  if (kind === "property") update(data.properties, name, translated);
  else if (kind === "selector") update(data.selectors, name, translated);
  else if (kind === "element") update(data.elements, name, translated);
  else if (kind === "at-rule") update(data.atRules, name, translated);
  else if (kind === "descriptor")
    update(data.atRules, atRule, ({ descriptors = {}, ...rule }) => ({
      ...rule,
      descriptors: { ...descriptors, [name]: translated(descriptors[name] ?? {}) },
    }));
  else {
    // Of several scopes, the one that the name stands for.
    const meant = new Database(data).record(subject);
    update(kind === "type" ? data.types : data.functions, name, (all) =>
      all.map((each) => (each === meant ? translated(each) : each)),
    );
  }
}

/** The database with a translation's texts, and the names of the records whose summaries it has. */
export function loadTranslatedRecords(
  { tag, dir }: LocaleSettings,
  original: DatabaseData,
  diagnostics: Diagnostic[],
): { data: DatabaseData; translated: Set<string> } {
  const [file, translated] = [join(dir, RECORDS_FILE), new Set<string>()];
  const records = readOptionalYaml(
    () => translatedRecordsSchema,
    { file, rule: "translation" },
    diagnostics,
  );
  if (!records) return { data: original, translated };
  const warn = (path: YamlPath, message: string): void => {
    diagnostics.push(
      warningAt(file, locateInYaml(readText(file), path, "key"), "translation", message),
    );
  };
  const database = new Database(original);
  const textLanguages = new Map(original.textLanguages);
  const data: DatabaseData = {
    ...original,
    properties: new Map(original.properties),
    atRules: new Map(original.atRules),
    types: new Map(original.types),
    functions: new Map(original.functions),
    selectors: new Map(original.selectors),
    elements: new Map(original.elements),
    textLanguages,
  };
  for (const [name, texts] of Object.entries(records)) {
    const subject = database.element(name) ? subjectOf(`${name}{}`) : subjectOf(name);
    const record = database.record(subject);
    if (!record) {
      const mend =
        didYouMean(name, database.subjects().map(notationOf)) || " Correct the name, or remove it.";
      warn([name], `There is no record \`${name}\`.${mend}`);
      continue;
    }
    const keys = Object.keys(record.values ?? {});
    const { known = [], stray = [] } = Object.groupBy(
      Object.entries(texts.values ?? {}),
      ([key]) => (keys.includes(key) ? "known" : "stray"),
    );
    for (const [key] of stray) {
      const mend =
        didYouMean(key, keys) || " Translate it at the type that describes it, or remove it.";
      warn([name, "values", key], `The record of \`${name}\` does not describe \`${key}\`.${mend}`);
    }
    translate(data, subject, { ...texts, values: texts.values && Object.fromEntries(known) });
    for (const text of textsIn(texts)) textLanguages.set(text, tag);
    if (texts.summary) translated.add(notationOf(subject));
  }
  return { data, translated };
}
