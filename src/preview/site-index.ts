import { setTimeout as sleep, setImmediate as yieldTurn } from "node:timers/promises";
import { placeOfPage } from "../catalog/locales.ts";
import type { Page } from "../catalog/page.ts";
import type { Compiler } from "../markdown/compiler.ts";
import { searchIndexFiles } from "../output/search-files.ts";
import { searchEntryOf, type SearchEntry } from "../search/page-entry.ts";
import { lookupsOf, pagesOf, type Site } from "../site/site.ts";
import type { LiveSite } from "./live-site.ts";

/** How long reading waits, in milliseconds: after the start, a save or a request, and at most for one. */
const PAUSE = { start: 2000, save: 500, request: 30, longest: 5000 };

/** What only compiling every page can tell: ids and words. It reads pages while nothing else is going on. */
export class SiteIndex {
  readonly #live: LiveSite;
  readonly #compiler: Compiler;
  /** Both by `placeOfPage`. */
  readonly #ids = new Map<string, string[]>();
  readonly #entries = new Map<string, SearchEntry>();
  /** The pages that are read as they are now. Loading the site anew makes new ones. */
  readonly #read = new WeakSet<Page>();
  #site: Site | undefined;
  #searchFiles: { site: Site; files: Map<string, string | undefined> } | undefined;
  #isComplete = false;
  #isReading = false;
  #openRequests = 0;
  #resumeAt = { save: 0, request: 0 };
  #onRead: (() => void) | undefined;

  constructor(live: LiveSite, compiler: Compiler) {
    this.#live = live;
    this.#compiler = compiler;
  }

  /** `onRead` hears each time that all pages are known. */
  start(onRead: () => void): void {
    this.#onRead = onRead;
    this.#readAfter(PAUSE.start);
  }

  stop(): void {
    this.#onRead = undefined;
  }

  /** Gives way to a request. Returns a function to call when that is answered. */
  giveWay(): () => void {
    this.#openRequests++;
    this.#resumeAt.request = performance.now() + PAUSE.longest;
    return () => {
      if (--this.#openRequests === 0) this.#resumeAt.request = performance.now() + PAUSE.request;
    };
  }

  update(changed: ReadonlySet<string>): void {
    for (const [place, page] of this.#site ? pagesOf(this.#site) : []) {
      if (!changed.has(page.file ?? "") && !changed.has(page.original?.file ?? "")) continue;
      this.#read.delete(page);
      // Old ids would give false warnings. Old words do no harm.
      this.#ids.delete(place);
    }
    this.#readAfter(PAUSE.save);
  }

  idsOf(place: string): string[] | undefined {
    return this.#ids.get(place);
  }

  /** A file of the full-text index, once every page has been read. */
  searchFile(path: string, site: Site): string | undefined {
    if (!this.#isComplete || !path.includes("/search/")) return undefined;
    if (this.#searchFiles?.site !== site) {
      const files = searchIndexFiles(site, (page) => this.#entries.get(placeOfPage(page)));
      this.#searchFiles = { site, files: new Map(files) };
    }
    return this.#searchFiles.files.get(path);
  }

  #readAfter(pause: number): void {
    this.#resumeAt.save = performance.now() + pause;
    if (this.#isReading) return;
    this.#isReading = true;
    // A site that cannot be loaded is reported by the next request.
    void this.#readAll()
      .catch(() => undefined)
      .finally(() => (this.#isReading = false));
  }

  async #whenIdle(): Promise<void> {
    await yieldTurn();
    while (performance.now() < Math.max(this.#resumeAt.save, this.#resumeAt.request))
      await sleep(PAUSE.request, undefined, { ref: false });
  }

  async #readAll(): Promise<void> {
    while (this.#onRead) {
      await this.#whenIdle();
      const site = (this.#site = (await this.#live.current()).site);
      const unread = [...pagesOf(site).values()].filter((page) => !this.#read.has(page));
      if (unread.length === 0) break;
      for (const page of unread) {
        await this.#whenIdle();
        if (!this.#onRead || (await this.#live.current()).site !== site) break;
        await this.#readPage(page, site);
      }
    }
    this.#isComplete = true;
    this.#searchFiles = undefined;
    this.#onRead?.();
  }

  async #readPage(page: Page, site: Site): Promise<void> {
    const place = placeOfPage(page);
    this.#read.add(page);
    try {
      const compiled = await this.#compiler.compile(page, lookupsOf(site, page.locale));
      this.#ids.set(place, compiled.ids);
      this.#entries.set(place, searchEntryOf(page, compiled));
    } catch {
      // The page shows its error when it is opened.
      this.#ids.delete(place);
    }
  }
}
