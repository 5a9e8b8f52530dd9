/** A row of `names.json`: a name, its kind in words, its URL, any shorter title, and the language of an untranslated page. */
export type NameRow = [name: string, kind: string, url: string, shortTitle?: string, lang?: string];

/** A row of `topics.json`, at the same position: whether it is a draft or legacy, its terms and its keywords. */
export type TopicRow = [isDemoted: 0 | 1, terms?: string[], keywords?: string];

/** A row of `pages-<n>.json`, at the same position as the page's row in `names.json`. */
export type PageRow = [summary: string, sections: [id: string, heading: string][]];

/** `words-<shard>.json`: for each stem, runs of three numbers: page, weight and best section. */
export type WordShard = Record<string, number[]>;

export const PAGES_PER_FILE = 32;
const OTHER_SHARDS = 251;

/** Stems that start alike share a file, so a query loads little and can match a word half typed. */
export function shardOf(stem: string): string {
  const [first = "", second = "\0"] = stem;
  if (first < "\x80" && second < "\x80") return stem.slice(0, 2).replace(/[^a-z]/g, "_");
  // Other scripts have too many pairs for a file each.
  return `u${((first.codePointAt(0) ?? 0) * 31 + (second.codePointAt(0) ?? 0)) % OTHER_SHARDS}`;
}
