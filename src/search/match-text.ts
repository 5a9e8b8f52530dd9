import { PAGES_PER_FILE, shardOf, type PageRow, type WordShard } from "./format.ts";
import { stemsOf } from "./words.ts";

export interface TextMatch {
  /** The page's row in `names.json`. */
  page: number;
  summary: string;
  section?: { id: string; heading: string };
}

/** The pages that hold every word of the query, best first. The last word may be unfinished. */
export async function matchText(
  query: string,
  pageCount: number,
  limit: number,
  load: (file: string) => Promise<unknown>,
): Promise<TextMatch[]> {
  const stems = [...new Set(stemsOf(query))];
  const shards = (await load("shards.json")) as string[];
  const hits = await Promise.all(
    stems.map(async (stem, index) => {
      const shard = shards.includes(shardOf(stem))
        ? ((await load(`words-${shardOf(stem)}.json`)) as WordShard)
        : {};
      const isOpen = index === stems.length - 1 && !query.endsWith(" ");
      const pages = new Map<number, { score: number; section: number }>();
      for (const [word, postings] of Object.entries(shard)) {
        const closeness = word === stem ? 1 : isOpen && word.startsWith(stem) ? 0.3 : 0;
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
  return Promise.all(
    ranked.slice(0, limit).map(async ({ page, section }) => {
      const rows = (await load(`pages-${Math.floor(page / PAGES_PER_FILE)}.json`)) as PageRow[];
      const [summary = "", sections = []] = rows[page % PAGES_PER_FILE] ?? [];
      const [id, heading = ""] = sections[section] ?? [];
      return { page, summary, section: id ? { id, heading } : undefined };
    }),
  );
}
