import { plainTitle, type Page } from "../catalog/page.ts";
import type { CompiledPage } from "../markdown/compiler.ts";
import type { PageRow } from "./format.ts";
import { isUnspaced } from "./unspaced.ts";
import { indexedStemsOf } from "./words.ts";

/** One page's share of the search index. Cached with the page. */
export interface SearchEntry {
  row: PageRow;
  /** `stem,weight,section` and a space, for each word: far smaller than objects, in memory and on disk. */
  words: string;
}

const [TITLE_WEIGHT, HEADING_WEIGHT, INTRO_WEIGHT] = [12, 4, 2];

const OWN_SECTIONS = ["keywords", "values", "parts", "states"];

export function shorten(text: string, length: number): string {
  return text.length <= length
    ? text
    : `${text
        .slice(0, length)
        .replace(/\s+\S*$/, (tail) => (isUnspaced(tail) ? tail : ""))
        .toWellFormed()}…`;
}

export function searchEntryOf(page: Page, { summary, sections }: CompiledPage): SearchEntry {
  const words = new Map<
    string,
    { total: number; best: number; bestSection: number; section: number; inSection: number }
  >();
  let length = 0;
  const add = (text: string, weight: number, section: number): void => {
    for (const stem of indexedStemsOf(text)) {
      let word = words.get(stem);
      if (!word)
        words.set(stem, (word = { total: 0, best: 0, bestSection: 0, section, inSection: 0 }));
      word.total += weight;
      word.inSection = (word.section === section ? word.inSection : 0) + weight;
      word.section = section;
      if (word.inSection > word.best) {
        word.best = word.inSection;
        word.bestSection = section;
      }
      length++;
    }
  };
  add(plainTitle(page.title), TITLE_WEIGHT, 0);
  // The rest of a generated page is lists of other pages' names.
  const indexed = sections.filter(
    ({ id }, index) => !page.generator || index === 0 || OWN_SECTIONS.includes(id),
  );
  indexed.forEach(({ heading, text }, index) => {
    add(heading, HEADING_WEIGHT, index);
    add(text, index === 0 ? INTRO_WEIGHT : 1, index);
  });

  // BM25's term weight, against a fixed usual length so that no page depends on the others.
  const damping = 1.5 * (0.5 + (0.5 * length) / 400);
  const entries = Array.from(
    words,
    ([stem, { total, bestSection }]) =>
      `${stem},${Math.ceil((99 * total) / (total + damping))},${bestSection} `,
  );
  return {
    row: [
      shorten(page.description ?? summary, 170),
      indexed.map(({ id, heading }) => [id, heading]),
    ],
    words: entries.join(""),
  };
}
