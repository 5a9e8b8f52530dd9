import { tokenize, tokenTypes } from "css-tree/tokenizer";
import { ident, string } from "css-tree/utils";

export type TokenKind =
  | "ident"
  | "function"
  | "at-keyword"
  | "hash"
  | "string"
  | "url"
  | "number"
  | "percentage"
  | "dimension"
  | "sign"
  | "bad";

export interface Token {
  kind: TokenKind;
  text: string;
  start: number;
  end: number;
  /** One spelling for all that mean the same: `auto`, `calc(`, `@media`, `90deg`, `,`. */
  key: string;
  number: number;
  /** In lower case; `%` for a percentage. */
  unit: string;
  /** Whether white space comes before it. */
  isSpaced: boolean;
  /** The index after it; for an opening bracket, after its partner. */
  next: number;
  /** The index of the bracket that it stands in, or -1. */
  parent: number;
}

export interface TokenList {
  tokens: Token[];
  depth: number;
  /** A bracket without a partner, or else a broken string or URL. */
  broken?: Token;
}

const KINDS = new Map<number, TokenKind>([
  [tokenTypes.Ident, "ident"],
  [tokenTypes.Function, "function"],
  [tokenTypes.AtKeyword, "at-keyword"],
  [tokenTypes.Hash, "hash"],
  [tokenTypes.String, "string"],
  [tokenTypes.Url, "url"],
  [tokenTypes.Number, "number"],
  [tokenTypes.Percentage, "percentage"],
  [tokenTypes.Dimension, "dimension"],
  [tokenTypes.BadString, "bad"],
  [tokenTypes.BadUrl, "bad"],
]);
const NUMBER = /^[+-]?\d*\.?\d+(e[+-]?\d+)?/i;
const CLOSERS: Record<string, string | undefined> = { "(": ")", "[": "]", "{": "}" };

/** CSS folds the case of ASCII letters only. An escaped sign stays escaped, so as not to pass for one. */
function nameOf(written: string): string {
  if (!/[A-Z\\]/.test(written)) return written;
  const name = written.includes("\\") ? ident.encode(ident.decode(written)) : written;
  return name.replace(/[A-Z]+/g, (capitals) => capitals.toLowerCase());
}

function spellingOf(kind: TokenKind, text: string): Pick<Token, "key" | "number" | "unit"> {
  if (kind === "number" || kind === "percentage" || kind === "dimension") {
    const digits = NUMBER.exec(text)?.[0] ?? "";
    const [number, unit] = [Number(digits), nameOf(text.slice(digits.length))];
    return { key: number + unit, number, unit };
  }
  let key = text;
  if (kind === "ident") key = nameOf(text);
  if (kind === "function") key = `${nameOf(text.slice(0, -1))}(`;
  if (kind === "at-keyword") key = `@${nameOf(text.slice(1))}`;
  if (kind === "hash" && text.includes("\\")) key = `#${ident.decode(text.slice(1))}`;
  return { key, number: NaN, unit: "" };
}

const closerOf = ({ kind, key }: Token): string | undefined =>
  kind === "function" ? ")" : kind === "sign" ? CLOSERS[key] : undefined;

export const isCloser = ({ key }: Token): boolean => key === ")" || key === "]" || key === "}";

export const isInteger = ({ kind, text }: Token): boolean =>
  kind === "number" && /^[+-]?\d+$/.test(text);

export const contentOf = ({ text }: Token): string => string.decode(text);

/** The tokens of some CSS, without white space and comments, and with their brackets paired. */
export function tokensOf(css: string): TokenList {
  const list: TokenList = { tokens: [], depth: 0 };
  const { tokens } = list;
  const open: number[] = [];
  let isSpaced = false;
  tokenize(css, (type, start, end) => {
    if (type === tokenTypes.WhiteSpace) isSpaced = true;
    if (type === tokenTypes.WhiteSpace || type === tokenTypes.Comment) return;
    const kind = KINDS.get(type) ?? "sign";
    const text = css.slice(start, end);
    const { key, number, unit } = spellingOf(kind, text);
    const parent = open.at(-1) ?? -1;
    const next = tokens.length + 1;
    const token: Token = { kind, text, start, end, key, number, unit, isSpaced, next, parent };
    const opener = parent < 0 ? undefined : tokens[parent];
    if (closerOf(token)) list.depth = Math.max(list.depth, open.push(tokens.length));
    else if (opener && closerOf(opener) === key) [opener.next] = [next, open.pop()];
    else if (isCloser(token)) list.broken ??= opener ?? token;
    else if (kind === "bad" || isCutOff(token)) list.broken ??= token;
    tokens.push(token);
    isSpaced = false;
  });
  list.broken ??= tokens[open.at(-1) ?? -1];
  return list;
}

/** The end of a style sheet closes a string or a URL, but nothing could come after such a one. */
function isCutOff({ kind, text }: Token): boolean {
  if (kind === "url") return !text.endsWith(")");
  return kind === "string" && !text.slice(1).replace(/\\[^]/g, "").endsWith(text.charAt(0));
}

/** The indexes from `from` up to `to` that are not inside a bracket opened among them. */
export function outerIndexes(tokens: readonly Token[], from: number, to: number): number[] {
  const indexes: number[] = [];
  for (let at = from; at < to; at = tokens[at]?.next ?? to) indexes.push(at);
  return indexes;
}

export type Span = [from: number, to: number];

/** What stands between the commas in the brackets that open at `at`. */
export function argumentsOf(tokens: readonly Token[], at: number): Span[] {
  const close = (tokens[at]?.next ?? 0) - 1;
  const commas = outerIndexes(tokens, at + 1, close).filter((each) => tokens[each]?.key === ",");
  if (close === at + 1) return [];
  return [at, ...commas].map((before, index) => [before + 1, commas[index] ?? close]);
}
