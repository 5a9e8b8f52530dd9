import type { BuiltIn, Matching } from "./matching.ts";
import { isCloser, type Token } from "./tokens.ts";
import { EMPTY, endingAt, type Ends, type Trail } from "./trail.ts";

/** A type that is one token. */
const tokenType =
  (fits: (token: Token) => boolean, cost = 0): BuiltIn =>
  (matching, { label }, at) => {
    const token = matching.tokens[at];
    return token && fits(token) ? endingAt(at + 1, { cost, at }) : matching.miss(at, label);
  };

const ofKind = (kind: Token["kind"]): BuiltIn => tokenType((token) => token.kind === kind);
const sign = (key: string): BuiltIn => tokenType((token) => token.key === key);
const name = (pattern: RegExp): BuiltIn =>
  tokenType(({ kind, key }) => kind === "ident" && pattern.test(key), 1);

export const isIdSelector = ({ kind, text }: Token): boolean =>
  kind === "hash" && !/^#(-?\d|-$)/.test(text);

/** One or more of anything, up to a closing bracket or one of the signs in `stops`. */
export function textEnds(matching: Matching, at: number, stops: string, trail: Trail): Ends {
  const ends = new Map<number, Trail>();
  let [end, token] = [at, matching.tokens[at]];
  while (token && !isCloser(token) && !(token.kind === "sign" && stops.includes(token.key))) {
    [end, token] = [token.next, matching.tokens[token.next]];
    ends.set(end, trail);
  }
  matching.spend(ends.size);
  matching.miss(end);
  return ends;
}

const text =
  (stops: string): BuiltIn =>
  (matching, _rule, at) =>
    textEnds(matching, at, stops, { cost: 2, at });

/** What is in a block is checked by itself. */
const blockContents: BuiltIn = (matching, _rule, at) =>
  new Map([[at, EMPTY], ...textEnds(matching, at, "", { cost: 0, at })]);

/** `<boolean-expr[ test ]>`. Brackets with anything else in them are valid there, and false. */
export function conditionEnds(matching: Matching, at: number, test: (at: number) => Ends): Ends {
  const { tokens } = matching;
  const groupEnd = (start: number): number | undefined =>
    tokens[start]?.key.endsWith("(") ? tokens[start].next : [...test(start).keys()].at(-1);
  const isNegated = tokens[at]?.key === "not";
  let end = groupEnd(isNegated ? at + 1 : at);
  const joint = isNegated ? undefined : /^(and|or)$/.exec(tokens[end ?? -1]?.key ?? "")?.[0];
  while (joint && end !== undefined && tokens[end]?.key === joint) end = groupEnd(end + 1);
  return end === undefined ? matching.miss(at) : endingAt(end, { cost: 0, at });
}

/** The tokenizer splits `U+26-2f` in several ways, so this reads the characters. */
const unicodeRange: BuiltIn = (matching, { label }, at) => {
  const { tokens } = matching;
  let [end, written] = [at, ""];
  for (let token = tokens[at]; token && token.key !== ","; token = tokens[++end]) {
    if (isCloser(token) || (token.isSpaced && end > at)) break;
    written += token.text;
  }
  const [, first = "", last = first] =
    /^u\+(?:([\da-f]{1,6})-([\da-f]{1,6}))$/i.exec(written) ??
    /^u\+(?=.{1,6}$)([\da-f]*\?*)$/i.exec(written) ??
    [];
  const [low, high] = [first.replaceAll("?", "0"), last.replaceAll("?", "f")];
  const isValid = parseInt(low, 16) <= parseInt(high, 16) && parseInt(high, 16) <= 0x10ffff;
  if (isValid) return endingAt(end, { cost: 0, at });
  return /^u\+/i.test(written)
    ? matching.refuse([at, end], { kind: "misfit" })
    : matching.miss(at, label);
};

const SIGNS = { colon: ":", semicolon: ";", comma: ",", CDO: "<!--", CDC: "-->" };
const TOKENS = "function at-keyword hash string url number percentage dimension".split(" ");
const BLOCKS =
  "block-contents declaration-list declaration-rule-list rule-list qualified-rule-list at-rule-list";

/** The types that are made of tokens alone, by name. */
export const WORD_TYPES: Record<string, BuiltIn> = {
  ...Object.fromEntries(TOKENS.map((kind) => [`${kind}-token`, ofKind(kind as Token["kind"])])),
  ...Object.fromEntries(Object.entries(SIGNS).map(([word, key]) => [`${word}-token`, sign(key)])),
  ...Object.fromEntries(BLOCKS.split(" ").map((type) => [type, blockContents])),
  "delim-token": tokenType(({ kind, key }) => kind === "sign" && !"()[]{},:;".includes(key)),
  "ident-token": name(/^/),
  ident: name(/^/),
  "custom-ident": name(/^/),
  "dashed-ident": name(/^--/),
  "custom-property-name": name(/^--./),
  "dashed-function": (matching, { label }, at) => {
    const token = matching.tokens[at];
    const isCall = token?.kind === "function" && token.key.startsWith("--");
    return isCall ? endingAt(token.next, { cost: 0, at }) : matching.miss(at, label);
  },
  string: ofKind("string"),
  zero: tokenType(({ key }) => key === "0"),
  "hex-color": tokenType(({ key }) => /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(key)),
  "id-selector": tokenType(isIdSelector),
  "unicode-range-token": unicodeRange,
  urange: unicodeRange,
  "declaration-value": text(";!"),
  "any-value": text(""),
  // Valid, so that tomorrow's conditions do not break today's rules; but it is never true.
  "general-enclosed": (matching, _rule, at) => matching.miss(at),
};
