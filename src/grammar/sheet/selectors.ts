import type { BuiltIn } from "../engine/matching.ts";
import { argumentsOf, type Token } from "../engine/tokens.ts";
import { EMPTY, endingAt, joined, NO_ENDS } from "../engine/trail.ts";
import { anPlusB } from "./an-plus-b.ts";
import { readCompound, startsCompound } from "./compound.ts";

/** How many tokens the combinator at `at` has. A space has none. */
function combinatorLength(tokens: readonly Token[], at: number): number {
  const [{ key = "" } = {}, second] = [tokens[at], tokens[at + 1]];
  if (key === "|" && second?.key === "|" && !second.isSpaced) return 2;
  return Number(key === ">" || key === "+" || key === "~");
}

const complex =
  ({ isRelative = false, takesElements = true }): BuiltIn =>
  (matching, rule, at) => {
    const { tokens } = matching;
    let [end, trail] = [at, EMPTY];
    let signs = isRelative ? combinatorLength(tokens, at) : 0;
    for (;;) {
      if (signs > 0) trail = joined(trail, { cost: 0, at: end, name: "<combinator>" });
      const compound = readCompound(matching, rule, end + signs, takesElements);
      if (!compound) return NO_ENDS;
      [end, trail] = [compound.end, joined(trail, compound.trail)];
      signs = combinatorLength(tokens, end);
      if (signs === 0 && !(tokens[end]?.isSpaced && startsCompound(tokens, end)))
        return endingAt(end, trail);
      if (compound.element)
        return matching.refuse([end, end + 1], { kind: "cannotFollow", other: compound.element });
    }
  };

const compound: BuiltIn = (matching, rule, at) => {
  const read = readCompound(matching, rule, at, false);
  return read ? endingAt(read.end, read.trail) : NO_ENDS;
};

/** A browser skips what it does not know here, so only a name that is nearly a known one is a slip. */
const forgivingList: BuiltIn = (matching, rule, at) => {
  const { tokens } = matching;
  const end = tokens[at - 1]?.kind === "function" ? (tokens[at - 1]?.next ?? 0) - 1 : undefined;
  if (end === undefined) return matching.ends(rule.inner("<complex-real-selector-list>"), at);
  for (const span of argumentsOf(tokens, at - 1)) {
    const item = rule.inner("<complex-real-selector>");
    const { result, failure } = matching.apart(() => matching.match(item, span));
    const problem = result ? undefined : failure.explain(tokens);
    if (problem?.reason.kind !== "unknownName" || !problem.reason.suggestion) continue;
    matching.failure.refuse(end, problem);
    return NO_ENDS;
  }
  return endingAt(end, end > at ? { cost: 0, at } : EMPTY);
};

/** White space means something in a selector, which a grammar cannot say. */
export const SELECTOR_TYPES: Record<string, BuiltIn> = {
  "complex-selector": complex({}),
  "complex-real-selector": complex({ takesElements: false }),
  "relative-selector": complex({ isRelative: true }),
  "relative-real-selector": complex({ isRelative: true, takesElements: false }),
  "compound-selector": compound,
  "forgiving-selector-list": forgivingList,
  "a-n-plus-b": anPlusB,
  "an-plus-b": anPlusB,
};
