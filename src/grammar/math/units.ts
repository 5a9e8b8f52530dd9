export type Quantity =
  "number" | "percentage" | "length" | "angle" | "time" | "frequency" | "resolution" | "flex";

const VIEWPORT = ["", "s", "l", "d"].flatMap((size) =>
  ["w", "h", "i", "b", "min", "max"].map((axis) => `${size}v${axis}`),
);
const RELATIVE = [
  ..."em rem ex rex cap rcap ch rch ic ric lh rlh cqw cqh cqi cqb cqmin cqmax".split(" "),
  ...VIEWPORT,
];

/** Each unit's size in the first of its kind. That of a relative length is not known. */
const SIZES: Record<string, Record<string, number> | undefined> = {
  length: {
    ...{ px: 1, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, q: 96 / 101.6, pt: 4 / 3, pc: 16 },
    ...Object.fromEntries(RELATIVE.map((unit) => [unit, NaN])),
  },
  angle: { deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 },
  time: { s: 1, ms: 0.001 },
  frequency: { hz: 1, khz: 1000 },
  resolution: { dppx: 1, x: 1, dpi: 1 / 96, dpcm: 2.54 / 96 },
  flex: { fr: 1 },
};

const UNITS = new Map<string, { quantity: Quantity; size: number }>([
  ["", { quantity: "number", size: 1 }],
  ["%", { quantity: "percentage", size: 1 }],
  ...Object.entries(SIZES).flatMap(([quantity, sizes = {}]) =>
    Object.entries(sizes).map(
      ([unit, size]) => [unit, { quantity: quantity as Quantity, size }] as const,
    ),
  ),
]);

export const quantityOfUnit = (unit: string): Quantity | undefined => UNITS.get(unit)?.quantity;

export const unitsOf = (quantity: string): string[] => Object.keys(SIZES[quantity] ?? {});

/** Whether a number is within bounds such as `0s` and `∞`, as far as their units can be compared. */
export function isWithin(
  { number, unit }: { number: number; unit: string },
  [least = "-∞", most = "∞"]: readonly string[],
): boolean {
  const excessOver = (bound: string): number => {
    const limit = Number.parseFloat(bound.replace("∞", "Infinity"));
    const boundUnit = bound.replace(/^[-\d.∞]+/, "").toLowerCase();
    if (limit === 0 || boundUnit === "" || boundUnit === unit) return number - limit;
    const [own, other] = [UNITS.get(unit), UNITS.get(boundUnit)];
    return own && own.quantity === other?.quantity ? number * own.size - limit * other.size : NaN;
  };
  return !(excessOver(least) < 0 || excessOver(most) > 0);
}
