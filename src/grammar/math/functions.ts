import type { Quantity } from "./units.ts";

export interface MathFunction {
  least: number;
  most: number;
  /** What each argument may be. Absent: anything, if all are of one type. */
  takes?: Quantity[];
  /** Absent: the type of its arguments. */
  gives?: Quantity;
  /** The grammar of an optional first argument that is no calculation. */
  option?: string;
  /** A keyword that may come before the first calculation. */
  prefix?: string;
  /** The grammar of what may follow each calculation. */
  suffix?: string;
  /** Whether the first and the last argument may be `none`. */
  hasOpenEnds?: boolean;
}

const PLAIN: Quantity[] = [
  "number",
  "percentage",
  "length",
  "angle",
  "time",
  "frequency",
  "resolution",
  "flex",
];
const one = { least: 1, most: 1 };
const two = { least: 2, most: 2 };
const many = { least: 1, most: Infinity };
const trigonometric: MathFunction = { ...one, takes: ["number", "angle"], gives: "number" };
const inverse: MathFunction = { ...one, takes: ["number"], gives: "angle" };
const counting: MathFunction = { least: 0, most: 0, gives: "number" };

/** The math functions of CSS Values 4 and 5. */
export const MATH_FUNCTIONS = new Map<string, MathFunction>(
  Object.entries({
    calc: one,
    "-webkit-calc": one,
    min: many,
    max: many,
    clamp: { least: 3, most: 3, hasOpenEnds: true },
    round: { least: 1, most: 2, option: "<rounding-strategy>" },
    mod: two,
    rem: two,
    abs: one,
    sign: { ...one, gives: "number" },
    sin: trigonometric,
    cos: trigonometric,
    tan: trigonometric,
    asin: inverse,
    acos: inverse,
    atan: inverse,
    atan2: { ...two, gives: "angle" },
    pow: { ...two, takes: ["number"] },
    sqrt: { ...one, takes: ["number"] },
    exp: { ...one, takes: ["number"] },
    log: { least: 1, most: 2, takes: ["number"] },
    hypot: many,
    progress: { least: 3, most: 3, takes: PLAIN, gives: "number", prefix: "no-clamp" },
    random: { least: 2, most: 3, option: "<random-key>" },
    "calc-mix": { ...many, suffix: "<percentage [0,100]>" },
    "sibling-index": counting,
    "sibling-count": counting,
  } satisfies Record<string, MathFunction>).map(([name, math]) => [`${name}(`, math]),
);

export const CONSTANTS = ["e", "pi", "infinity", "-infinity", "nan"];
