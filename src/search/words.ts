import { stemmer } from "stemmer";
import { memoized } from "../source/memoized.ts";
import { folded } from "./fold.ts";
import { UNSPACED, isUnspaced } from "./unspaced.ts";

const STOP_WORDS = new Set(
  "an and are as at be by can css do for from has how if in is it its make my of on or that the this to was what when which why will with you".split(
    " ",
  ),
);

/** CSS spells these the American way, and not all its readers do. */
const BRITISH =
  /(?<=^col|^behavi)our|(?<=^cent)(?:re(?=s?$)|r(?=ed$|ing$))|(?<=^gr)ey|(?<=^\w{4,})is(?=e[ds]?$|ation$)/;
const AMERICAN: Record<string, string> = { our: "or", re: "er", r: "er", ey: "ay", is: "iz" };

/** The stems of a word, or of a hyphenated name: that whole, then its parts. */
const stemsOfName = memoized((name: string): string[] => {
  const parts = name.split("-");
  const stems = parts
    .filter((word) => word.length >= 2 && word.length <= 40 && !STOP_WORDS.has(word))
    .map((word) => stemmer(word.replace(BRITISH, (letters) => AMERICAN[letters] ?? letters)));
  return parts.length > 1 && name.length <= 60 ? [name, ...stems] : stems;
});

const NAME = /[\p{L}\d][\p{L}\p{M}\d]*(?:-[\p{L}\d][\p{L}\p{M}\d]*)*/gu;

/** The stems of a text's words, with a hyphenated name in parts only. */
export const wordStemsOf = (text: string): string[] =>
  stemsOf(text).filter((stem) => !stem.includes("-"));

/** Characters that can be a word by themselves. */
const SYLLABLE = /[\p{sc=Han}\p{sc=Hang}]/gu;

/** What the index holds of a text: its stems, and what a query of one character needs. */
export const indexedStemsOf = (text: string): string[] =>
  isUnspaced(text) ? stemsOf(text).concat(folded(text).match(SYLLABLE) ?? []) : stemsOf(text);

/**
 * The stems of a text's words. A hyphenated name counts both whole and in parts. Without spaces, each
 * pair of characters stands for a word: that finds any phrase, and needs no dictionary.
 */
export function stemsOf(text: string): string[] {
  const found: string[] = [];
  const takePairs = (run: string): string => {
    const [first = "", ...rest] = run;
    if (rest.length === 0 && first.search(SYLLABLE) === 0) found.push(first);
    rest.forEach((character, at) => found.push((rest[at - 1] ?? first) + character));
    return " ";
  };
  const plain = folded(text);
  const spaced = isUnspaced(plain) ? plain.replace(UNSPACED, takePairs) : plain;
  for (const name of spaced.match(NAME) ?? [])
    for (const stem of stemsOfName(name)) found.push(stem);
  return found;
}
