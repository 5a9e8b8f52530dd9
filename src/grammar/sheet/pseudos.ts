import { nearest } from "../../source/nearest.ts";
import type { BoundRule } from "../engine/bound-rule.ts";
import type { Matching } from "../engine/matching.ts";
import { guess, type Trail } from "../engine/trail.ts";
import type { GrammarSource } from "../expand.ts";

export interface Pseudo {
  /** As records are keyed; the four old pseudo-elements get their second colon. */
  name: string;
  end: number;
  trail: Trail;
}

const LEGACY_ELEMENT = /^:(before|after|first-line|first-letter)$/;
const LOGICAL = [":is()", ":where()", ":not()"];

export const isPrefixed = (name: string): boolean => /^[:@]*-[a-z]+-/.test(name);

export const isPseudoElement = (name: string): boolean => name.startsWith("::");

/** The same name with other colons or brackets, or else a near one. */
function likelyPseudo(name: string, source: GrammarSource): string | undefined {
  const names = source.selectorNames?.().filter((each) => each.startsWith(":")) ?? [];
  const bare = (each: string): string => each.replace(/^:+|\(\)$/g, "");
  return (
    names.find((each) => bare(each) === bare(name)) ?? nearest(name, names, name.length > 6 ? 2 : 1)
  );
}

const isStateOf = (element: string, name: string, source: GrammarSource): boolean =>
  source.selector?.(element)?.proseRules?.some(({ followedBy }) => followedBy?.includes(name)) ??
  false;

/** Reads the pseudo-class or pseudo-element whose first colon is at `at`, after any `element`. */
export function readPseudo(
  matching: Matching,
  rule: BoundRule,
  at: number,
  element = "",
): Pseudo | undefined {
  const { tokens } = matching;
  const colons = tokens[at + 1]?.key === ":" && !tokens[at + 1]?.isSpaced ? "::" : ":";
  const token = tokens[at + colons.length];
  if (!token || token.isSpaced || (token.kind !== "ident" && token.kind !== "function"))
    return void matching.refuse(
      [at, at + colons.length],
      { kind: "needsName" },
      at + colons.length,
    );
  const written = colons + token.key.replace(/\($/, "()");
  const [name, end] = [written.replace(LEGACY_ELEMENT, "::$1"), token.next];
  if (!rule.source.selector?.(written)) {
    // A browser's own pseudo-elements have states of their own, and so may one whose record says so.
    if (isPrefixed(name) || isPrefixed(element) || isStateOf(element, name, rule.source))
      return { name, end, trail: guess(at, name) };
    const what = isPseudoElement(name) ? "pseudo-element" : "pseudo-class";
    const suggestion = likelyPseudo(name, rule.source);
    const span = [at, at + colons.length + 1] as [number, number];
    return void matching.refuse(span, { kind: "unknownName", what, name, suggestion }, end);
  }
  const own = rule.inner(written);
  if (own.syntax === undefined)
    return { name, end, trail: token.kind === "ident" ? { cost: 0, at } : guess(at, name) };
  const trail = matching.match(own, [at, end]);
  return trail && { name, end, trail: { cost: trail.cost, guessed: trail.guessed, at, name } };
}

/** Whether the record of a pseudo-element lets another pseudo-element or a pseudo-class follow it. */
export function mayFollow(element: string, name: string, source: GrammarSource): boolean {
  if (LOGICAL.includes(name) || isPrefixed(name)) return true;
  return (source.selector?.(element)?.proseRules ?? []).every(
    ({ followedBy, notFollowedBy }) =>
      (followedBy?.includes(name) ?? true) && !notFollowedBy?.includes(name),
  );
}
