import type { Page } from "../catalog/page.ts";
import type { PageAnchors } from "../checks/fragments.ts";
import type { SearchEntry } from "../search/page-entry.ts";
import type { Diagnostic } from "../source/diagnostic.ts";
import { stampOf } from "../source/file-memo.ts";
import type { Cache } from "./cache.ts";
import { fingerprint } from "./fingerprint.ts";
import type { Answers, LookupTracker } from "./tracking.ts";

/** What the rest of the build needs to know of a page once its files are written. */
export interface BuiltPage {
  /** Each file's path below the output folder, and its stamp there. */
  outputs: [path: string, stamp: string][];
  anchors: PageAnchors;
  textCopies: [path: string, file: string][];
  search: SearchEntry;
  diagnostics: Diagnostic[];
}

interface Stored {
  /** Each distinct call, with the fingerprint of its result. Pages refer to these by position. */
  calls: [call: string, fingerprint: string][];
  pages: [place: string, { input: string; calls: number[]; built: BuiltPage }][];
}

/** Take this before the page is read, so that an edit during the build shows in the next one. */
export const inputOf = (page: Page): string =>
  fingerprint([page, [page.file, page.original?.file].map((file) => file && stampOf(file))]);

/** The last build's pages, by what went into them. */
export class PageCache {
  readonly #save: (stored: Stored) => void;
  readonly #tracker: LookupTracker;
  readonly #oldCalls: Stored["calls"];
  readonly #oldPages: Map<string, Stored["pages"][number][1]>;
  /** For each old call that still holds, its position in the new list; -1 for one that does not. */
  readonly #carried = new Map<number, number>();
  readonly #positions = new Map<string, number>();
  readonly #next: Stored = { calls: [], pages: [] };

  constructor(cache: Cache, name: string, key: string, tracker: LookupTracker) {
    const stored = cache.read(name, key) as Stored | undefined;
    this.#oldCalls = stored?.calls ?? [];
    this.#oldPages = new Map(stored?.pages);
    this.#tracker = tracker;
    this.#save = (next) => cache.write(name, key, next);
  }

  /** The page as it was last built, if nothing that it depends on has changed and `isIntact` holds. */
  reuse(
    place: string,
    input: string,
    isIntact: (built: BuiltPage) => boolean,
  ): BuiltPage | undefined {
    const old = this.#oldPages.get(place);
    if (old?.input !== input) return undefined;
    const calls = old.calls.map((position) => this.#carry(position));
    if (calls.includes(-1) || !isIntact(old.built)) return undefined;
    this.#next.pages.push([place, { ...old, calls }]);
    return old.built;
  }

  add(place: string, input: string, answers: Answers, built: BuiltPage): void {
    const calls = Array.from(answers, ([call, result]) => this.#positionOf(call, result));
    this.#next.pages.push([place, { input, calls, built }]);
  }

  save(): void {
    this.#save(this.#next);
  }

  #carry(position: number): number {
    let carried = this.#carried.get(position);
    if (carried === undefined) {
      const [call = "", result = ""] = this.#oldCalls[position] ?? [];
      carried = this.#tracker.replay(call) === result ? this.#positionOf(call, result) : -1;
      this.#carried.set(position, carried);
    }
    return carried;
  }

  #positionOf(call: string, result: string): number {
    let position = this.#positions.get(call + result);
    if (position === undefined)
      this.#positions.set(call + result, (position = this.#next.calls.push([call, result]) - 1));
    return position;
  }
}
