import type { BoundRule } from "./bound-rule.ts";
import type { Matching } from "./matching.ts";
import type { Problem } from "./reason.ts";
import { argumentsOf, type Token } from "./tokens.ts";

/** Functions that are replaced by other tokens before the value is parsed. */
const SUBSTITUTION =
  /^(var|env|attr|if|inherit|ident|random-item|first-valid|cycle|interpolate|--.*)\($/;

export const isSubstituted = ({ kind, key }: Token): boolean =>
  kind === "function" && SUBSTITUTION.test(key);

/** What a substitution will give is unknown, but it has a grammar of its own to keep. */
export function malformedSubstitution(matching: Matching, root: BoundRule): Problem | undefined {
  const { tokens } = matching;
  for (const [at, token] of tokens.entries()) {
    if (!isSubstituted(token)) continue;
    const rule = root.aside("none").inner(`<${token.key})>`);
    // The first argument may itself come from a substitution.
    const [[from, to] = [0, 0]] = argumentsOf(tokens, at);
    const isIndirect = token.key !== "if(" && tokens.slice(from, to).some(isSubstituted);
    if (rule.syntax === undefined || isIndirect) continue;
    const { result, failure } = matching.apart(() => matching.match(rule, [at, token.next]));
    if (!result) return failure.explain(tokens);
  }
  return undefined;
}
