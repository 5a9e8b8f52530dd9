import { areForms, withoutParticles } from "./endings.ts";
import { shardOf, type WordShard } from "./format.ts";
import { stemsOf } from "./words.ts";

export interface TextMatch {
  /** From 0 to 1, for the best page. */
  score: number;
  /** The place, among the page's sections, of the one that fits best. */
  section: number;
}

/** The pages that hold every word of the query, by their row. The last word may be unfinished. */
export async function matchText(
  query: string,
  pageCount: number,
  load: (file: string) => Promise<unknown>,
  lang = "en",
): Promise<Map<number, TextMatch>> {
  const stems = [...new Set(stemsOf(withoutParticles(query)))];
  const shards = (await load("shards.json")) as string[];
  const hits = await Promise.all(
    stems.map(async (stem, index) => {
      const shard = shards.includes(shardOf(stem))
        ? ((await load(`words-${shardOf(stem)}.json`)) as WordShard)
        : {};
      const isOpen = index === stems.length - 1 && !query.endsWith(" ");
      const pages = new Map<number, { score: number; section: number }>();
      for (const [word, postings] of Object.entries(shard)) {
        const begun = isOpen && word.startsWith(stem) ? 0.3 : 0;
        const closeness = word === stem ? 1 : areForms(word, stem, lang) ? 0.8 : begun;
        const rarity = Math.log(1 + (3 * pageCount) / postings.length);
        for (let at = 0; closeness > 0 && at < postings.length; at += 3) {
          const [page = 0, weight = 0, section = 0] = postings.slice(at, at + 3);
          const score = closeness * rarity * weight;
          if (score > (pages.get(page)?.score ?? 0)) pages.set(page, { score, section });
        }
      }
      return pages;
    }),
  );

  const ranked = [...(hits[0]?.keys() ?? [])]
    .map((page) => ({ page, found: hits.flatMap((pages) => pages.get(page) ?? []) }))
    .filter(({ found }) => found.length === stems.length)
    .map(({ page, found }) => ({
      page,
      score: found.reduce((sum, { score }) => sum + score, 0),
      section: found.reduce((a, b) => (b.score > a.score ? b : a)).section,
    }))
    .sort((a, b) => b.score - a.score);
  const best = ranked[0]?.score ?? 1;
  return new Map(
    ranked.map(({ page, score, section }) => [page, { score: score / best, section }]),
  );
}
