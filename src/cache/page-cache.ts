import { randomUUID } from "node:crypto";
import type { Page } from "../catalog/page.ts";
import { stampOf } from "../source/file-memo.ts";
import { memoized } from "../source/memoized.ts";
import type { Cache } from "./cache.ts";
import { fingerprint } from "./fingerprint.ts";
import {
  fromStored,
  toStored,
  type BuiltPage,
  type Call,
  type KeptBuild,
  type Outputs,
  type Published,
  type StoredBuild,
} from "./stored-build.ts";
import { readsFiles, type Answers, type LookupTracker } from "./tracking.ts";

/** Take this before the page is read, so that an edit during the build shows in the next one. */
export const inputOf = (page: Page): string =>
  fingerprint([page, [page.file, page.original?.file].map((file) => file && stampOf(file))]);

interface Surroundings {
  /** Differs whenever something has changed that every page depends on. */
  key: string;
  site: KeptBuild["site"];
  tracker: LookupTracker;
  /** Whether these files are still in the output folder, unchanged. */
  isIntact: (outputs: Outputs) => boolean;
}

/** The share of a site's pages that may have changed before all are stored anew. */
const MAX_CHANGED = 0.1;

/**
 * Earlier builds' pages, by what went into them. One file holds a whole build and another the pages
 * that have changed since, so that a small edit writes little.
 */
export class PageCache {
  readonly #cache: Cache;
  readonly #name: string;
  readonly #now: Surroundings;
  readonly #whole: KeptBuild | undefined;
  /** The newer first, each with its test of whether a call still gives the same result. */
  readonly #earlier: { build: KeptBuild; holds: (call: Call) => boolean }[];
  readonly #next: KeptBuild;

  constructor(cache: Cache, name: string, now: Surroundings) {
    const [changes, whole] = [`${name}-changes`, name].map((each) => {
      const stored = cache.read(each, now.key) as StoredBuild | undefined;
      return stored && fromStored(stored);
    });
    this.#cache = cache;
    this.#name = name;
    this.#now = now;
    this.#whole = whole;
    this.#earlier = [changes ?? [], whole ?? []].flat().map((build) => ({
      build,
      holds: memoized(
        ([call, result]: Call) =>
          (build.site === now.site && !readsFiles(call)) || now.tracker.replay(call) === result,
      ),
    }));
    this.#next = { id: randomUUID(), site: now.site, pages: new Map() };
  }

  /** The page as it was last built, if nothing that it depends on has changed. */
  reuse(place: string, input: string): BuiltPage | undefined {
    for (const { build, holds } of this.#earlier) {
      const old = build.pages.get(place);
      if (old?.input !== input || !old.calls.every(holds) || !this.#now.isIntact(old.built.outputs))
        continue;
      this.#next.pages.set(place, old);
      return old.built;
    }
    return undefined;
  }

  add(place: string, input: string, answers: Answers, built: BuiltPage): void {
    this.#next.pages.set(place, { input, calls: [...answers], built });
  }

  /** The files that belong to no page, as last built, if the site and `input` are as they were. */
  reuseSiteFiles(input: string): Published | undefined {
    const old = this.#earlier.find(
      ({ build }) => build.site === this.#now.site && build.siteFiles?.input === input,
    )?.build.siteFiles;
    if (!old || !this.#now.isIntact(old.published.outputs)) return undefined;
    return (this.#next.siteFiles = old).published;
  }

  addSiteFiles(input: string, published: Published): void {
    this.#next.siteFiles = { input, published };
  }

  /** The last full-text index and the pages that went into it, if it is whole and of the same site. */
  lastSearch(): { outputs: Outputs; pageAt: (place: string) => BuiltPage | undefined } | undefined {
    const [newer, whole] = [this.#earlier[0]?.build, this.#whole];
    if (!newer?.search || newer.id !== whole?.id || whole.site !== this.#now.site) return undefined;
    const pageAt = (place: string): BuiltPage | undefined =>
      (newer.pages.get(place) ?? whole.pages.get(place))?.built;
    return this.#now.isIntact(newer.search) ? { outputs: newer.search, pageAt } : undefined;
  }

  addSearch(outputs: Outputs): void {
    this.#next.search = outputs;
  }

  save(): void {
    const [whole, next] = [this.#whole, this.#next];
    const changed = [...next.pages].filter(([place, page]) => whole?.pages.get(place) !== page);
    const isSmall = whole?.site === next.site && changed.length <= MAX_CHANGED * next.pages.size;
    const write = (name: string, build: KeptBuild): void =>
      this.#cache.write(name, this.#now.key, toStored(build));
    if (!isSmall) write(this.#name, next);
    const basis = isSmall ? whole : next;
    write(`${this.#name}-changes`, {
      ...next,
      id: basis.id,
      pages: new Map(isSmall ? changed : []),
      siteFiles: next.siteFiles === basis.siteFiles ? undefined : next.siteFiles,
    });
  }
}
