import { relative, sep } from "node:path";
import type { Database } from "../database/database.ts";
import type { Settings } from "../source/settings.ts";
import { splitAddress, withFragment, withQuery } from "./address.ts";
import { formOf, spell, writable, type LinkEnd } from "./link-form.ts";
import { hostHas, prefixOf } from "./host.ts";
import type { CatalogData } from "./load.ts";
import { subjectFromSlug } from "./page-kind.ts";
import type { Page } from "./page.ts";
import { PathResolver } from "./paths.ts";
import { DOCS_PREFIX, isWebUrl, type Redirect } from "./redirects.ts";
import { decodePath, encodePath, folderOf, parentSlug, urlOf } from "./slug.ts";

/** Where a link leads. */
export interface Target {
  /** Absent when there is nowhere to go. */
  href?: string;
  /** The page on this site, if that is where it leads. */
  slug?: string;
  /** Which translation of that page. */
  locale?: string;
  /** Decoded, without the `#`. */
  fragment?: string;
  /** The attachment's file, if that is where it leads. */
  file?: string;
  /** For a file that is published only because of this link: its path in the output. */
  textCopy?: string;
  isDraft?: boolean;
  /** The file of another page, which the link names if it is read as a path and not as a URL. */
  rival?: string;
  flaw?: "missing" | "redirected" | "ill-cased";
  /** What to write instead, for a redirected or ill-cased link. */
  mended?: string;
}

export const hasScheme = (href: string): boolean => /^([a-z][a-z\d+.-]*:|\/\/)/i.test(href);

/** Resolves slugs and written links. */
export class LinkResolver {
  readonly #data: CatalogData;
  readonly #database: Database;
  readonly #settings: Settings;
  readonly #prefix: string;
  readonly #paths: PathResolver;
  readonly #withheld: Map<string, Page>;
  /** The folders that have authored reference pages directly in them. */
  readonly #parents = new Set<string>();

  constructor(data: CatalogData, database: Database, settings: Settings) {
    this.#data = data;
    this.#database = database;
    this.#settings = settings;
    this.#prefix = prefixOf(settings);
    this.#withheld = new Map(data.withheld.map((page) => [folderOf(page.slug), page]));
    for (const [folder, { file, subject }] of data.pages)
      if (file !== undefined && subject) this.#parents.add(parentSlug(folder));
    this.#paths = new PathResolver(data, settings, this);
  }

  /** A file's path below the content folder, or below that of its translation. */
  pathOf(file: string): string {
    const { locales, contentDir: own } = this.#settings;
    const contentDir = locales.find(({ dir }) => file.startsWith(dir + sep))?.dir ?? own;
    const path = file.startsWith(contentDir + sep)
      ? file.slice(contentDir.length + 1)
      : relative(contentDir, file);
    return path.replaceAll(sep, "/");
  }

  isWithheld(folder: string): boolean {
    return this.#withheld.has(folder);
  }

  toPage(page: Page, fragment?: string): Target {
    const { url, slug, locale, isDraft } = page;
    const href = withFragment(url, fragment);
    if (this.#withheld.size > 0 && !this.#data.pages.has(folderOf(slug)))
      return isDraft ? { flaw: "missing", isDraft } : { href };
    return {
      href,
      slug,
      locale,
      fragment: fragment && decodePath(fragment),
      ...(isDraft && { isDraft }),
    };
  }

  /** A slug's page, through any redirect; failing that, its address on the outside site. */
  toSlug(slug: string, fragment?: string): Target {
    const page = this.#data.pages.get(folderOf(slug));
    if (page) return this.toPage(page, fragment);
    const redirect = this.#data.redirects.get(folderOf(slug));
    if (!redirect) {
      const withheld = this.#withheld.get(folderOf(slug));
      if (withheld) return this.toPage(withheld, fragment);
      if (hostHas(this.#settings, this.#prefix + folderOf(slug)))
        return { href: withFragment(urlOf(slug, this.#settings), fragment) };
      const href = withFragment(this.#settings.outsideLinks + encodePath(slug), fragment);
      return { href, flaw: this.#isExpected(slug) ? "missing" : undefined };
    }
    return this.toRedirect(redirect, fragment);
  }

  protected toRedirect(redirect: Redirect, fragment: string | undefined): Target {
    const { path: to, query, fragment: kept = fragment } = splitAddress(redirect.to);
    if (isWebUrl(to)) {
      const href = withFragment(to + query, kept);
      return { href, flaw: "redirected", mended: href };
    }
    const target = this.toSlug(to, kept);
    const href = target.href && withQuery(target.href, query);
    if (target.flaw === "missing") return { ...target, href };
    const mended = withFragment(DOCS_PREFIX + writable(target.slug ?? to) + query, kept);
    return { ...target, href, flaw: "redirected", mended };
  }

  /** A link or an image as an author wrote it on the page `from`. */
  toWritten(href: string, from: Page | undefined): Target {
    if (hasScheme(href)) return { href };
    const [, encoded = "", query = "", fragment] =
      /^([^?#]*)(\?[^#]*)?(?:#(.*))?$/s.exec(href) ?? [];
    if (encoded === "")
      return { href, slug: from?.slug, fragment: fragment && decodePath(fragment) };
    const path = decodePath(encoded);
    const target = path.startsWith("/")
      ? this.#paths.toAbsolute(path, fragment)
      : this.#paths.toRelative(path, fragment, from);
    const isRedirected = target.flaw === "redirected" && target.slug !== undefined;
    const mended = isRedirected ? this.#inOwnForm(encoded, target, from) : target.mended;
    const keepQuery = (url: string | undefined): string | undefined => url && withQuery(url, query);
    return query || isRedirected
      ? { ...target, href: keepQuery(target.href), mended: keepQuery(mended) }
      : target;
  }

  toSourceFile(href: string, from: Page | undefined): Target | undefined {
    return this.#paths.toSourceFile(href, from);
  }

  /** What a path from the root may have before a page's address or file. */
  bases(): string[] {
    const { base, hostBase, root, contentDir } = this.#settings;
    const content = `/${relative(root, contentDir).replaceAll(sep, "/")}/`;
    return [decodePath(base), `/${this.#prefix}`, hostBase, content].filter((each) => each !== "/");
  }

  /** The end of a redirect, written as the link to its start was. */
  #inOwnForm(written: string, { slug = "", mended = "" }: Target, from: Page | undefined): string {
    const endOf = (page: Page | undefined): LinkEnd => ({
      address: page?.slug ?? "",
      path: page?.file && this.pathOf(page.file),
    });
    const leadsThere = (path: string): boolean => this.toSlug(path).slug === slug;
    const form = formOf(written, from?.slug ?? "", this.bases(), leadsThere);
    const to = endOf(this.#data.pages.get(folderOf(slug)));
    return spell(form, endOf(from), to) + mended.replace(/^[^?#]*/, "");
  }

  /** Whether the site ought to have this slug, so that its absence is a mistake. */
  #isExpected(slug: string): boolean {
    const folder = folderOf(slug);
    for (let above = parentSlug(folder); above !== ""; above = parentSlug(above)) {
      if (this.#data.pages.get(above)?.file !== undefined) return true;
    }
    const isAmongNames =
      this.#parents.has(parentSlug(folder)) ||
      parentSlug(folder) === "web/css/reference/properties";
    const subject = subjectFromSlug(slug);
    const called = {
      ...subject,
      name: `${subject.name}()`,
      kind: subject.kind === "selector" ? "selector" : "function",
    } as const;
    return isAmongNames && !this.#database.record(subject) && !this.#database.record(called);
  }
}
