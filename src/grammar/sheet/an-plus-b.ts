import type { BuiltIn } from "../engine/matching.ts";
import { endingAt, type Trail } from "../engine/trail.ts";

const AN_PLUS_B = /^(odd|even|[+-]?\d+|[+-]?\d*n( ?[+-] ?\d+)?)$/;
const MAX_TOKENS = 4;

/** The tokenizer splits `2n-1` and `2n - 1` in many ways, so this puts the characters together again. */
export const anPlusB: BuiltIn = (matching, _rule, at) => {
  const ends = new Map<number, Trail>();
  let written = "";
  for (const [index, token] of matching.tokens.slice(at, at + MAX_TOKENS).entries()) {
    const digits = /^[+-]?[\d.]+(e[+-]?\d+)?/i.exec(token.text)?.[0] ?? "";
    const spelling = Number.isNaN(token.number) ? token.key : digits + token.unit;
    // Only a comment can part two tokens without a space, and it joins nothing but `+` to `n`.
    written += (index > 0 && (token.isSpaced || written !== "+") ? " " : "") + spelling;
    if (AN_PLUS_B.test(written)) ends.set(at + index + 1, { cost: 0, at });
  }
  const longest = [...ends].at(-1);
  return longest ? endingAt(longest[0], longest[1]) : matching.miss(at, KEYWORDS);
};

const KEYWORDS = new Map(["odd", "even"].map((word) => [word, word]));
