import type { BoundRule } from "../engine/bound-rule.ts";
import type { Matching } from "../engine/matching.ts";
import { outerIndexes } from "../engine/tokens.ts";
import { MATH_FUNCTIONS } from "./functions.ts";
import type { Quantity } from "./units.ts";

/** The grammar of the channel keywords that a token can use, if it stands in a relative color. */
export function channelsAt(matching: Matching, rule: BoundRule, at: number): BoundRule | undefined {
  if (rule.channels.length === 0) return undefined;
  const { tokens } = matching;
  const isMath = (key = ""): boolean => key === "(" || MATH_FUNCTIONS.has(key);
  let call = tokens[at]?.parent ?? -1;
  while (isMath(tokens[call]?.key)) call = tokens[call]?.parent ?? -1;
  if (call < 0 || tokens[call + 1]?.key !== "from") return undefined;
  const [, , afterOrigin = at] = outerIndexes(tokens, call + 1, at);
  const channels = rule.channels.find(
    ({ space }) => !space || matching.fits(rule.aside(space), [afterOrigin, afterOrigin + 1]),
  )?.channels;
  return channels === undefined ? undefined : rule.aside(channels);
}

/** A function such as `anchor()`, which the grammar around it lets stand for a type. */
export function standInAt(
  { tokens }: Matching,
  rule: BoundRule,
  at: number,
): { call: BoundRule; quantity: Quantity } | undefined {
  if (tokens[at]?.kind !== "function") return undefined;
  const label = `<${tokens[at].key})>`;
  const offered = rule.handedDown.find(
    (each) => each.rule.actsAs && each.owner.toLowerCase() === label,
  );
  const quantity = offered?.rule.actsAs?.slice(1, -1) as Quantity;
  return offered && { call: rule.inner(offered.owner), quantity };
}
