import type { Token } from "./tokens.ts";

/** How some tokens were matched: a token's index, two trails in a row, or a named one. */
export interface Trail {
  /** Of two ways to match, the cheaper is meant: a word is a keyword before it is an author's name. */
  cost: number;
  /** A term without a grammar, which was let match anything. */
  guessed?: string;
  at?: number;
  name?: string;
  first?: Trail;
  second?: Trail;
}

/** Each index at which a term can end, with the best way to get there. */
export type Ends = ReadonlyMap<number, Trail>;

export const NO_ENDS: Ends = new Map();
export const EMPTY: Trail = { cost: 0 };

export const endingAt = (end: number, trail: Trail = EMPTY): Ends =>
  new Map<number, Trail>().set(end, trail);

export const guess = (at: number, guessed: string): Trail => ({ cost: 1e6, at, guessed });

export function joined(first: Trail, second: Trail): Trail {
  if (first === EMPTY || second === EMPTY) return first === EMPTY ? second : first;
  const guessed = first.guessed ?? second.guessed;
  return { cost: first.cost + second.cost, guessed, first, second };
}

export const named = (name: string, first: Trail): Trail => ({
  cost: first.cost,
  guessed: first.guessed,
  name,
  first,
});

/** Notes a way to `end`, and says whether it is the best so far. */
export function offer(ends: Map<number, Trail>, end: number, trail: Trail): boolean {
  const isBest = trail.cost < (ends.get(end)?.cost ?? Infinity);
  if (isBest) ends.set(end, trail);
  return isBest;
}

export function either(first: Ends, second: Ends): Ends {
  if (first.size === 0 || second.size === 0) return first.size === 0 ? second : first;
  const ends = new Map(first);
  for (const [end, trail] of second) offer(ends, end, trail);
  return ends;
}

export interface MatchedPart {
  text: string;
  /** The terms that it matched, outermost first. */
  terms: string[];
}

/** Splits a match where it branches, keeping a function call or a bracketed run in one piece. */
export function partsOf(whole: Trail, tokens: readonly Token[], value: string): MatchedPart[] {
  const starts: { token: Token; terms: string[] }[] = [];
  const waiting: [Trail, string[]][] = [[whole, []]];
  for (let item = waiting.pop(); item; item = waiting.pop()) {
    const [{ at = -1, name, first, second }, outer] = item;
    const [token, terms] = [tokens[at], name ? [...outer, name] : outer];
    if (token?.parent === -1) starts.push({ token, terms });
    if (second) waiting.push([second, terms]);
    if (first) waiting.push([first, terms]);
  }
  return starts.map(({ token, terms }, index) => ({
    text: value.slice(token.start, starts[index + 1]?.token.start).trim(),
    terms,
  }));
}
