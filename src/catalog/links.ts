import { join, posix, relative, sep } from "node:path";
import type { Database } from "../database/database.ts";
import { foldCase } from "../source/files.ts";
import type { Settings } from "../source/settings.ts";
import { splitAddress, withQuery } from "./address.ts";
import { isPlainText, type Attachment } from "./attachments.ts";
import { ContentPaths } from "./content-paths.ts";
import { formOf, spell, writable, type LinkEnd } from "./link-form.ts";
import { hostHas, hostMayHave, prefixOf } from "./host.ts";
import type { CatalogData } from "./load.ts";
import { subjectFromSlug } from "./page-kind.ts";
import type { Page } from "./page.ts";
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
  flaw?: "missing" | "redirected" | "ill-cased";
  /** What to write instead, for a redirected or ill-cased link. */
  mended?: string;
}

export const hasScheme = (href: string): boolean => /^([a-z][a-z\d+.-]*:|\/\/)/i.test(href);

const withFragment = (url: string, fragment: string | undefined): string =>
  fragment ? `${url}#${fragment.replace(/[\s"<>]/g, encodeURIComponent)}` : url;

/** Resolves slugs and written links. */
export class LinkResolver {
  readonly #data: CatalogData;
  readonly #database: Database;
  readonly #settings: Settings;
  readonly #prefix: string;
  readonly #paths: ContentPaths;
  readonly #withheld: Map<string, Page>;
  readonly #filesByOutput: Map<string, Attachment>;
  /** The folders that have authored reference pages directly in them. */
  readonly #parents = new Set<string>();

  constructor(data: CatalogData, database: Database, settings: Settings) {
    this.#data = data;
    this.#database = database;
    this.#settings = settings;
    this.#prefix = prefixOf(settings);
    const authored = [...data.pages.values()].filter(({ file }) => file !== undefined);
    this.#paths = new ContentPaths(
      [...authored, ...data.withheld].map((page) => [this.pathOf(page.file ?? ""), page]),
    );
    this.#withheld = new Map(data.withheld.map((page) => [folderOf(page.slug), page]));
    for (const { slug, subject } of authored)
      if (subject) this.#parents.add(parentSlug(folderOf(slug)));
    const start = data.locale === undefined ? 0 : data.locale.length + 1;
    this.#filesByOutput = new Map(
      data.attachments.values().map((each) => [foldCase(each.path.slice(start)), each]),
    );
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
      ? this.#toAbsolute(path, fragment)
      : this.#toRelative(path, fragment, from);
    const isRedirected = target.flaw === "redirected" && target.slug !== undefined;
    const mended = isRedirected ? this.#inOwnForm(encoded, target, from) : target.mended;
    const keepQuery = (url: string | undefined): string | undefined => url && withQuery(url, query);
    return query || isRedirected
      ? { ...target, href: keepQuery(target.href), mended: keepQuery(mended) }
      : target;
  }

  /** A link to a text file of the content folder that is no attachment. */
  toSourceFile(href: string, from: Page | undefined): Target | undefined {
    const path = decodePath(href.replace(/[?#].*/s, ""));
    const paths = path.startsWith("/")
      ? this.#inContent(path)
      : [posix.join(this.#directoryOf(from), path)];
    const found = paths.map((each) => this.#data.sourceFiles.get(foldCase(each))).find(Boolean);
    return found && isPlainText(found.file)
      ? { ...this.#toFile(found, undefined), textCopy: found.path }
      : undefined;
  }

  #directoryOf(page: Page | undefined): string {
    return page?.file === undefined ? "." : posix.dirname(this.pathOf(page.file));
  }

  /** What a path from the root may be below the content folder: other tools count from there, or from the site's. */
  #inContent(path: string): string[] {
    const { root, contentDir } = this.#settings;
    const fromSite = relative(contentDir, join(root, path)).replaceAll(sep, "/");
    return [path.slice(1), fromSite];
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

  #toAbsolute(path: string, fragment: string | undefined): Target {
    const { base, hostBase, host, sharedAssetsDir, sharedAssetsUrl } = this.#settings;
    const inHost = path.slice(path.startsWith(hostBase) ? hostBase.length : 1);
    if (inHost === "" && host && this.#prefix) return this.#toHost(inHost, fragment);
    const [, slug] = /^\/(?:en-US\/)?docs(?:\/|$)(.*?)\/*$/i.exec(path) ?? [];
    const local = this.#toSitePath(path.slice(1), fragment);
    if (local) return local;
    if (slug !== undefined && (/^\/en-US/i.test(path) || /^Web\//i.test(slug))) {
      const target =
        this.#toFile(this.#filesByOutput.get(folderOf(slug)), fragment) ??
        this.toSlug(slug, fragment);
      if (target.flaw ?? target.slug === undefined) return target;
      const isExact = path.replace(/\/$/, "") === (DOCS_PREFIX + target.slug).replace(/\/$/, "");
      const mended = withFragment(DOCS_PREFIX + writable(target.slug ?? ""), fragment);
      return isExact ? target : { ...target, flaw: "ill-cased", mended };
    }
    for (const start of [decodePath(base), `/${this.#prefix}`, hostBase]) {
      const isBelow = `${path}/`.startsWith(start);
      const below = isBelow ? this.#toSitePath(path.slice(start.length), fragment) : undefined;
      if (below) return below;
    }
    if (hostHas(this.#settings, inHost)) return this.#toHost(inHost, fragment);
    for (const each of this.#inContent(path)) {
      const page = this.#paths.at(each) ?? this.#paths.meantBy(each);
      const attachment = this.#data.attachments.get(foldCase(each));
      const byFile = page ? this.toPage(page, fragment) : this.#toFile(attachment, fragment);
      if (byFile) return byFile;
    }

    const at = (prefix: string, rest: string): string =>
      withFragment(prefix + encodePath(rest), fragment);
    if (path.startsWith("/shared-assets/") && !sharedAssetsDir) {
      return { href: at(sharedAssetsUrl, path.slice("/shared-assets/".length)) };
    }
    // MDN's blog, curriculum and translations.
    if (/^\/(en-US\/|[a-z]{2}(-[a-z]{2})?\/docs\/)/i.test(path))
      return { href: at("https://developer.mozilla.org", path) };
    if (/^\/web\//i.test(path)) return this.toSlug(path.replace(/^\/|\/$/g, ""), fragment);
    return this.#toHost(inHost, fragment);
  }

  /** The link stays even if no route is known for it: a server may hold more than Astro's pages. */
  #toHost(path: string, fragment: string | undefined): Target {
    const { host, hostBase, urlEnding } = this.#settings;
    if (!host) return { flaw: "missing" };
    // Integrations write files, such as feeds, that no route tells of.
    const isFile = /\.(?!html$|mdx?$)[a-z]\w*$/i.test(path);
    return {
      href: withFragment(
        path ? hostBase + encodePath(path) : urlOf("", { base: hostBase, urlEnding }),
        fragment,
      ),
      flaw: isFile || hostMayHave(this.#settings, path) ? undefined : "missing",
    };
  }

  #toSitePath(path: string, fragment: string | undefined): Target | undefined {
    const { pages, redirects, publicFiles } = this.#data;
    for (const copy of [this.#prefix + path, path]) {
      const file = publicFiles.get(copy) ?? publicFiles.get(posix.join(copy, "index.html"));
      if (file) return this.#toFile({ file, path: copy }, fragment, this.#settings.hostBase);
    }
    const folder = [path, path.replace(/(^|\/)index\.html$|\.html$/, "")]
      .map(folderOf)
      .find((each) => pages.has(each) || redirects.has(each) || this.#withheld.has(each));
    if (folder !== undefined) return this.toSlug(folder, fragment);
    return this.#toFile(this.#filesByOutput.get(folderOf(path)), fragment);
  }

  #toRelative(path: string, fragment: string | undefined, from: Page | undefined): Target {
    const directory = this.#directoryOf(from);
    const inContent = posix.join(directory, path);
    const page = this.#paths.at(inContent);
    const attachment = this.#data.attachments.get(foldCase(inContent));
    const target = page ? this.toPage(page, fragment) : this.#toFile(attachment, fragment);
    if (target) {
      const actual = this.pathOf(page?.file ?? attachment?.file ?? "");
      const mended = withFragment(writable(posix.relative(directory, actual)), fragment);
      return actual.normalize() === inContent.normalize()
        ? target
        : { ...target, flaw: "ill-cased", mended };
    }
    const byUrl = (slug: string): Target | undefined => {
      const onSite = posix.join(folderOf(slug), path).replace(/^\.\/?$/, "");
      const inHost = posix.join(this.#prefix, onSite).replace(/^\.\/?$/, "");
      const own = onSite.startsWith("..") ? undefined : this.#toSitePath(onSite, fragment);
      return own ?? (hostHas(this.#settings, inHost) ? this.#toHost(inHost, fragment) : undefined);
    };
    const byFile = (found: Page | undefined): Target | undefined =>
      found && this.toPage(found, fragment);
    const [slug, meant] = [from?.slug ?? "", this.#paths.meantBy(inContent)];
    return (
      // Taken as a URL, `./` would be the page itself, which nobody means.
      (/^\.\/?$/.test(path) ? byFile(meant) : undefined) ??
      byUrl(slug) ??
      byFile(meant) ??
      // A README also has this address.
      (/readme\.md$/i.test(from?.file ?? "") ? byUrl(`${slug}/readme`) : undefined) ??
      byFile(this.#paths.firstIn(inContent)) ?? { flaw: "missing" }
    );
  }

  #toFile(
    attachment: Attachment | undefined,
    fragment: string | undefined,
    base = this.#settings.base,
  ): Target | undefined {
    return (
      attachment && {
        href: withFragment(base + encodePath(attachment.path), fragment),
        file: attachment.file,
      }
    );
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
