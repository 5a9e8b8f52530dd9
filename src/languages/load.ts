import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Diagnostic } from "../source/diagnostic.ts";
import { memoized } from "../source/memoized.ts";
import { SOURCE_ROOT } from "../source/package.ts";
import { parseYaml } from "../source/yaml-document.ts";
import { readOptionalYaml } from "../source/yaml.ts";
import { en } from "./en.ts";
import { wordingKey, type Language } from "./language.ts";
import {
  ENTRIES,
  isPlural,
  STRINGS_FILE,
  stringsFileSchema,
  type Entries,
  type StringsFile,
} from "./strings-file.ts";
import type { Strings } from "./strings.ts";
import { bestTag, directionOf, isEnglish, MDN_LOCALES } from "./tags.ts";

export const shippedFile = (tag: string): string => join(SOURCE_ROOT, "languages", `${tag}.yaml`);

const shippedTable = memoized(
  (tag: string) => parseYaml(readFileSync(shippedFile(tag), "utf8")) as StringsFile,
);

/** The English entries with the tables laid over them, the last on top. */
function merged(
  english: Entries,
  tables: Entries[],
  lang: string,
  onGap: (key: string, english: string) => void,
): Entries {
  const given = tables.at(-1);
  // Forms come from one table, and take its language's rules along.
  if (isPlural(english) && given) return { ...given, lang };
  const entries = Object.entries(english).map(([key, entry]) => {
    const layers = tables.flatMap((table) => table[key] ?? []);
    if (typeof entry === "object") {
      const onInnerGap: typeof onGap = (inner, text) => onGap(`${key}.${inner}`, text);
      return [key, merged(entry, layers as Entries[], lang, onInnerGap)] as const;
    }
    if (entry !== undefined && layers.length === 0) onGap(key, entry);
    return [key, layers.at(-1) ?? entry] as const;
  });
  return Object.fromEntries(entries);
}

const wordingsIn = ({ wordings = {} }: StringsFile = {}): Record<string, string> =>
  Object.fromEntries(
    Object.entries(wordings).map(([text, wording]) => [wordingKey(text), wording]),
  );

/** A language as propdef knows it, with what the site says in the `_strings.yaml` of `folder`. */
export function loadLanguage(tag: string, folder: string, diagnostics: Diagnostic[]): Language {
  const shipped = isEnglish(tag) ? undefined : bestTag(tag, MDN_LOCALES);
  const own = readOptionalYaml(
    stringsFileSchema,
    { file: join(folder, STRINGS_FILE), rule: "strings" },
    diagnostics,
  );
  const tables = [shipped ? shippedTable(shipped) : [], own ?? []].flat();
  const untranslated: Language["untranslated"] = {};
  const isDefault = tag === "en" && !own;
  const strings = isDefault
    ? en
    : ({
        ...merged(ENTRIES, tables as Entries[], tag, (key, text) => (untranslated[key] = text)),
        locale: tag === "en" ? en.locale : { tag, summaryLists: tag },
      } as unknown as Strings);

  const sections: Language["sections"] = {};
  const headings = Object.entries(strings.headings).map(([id, name]) => [id, [name]] as const);
  for (const [id, names] of [
    headings,
    ...tables.map((each) => Object.entries(each.sections ?? {})),
  ].flat())
    sections[id] = [...(Object.hasOwn(sections, id) ? (sections[id] ?? []) : []), ...names];
  return {
    tag,
    dir: tag === "en" ? "ltr" : directionOf(tag),
    strings,
    isDefault,
    isModelTranslated: shipped !== undefined,
    untranslated: isEnglish(tag) ? {} : untranslated,
    wordings: wordingsIn(own),
    definitions: wordingsIn(shipped ? shippedTable(shipped) : undefined),
    sections,
    ...own?.site,
  };
}
