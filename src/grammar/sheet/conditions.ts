import type { DescriptorRecord } from "../../database/schema.ts";
import { nearest } from "../../source/nearest.ts";
import type { BoundRule } from "../engine/bound-rule.ts";
import type { BuiltIn, Matching } from "../engine/matching.ts";
import type { Reason } from "../engine/reason.ts";
import { isSubstituted } from "../engine/substitution.ts";
import { outerIndexes, type Span, type Token } from "../engine/tokens.ts";
import { endingAt, guess, NO_ENDS, type Ends } from "../engine/trail.ts";
import { GLOBAL_KEYWORDS } from "../vocabulary.ts";
import { isPrefixed } from "./pseudos.ts";

/** The index of the bracket that closes around `at`, or of the end. */
const closeOf = (tokens: readonly Token[], at: number): number =>
  (tokens[tokens[at]?.parent ?? -1]?.next ?? tokens.length + 1) - 1;

/** Splits `1px <= width < 2px` or `width: 1px` at its signs. */
function sidesOf(tokens: readonly Token[], [from, to]: Span): { sides: Span[]; signs: string } {
  const [sides, signs]: [Span[], string[]] = [[], []];
  let start = from;
  for (const at of outerIndexes(tokens, from, to)) {
    const { key = "", isSpaced } = tokens[at] ?? {};
    if (!["<", ">", "=", ":"].includes(key)) continue;
    const isOrEqual =
      key === "=" && at === start && !isSpaced && /[<>]/.test(tokens[at - 1]?.key ?? "");
    if (!isOrEqual) {
      sides.push([start, at]);
      signs.push(key);
    }
    start = at + 1;
  }
  return { sides: [...sides, [start, to]], signs: signs.join("") };
}

/** `min-width` and `-webkit-max-a` test `width` and `-webkit-a`. */
const plainName = (key: string): string => key.replace(/^(-\w+-)?(min|max)-/, "$1");

function unknownFeature(
  name: string,
  atRule: string,
  features: Record<string, DescriptorRecord>,
): Reason {
  const spellings = Object.entries(features).flatMap(([each, { type }]) =>
    type === "range" ? [each, `min-${each}`, `max-${each}`] : each,
  );
  return {
    kind: "unknownName",
    what: "feature",
    name,
    atRule,
    suggestion: nearest(name, spellings, 2),
  };
}

function featureEnds(matching: Matching, rule: BoundRule, at: number, atRule: string): Ends {
  const { tokens } = matching;
  const end = closeOf(tokens, at);
  const { sides, signs } = sidesOf(tokens, [at, end]);
  const features = rule.source.atRule?.(atRule)?.descriptors ?? {};
  const names = sides.filter(([from, to]) => to === from + 1 && tokens[from]?.kind === "ident");
  const isKnown = ([from]: Span): boolean =>
    Object.hasOwn(features, plainName(tokens[from]?.key ?? ""));
  const nameSpan =
    signs.length === 2 ? sides[1] : signs === ":" ? sides[0] : (names.find(isKnown) ?? names[0]);
  if (!nameSpan || !names.includes(nameSpan))
    return matching.miss(tokens[at]?.kind === "ident" ? at + 1 : at);
  if (!/^([<>=:]?|<<|>>)$/.test(signs)) return matching.refuse([at, end], { kind: "misfit" }, end);

  const name = tokens[nameSpan[0]]?.key ?? "";
  const feature = isKnown(nameSpan) ? features[plainName(name)] : undefined;
  if (!feature?.syntax) {
    if (feature || name.startsWith("--") || isPrefixed(name) || name.includes("-moz-"))
      return endingAt(end, guess(at, name));
    return matching.refuse(nameSpan, unknownFeature(name, atRule, features), end);
  }
  const hasLimit = name !== plainName(name);
  if (feature.type === "discrete" && (hasLimit || /[<>=]/.test(signs)))
    return matching.refuse(nameSpan, { kind: "notRange" }, end);
  if (hasLimit && signs !== ":")
    return matching.refuse(nameSpan, { kind: "misfit", suggestion: plainName(name) }, end);
  const value = rule.aside(feature.syntax, feature.proseRules);
  const fits = (side: Span): boolean =>
    side === nameSpan ||
    (atRule === "@container" && tokens.slice(side[0], side[1]).some(isSubstituted)) ||
    matching.match(value, side) !== undefined;
  return sides.every(fits) ? endingAt(end, { cost: 0, at }) : NO_ENDS;
}

const featureOf =
  (atRule: string): BuiltIn =>
  (matching, rule, at) =>
    featureEnds(matching, rule, at, atRule);

/** `name: value`, as `@supports` tests it. One that no browser could take is a condition never met. */
const declaration: BuiltIn = (matching, rule, at) => {
  const { tokens } = matching;
  const { kind, key: name = "" } = tokens[at] ?? {};
  if (kind !== "ident") return matching.miss(at);
  if (tokens[at + 1]?.key !== ":") return matching.miss(at + 1);
  const end = closeOf(tokens, at);
  const isImportant = tokens[end - 2]?.key === "!" && tokens[end - 1]?.key === "important";
  const span: Span = [at + 2, isImportant ? end - 2 : end];
  const value = tokens.slice(span[0], span[1]);
  const isOpen =
    name.startsWith("-") || value.some((token) => isSubstituted(token) || isPrefixed(token.key));
  const { syntax } = rule.source.property(name) ?? {};
  if (syntax === undefined && !name.startsWith("-")) {
    const suggestion = nearest(name, rule.source.propertyNames?.() ?? [], 2);
    return matching.refuse(
      [at, at + 1],
      { kind: "unknownName", what: "property", name, suggestion },
      end,
    );
  }
  const fits =
    isOpen ||
    (value.length === 1 && GLOBAL_KEYWORDS.includes(value[0]?.key ?? "")) ||
    matching.match(rule.inner(`<'${name}'>`), span);
  return fits ? endingAt(end, { cost: 0, at }) : NO_ENDS;
};

/** The tests in a condition, each of which is checked against the record that it names. */
export const CONDITION_TYPES: Record<string, BuiltIn> = {
  "media-feature": featureOf("@media"),
  "size-feature": featureOf("@container"),
  "scroll-state-feature": featureOf("@container"),
  "anchored-feature": featureOf("@container"),
  declaration,
};
