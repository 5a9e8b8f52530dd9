import type { BoundRule } from "./bound-rule.ts";
import type { Matching } from "./matching.ts";
import type { Problem } from "./reason.ts";
import { argumentsOf, outerIndexes, type Token } from "./tokens.ts";

/** Functions that are replaced by other tokens before the value is parsed. */
const SUBSTITUTION =
  /^(var|env|attr|if|inherit|ident|random-item|first-valid|cycle|interpolate|--.+)\($/;

export const isSubstituted = ({ kind, key }: Token): boolean =>
  kind === "function" && SUBSTITUTION.test(key);

/** An argument of a custom function is some text, or in braces some text with commas. */
function malformedArgument(matching: Matching, at: number): Problem | undefined {
  const { tokens } = matching;
  for (const [from, to] of argumentsOf(tokens, at)) {
    const isBraced = tokens[from]?.key === "{" && tokens[from].next === to;
    const inner = isBraced
      ? outerIndexes(tokens, from + 1, to - 1)
      : outerIndexes(tokens, from, to);
    const isStray = (each: number): boolean =>
      (isBraced ? ["!", ";"] : ["!", ";", "{"]).includes(tokens[each]?.key ?? "");
    // `--name: value` is kept for named arguments.
    if (!isBraced && tokens[from]?.key.startsWith("--") && tokens[from + 1]?.key === ":")
      return matching.problemAt([from + 1, from + 2], { kind: "misfit" });
    const stray = inner.length === 0 ? to - Number(isBraced) : inner.find(isStray);
    if (stray !== undefined) return matching.problemAt([stray, stray + 1], { kind: "misfit" });
  }
  return undefined;
}

/** What a substitution will give is unknown, but it has a grammar of its own to keep. */
export function malformedSubstitution(matching: Matching, root: BoundRule): Problem | undefined {
  const { tokens } = matching;
  for (const [at, token] of tokens.entries()) {
    if (!isSubstituted(token)) continue;
    const inArguments = token.key.startsWith("--") ? malformedArgument(matching, at) : undefined;
    if (inArguments) return inArguments;
    // Aside, since no rule about the value's terms is about these arguments.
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
