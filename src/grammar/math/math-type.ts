import type { QuantityName } from "../engine/reason.ts";
import type { Quantity } from "./units.ts";

const BASES = ["percentage", "length", "angle", "time", "frequency", "resolution", "flex"] as const;

/** The type of a calculation: https://drafts.csswg.org/css-values-4/#calc-type-checking */
export interface MathType {
  /** The power of each base type. A number has none. */
  powers: readonly number[];
  /** Whether it was written as a percentage, which may resolve to another type. */
  isPercentage?: boolean;
}

export const typeOf = (quantity: Quantity): MathType => ({
  powers: BASES.map((base) => Number(base === quantity)),
});

export const isSameType = (a: MathType, b: MathType): boolean =>
  a.powers.every((power, index) => power === b.powers[index]);

export const isOf = (type: MathType, quantity: Quantity): boolean =>
  isSameType(type, typeOf(quantity));

/** `a * b`, or with a `sign` of -1, `a / b`. */
export const multiplied = (a: MathType, b: MathType, sign: 1 | -1): MathType => ({
  powers: a.powers.map((power, index) => power + sign * (b.powers[index] ?? 0)),
});

export const nameOfType = (type: MathType): QuantityName =>
  type.isPercentage
    ? "percentage"
    : ([...BASES, "number" as const].find((base) => isOf(type, base)) ?? "product");
