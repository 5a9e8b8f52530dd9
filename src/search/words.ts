import { stemmer } from "stemmer";

const STOP_WORDS = new Set(
  "an and are as at be by can css for from has if in is it its of on or that the this to was when which will with you".split(
    " ",
  ),
);

const stems = new Map<string, string>();

/** The stems of a text's words. A hyphenated name counts both whole and in parts. */
export function stemsOf(text: string): string[] {
  const found: string[] = [];
  for (const name of text.toLowerCase().match(/[\p{L}\d]+(?:-[\p{L}\d]+)*/gu) ?? []) {
    const parts = name.includes("-") ? name.split("-") : [name];
    if (parts.length > 1 && name.length <= 60) found.push(name);
    for (const word of parts) {
      if (word.length < 2 || word.length > 40 || STOP_WORDS.has(word)) continue;
      let stem = stems.get(word);
      if (stem === undefined) stems.set(word, (stem = stemmer(word)));
      found.push(stem);
    }
  }
  return found;
}
