import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { stringify } from "yaml";
import { splitFrontMatter } from "../catalog/front-matter.ts";
import { GitHistory } from "../catalog/git-history.ts";
import type { Page } from "../catalog/page.ts";
import { readPageHead } from "../catalog/read-page.ts";
import { notationOf, type Subject } from "../database/subject.ts";
import { RECORDS_FILE } from "../database/translated-records.ts";
import { lookupsOf, type SiteData } from "../site/site.ts";
import { InputError } from "../source/diagnostic.ts";
import { isMapping } from "../source/loosen.ts";
import type { LocaleSettings } from "../source/settings.ts";
import { readText, rewriteBytes } from "../source/text.ts";
import { parseYaml } from "../source/yaml-document.ts";
import { mirrorOf } from "./translations.ts";

export interface StartedTranslation {
  file: string;
  content: string | Buffer;
  /** What the translator should know. */
  advice: string;
}

const asYaml = (value: object): string => stringify(value, { lineWidth: 0 });

function refuse(file: string): never {
  throw new InputError(
    "new",
    `${file} has this translation already, and was left as it is. Edit that file.`,
  );
}

/** A copy of a page, with the front matter of a translation and with its links in the new language. */
function copyOfPage(
  original: Page & { file: string },
  locale: LocaleSettings,
  site: SiteData,
): StartedTranslation {
  const [own, { catalog }] = [lookupsOf(site).catalog, lookupsOf(site, locale.tag)];
  const existing = catalog.page(original.slug);
  const file = (existing?.original && existing.file) || mirrorOf(original.file, locale, catalog);
  if (existsSync(file)) refuse(file);

  const path = own.pathOf(original.file);
  const { fields = {}, heading } = readPageHead(original.file, path);
  const sourceCommit = new GitHistory(site.settings.contentDir).headWith(path);
  const isAtSamePath = catalog.pathOf(file) === path;
  const head = {
    title: heading === undefined ? original.title : undefined,
    "short-title": fields["short-title"],
    description: fields.description,
    slug: fields.slug === undefined && isAtSamePath ? undefined : original.slug,
    l10n: sourceCommit && { sourceCommit },
  };
  const text = readText(original.file);
  const links = new RegExp(`(?<![\\w/.-])${own.docsPrefix()}`, "gi");
  const body = text
    .slice(splitFrontMatter(text).bodyStart)
    .replace(links, catalog.docsPrefix())
    .trimStart();
  const hasHead = Object.values(head).some((value) => value !== undefined);
  return {
    file,
    content: hasHead ? `---\n${asYaml(head)}---\n\n${body}` : body,
    advice: sourceCommit
      ? "translate its text"
      : "translate its text. The original is not committed as it is, so add `l10n.sourceCommit` once it is",
  };
}

/** A record's texts, added to those that the language has. */
function copyOfRecord(
  subject: Subject,
  { dir }: LocaleSettings,
  site: SiteData,
): StartedTranslation {
  const [file, name] = [join(dir, RECORDS_FILE), notationOf(subject)];
  const record = lookupsOf(site).database.record(subject) ?? {};
  const old = existsSync(file) ? readText(file) : "";
  const known = parseYaml(old);
  if (isMapping(known) && Object.hasOwn(known, name)) refuse(file);
  const { summary = "TODO: say what it does.", values } = record;
  const text = `${old.replace(/\n*$/, old && "\n")}${asYaml({ [name]: { summary, values } })}`;
  return {
    file,
    content: old ? rewriteBytes(readFileSync(file), text) : text,
    advice: `translate the texts of \`${name}\``,
  };
}

/** What starts the translation of a page: its own file, or else its record's texts. */
export function startTranslation(
  page: Page,
  locale: LocaleSettings,
  site: SiteData,
): StartedTranslation {
  const { file, subject, slug } = page;
  if (file !== undefined) return copyOfPage({ ...page, file }, locale, site);
  if (subject) return copyOfRecord(subject, locale, site);
  throw new InputError(
    "new",
    `\`${slug || "/"}\` is generated, and so is its translation. Its words are in _strings.yaml.`,
  );
}
