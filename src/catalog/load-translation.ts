import { join, posix } from "node:path";
import type { Database } from "../database/database.ts";
import { notationOf } from "../database/subject.ts";
import type { Language } from "../languages/language.ts";
import { loadLanguage } from "../languages/load.ts";
import { errorAt, FILE_START, warningAt, type Diagnostic } from "../source/diagnostic.ts";
import { compareText, foldCase, foldersOf } from "../source/files.ts";
import type { LocaleSettings, Settings } from "../source/settings.ts";
import { findAttachments, findSourceFiles, type Attachment } from "./attachments.ts";
import { generatedPages } from "./generated-pages.ts";
import { hostFolders } from "./host.ts";
import { listingOf } from "./listing-fields.ts";
import { isPagePath, listContent, withoutDraftFolders, type CatalogData } from "./load.ts";
import { languageFiles, localeFolder, mountedAt, placeOfPage } from "./locales.ts";
import { cssNameOf, plainTitle, type Page } from "./page.ts";
import { pairTranslations, type Pairing } from "./pair-translations.ts";
import { authoredPage } from "./read-page.ts";
import { endOfChain, loadRedirects, slugInPath, type Redirect } from "./redirects.ts";
import { folderOf, inFolder, NOT_FOUND_SLUG, SITE_MAP_SLUG, STATUS_SLUG, urlOf } from "./slug.ts";

/** What one tree of translations is laid over. */
export interface Ground {
  settings: Settings;
  originals: CatalogData;
  /** With the translation's texts. */
  database: Database;
  /** By notation, the records whose summaries are translated. */
  translatedRecords: ReadonlySet<string>;
}

const asOriginal = ({ slug, url, file, generator, shortTitle }: Page): Page["original"] => ({
  slug,
  url,
  file,
  generator,
  shortTitle,
});

/** Only the titles, the description and being a draft are a translation's own. */
function translatedPage(
  { file, head, original, isApart }: Pairing,
  language: Language,
  { settings, database }: Ground,
): Page {
  const [locale, mounted] = [language.tag, mountedAt(language.tag, settings)];
  const own = { ...authoredPage(file, head, database, mounted, language.strings), locale };
  // A page that was merged into another is about something else, and takes only its files.
  if (!original || isApart)
    return { ...own, original: original && asOriginal(original), isOrdinary: undefined, isApart };
  const { fields = {}, heading } = head;
  const title = fields.title ?? heading ?? original.title;
  const isUntranslated =
    title === original.title &&
    (fields.title === undefined || /\p{L}{2}\s\p{L}{2}/u.test(title.replace(/`[^`]*`/g, "")));
  return {
    ...original,
    url: urlOf(original.slug, mounted),
    file,
    generator: undefined,
    title,
    shortTitle: plainTitle(
      fields["short-title"] ?? listingOf(fields).label ?? cssNameOf(original) ?? title,
    ),
    description: own.description,
    isDraft: own.isDraft ?? original.isDraft,
    isTitledByHeading: own.isTitledByHeading,
    locale,
    original: asOriginal(original),
    titleLang: isUntranslated ? settings.lang : undefined,
  };
}

/** Every language needs these, also where the original's is authored and has no translation. */
const NEEDED = ["", SITE_MAP_SLUG, NOT_FOUND_SLUG].map(folderOf);

/** The site's generated pages in a language: all but those of records that it has not translated. */
function generatedIn(
  language: Language,
  { settings, originals, database, translatedRecords }: Ground,
): Page[] {
  const locale = language.tag;
  const authored = originals.pages
    .values()
    .filter(({ file, slug }) => file && !NEEDED.includes(folderOf(slug)));
  const mounted = { ...mountedAt(locale, settings), description: undefined };
  const pages = generatedPages([...authored], database, mounted, language).pages.flatMap(
    (page): Page | [] => {
      const original = originals.pages.get(folderOf(page.slug));
      if (!original) return NEEDED.includes(folderOf(page.slug)) ? { ...page, locale } : [];
      if (page.subject && !translatedRecords.has(notationOf(page.subject))) return [];
      return { ...page, locale, original: original.file ? undefined : asOriginal(original) };
    },
  );
  if (originals.pages.has(folderOf(STATUS_SLUG))) return pages;
  const { title } = language.strings.translationStatus;
  return pages.concat({
    slug: STATUS_SLUG,
    url: urlOf(STATUS_SLUG, mounted),
    title,
    shortTitle: title,
    type: "listing-page",
    generator: "translation-status",
    status: [],
    compat: [],
    specUrls: [],
    sidebars: [],
    locale,
    isApart: true,
  });
}

/** The language's redirects and its pages' former slugs, over the original's redirects. */
function redirectsIn(
  { tag, redirectsFile }: LocaleSettings,
  pairings: readonly Pairing[],
  pages: CatalogData["pages"],
  originals: CatalogData,
  diagnostics: Diagnostic[],
): Pick<CatalogData, "redirects" | "ownRedirects"> {
  const isOwnPage = (slug: string): boolean => pages.get(folderOf(slug))?.locale === tag;
  const withFolder = new RegExp(`^/${tag}/(?!docs(/|$))`, "i");
  const own = loadRedirects(redirectsFile, isOwnPage, diagnostics, (path) =>
    slugInPath(path.replace(withFolder, "/"), tag),
  );
  for (const { head, original, isApart } of pairings) {
    if (original && !isApart && isOwnPage(original.slug) && !pages.has(folderOf(head.slug)))
      own.set(folderOf(head.slug), { from: head.slug, to: original.slug, line: 0 });
  }
  const redirects = new Map([
    ...originals.redirects.entries().filter(([folder]) => !isOwnPage(folder)),
    ...own,
  ]);
  // The two lists know nothing of each other, and can point back and forth.
  const isLooping = ([, redirect]: [string, Redirect]): boolean =>
    endOfChain(redirect, redirects) === undefined;
  for (const [folder] of [...own].filter(isLooping)) {
    const shared = originals.redirects.get(folder);
    own.delete(folder);
    if (shared) redirects.set(folder, shared);
    else redirects.delete(folder);
  }
  return { redirects, ownRedirects: own };
}

/**
 * A translation's files, and a copy of each that its originals have beside them: a script in a sample
 * can name a file in ways that no rewriting finds.
 */
function attachmentsIn(
  own: Map<string, Attachment>,
  locale: string,
  pages: CatalogData["pages"],
  originals: CatalogData,
): Map<string, Attachment> {
  const taken = new Set(own.values().map(({ path }) => foldCase(path)));
  const copies = originals.attachments.entries().flatMap(([key, { file, path }]) => {
    const owner = pages.get(
      foldersOf(path).findLast((folder) => originals.pages.has(folder)) ?? "",
    );
    const copy = inFolder(localeFolder(locale), path);
    const isNeeded = owner?.locale === locale && owner.file && !taken.has(foldCase(copy));
    // No path in the translation's folder starts with a slash.
    return isNeeded ? [[`/${key}`, { file, path: copy }] as const] : [];
  });
  return new Map([...own, ...copies]);
}

/** The catalog that readers of one translation get: its pages over the originals. */
export function loadTranslation(
  place: LocaleSettings,
  ground: Ground,
  diagnostics: Diagnostic[],
): CatalogData {
  const { tag: locale, dir } = place;
  const { settings, originals } = ground;
  const language = loadLanguage(locale, dir, diagnostics);
  const paths = listContent(dir, diagnostics);
  const pairings = pairTranslations(
    place,
    paths.filter(isPagePath),
    originals,
    settings,
    diagnostics,
  );
  const { translated = [], drafts = [] } = Object.groupBy(
    pairings.map((pairing) => translatedPage(pairing, language, ground)),
    ({ isDraft }) => (isDraft && !settings.showsDrafts ? "drafts" : "translated"),
  );

  const ofHost = hostFolders(settings);
  const isFree = (page: Page): boolean => {
    const folder = placeOfPage(page);
    const rival = originals.pages.get(folder);
    const address = `\`/${folder}\``;
    if (rival) {
      const message = `The translation into \`${locale}\` also has a page at ${address}. Change this slug, or move this folder's pages to that translation.`;
      diagnostics.push(errorAt(rival.file ?? dir, FILE_START, "duplicate-slug", message));
    } else if (ofHost.has(folder) && page.file) {
      const message = `This page is left out: one of the site's Astro pages is at ${address}. Remove one of them.`;
      diagnostics.push(warningAt(page.file, FILE_START, "output-clash", message));
    }
    return !rival && !ofHost.has(folder);
  };
  const own = [...generatedIn(language, ground), ...translated].filter(isFree);
  const overlaid = new Map([
    ...originals.pages,
    ...own.map((page) => [folderOf(page.slug), page] as const),
  ]);
  const pages = new Map([...overlaid].sort(([a], [b]) => compareText(a, b)));

  const byFile = new Map(translated.map((page) => [page.file, page]));
  const pageFolders = new Map([[".", localeFolder(locale)]]);
  for (const path of paths.filter((each) => /(^|\/)index\.md$/i.test(each))) {
    const page = byFile.get(join(dir, path));
    if (page) pageFolders.set(posix.dirname(path), placeOfPage(page));
  }
  const published = withoutDraftFolders(dir, paths, drafts, translated);
  const attachments = findAttachments(dir, published, pageFolders, diagnostics);
  return {
    ...originals,
    language,
    locale,
    pages,
    ...redirectsIn(place, pairings, pages, originals, diagnostics),
    heads: new Map(pairings.map(({ file, head }) => [file, head])),
    sourceFiles: findSourceFiles(dir, published, languageFiles(locale)),
    attachments: attachmentsIn(attachments, locale, pages, originals),
  };
}
