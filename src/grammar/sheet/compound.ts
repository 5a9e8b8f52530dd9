import type { BoundRule } from "../engine/bound-rule.ts";
import type { Matching } from "../engine/matching.ts";
import { argumentsOf, type Span, type Token } from "../engine/tokens.ts";
import { EMPTY, joined, type Trail } from "../engine/trail.ts";
import { isIdSelector } from "../engine/word-types.ts";
import { isPrefixed, isPseudoElement, mayFollow, readPseudo } from "./pseudos.ts";

export interface Compound {
  end: number;
  trail: Trail;
  /** Its last pseudo-element. */
  element?: string;
}

interface Simple {
  /** A pseudo's name, or else the label of its type. */
  name: string;
  end: number;
  trail: Trail;
}

const isName = (token: Token | undefined): boolean => token?.kind === "ident" || token?.key === "*";

/** Where `a`, `*`, `svg|a` or `|a` ends. */
function typeSelectorEnd(tokens: readonly Token[], at: number): number {
  const bar = isName(tokens[at]) ? at + 1 : at;
  const hasPrefix =
    tokens[bar]?.key === "|" &&
    (bar === at || !tokens[bar].isSpaced) &&
    isName(tokens[bar + 1]) &&
    !tokens[bar + 1]?.isSpaced;
  return hasPrefix ? bar + 2 : bar;
}

const startsSubclass = ({ kind, key, text }: Token): boolean =>
  kind === "hash" || text.startsWith(".") || ["#", "[", ":", "&"].includes(key);

export const startsCompound = (tokens: readonly Token[], at: number): boolean =>
  tokens[at] !== undefined && (startsSubclass(tokens[at]) || typeSelectorEnd(tokens, at) > at);

const simple = (name: string, at: number, end: number): Simple => ({
  name,
  end,
  trail: { cost: 0, at, name },
});

function readSubclass(
  matching: Matching,
  rule: BoundRule,
  at: number,
  element?: string,
): Simple | undefined {
  const [token, following] = [matching.tokens[at], matching.tokens[at + 1]];
  if (token?.key === ":") return readPseudo(matching, rule, at, element);
  if (token?.key === "&") return simple("&", at, at + 1);
  if (token?.key === "[") {
    const label = "<attribute-selector>";
    return matching.match(rule.inner(label), [at, token.next]) && simple(label, at, token.next);
  }
  if (token && isIdSelector(token)) return simple("<id-selector>", at, at + 1);
  if (token?.key === "." && following?.kind === "ident" && !following.isSpaced)
    return simple("<class-selector>", at, at + 2);
  return void matching.refuse([at, at + 1], { kind: "needsName" });
}

/** Reads simple selectors for as long as no space parts them. `after` is a pseudo-element before them. */
export function readCompound(
  matching: Matching,
  rule: BoundRule,
  at: number,
  takesElements: boolean,
  after?: string,
): Compound | undefined {
  const { tokens } = matching;
  let end = after ? at : typeSelectorEnd(tokens, at);
  let trail = end > at ? simple("<type-selector>", at, end).trail : EMPTY;
  let element = after;
  for (let token = tokens[end]; token && startsSubclass(token); token = tokens[end]) {
    if (token.isSpaced && end > at) break;
    matching.spend();
    const next = readSubclass(matching, rule, end, element);
    if (!next) return undefined;
    const span: Span = [end, next.end];
    if (isPseudoElement(next.name) && !takesElements)
      return void matching.refuse(span, { kind: "misplacedPseudoElement" }, next.end);
    if (element && !canFollow(matching, rule, element, next.name, end))
      return void matching.refuse(span, { kind: "cannotFollow", other: element }, next.end);
    if (isPseudoElement(next.name)) element = next.name;
    [end, trail] = [next.end, joined(trail, next.trail)];
  }
  return end > at ? { end, trail, element } : void matching.miss(at);
}

function canFollow(
  matching: Matching,
  rule: BoundRule,
  element: string,
  name: string,
  at: number,
): boolean {
  if (!name.startsWith(":") || !mayFollow(element, name, rule.source)) return false;
  if (name !== ":not()" || isPrefixed(element)) return true;
  // What `:not()` holds is bound by the same rule.
  return argumentsOf(matching.tokens, at + 1).every(
    ([from]) => matching.apart(() => readCompound(matching, rule, from, false, element)).result,
  );
}
