import { LIMITS } from "../source/limits.ts";
import { BoundRule } from "./engine/bound-rule.ts";
import { builtInFor } from "./engine/built-ins.ts";
import { Matching, Overrun } from "./engine/matching.ts";
import type { Problem } from "./engine/reason.ts";
import { isSubstituted, malformedSubstitution } from "./engine/substitution.ts";
import { isCloser, tokensOf, type Token } from "./engine/tokens.ts";
import { partsOf, type MatchedPart } from "./engine/trail.ts";
import type { GrammarRoot, GrammarSource } from "./expand.ts";
import { GLOBAL_KEYWORDS } from "./vocabulary.ts";

export type Verdict =
  | { outcome: "accepted"; parts: MatchedPart[]; isGlobalKeyword?: boolean }
  | ({ outcome: "rejected" } & Problem)
  | { outcome: "undecided"; reason: "tooLarge" | "tooComplex" }
  /** `term` is the function that is replaced later, or the type that has no grammar. */
  | { outcome: "undecided"; reason: "substituted" | "noGrammar"; term: string };

/** Whether matching knows a type, such as `length`, without a grammar. */
export const isPrimitive = (name: string): boolean => builtInFor(`<${name}>`) !== undefined;

function brokenAt(token: Token): Verdict {
  const reason = { kind: isCloser(token) ? "unopened" : "unclosed" } as const;
  const length = /^(url\(|["'])/i.exec(token.text)?.[0].length ?? token.text.length;
  return { outcome: "rejected", offset: token.start, length, reason };
}

function verdictOf(matching: Matching, rule: BoundRule, value: string): Verdict {
  const { tokens } = matching;
  // Nothing is substituted in a selector or before an at-rule's block.
  const substituted = /^([@:]|$)/.test(rule.label) ? undefined : tokens.find(isSubstituted);
  const malformed = substituted && malformedSubstitution(matching, rule);
  if (malformed) return { outcome: "rejected", ...malformed };
  const trail = matching.match(rule, [0, tokens.length]);
  if (trail && !trail.guessed)
    return { outcome: "accepted", parts: matching.namesParts ? partsOf(trail, tokens, value) : [] };
  if (substituted) {
    // Whatever is put in, these signs stay; a colon is mostly that of the next declaration.
    const stray = tokens.find(({ key, parent }) => parent < 0 && ["!", ";", ":"].includes(key));
    if (stray)
      return { outcome: "rejected", offset: stray.start, length: 1, reason: { kind: "misfit" } };
    return { outcome: "undecided", reason: "substituted", term: `${substituted.text})` };
  }
  if (trail?.guessed) return { outcome: "undecided", reason: "noGrammar", term: trail.guessed };
  if (matching.hasLooped) return { outcome: "undecided", reason: "tooLarge" };
  return { outcome: "rejected", ...matching.failure.explain(tokens) };
}

/** Returns a function that matches values against one grammar, with each constituent in its scope. */
export function createMatcher(
  root: GrammarRoot,
  source: GrammarSource,
  { isProperty = false, namesParts = true } = {},
): (value: string) => Verdict {
  const around = { scope: root.scope, handedDown: [], channels: [] };
  const rule = new BoundRule(root.label, root, source, around);
  return (value) => {
    const { tokens, depth, broken } = tokensOf(value);
    const keyword = tokens.length === 1 ? (tokens[0]?.key ?? "") : "";
    if (isProperty && GLOBAL_KEYWORDS.includes(keyword)) {
      const parts = [{ text: keyword, terms: [keyword] }];
      return { outcome: "accepted", parts, isGlobalKeyword: true };
    }
    if (broken) return brokenAt(broken);
    if (depth > LIMITS.valueDepth) return { outcome: "undecided", reason: "tooComplex" };
    try {
      const matching = new Matching(tokens, isProperty ? rule : undefined, namesParts);
      return verdictOf(matching, rule, value);
    } catch (cause) {
      if (cause instanceof Overrun) return { outcome: "undecided", reason: cause.reason };
      throw cause;
    }
  };
}
