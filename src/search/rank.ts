import type { Strings } from "../languages/strings.ts";
import { PAGES_PER_FILE, type NameRow, type PageRow, type TopicRow } from "./format.ts";
import { FIT, nameMatches } from "./match-names.ts";
import { matchText, type TextMatch } from "./match-text.ts";
import { indexTopics, matchTopics, type TopicIndex } from "./match-topics.ts";

export interface SearchResult {
  row: NameRow;
  summary?: string;
  /** Where the words stand, for a page that its name or terms did not find. */
  section?: { id: string; heading: string };
}

/** Gives a file of the site's `search/` folder. */
export type Loader = (file: string) => Promise<unknown>;

/** What speaks for one page, in points. */
interface Evidence {
  name: number;
  topic: number;
  text: number;
}

const MAX_RESULTS = 15;
const POINTS = { wholeName: 200, topic: 100, text: 38, typo: 50, demotion: 32 };
/** The share of its text's points that a page gets where it is not in the reader's language. */
const UNTRANSLATED = 0.4;
const NAME_POINTS = new Map([
  [FIT.exact, 300],
  [FIT.bare, POINTS.wholeName],
  [FIT.start, 72],
  [FIT.parts, 66],
  [FIT.inside, 36],
]);
/** A fit of the terms that settles what was meant; and the least that counts with one, and without. */
const TOPIC_FIT = { sure: 0.6, leastWithSure: 0.4, least: 0.24 };

const indexes = new WeakMap<readonly NameRow[], TopicIndex>();

/** `backgroundColor`, as scripts write it, is `background-color`; `translateX` is as it is. */
function asCssSpellsIt(query: string, rows: readonly NameRow[]): string {
  const hyphenated = query
    .trim()
    .replace(/(?<=[a-z])(?=[A-Z])/g, "-")
    .toLowerCase();
  const isName = rows.some(([name]) => name.replace(/^-(?=\w)/, "").startsWith(hyphenated));
  return isName && /[a-z][A-Z]/.test(query) ? hyphenated : query;
}

function scoreOf(
  { name: byName, topic, text }: Evidence,
  [label, kind]: NameRow,
  [isDemoted, terms = []]: TopicRow = [1],
): number {
  // A draft called `:nth()` or a helper type called `<shadow>` is not what the bare word means.
  const name = isDemoted && byName === POINTS.wholeName ? POINTS.typo : byName;
  const [strong, weak] = [Math.max(name, topic), Math.min(name, topic)];
  // The text tells little once a name or term fits. People write terms for what people look for.
  const support =
    strong === 0 ? text : 0.2 * weak + text * (name > 0 ? 0.2 : 0.5) + Math.min(terms.length, 4);
  const total =
    name >= POINTS.wholeName ? name : strong + support - (name > 0 ? 0.35 * label.length : 0);
  // `hover` means the pseudo-class sooner than the media feature.
  if (kind.includes("@") && total >= POINTS.wholeName) return POINTS.wholeName - 1;
  return isDemoted ? total - Math.min(POINTS.demotion, total * 0.45) : total;
}

async function resultOf(
  row: NameRow,
  file: Promise<unknown> | undefined,
  page: number,
  at = -1,
): Promise<SearchResult> {
  const pageRows = (await file?.catch(() => undefined)) as PageRow[] | undefined;
  const [summary, sections = []] = pageRows?.[page % PAGES_PER_FILE] ?? [];
  const [id, heading = ""] = sections[at] ?? [];
  return { row, summary, section: id ? { id, heading } : undefined };
}

/** The pages that a reader most likely means, best first, by name, terms, keywords and text. */
export async function search(
  typed: string,
  load: Loader,
  kinds: Strings["kinds"],
  lang = "en",
): Promise<SearchResult[]> {
  const files = await Promise.all([load("names.json"), load("topics.json")]);
  const [rows, topicRows] = files as [NameRow[], TopicRow[]];
  const query = asCssSpellsIt(typed.normalize("NFKC"), rows);
  if (query.trim() === "") return [];
  const index =
    indexes.get(rows) ??
    indexTopics(
      rows.map(([name]) => name),
      topicRows,
    );
  indexes.set(rows, index);

  const named = new Map(
    nameMatches(rows, query, kinds).map(({ row, fit }, place) => [row, { fit, place }]),
  );
  // Someone who types `::` or `@` is after a name.
  const wantsName = /^\s*[:@<]/.test(query) && named.size > 0;
  const topics = wantsName ? [] : matchTopics(index, query);
  // The preview has no full-text index until it has read every page.
  const none = new Map<number, TextMatch>();
  const texts = wantsName
    ? none
    : await matchText(query, rows.length, load, lang).catch(() => none);
  const isSure = topics.some((fit) => fit >= TOPIC_FIT.sure);
  const leastTopic = isSure ? TOPIC_FIT.leastWithSure : TOPIC_FIT.least;
  // A guess at a typo gives way to any real word.
  const typo = !wantsName && (isSure || texts.size > 0) ? 0 : POINTS.typo;

  const scored = rows.flatMap((row, page) => {
    const [name, text, topic = 0] = [named.get(row), texts.get(page), topics[page]];
    const evidence = {
      name: name
        ? (NAME_POINTS.get(name.fit) ?? Math.max(0, typo - 3 * (name.fit - FIT.inside)))
        : 0,
      topic: POINTS.topic * topic,
      text: POINTS.text * (text?.score ?? 0) * (row[4] ? UNTRANSLATED : 1),
    };
    if (evidence.name === 0 && !text && topic < leastTopic) return [];
    const section = evidence.name > 0 || topic >= 1 ? undefined : text?.section;
    return {
      row,
      page,
      section,
      score: scoreOf(evidence, row, topicRows[page]),
      place: name?.place ?? rows.length,
    };
  });
  scored.sort(
    (a, b) => b.score - a.score || a.place - b.place || a.row[0].length - b.row[0].length,
  );

  return Promise.all(
    scored.slice(0, MAX_RESULTS).map(({ row, page, section }) => {
      // The rows after the pages are helper types, which have no text of their own.
      const file =
        page < topicRows.length
          ? load(`pages-${Math.floor(page / PAGES_PER_FILE)}.json`)
          : undefined;
      return resultOf(row, file, page, section);
    }),
  );
}
