import { existsSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { Cache } from "../cache/cache.ts";
import { fingerprint } from "../cache/fingerprint.ts";
import { isPagePath } from "../catalog/load.ts";
import { placeOfPage } from "../catalog/locales.ts";
import type { Page } from "../catalog/page.ts";
import { authoredPage, readPageHead } from "../catalog/read-page.ts";
import type { Lookups } from "../macros/macro.ts";
import { loadSite, lookupsOf, pagesOf, type Site } from "../site/site.ts";
import { hasErrors } from "../source/diagnostic.ts";
import type { Host, Settings } from "../source/settings.ts";
import { askThread } from "../threads/thread.ts";

export interface SiteState {
  site: Site;
  lookups: Lookups;
  byFile: Map<string, Page>;
}

/** The site as it is on disk now. */
export class LiveSite {
  #settings: Settings;
  readonly #cache: Cache;
  /** The file that each folder's page last came from, to follow a page through edits of its slug. */
  readonly #lastFiles = new Map<string, string>();
  #state: Promise<SiteState>;
  /** The site as it was last loaded on this thread. */
  #last: Site | undefined;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#cache = new Cache(settings);
    // The first load runs beside Astro's start. Later ones run here, and read only what has changed.
    this.#state = askThread<Site>("site/site-thread", settings).then((site) => this.#stateOf(site));
    this.#state.catch(() => undefined);
  }

  current(): Promise<SiteState> {
    return this.#state;
  }

  /** The page that used to be in `folder`, wherever it is now. */
  formerPage(folder: string, { byFile }: SiteState): Page | undefined {
    return byFile.get(this.#lastFiles.get(folder) ?? "");
  }

  /** Takes in changed paths. An edit below a page's front matter costs nothing, whatever the site's size. */
  update(changed: ReadonlySet<string>): void {
    this.#state = this.#state.then(
      (state) =>
        changed.values().every((file) => this.#isBodyEdit(file, state)) ? state : this.#load(),
      () => this.#load(),
    );
    // A folder can vanish while it is read. The request that meets the failure shows it.
    this.#state.catch(() => undefined);
  }

  setHost(host: Host | undefined): void {
    if (isDeepStrictEqual(host, this.#settings.host)) return;
    this.#settings = { ...this.#settings, host };
    this.update(new Set([this.#settings.root]));
  }

  #isBodyEdit(file: string, { byFile, lookups, site }: SiteState): boolean {
    const known = byFile.get(file);
    if (!known || !isPagePath(file) || !existsSync(file)) return false;
    const head = readPageHead(file, lookups.catalog.pathOf(file));
    const slug = known.slug === head.indexSlug ? known.slug : head.slug;
    const isClean =
      head.diagnostics.length === 0 && !site.diagnostics.some((each) => each.file === file);
    const heads = site.translations.find(({ catalog }) => catalog.locale === known.locale)?.catalog
      .heads;
    if (heads) return isClean && fingerprint(head) === fingerprint(heads.get(file));
    return (
      isClean &&
      isDeepStrictEqual(
        authoredPage(file, { ...head, slug }, lookups.database, this.#settings, lookups.strings),
        known,
      )
    );
  }

  async #load(): Promise<SiteState> {
    return this.#stateOf((this.#last = await loadSite(this.#settings, this.#cache, this.#last)));
  }

  #stateOf(site: Site): SiteState {
    const byFile = new Map(
      pagesOf(site)
        .values()
        .flatMap((page) => (page.file ? [[page.file, page] as const] : [])),
    );
    const broken = new Set(
      hasErrors(site.diagnostics) ? site.diagnostics.map(({ file }) => file) : [],
    );
    for (const [file, page] of byFile)
      if (!broken.has(file)) this.#lastFiles.set(placeOfPage(page), file);
    return { site, lookups: lookupsOf(site), byFile };
  }
}
