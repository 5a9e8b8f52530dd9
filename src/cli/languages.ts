import { readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { isPagePath } from "../catalog/load.ts";
import { canonicalTag, isEnglish, MDN_LOCALES } from "../languages/tags.ts";
import { resolveLocales } from "../project/locales.ts";
import { OptionsError } from "../project/options.ts";
import { attempt, isIgnoredName } from "../source/files.ts";
import type { LocaleSettings, Settings } from "../source/settings.ts";
import { readText } from "../source/text.ts";
import { UsageError, type CommandInput, type Flag } from "./command.ts";
import { shownPath } from "./report.ts";

export const LANGUAGE_FLAGS: Record<string, Flag> = {
  locale: { value: "TAG=DIR", help: "Lay the translations in DIR over the pages; repeatable" },
  lang: { value: "TAG", help: "The language of the site's own pages (default: en)" },
};

export function langFrom(input: CommandInput): string | undefined {
  const written = input.option("lang");
  const tag = written && canonicalTag(written);
  if (written && !tag)
    throw new UsageError("`--lang` takes a language tag, such as `de` or `pt-BR`.");
  return tag;
}

const localeFlags = (input: CommandInput): [tag: string, dir: string][] =>
  input.options("locale").map((flag) => {
    const [, written = "", dir = ""] = /^([^=]*)=?(.*)$/s.exec(flag) ?? [];
    return [canonicalTag(written) ?? written, dir];
  });

/** The site with the languages that the command line gives. A flag replaces the config's tree for its tag. */
export function withLanguageFlags(settings: Settings, input: CommandInput): Settings {
  if (!input.has("locale") && !input.has("lang")) return settings;
  const lang = langFrom(input) ?? settings.lang;
  const configured = new Map(settings.locales.map(({ tag, dir }) => [tag, dir]));
  const added = localeFlags(input).filter(([tag, dir]) => {
    if (dir === "" && !configured.has(tag))
      throw new UsageError(
        `\`--locale\` takes a tag and a folder: \`--locale ${canonicalTag(tag) ?? "de"}=DIR\`.`,
      );
    return dir !== "";
  });
  for (const [tag] of added) configured.delete(tag);
  try {
    const place = { root: process.cwd(), contentDir: settings.contentDir, lang };
    return { ...settings, lang, locales: resolveLocales([...configured, ...added], place) };
  } catch (cause) {
    throw cause instanceof OptionsError ? new UsageError(cause.problems[0]?.message) : cause;
  }
}

/** The locales that `--locale` names, with a folder or without. */
export function namedLocales({ locales }: Settings, input: CommandInput): LocaleSettings[] {
  const named = localeFlags(input).map(([tag]) => tag);
  return locales.filter(({ tag }) => named.includes(tag));
}

function* pagesIn(folder: string): Generator<string> {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (isIgnoredName(entry.name)) continue;
    if (entry.isDirectory()) yield* pagesIn(join(folder, entry.name));
    else if (entry.isFile() && isPagePath(entry.name)) yield join(folder, entry.name);
  }
}

const SAMPLE_SIZE = 12;

/** The language that a page's links or its folder name, if it reads as one of MDN's translations. */
function translatedInto(file: string): string | undefined {
  const text = attempt(() => readText(file)) ?? "";
  const tags = Array.from(
    text.matchAll(/\]\(\/([a-z]{2}(?:-[a-z]{2})?)\/docs\//gi),
    ([, tag = ""]) => tag,
  );
  const foreign = tags.filter((tag) => !isEnglish(tag.toLowerCase()));
  const linked = 2 * foreign.length > tags.length ? canonicalTag(foreign[0] ?? "") : undefined;
  if (linked && MDN_LOCALES.includes(linked)) return linked;
  if (!/^---\n(?:(?!---).*\n)*?\s+sourceCommit:/.test(text)) return undefined;
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
    const named = MDN_LOCALES.find((tag) => tag.toLowerCase() === basename(folder).toLowerCase());
    if (named) return named;
  }
  return "TAG";
}

/** Built as English and without their originals, translations would be wrong in silence. */
export function refuseLoneTranslations({ contentDir, locales }: Settings): void {
  const sample = pagesIn(contentDir)
    .filter((file) => !locales.some(({ dir }) => file.startsWith(join(dir, "/"))))
    .take(SAMPLE_SIZE)
    .toArray();
  const tags = sample.flatMap((file) => translatedInto(file) ?? []);
  if (2 * tags.length <= sample.length) return;
  const [tag, folder] = [tags.find((each) => each !== "TAG") ?? "TAG", shownPath(contentDir)];
  throw new UsageError(
    `${folder} holds translations, which take their page types, compat keys and images from their originals. Write \`--content ORIGINALS --locale ${tag}=${folder}\`. If these pages stand alone, add \`--lang ${tag}\`.`,
  );
}
