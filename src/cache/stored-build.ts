import type { PageAnchors } from "../checks/fragments.ts";
import type { SearchEntry } from "../search/page-entry.ts";
import type { Diagnostic } from "../source/diagnostic.ts";

/** Each file's path below the output folder, and its stamp there. */
export type Outputs = [path: string, stamp: string][];

/** What a part of a build has published, and found wrong. */
export interface Published {
  outputs: Outputs;
  diagnostics: Diagnostic[];
}

/** What the rest of the build needs to know of a page once its files are written. */
export interface BuiltPage extends Published {
  anchors: PageAnchors;
  textCopies: [path: string, file: string][];
  search: SearchEntry;
}

export type Call = readonly [call: string, fingerprint: string];

export interface KeptPage<Called = Call> {
  input: string;
  calls: Called[];
  built: BuiltPage;
}

/** Some or all of a build, with what went into each part. */
export interface KeptBuild {
  id: string;
  /** The fingerprint of all that look-ups answer from, but for files. */
  site: string;
  /** By `placeOfPage`. */
  pages: Map<string, KeptPage>;
  /** The files that belong to no page. */
  siteFiles?: { input: string; published: Published };
  /** The full-text index of all pages: these, over those of the whole build that has the same `id`. */
  search?: Outputs;
}

/** As JSON, in which each distinct call stands once and pages refer to it by position. */
export interface StoredBuild extends Omit<KeptBuild, "pages"> {
  calls: Call[];
  pages: [place: string, KeptPage<number>][];
}

export function toStored({ pages, ...rest }: KeptBuild): StoredBuild {
  const calls: Call[] = [];
  const positions = new Map<string, number>();
  const positionOf = (made: Call): number => {
    let position = positions.get(made[0]);
    // A file that is edited during the build can give one call two results.
    if (position === undefined || calls[position]?.[1] !== made[1])
      positions.set(made[0], (position = calls.push(made) - 1));
    return position;
  };
  return {
    ...rest,
    calls,
    pages: Array.from(pages, ([place, page]) => [
      place,
      { ...page, calls: page.calls.map(positionOf) },
    ]),
  };
}

export const fromStored = ({ calls, pages, ...rest }: StoredBuild): KeptBuild => ({
  ...rest,
  pages: new Map(
    pages.map(([place, page]) => [
      place,
      { ...page, calls: page.calls.map((position) => calls[position] as Call) },
    ]),
  ),
});
