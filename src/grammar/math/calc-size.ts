import type { BuiltIn } from "../engine/matching.ts";
import { argumentsOf, type Span } from "../engine/tokens.ts";
import { endingAt, NO_ENDS } from "../engine/trail.ts";
import { Calculation } from "./calculation.ts";
import { isOf, nameOfType } from "./math-type.ts";

const CALL = new Map([["calc-size(", "calc-size("]]);

/** https://drafts.csswg.org/css-values-5/#calc-size */
export const calcSize: BuiltIn = (matching, rule, at) => {
  const { tokens, property } = matching;
  const token = tokens[at];
  if (!token || !CALL.has(token.key)) return matching.miss(at, CALL);
  const spans = argumentsOf(tokens, at);
  const [basis, sum] = spans;
  if (!basis || !sum || spans.length > 2) {
    const counts = { least: 2, most: 2, count: spans.length };
    return matching.refuse([at, token.next], {
      kind: "argumentCount",
      name: "calc-size()",
      ...counts,
    });
  }
  const calculation = new Calculation(matching, rule, at, "length");
  const isLength = (span: Span): boolean => {
    const type = calculation.whole(span);
    if (!type || isOf(type, "length")) return type !== undefined;
    const wanted = ["<length-percentage>"];
    return calculation.fail(span, { kind: "wrongType", is: nameOfType(type), wanted }) ?? false;
  };

  const isAny = matching.fits(rule.aside("any"), basis);
  if (tokens[basis[0]]?.key === token.key) {
    if (!matching.match(rule, basis)) return NO_ENDS;
  } else if (matching.fits(rule.inner("<size-keyword>"), basis)) {
    // Only a keyword that the property itself takes.
    if (property && !matching.fits(property, basis)) return matching.miss(basis[0]);
  } else if (!isAny && !isLength(basis)) return NO_ENDS;
  if (!isAny) calculation.keywords.set("size", "length");
  return isLength(sum) ? endingAt(token.next, { cost: 0, at }) : NO_ENDS;
};
