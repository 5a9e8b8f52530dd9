import type { ProseRule } from "../../database/prose-rules.ts";
import { isWithin } from "../math/units.ts";
import type { BoundRule } from "./bound-rule.ts";
import type { Matching } from "./matching.ts";
import { STRING_FORMATS } from "./string-formats.ts";
import { contentOf, outerIndexes, type Span, type Token } from "./tokens.ts";

const tokenSpan = (at: number | undefined): Span | undefined =>
  at === undefined ? undefined : [at, at + 1];

/** The first number that is out of range. What math comes to is clamped later, and is no error. */
export function strayNumber(
  tokens: readonly Token[],
  [from, to]: Span,
  range: readonly string[],
): Span | undefined {
  const isStray = (token: Token | undefined): boolean =>
    token !== undefined && !Number.isNaN(token.number) && !isWithin(token, range);
  return tokenSpan(outerIndexes(tokens, from, to).find((at) => isStray(tokens[at])));
}

function strayString(
  matching: Matching,
  bound: BoundRule,
  [from, to]: Span,
  { length, format, holds }: ProseRule,
): Span | undefined {
  const strings = outerIndexes(matching.tokens, from, to).flatMap((at) => {
    const token = matching.tokens[at];
    return token?.kind === "string" ? [{ at, content: contentOf(token) }] : [];
  });
  const contents = strings.map(({ content }) => content);
  const isStray = (content: string): boolean =>
    length
      ? !isWithin({ number: [...content].length, unit: "" }, length)
      : !matching.fitsText(bound.aside(holds ?? ""), content);
  const index = format ? STRING_FORMATS[format](contents) : contents.findIndex(isStray);
  return tokenSpan(strings[index]?.at);
}

/** The tokens that break a rule, if any do. */
function breachOf(
  matching: Matching,
  bound: BoundRule,
  span: Span,
  rule: ProseRule,
): Span | undefined {
  const { tokens } = matching;
  if (rule.range) return strayNumber(tokens, span, rule.range);
  if (rule.length ?? rule.format ?? rule.holds) return strayString(matching, bound, span, rule);
  const isBroken =
    rule.without !== undefined ||
    (rule.not !== undefined && matching.fits(bound.aside(rule.not), span)) ||
    (rule.only !== undefined && !matching.fits(bound.aside(rule.only), span)) ||
    (rule.prefix !== undefined && !tokens[span[0]]?.key.startsWith(rule.prefix.toLowerCase())) ||
    (rule.unspaced && tokens.slice(span[0] + 1, span[1]).some(({ isSpaced }) => isSpaced));
  return isBroken ? span : undefined;
}

/** Whether tokens that match a grammar also keep what is said of it in prose. */
export function keepsProse(matching: Matching, bound: BoundRule, span: Span): boolean {
  return bound.tests.every(({ rule, owner }) => {
    matching.spend((rule.not ?? rule.only) ? 1 : span[1] - span[0]);
    const breach = breachOf(matching, bound, span, rule);
    if (!breach) return true;
    // The grammar has already looked at the token after several, and found no fault with them.
    const reach = span[1] - span[0] > 1 || rule.format ? span[1] : span[0];
    matching.refuse(breach, { kind: "prose", rule, owner }, reach);
    return false;
  });
}
