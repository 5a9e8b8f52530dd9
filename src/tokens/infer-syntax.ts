import { ANY_VALUE } from "../database/syntax.ts";
import type { SheetSource } from "../grammar/expand.ts";
import { matcherOf } from "../grammar/matchers.ts";

/** `name` is for grammars that would take values that were not meant for them, such as any word. */
const CANDIDATES: { syntax: string; name?: RegExp; value?: RegExp }[] = [
  { syntax: "<integer>", name: /z-?index|layer|order|count/i },
  { syntax: "<number>", name: /opacity|alpha|scale|weight|line-?height|leading|z-?index/i },
  { syntax: "<ratio>", name: /ratio|aspect/i },
  { syntax: "<length>" },
  { syntax: "<number>" },
  { syntax: "<percentage>" },
  { syntax: "<length-percentage>" },
  { syntax: "<color>" },
  { syntax: "<time>" },
  { syntax: "<angle>" },
  { syntax: "<easing-function>" },
  { syntax: "<image>" },
  { syntax: "<'font-weight'>", name: /weight/i },
  { syntax: "<'line-height'>", name: /line-?height|leading/i },
  { syntax: "<'letter-spacing'>", name: /letter-?spacing|tracking/i },
  { syntax: "<'border-radius'>", name: /radius|radii|round|corner/i },
  { syntax: "<'box-shadow'>#", name: /shadow|elevation/i },
  { syntax: "<'border'>", value: /\b(solid|dashed|dotted|double|groove|ridge)\b/i },
  { syntax: "<'font'>", value: /\d.*([,"']|serif|monospace|system-ui)|\d\w*\/\d/ },
  { syntax: "<'font-family'>#", name: /family|typeface|font-?stack/i },
  {
    syntax: "<'font-family'>#",
    value: /(^|[ ,-])(serif|monospace|cursive|fantasy|system-ui)(,|$)/i,
  },
  { syntax: "<'font-family'>#", name: /font/i, value: /[,"']/ },
  { syntax: "<string>" },
  { syntax: "<line-style>", name: /style|stroke/i },
  { syntax: "<'padding'>", name: /padding|spac|inset|gap/i },
  { syntax: "<'margin'>", name: /margin/i },
  { syntax: "<'box-shadow'>#", value: /#|\(|[a-z]{3}/i },
  { syntax: "<'background-image'>#", value: /\(/ },
  { syntax: "<'animation'>#", name: /animation|animate/i },
  { syntax: "<'transition'>#", value: /\dm?s\b/i },
  { syntax: "<'transform'>", value: /\(/ },
  { syntax: "<'filter'>", value: /\(/ },
];

export const takesAll = (syntax: string, values: string[], source: SheetSource): boolean =>
  values.every((value) => matcherOf(syntax, source)(value).outcome === "accepted");

/** The narrowest grammar that takes all of a token's resolved values. */
export function inferSyntax(name: string, values: string[], source: SheetSource): string {
  const fitting = CANDIDATES.find(
    (candidate) =>
      (candidate.name?.test(name) ?? true) &&
      values.some((value) => candidate.value?.test(value) ?? true) &&
      takesAll(candidate.syntax, values, source),
  );
  return fitting?.syntax ?? ANY_VALUE;
}
