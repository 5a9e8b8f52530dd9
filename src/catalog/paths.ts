import { join, posix, relative, sep } from "node:path";
import { foldCase } from "../source/files.ts";
import type { Settings } from "../source/settings.ts";
import { withFragment } from "./address.ts";
import { isPlainText, type Attachment } from "./attachments.ts";
import { ContentPaths } from "./content-paths.ts";
import { hostHas, hostMayHave, prefixOf, toHost } from "./host.ts";
import { writable } from "./link-form.ts";
import type { LinkResolver, Target } from "./links.ts";
import type { CatalogData } from "./load.ts";
import type { Page } from "./page.ts";
import { DOCS_PREFIX } from "./redirects.ts";
import { decodePath, encodePath, folderOf } from "./slug.ts";

type Slugs = Pick<LinkResolver, "isWithheld" | "pathOf" | "toPage" | "toSlug">;

const isReadme = (page: Page | undefined): boolean => /[\\/]readme\.md$/i.test(page?.file ?? "");

/** Finds the page or file that a link's path names, in each of the ways that authors write one. */
export class PathResolver {
  readonly #data: CatalogData;
  readonly #settings: Settings;
  readonly #slugs: Slugs;
  readonly #prefix: string;
  readonly #pages: ContentPaths;
  readonly #filesByOutput: Map<string, Attachment>;

  constructor(data: CatalogData, settings: Settings, slugs: Slugs) {
    this.#data = data;
    this.#settings = settings;
    this.#slugs = slugs;
    this.#prefix = prefixOf(settings);
    this.#pages = new ContentPaths(
      [...data.pages.values(), ...data.withheld].flatMap((page) =>
        page.file === undefined ? [] : [[slugs.pathOf(page.file), page] as const],
      ),
    );
    const start = data.locale === undefined ? 0 : data.locale.length + 1;
    this.#filesByOutput = new Map(
      data.attachments.values().map((each) => [foldCase(each.path.slice(start)), each]),
    );
  }

  toAbsolute(path: string, fragment: string | undefined): Target {
    const settings = this.#settings;
    const { base, hostBase, host, sharedAssetsDir, sharedAssetsUrl } = settings;
    const inHost = path.slice(path.startsWith(hostBase) ? hostBase.length : 1);
    // The reference's own pages can be named with the prefix, and the site's in no other way.
    if (host && this.#prefix && (inHost === "" || hostHas(settings, inHost)))
      return toHost(settings, inHost, fragment);
    const [, slug] = /^\/(?:en-US\/)?docs(?:\/|$)(.*?)\/*$/i.exec(path) ?? [];
    const local = this.#toSitePath(path.slice(1), fragment);
    // What a route of the site's may have is not ours to correct.
    if (local)
      return this.#prefix && hostMayHave(settings, inHost)
        ? { ...local, flaw: local.flaw === "missing" ? local.flaw : undefined }
        : local;
    if (slug !== undefined && (/^\/en-US/i.test(path) || /^Web\//i.test(slug))) {
      const target =
        this.#toFile(this.#filesByOutput.get(folderOf(slug)), fragment) ??
        this.#slugs.toSlug(slug, fragment);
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
    if (hostHas(settings, inHost)) return toHost(settings, inHost, fragment);
    for (const each of this.#inContent(path)) {
      const page = this.#pages.at(each) ?? this.#pages.meantBy(each);
      const attachment = this.#data.attachments.get(foldCase(each));
      const byFile = page ? this.#slugs.toPage(page, fragment) : this.#toFile(attachment, fragment);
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
    if (/^\/web\//i.test(path)) return this.#slugs.toSlug(path.replace(/^\/|\/$/g, ""), fragment);
    return toHost(settings, inHost, fragment);
  }

  toRelative(path: string, fragment: string | undefined, from: Page | undefined): Target {
    const directory = this.#directoryOf(from);
    const inContent = posix.join(directory, path);
    const page = this.#pages.at(inContent);
    const attachment = this.#data.attachments.get(foldCase(inContent));
    const target = page ? this.#slugs.toPage(page, fragment) : this.#toFile(attachment, fragment);
    if (target) {
      const actual = this.#slugs.pathOf(page?.file ?? attachment?.file ?? "");
      const mended = withFragment(writable(posix.relative(directory, actual)), fragment);
      return actual.normalize() === inContent.normalize()
        ? target
        : { ...target, flaw: "ill-cased", mended };
    }
    const byUrl = (slug: string, isHosts = hostHas): Target | undefined => {
      const onSite = posix.join(folderOf(slug), path).replace(/^\.\/?$/, "");
      const inHost = posix.join(this.#prefix, onSite).replace(/^\.\/?$/, "");
      const own = onSite.startsWith("..") ? undefined : this.#toSitePath(onSite, fragment);
      return (
        own ??
        (isHosts(this.#settings, inHost) ? toHost(this.#settings, inHost, fragment) : undefined)
      );
    };
    const slug = from?.slug ?? "";
    const [asUrl, meant] = [byUrl(slug), this.#pages.meantBy(inContent)];
    if (meant) {
      const reached =
        asUrl?.slug === undefined ? undefined : this.#data.pages.get(folderOf(asUrl.slug));
      // Nobody means the page itself by `./`, and those who write READMEs link by path.
      if (!asUrl || reached === from || isReadme(reached))
        return this.#slugs.toPage(meant, fragment);
      const isRival = reached && reached !== meant && from?.isOrdinary;
      return isRival
        ? { ...asUrl, rival: posix.relative(directory, this.#slugs.pathOf(meant.file ?? "")) }
        : asUrl;
    }
    const first = asUrl ? undefined : this.#pages.firstIn(inContent);
    return (
      asUrl ??
      // A README also has this address.
      (isReadme(from) ? byUrl(`${slug}/readme`) : undefined) ??
      (first && this.#slugs.toPage(first, fragment)) ??
      (/^\.\.\/|\/$/.test(path) && !/\.\w+$/.test(path) ? byUrl(slug, hostMayHave) : undefined) ?? {
        flaw: "missing",
      }
    );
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
    return page?.file === undefined ? "." : posix.dirname(this.#slugs.pathOf(page.file));
  }

  /** What a path from the root may be below the content folder: other tools count from there, or from the site's. */
  #inContent(path: string): string[] {
    const { root, contentDir } = this.#settings;
    const fromSite = relative(contentDir, join(root, path)).replaceAll(sep, "/");
    return [path.slice(1), fromSite];
  }

  #toSitePath(path: string, fragment: string | undefined): Target | undefined {
    const { pages, redirects, publicFiles } = this.#data;
    for (const copy of [this.#prefix + path, path]) {
      const file = publicFiles.get(copy) ?? publicFiles.get(posix.join(copy, "index.html"));
      if (file) return this.#toFile({ file, path: copy }, fragment, this.#settings.hostBase);
    }
    const folder = [path, path.replace(/(^|\/)index\.html$|\.html$/, "")]
      .map(folderOf)
      .find((each) => pages.has(each) || redirects.has(each) || this.#slugs.isWithheld(each));
    if (folder !== undefined) return this.#slugs.toSlug(folder, fragment);
    return this.#toFile(this.#filesByOutput.get(folderOf(path)), fragment);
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
}
