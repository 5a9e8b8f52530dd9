import type { BoundRule } from "../engine/bound-rule.ts";
import type { BuiltIn, Matching } from "../engine/matching.ts";
import { isInteger, type Token } from "../engine/tokens.ts";
import { endingAt, guess, NO_ENDS, type Ends } from "../engine/trail.ts";
import { calcSize } from "./calc-size.ts";
import { Calculation, type Typed } from "./calculation.ts";
import { MATH_FUNCTIONS } from "./functions.ts";
import { isOf, nameOfType } from "./math-type.ts";
import { channelsAt, standInAt } from "./operands.ts";
import { quantityOfUnit, type Quantity } from "./units.ts";

const MATH_NAMES = new Map(Array.from(MATH_FUNCTIONS.keys(), (key) => [key, key]));

/** Drafts have these give a number of any type, by rules that are not settled. */
const UNTYPED = ["calc-interpolate(", "control-value("];

const MIXED = /<(length|angle|time|frequency)-percentage/;

/** In `<length-percentage>` and its like, and in a number beside one, a percentage is of the other type. */
function percentagesIn(user: BoundRule | undefined, quantity: Quantity): Quantity {
  const place = quantity === "number" ? user?.syntax : user?.label;
  return (MIXED.exec(place ?? "")?.[1] ?? "percentage") as Quantity;
}

const numeric =
  (
    quantity: Quantity,
    isLiteral = (token: Token) => quantityOfUnit(token.unit) === quantity,
  ): BuiltIn =>
  (matching, rule, at, user) => {
    const token = matching.tokens[at];
    if (!token) return matching.miss(at);
    if (!Number.isNaN(token.number))
      return isLiteral(token) ? endingAt(at + 1, { cost: 0, at }) : matching.miss(at, rule.label);
    if (UNTYPED.includes(token.key)) return endingAt(token.next, guess(at, `${token.key})`));
    if (!MATH_FUNCTIONS.has(token.key) && standInAt(matching, rule, at)?.quantity !== quantity) {
      const channels = quantity === "number" ? channelsAt(matching, rule, at) : undefined;
      if (channels) return matching.ends(channels, at);
      return matching.miss(at, token.kind === "function" ? MATH_NAMES : rule.label);
    }
    const calculation = new Calculation(matching, rule, at, percentagesIn(user, quantity));
    const { type, end = at } = calculation.operand(at) ?? {};
    if (!type) return NO_ENDS;
    if (isOf(type, quantity)) return endingAt(end, { cost: 0, at });
    return matching.refuse([at, end], {
      kind: "wrongType",
      is: nameOfType(type),
      wanted: [rule.label],
    });
  };

/** Math that may come to any type, so that its percentages may be of any. */
function anyMath(
  matching: Matching,
  rule: BoundRule,
  at: number,
  read: (calculation: Calculation) => Typed | undefined,
): Ends {
  for (const percentagesAre of ["percentage", "length", "angle"] as const) {
    const typed = read(new Calculation(matching, rule, at, percentagesAre));
    if (!typed) continue;
    if (nameOfType(typed.type) !== "product") return endingAt(typed.end, { cost: 0, at });
    const wanted = ["<number>", "<dimension>", "<percentage>"];
    matching.refuse([at, typed.end], { kind: "wrongType", is: "product", wanted });
  }
  return NO_ENDS;
}

const call =
  (key: string): BuiltIn =>
  (matching, rule, at) =>
    matching.tokens[at]?.key === key
      ? anyMath(matching, rule, at, (calculation) => calculation.operand(at))
      : matching.miss(at, new Map([[key, key]]));

const inUnit =
  (fits: (unit: string) => boolean): BuiltIn =>
  (matching, rule, at) => {
    const { kind, unit = "", key = "" } = matching.tokens[at] ?? {};
    if (MATH_FUNCTIONS.has(key)) return call(key)(matching, rule, at);
    return kind === "dimension" && fits(unit)
      ? endingAt(at + 1, { cost: 0, at })
      : matching.miss(at);
  };

const PLAIN = ["number", "percentage", "angle", "time", "frequency", "resolution", "flex"] as const;

/** The numeric types, each of which math can stand for, and the math functions themselves. */
export const NUMERIC_TYPES: Record<string, BuiltIn> = {
  ...Object.fromEntries(PLAIN.map((quantity) => [quantity, numeric(quantity)])),
  ...Object.fromEntries(Array.from(MATH_FUNCTIONS.keys(), (key) => [`${key})`, call(key)])),
  integer: numeric("number", isInteger),
  length: numeric("length", ({ key, unit }) => key === "0" || quantityOfUnit(unit) === "length"),
  dimension: inUnit(() => true),
  decibel: inUnit((unit) => unit === "db"),
  semitones: inUnit((unit) => unit === "st"),
  "calc-sum": (matching, rule, at) =>
    anyMath(matching, rule, at, (calculation) => calculation.sum(at)),
  "calc-size()": calcSize,
};
