import { argumentsOf, outerIndexes, type Span } from "../engine/tokens.ts";
import type { Calculation } from "./calculation.ts";
import type { MathFunction } from "./functions.ts";
import { isOf, isSameType, nameOfType, typeOf, type MathType } from "./math-type.ts";

/** An argument without the weight after it, as in `calc-mix(1px 20%, 2px)`. */
function withoutSuffix({ matching, rule }: Calculation, [from, to]: Span, suffix?: string): Span {
  const [before = -1, last = -1] = suffix ? outerIndexes(matching.tokens, from, to).slice(-2) : [];
  const isSuffix =
    last > from &&
    !/^[-+*/]$/.test(matching.tokens[before]?.key ?? "") &&
    matching.fits(rule.aside(suffix ?? ""), [last, to]);
  return [from, isSuffix ? last : to];
}

/** The type that a call of a math function comes to. */
export function typeOfCall(
  calculation: Calculation,
  { least, most, takes, gives, option, prefix, suffix, hasOpenEnds }: MathFunction,
  at: number,
): MathType | undefined {
  const { matching, rule } = calculation;
  const { tokens } = matching;
  const call: Span = [at, tokens[at]?.next ?? at];
  const name = `${tokens[at]?.key})`;
  const spans = argumentsOf(tokens, at);
  const [first] = spans;
  const hasOption = option && first && matching.fits(rule.aside(option), first);
  if (hasOption) spans.shift();
  if (prefix && first && tokens[first[0]]?.key === prefix) first[0]++;

  let common: MathType | undefined;
  for (const [index, span] of spans.entries()) {
    const isOpenEnd = hasOpenEnds && index !== 1 && tokens[span[0]]?.key === "none";
    if (isOpenEnd && span[1] === span[0] + 1) continue;
    const type = calculation.whole(withoutSuffix(calculation, span, suffix));
    if (!type) return undefined;
    if (takes && !takes.some((quantity) => isOf(type, quantity))) {
      const wanted = takes.map((quantity) => `<${quantity}>`);
      return calculation.fail(span, { kind: "wrongType", is: nameOfType(type), wanted });
    }
    if (common && !isSameType(common, type))
      return calculation.fail([at, call[1]], {
        kind: "mixes",
        first: nameOfType(common),
        second: nameOfType(type),
      });
    if (!common || common.isPercentage) common = type;
  }
  const count = spans.length;
  if (count < least || count > most)
    return calculation.fail(call, { kind: "argumentCount", name, least, most, count });
  // The step that `round()` assumes is the number 1, or one device pixel.
  const assumed = hasOption && tokens[at + 1]?.key === "line-width" ? "length" : "number";
  if (name === "round()" && count === 1 && common && !isOf(common, assumed))
    return calculation.fail(call, { kind: "needsStep" });
  return gives ? typeOf(gives) : common;
}
