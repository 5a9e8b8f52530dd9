import type { Database } from "../database/database.ts";
import { notationOf, subjectOf, type Subject } from "../database/subject.ts";
import type { Language } from "../languages/language.ts";
import { nearest } from "../source/nearest.ts";
import type { Settings } from "../source/settings.ts";
import { idFromText } from "./ids.ts";
import { LanguageLinks } from "./language-links.ts";
import { hasScheme, LinkResolver, type Target } from "./links.ts";
import type { CatalogData } from "./load.ts";
import { docsPrefixOf, isIndexable, mountedAt } from "./locales.ts";
import { pageTypeFor, usualSlugOf } from "./page-kind.ts";
import type { Page, PageType } from "./page.ts";
import { scopedTo } from "./scope.ts";
import { slugInPath } from "./redirects.ts";
import { parseCssName, ReferenceIndex } from "./references.ts";
import {
  folderOf,
  HELPER_TYPES_SLUG,
  NOT_FOUND_SLUG,
  parentSlug,
  underPath,
  urlOf,
} from "./slug.ts";
import { systemFiles, TOKEN_SHEET, type SystemFile } from "./system-files.ts";
import { translationStatus, type PageStatus } from "./translation-status.ts";

export const helperTypeId = (name: string): string => `type-${idFromText(name)}`;

/** A page in one of the site's languages. */
export interface Version {
  tag: string;
  /** Absent where the language lacks the page. */
  url?: string;
  isIndexed: boolean;
  homeUrl: string;
}

/**
 * Knows every page, and alone turns names and slugs into URLs. Every method takes and returns plain
 * data: the build cache replays the calls that a page made to see whether it is stale.
 * A method that reads files must be listed in `readsFiles`.
 */
export class Catalog {
  readonly #data: CatalogData;
  readonly #database: Database;
  readonly #settings: Settings;
  readonly #links: LinkResolver;
  readonly #references: ReferenceIndex;
  #hasOrdinaryPages: boolean | undefined;
  readonly #catalogOf: (locale?: string) => Catalog;

  /** `catalogOf` gives the catalog of a translation, or that of the site's own language. */
  constructor(
    data: CatalogData,
    database: Database,
    settings: Settings,
    catalogOf?: (locale?: string) => Catalog,
  ) {
    this.#data = data;
    this.#database = database;
    this.#settings = settings;
    this.#catalogOf = catalogOf ?? (() => this);
    const linksOf = (locale?: string): LanguageLinks =>
      this.#catalogOf(locale).#links as LanguageLinks;
    this.#links =
      settings.lang === "en" && settings.locales.length === 0
        ? new LinkResolver(data, database, settings)
        : new LanguageLinks(data, database, settings, linksOf);
    this.#references = new ReferenceIndex(data.pages.values().filter(({ isApart }) => !isApart));
  }

  base(): string {
    return this.#settings.base;
  }

  language(): Language {
    return this.#data.language;
  }

  /** The language of the site's own pages. */
  siteLang(): string {
    return this.#settings.lang;
  }

  siteLanguage(): Language {
    return this.#catalogOf().language();
  }

  /** How a link to a page starts that is to stay in this language. */
  docsPrefix(): string {
    return docsPrefixOf(this.#data.language.tag, this.#data.locale);
  }

  /** The site's languages, each with its version of the page at `slug`. */
  versionsOf(slug: string): Version[] {
    return [undefined, ...this.#settings.locales.map(({ tag }) => tag)].map((locale) => {
      const catalog = this.#catalogOf(locale);
      const page = catalog.page(slug);
      const isOwn = page !== undefined && page.locale === locale;
      return {
        tag: catalog.language().tag,
        url: isOwn ? page.url : undefined,
        isIndexed: isOwn && isIndexable(page),
        homeUrl: urlOf("", mountedAt(locale, this.#settings)),
      };
    });
  }

  /** How this translation's pages compare with their originals. */
  translationStatus(): PageStatus[] {
    return translationStatus(this.#data, this.#catalogOf().#data, this.#settings);
  }

  /** What a link from the root may start with, before a page's address or file. */
  linkBases(): string[] {
    return this.#links.bases();
  }

  page(slug: string): Page | undefined {
    return this.#data.pages.get(folderOf(slug));
  }

  /** Every page that a reader can be sent to. */
  pages(): Page[] {
    return this.searchedPages().filter(({ isApart }) => !isApart);
  }

  /** The same, with the translations that stand in no list. */
  searchedPages(): Page[] {
    return [...this.#data.pages.values()].filter(
      ({ slug, isApart, file }) => slug !== NOT_FOUND_SLUG && (!isApart || file !== undefined),
    );
  }

  /** The pages up to `depth` levels below a slug; 0 for no limit. */
  below(slug: string, depth: number): Page[] {
    const prefix = slug && `${folderOf(slug)}/`;
    const isBelow = (folder: string): boolean =>
      folder.length > prefix.length &&
      folder.startsWith(prefix) &&
      (depth === 0 || folder.slice(prefix.length).split("/").length <= depth);
    const found: Page[] = [];
    this.#data.pages.forEach((page, folder) => {
      if (isBelow(folder) && folder !== NOT_FOUND_SLUG && !page.isApart) found.push(page);
    });
    return found;
  }

  /** The slug whose subpages a path asks for. The path may have the base, or be redirected. */
  branchAt(path: string): string {
    const bases = this.linkBases().filter((base) => path.startsWith(base));
    const slugs = [path, ...bases.map((base) => path.slice(base.length))].map((each) =>
      slugInPath(each, this.#data.language.tag),
    );
    const landed = slugs.flatMap((slug) => this.toSlug(slug).slug ?? []);
    const found = [...slugs, ...landed].find((slug) => this.below(slug, 0).length > 0);
    return found ?? landed[0] ?? slugInPath(path);
  }

  /** The pages above a slug, outermost first, without the home page. */
  ancestors(slug: string): Page[] {
    const above = parentSlug(slug);
    return above === "" ? [] : [...this.ancestors(above), this.page(above) ?? []].flat();
  }

  /** Whether any page was written for another tool, and so may link to others as that tool does. */
  hasOrdinaryPages(): boolean {
    return (this.#hasOrdinaryPages ??= this.pages().some(({ isOrdinary }) => isOrdinary));
  }

  /** The types that live on the shared page. */
  helperTypes(): string[] {
    return this.#data.helperTypes;
  }

  /** The page of this site that documents a subject. */
  pageOf(subject: Subject): Page | undefined {
    return this.#references.pageOf(subject);
  }

  /** The page that shows a group of tokens. */
  galleryOf(group: string): Page | undefined {
    const slug = this.#data.galleries.get(group);
    return slug === undefined ? undefined : this.page(slug);
  }

  /** Where this site puts a generated page that usually has `slug`. */
  placed(slug: string): string {
    return underPath(slug, this.#settings.generatedPath);
  }

  /** What every frame loads before its own code, with URLs. */
  systemFiles(): SystemFile[] {
    const { samples, base } = this.#settings;
    const tokens: SystemFile[] =
      samples.tokens && this.#database.definesTokens() ? [{ kind: "css", href: TOKEN_SHEET }] : [];
    return [...tokens, ...systemFiles(samples)].map(({ kind, href, isModule }) => ({
      kind,
      href: hasScheme(href) ? href : base + href,
      isModule,
    }));
  }

  /** A page's path below the content folder. */
  pathOf(file: string): string {
    return this.#links.pathOf(file);
  }

  toSlug(slug: string, fragment?: string): Target {
    return this.#links.toSlug(slug, fragment);
  }

  /** A link or image as written. Only a relative one needs `fromSlug`. */
  toWritten(href: string, fromSlug?: string): Target {
    return this.#links.toWritten(href, fromSlug === undefined ? undefined : this.page(fromSlug));
  }

  /** A link to a text file beside the pages, such as `LICENSE`, that is published only for such links. */
  toSourceFile(href: string, fromSlug: string): Target | undefined {
    return this.#links.toSourceFile(href, this.page(fromSlug));
  }

  /** A CSS name as `cssxref` takes it, with the type of page that it has or would have. */
  toName(written: string, fragment?: string): Target & { type?: PageType } {
    const name = parseCssName(written);
    const page = this.#references.find(name);
    if (page) return { ...this.#links.toPage(page, fragment), type: page.type };

    const subject = this.#recordedAs(name.subject);
    if (subject?.kind === "type" && this.#data.helperTypes.includes(subject.name)) {
      return {
        href: this.toSlug(this.placed(HELPER_TYPES_SLUG), helperTypeId(subject.name)).href,
        type: "css-type",
      };
    }
    const isValue = name.subject.kind === "type" || name.subject.kind === "function";
    const suffix = name.isCalled ? "_function" : name.isType ? "_value" : "";
    for (const slug of [`Web/CSS/${name.path}${suffix}`, `Web/CSS/${name.path}`]) {
      const { flaw, href, slug: found, locale, fragment: kept } = this.toSlug(slug, fragment);
      const landed = found === undefined ? undefined : this.page(found);
      if (isValue && landed?.subject?.kind === "property") continue;
      if (landed ?? flaw === "redirected")
        return { href, slug: found, locale, fragment: kept, type: landed?.type };
    }
    if (!subject)
      return { href: this.toSlug(`Web/CSS/${name.path}`, fragment).href, flaw: "missing" };
    const { href, flaw } = this.toSlug(usualSlugOf(subject, this.#database), fragment);
    return {
      href,
      flaw: flaw === "missing" ? flaw : undefined,
      type: pageTypeFor(subject, this.#database),
    };
  }

  /** Whether a term of a grammar has several definitions, so that `toTerm` needs to know where it stands. */
  hasScopes(label: string): boolean {
    return this.#database.definitions(subjectOf(label).name).length > 1;
  }

  /** Where to read about a term of a grammar: here, on the outside site, or in its specification. */
  toTerm(label: string, scope: readonly string[] = []): string | undefined {
    const subject = scopedTo(subjectOf(label), scope, this.#database);
    const { mdn, spec } = this.#database.record(subject) ?? {};
    const page = this.pageOf(subject);
    if (page) return page.url;
    if (subject.kind === "type" && this.#data.helperTypes.includes(subject.name))
      return this.toName(label).href;
    return mdn === undefined ? spec : this.toSlug(mdn).href;
  }

  /** The CSS name that `written` may be a misspelling of. */
  nearestName(written: string): string | undefined {
    const notation = notationOf(parseCssName(written).subject);
    const match = nearest(notation, this.#database.subjects().map(notationOf));
    return match === notation ? undefined : match;
  }

  /** A bare name may be a type, a function or a functional selector. */
  #recordedAs(subject: Subject): Subject | undefined {
    const notation = notationOf(subject);
    const guesses = [
      notation,
      ...(subject.kind === "property" ? [`<${notation}>`] : []),
      `${notation}()`,
    ];
    const known = guesses.map((guess) => this.#database.spelling(guess)).find(Boolean);
    return known === undefined ? undefined : subjectOf(known);
  }
}
