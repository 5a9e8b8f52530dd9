import { distance } from "fastest-levenshtein";
import type { Strings } from "../languages/strings.ts";
import { folded } from "./fold.ts";
import type { NameRow } from "./format.ts";
import { isUnspaced } from "./unspaced.ts";

/** `::before`, `@media`, `<color>` and `url()` without their punctuation. */
const bare = (name: string): string => name.replace(/^(::?|@|<)|(\(\)?|>)$/g, "");

/** Where names tie, what readers look up most comes first. */
const KIND_ORDER = [
  "css-property",
  "css-shorthand-property",
  "css-pseudo-class",
  "css-pseudo-element",
  "css-at-rule",
  "css-type",
  "css-function",
] as const;

/** How a name can fit. Any greater number is a guess at a typo, or lacks punctuation that was typed. */
export const FIT = { exact: 0, bare: 1, start: 3, parts: 4, inside: 5 };

/** How well a name fits a query, both folded. Lower is better; nothing for no fit. */
function rank(name: string, query: string): number | undefined {
  if (name === query) return FIT.exact;
  const [word, wanted] = [bare(name), bare(query)];
  if (wanted === "") return name.startsWith(query) ? FIT.start : undefined;
  // Punctuation that was typed counts: a name without it comes after every name that has it.
  const [opening = "", closing = ""] = query.split(wanted);
  const penalty = name.startsWith(opening + word) || opening === "" ? 0 : 10;
  const mismatch = closing.startsWith("(") && !name.endsWith(")") ? 10 : penalty;
  const hyphenated = wanted.replaceAll(" ", "-");
  if (word === wanted || word === hyphenated) return mismatch + FIT.bare;
  if (word.startsWith(wanted) || word.startsWith(hyphenated)) return mismatch + FIT.start;
  const parts = word.split(/[\s-]+/);
  if (wanted.split(/[\s-]+/).every((piece) => parts.some((part) => part.startsWith(piece))))
    return mismatch + FIT.parts;
  if ((wanted.length >= 3 || isUnspaced(wanted)) && word.includes(wanted))
    return mismatch + FIT.inside;

  // Where a character is a word, another one is no slip.
  const allowed = wanted.length < 4 || isUnspaced(wanted) ? 0 : wanted.length < 9 ? 1 : 2;
  const isSwap =
    word.length === wanted.length && [...word].sort().join() === [...wanted].sort().join();
  const typos = distance(word, hyphenated) - Number(isSwap);
  if (typos <= allowed) return mismatch + 6 + typos / 10;
  return allowed > 0 && distance(word.slice(0, wanted.length), hyphenated) <= allowed
    ? mismatch + 7
    : undefined;
}

/** The rows whose names fit what was typed, best first. `kinds` are the words that the rows use. */
export function nameMatches(
  rows: readonly NameRow[],
  typed: string,
  kinds: Strings["kinds"],
): { row: NameRow; fit: number }[] {
  const query = folded(typed).trim();
  const order = KIND_ORDER.map((type) => kinds[type]);
  const kindRank = ([, kind]: NameRow): number => order.indexOf(kind) + 1 || order.length + 1;
  const matches = rows.flatMap((row) => {
    const ranks = [row[0], row[3]].map(
      (name) => (name && query ? rank(folded(name), query) : undefined) ?? Infinity,
    );
    const best = ranks.reduce((least, each) => Math.min(least, each));
    return best < Infinity ? { row, rank: best } : [];
  });
  const length = ({ row, rank }: (typeof matches)[number]): number =>
    rank <= 1 ? 0 : row[0].length;
  // Last, `::before` comes before its old spelling, `:before`.
  matches.sort(
    (a, b) =>
      a.rank - b.rank ||
      length(a) - length(b) ||
      kindRank(a.row) - kindRank(b.row) ||
      Number(b.row[0].startsWith("::")) - Number(a.row[0].startsWith("::")),
  );
  // Guesses at a typo are noise once something fits as typed.
  const limit = (matches[0]?.rank ?? 0) < 6 ? 6 : Infinity;
  return matches
    .filter(({ rank }) => rank % 10 < limit)
    .map(({ row, rank: fit }) => ({ row, fit }));
}

export const matchNames = (
  rows: readonly NameRow[],
  typed: string,
  kinds: Strings["kinds"],
): NameRow[] => nameMatches(rows, typed, kinds).map(({ row }) => row);
