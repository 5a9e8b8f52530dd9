import { compareText } from "../source/files.ts";
import { memoized } from "../source/memoized.ts";
import { PAGES_PER_FILE, shardOf } from "./format.ts";
import type { SearchEntry } from "./page-entry.ts";

/** The shards that differ between two indexes of the same pages. */
function changedShards(now: readonly SearchEntry[], before: readonly SearchEntry[]): Set<string> {
  const changed = now.flatMap(({ words }, page) => {
    const old = before[page]?.words ?? "";
    if (words === old) return [];
    return [...new Set(words.split(" ")).symmetricDifference(new Set(old.split(" ")))];
  });
  return new Set(changed.map((word) => shardOf(word.replace(/,.*/, ""))));
}

/** By shard, then by stem: page, weight and section, over and over. A shard that is not wanted stays empty. */
function postingsOf(
  entries: readonly SearchEntry[],
  isWanted: (shard: string) => boolean,
): Map<string, [stem: string, postings: number[]][]> {
  const shards: ReturnType<typeof postingsOf> = new Map();
  const postingsFor = memoized((stem: string): number[] | null => {
    const shard = shardOf(stem);
    if (!shards.has(shard)) shards.set(shard, []);
    const list = isWanted(shard) ? [] : null;
    if (list) shards.get(shard)?.push([stem, list]);
    return list;
  });
  entries.forEach(({ words }, page) => {
    // Not split, since most words of a rebuild are only passed over.
    for (let start = 0; start < words.length;) {
      const stemEnd = words.indexOf(",", start);
      const weightEnd = words.indexOf(",", stemEnd + 1);
      const end = words.indexOf(" ", weightEnd);
      postingsFor(words.slice(start, stemEnd))?.push(
        page,
        Number(words.slice(stemEnd + 1, weightEnd)),
        Number(words.slice(weightEnd + 1, end)),
      );
      start = end + 1;
    }
  });
  return shards;
}

/**
 * The full-text index, by file name. `entries` are in the order of `nameRows`. With those of an earlier
 * index of the same pages, a file that is as it was then may come without content.
 */
export function* fullTextFiles(
  entries: readonly SearchEntry[],
  before?: readonly SearchEntry[],
): Generator<[name: string, content: string | undefined]> {
  const changed = before && changedShards(entries, before);
  const shards = postingsOf(entries, (shard) => changed?.has(shard) ?? true);
  for (const [shard, words] of shards) {
    const content =
      words.length > 0
        ? JSON.stringify(Object.fromEntries(words.sort(([a], [b]) => compareText(a, b))))
        : undefined;
    yield [`words-${shard}.json`, content];
  }
  yield ["shards.json", JSON.stringify([...shards.keys()])];
  for (let start = 0; start < entries.length; start += PAGES_PER_FILE) {
    const rows = entries.slice(start, start + PAGES_PER_FILE).map(({ row }) => row);
    yield [`pages-${start / PAGES_PER_FILE}.json`, JSON.stringify(rows)];
  }
}
