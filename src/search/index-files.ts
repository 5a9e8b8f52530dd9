import { cssNameOf, isCodeName, plainTitle } from "../catalog/page.ts";
import { rootRule } from "../grammar/root.ts";
import { isKeyword, outerTermsOf } from "../grammar/vocabulary.ts";
import { fill } from "../languages/fill.ts";
import { foreignTag } from "../languages/language.ts";
import type { Lookups } from "../macros/macro.ts";
import { PAGES_PER_FILE, shardOf, type NameRow, type TopicRow } from "./format.ts";
import type { SearchEntry } from "./page-entry.ts";

/** The site's pages in the catalog's order, then the types that share a page. */
export function nameRows({ catalog, strings, language }: Lookups): NameRow[] {
  const { kindInAtRule, helperType } = strings.searchIndex;
  const siteLang = foreignTag(catalog.siteLang(), language);
  const pages = catalog.searchedPages().map((page): NameRow => {
    const [atRule, ownKind] = [page.subject?.atRule, strings.kinds[page.type]];
    const kind = atRule ? fill(kindInAtRule, { atRule, kind: ownKind }) : ownKind;
    // A translation may give a name from CSS another short title. The name still finds it.
    const cssName = isCodeName(page) && (cssNameOf(page) ?? page.shortTitle);
    const name = cssName || plainTitle(page.title);
    const hasShortTitle = page.shortTitle !== (cssName || page.title);
    const row: NameRow = hasShortTitle
      ? [name, kind, page.url, page.shortTitle]
      : [name, kind, page.url];
    return siteLang && page.locale === undefined
      ? [name, kind, page.url, row[3] ?? "", siteLang]
      : row;
  });
  const helpers = catalog
    .helperTypes()
    .map((name): NameRow => [`<${name}>`, helperType, catalog.toName(`<${name}>`).href ?? ""]);
  return [...pages, ...helpers];
}

/** What is known of each page of `nameRows` without compiling it. A record's terms serve any page about it. */
export function topicRows({ catalog, database, navigation }: Lookups): TopicRow[] {
  return catalog.searchedPages().map(({ slug, subject }): TopicRow => {
    const isDemoted = navigation.standingOf(slug) === "current" ? 0 : 1;
    const takesKeywords = subject && ["property", "descriptor", "type"].includes(subject.kind);
    const root = takesKeywords ? rootRule(subject, database) : undefined;
    const keywords = root ? outerTermsOf(root, database).filter(isKeyword) : [];
    const terms = (subject && database.record(subject)?.terms) ?? [];
    return terms.length + keywords.length > 0
      ? [isDemoted, terms, keywords.join(" ").toLowerCase()]
      : [isDemoted];
  });
}

/** The full-text index, by file name. `entries` are in the order of `nameRows`. */
export function* fullTextFiles(entries: readonly SearchEntry[]): Generator<[string, string]> {
  const postings = new Map<string, number[]>();
  entries.forEach(({ words }, page) => {
    const fields = words.split(" ");
    for (let at = 0; at + 2 < fields.length; at += 3) {
      const stem = fields[at] ?? "";
      let list = postings.get(stem);
      if (!list) postings.set(stem, (list = []));
      list.push(page, Number(fields[at + 1]), Number(fields[at + 2]));
    }
  });
  const shards = Map.groupBy(postings, ([stem]) => shardOf(stem));
  for (const [shard, words] of shards)
    yield [`words-${shard}.json`, JSON.stringify(Object.fromEntries(words))];
  yield ["shards.json", JSON.stringify([...shards.keys()])];
  for (let start = 0; start < entries.length; start += PAGES_PER_FILE) {
    const rows = entries.slice(start, start + PAGES_PER_FILE).map(({ row }) => row);
    yield [`pages-${start / PAGES_PER_FILE}.json`, JSON.stringify(rows)];
  }
}
