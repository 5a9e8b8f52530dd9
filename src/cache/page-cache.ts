import type { Page } from "../catalog/page.ts";
import type { PageAnchors } from "../checks/fragments.ts";
import type { SearchEntry } from "../search/page-entry.ts";
import type { Diagnostic } from "../source/diagnostic.ts";
import { stampOf } from "../source/file-memo.ts";
import type { Cache } from "./cache.ts";
import { fingerprint } from "./fingerprint.ts";
import { readsFiles, type Answers, type LookupTracker } from "./tracking.ts";

/** What a part of a build has published, and found wrong. */
export interface Published {
  /** Each file's path below the output folder, and its stamp there. */
  outputs: [path: string, stamp: string][];
  diagnostics: Diagnostic[];
}

/** What the rest of the build needs to know of a page once its files are written. */
export interface BuiltPage extends Published {
  anchors: PageAnchors;
  textCopies: [path: string, file: string][];
  search: SearchEntry;
}

interface Stored {
  /** The fingerprint of all that look-ups answer from, but for files. */
  site: string;
  /** Each distinct call, with the fingerprint of its result. Pages refer to these by position. */
  calls: [call: string, fingerprint: string][];
  pages: [place: string, { input: string; calls: number[]; built: BuiltPage }][];
  siteFiles?: { input: string; published: Published };
}

/** Take this before the page is read, so that an edit during the build shows in the next one. */
export const inputOf = (page: Page): string =>
  fingerprint([page, [page.file, page.original?.file].map((file) => file && stampOf(file))]);

interface Surroundings {
  site: Stored["site"];
  tracker: LookupTracker;
  /** Whether these files are still in the output folder, unchanged. */
  isIntact: (published: Published) => boolean;
}

/** The last build's pages, by what went into them. */
export class PageCache {
  readonly #save: (stored: Stored) => void;
  readonly #surroundings: Surroundings;
  readonly #old: Stored | undefined;
  readonly #oldPages: Map<string, Stored["pages"][number][1]>;
  /** For each old call that still holds, its position in the new list; -1 for one that does not. */
  readonly #carried: (number | undefined)[];
  readonly #positions = new Map<string, number>();
  readonly #next: Stored;
  #hasNews = false;

  constructor(cache: Cache, name: string, key: string, surroundings: Surroundings) {
    this.#old = cache.read(name, key) as Stored | undefined;
    this.#oldPages = new Map(this.#old?.pages);
    this.#carried = this.#old?.calls.map(() => undefined) ?? [];
    this.#surroundings = surroundings;
    this.#next = { site: surroundings.site, calls: [], pages: [] };
    this.#save = (next) => cache.write(name, key, next);
  }

  /** The page as it was last built, if nothing that it depends on has changed. */
  reuse(place: string, input: string): BuiltPage | undefined {
    const old = this.#oldPages.get(place);
    if (old?.input !== input) return undefined;
    const calls = old.calls.map((position) => this.#carry(position));
    if (calls.includes(-1) || !this.#surroundings.isIntact(old.built)) return undefined;
    this.#next.pages.push([place, { input, calls, built: old.built }]);
    return old.built;
  }

  add(place: string, input: string, answers: Answers, built: BuiltPage): void {
    const calls = Array.from(answers, ([call, result]) => this.#positionOf(call, result));
    this.#next.pages.push([place, { input, calls, built }]);
    this.#hasNews = true;
  }

  /** The files that belong to no page, as last built, if the site and `input` are as they were. */
  reuseSiteFiles(input: string): Published | undefined {
    const old = this.#isSameSite() ? this.#old?.siteFiles : undefined;
    if (old?.input !== input || !this.#surroundings.isIntact(old.published)) return undefined;
    return (this.#next.siteFiles = old).published;
  }

  addSiteFiles(input: string, published: Published): void {
    this.#next.siteFiles = { input, published };
    this.#hasNews = true;
  }

  save(): void {
    if (this.#hasNews || !this.#isSameSite()) this.#save(this.#next);
  }

  #isSameSite(): boolean {
    return this.#old?.site === this.#next.site;
  }

  #carry(position: number): number {
    let carried = this.#carried[position];
    if (carried === undefined) {
      const [call = "", result = ""] = this.#old?.calls[position] ?? [];
      const holds =
        (this.#isSameSite() && !readsFiles(call)) ||
        this.#surroundings.tracker.replay(call) === result;
      this.#carried[position] = carried = holds ? this.#positionOf(call, result) : -1;
    }
    return carried;
  }

  #positionOf(call: string, result: string): number {
    let position = this.#positions.get(call);
    // A file that is edited during the build can give one call two results.
    if (position === undefined || this.#next.calls[position]?.[1] !== result)
      this.#positions.set(call, (position = this.#next.calls.push([call, result]) - 1));
    return position;
  }
}
