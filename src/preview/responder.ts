import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { hostFolders, hostMayHave, prefixOf } from "../catalog/host.ts";
import { outputPathIn, placeOfPage } from "../catalog/locales.ts";
import type { Page } from "../catalog/page.ts";
import { slugInPath } from "../catalog/redirects.ts";
import { decodePath, folderOf, NOT_FOUND_SLUG } from "../catalog/slug.ts";
import { systemFiles } from "../catalog/system-files.ts";
import { rehypeChecks } from "../checks/index.ts";
import { Compiler } from "../markdown/compiler.ts";
import { redirectStub } from "../output/redirect-files.ts";
import { siteFiles } from "../output/site-files.ts";
import { bundledSystemFile } from "../output/system-bundle.ts";
import type { Project } from "../project/project.ts";
import { editionAt, lookupsOf, pagesOf } from "../site/site.ts";
import type { Diagnostic } from "../source/diagnostic.ts";
import type { PageView } from "../view/view.ts";
import type { LiveSite, SiteState } from "./live-site.ts";
import { previewPage, type PreviewedPage } from "./preview-page.ts";
import type { SiteIndex } from "./site-index.ts";

export type Answer =
  | { kind: "page"; view: PageView; isMissing: boolean }
  | { kind: "file"; name: string; body: string | Buffer }
  | { kind: "redirect"; location: string };

const RECENT_PAGES = 20;

/** Answers from the catalog alone: a request's path is a key to look up, never a path to open. */
export class Responder {
  readonly #live: LiveSite;
  readonly #index: SiteIndex;
  readonly #compiler: Compiler;
  readonly #report: (diagnostics: Diagnostic[]) => void;
  readonly #recent = new Map<string, PreviewedPage>();

  constructor(
    live: LiveSite,
    index: SiteIndex,
    { settings, extensions }: Project,
    report: (diagnostics: Diagnostic[]) => void,
  ) {
    this.#live = live;
    this.#index = index;
    this.#compiler = new Compiler(extensions, settings.parser, [[rehypeChecks, settings.rulesOff]]);
    this.#report = report;
  }

  /** `asked` is decoded, and below the whole site's base. Nothing: the request is Astro's or Vite's. */
  async answer(asked: string, wantsPage: boolean): Promise<Answer | undefined> {
    const state = await this.#live.current();
    const { site } = state;
    const { settings } = site;
    const copied = site.catalog.publicFiles.get(asked);
    if (copied !== undefined) return { kind: "file", name: asked, body: readFileSync(copied) };
    const prefix = prefixOf(settings);
    if (!`${asked}/`.startsWith(prefix)) return undefined;

    const path = asked.slice(prefix.length);
    const { catalog, rest } = editionAt(site, path);
    const { locale, language } = catalog;
    const file =
      catalog.attachments.values().find((each) => each.path === path)?.file ??
      this.#recent
        .values()
        .find(({ textCopies }) => textCopies.has(path))
        ?.textCopies.get(path);
    const body =
      file === undefined
        ? (siteFiles(site).get(path)?.() ?? this.#index.searchFile(path, site))
        : readFileSync(file);
    if (body !== undefined) return { kind: "file", name: path, body };

    const { kind, source } = systemFiles(settings.samples).find(({ href }) => href === path) ?? {};
    if (kind && source)
      return { kind: "file", name: path, body: await bundledSystemFile(kind, source) };

    if (/(^|\/)sample\.[\w-]+\.html$/.test(path)) {
      const page = pagesOf(site).get(posix.dirname(path).replace(/^\.$/, ""));
      const previewed =
        page && (this.#recent.get(page.file ?? page.url) ?? (await this.#preview(page, state)));
      const sample = previewed?.samples.find((each) => each.path === path);
      if (sample) return { kind: "file", name: path, body: sample.html };
    }

    const written = slugInPath(`/${locale ? rest.replace(/^docs(\/|$)/, "") : rest}`, language.tag);
    const folder = catalog.pages.has(folderOf(written))
      ? folderOf(written)
      : folderOf(written.replace(/(^|\/)index\.html$|\.html$/, ""));
    const place = placeOfPage({ slug: folder, locale });
    if (hostFolders(settings).has(place)) return undefined;
    const former = this.#live.formerPage(place, state);
    const isBroken =
      former &&
      state.site.diagnostics.some(
        ({ file: at, severity }) => at === former.file && severity === "error",
      );
    const page = isBroken ? former : catalog.pages.get(folder);
    if (page) {
      const isAtItsUrl =
        isBroken ||
        path === outputPathIn(page, settings) ||
        [asked, ""].includes(decodePath(page.url.slice(settings.hostBase.length)));
      return isAtItsUrl ? this.#show(page, state, false) : { kind: "redirect", location: page.url };
    }
    const { href } = catalog.redirects.has(folder)
      ? lookupsOf(site, locale).catalog.toSlug(folder)
      : { href: former?.url };
    if (href !== undefined)
      return href.startsWith("/")
        ? { kind: "redirect", location: href }
        : { kind: "file", name: "moved.html", body: redirectStub(href, language.strings) };

    // Outside a prefix, the site's middleware may answer what none of its routes does.
    const isHosts = settings.host && (!prefix || hostMayHave(settings, asked));
    const notFound = wantsPage && !isHosts ? catalog.pages.get(NOT_FOUND_SLUG) : undefined;
    return notFound && this.#show(notFound, state, true);
  }

  async #show(page: Page, state: SiteState, isMissing: boolean): Promise<Answer> {
    return { kind: "page", view: (await this.#preview(page, state)).view, isMissing };
  }

  async #preview(page: Page, state: SiteState): Promise<PreviewedPage> {
    const key = page.file ?? page.url;
    const last = this.#recent.get(key);
    const previewed = await previewPage(page, state, this.#compiler, this.#index, last);
    if (JSON.stringify(previewed.diagnostics) !== JSON.stringify(last?.diagnostics))
      this.#report(previewed.diagnostics);
    this.#recent.delete(key);
    this.#recent.set(key, previewed);
    if (this.#recent.size > RECENT_PAGES)
      this.#recent.delete(this.#recent.keys().next().value ?? "");
    return previewed;
  }
}
