import { referencesIn } from "../database/css-text.ts";
import type { TokenValue } from "../database/tokens.ts";
import { LIMITS } from "../source/limits.ts";
import { didYouMean } from "../source/nearest.ts";

export interface AliasProblem {
  value: TokenValue;
  message: string;
}

/** Where a token's own values lead to nothing, or back to it. What only follows from that is left out. */
export function aliasProblems(
  name: string,
  values: readonly TokenValue[],
  hasRecord: (name: string) => boolean,
  allNames: () => Iterable<string>,
): AliasProblem[] {
  const messageFor = ({ failure, declared }: TokenValue): string | undefined => {
    if (failure?.reason === "cycle" && failure.names[0] === name)
      return `\`${name}\` is in a cycle, so it has no value: ${failure.names.join(" → ")}. Give one of them a value of its own.`;
    if (failure?.reason === "limit")
      return `\`${name}\` takes over ${LIMITS.aliasSteps} steps or ${LIMITS.tokenValueLength} characters to resolve. Shorten it.`;
    const [missing] = failure?.reason === "unset" ? failure.names : [];
    const isOwn = referencesIn(declared).some((each) => each.name === missing && !each.hasFallback);
    if (missing === undefined || !isOwn || hasRecord(missing)) return undefined;
    const mend = didYouMean(
      missing,
      Iterator.from(allNames()).filter((other) => other !== name),
    );
    return `\`${name}\` refers to \`${missing}\`, which nothing defines.${mend || " Define it, or give the `var()` a fallback."}`;
  };
  const problems = new Map<string, TokenValue>();
  for (const value of values) {
    const message = messageFor(value);
    if (message && !problems.has(message)) problems.set(message, value);
  }
  return Array.from(problems, ([message, value]) => ({ value, message }));
}
