import type { Random } from "./random.ts";

export const LITERALS: Record<string, string[]> = {
  number: ["1", "0", "2", "0.5", "400", "-1"],
  integer: ["1", "2", "3", "0", "-2"],
  length: ["1px", "2em", "0", "3vw", "-4px"],
  percentage: ["50%", "0%", "120%", "-10%"],
  angle: ["10deg", "0.1turn", "-20deg"],
  time: ["1s", "200ms", "-1s"],
  frequency: ["1Hz"],
  resolution: ["2x", "96dpi"],
  flex: ["1fr", "0.5fr"],
};

/** A calculation that mostly comes to `type`. Now and then an operand is of another. */
export function mathOf(type: string, random: Random, depth = 0): string {
  const term = (wanted = type): string => {
    const actual = random.oneIn(14) ? random.pick(Object.keys(LITERALS)) : wanted;
    if (depth < 2 && random.oneIn(4)) return mathOf(actual, random, depth + 1);
    return random.pick(LITERALS[actual]?.filter((each) => each !== "0") ?? ["1"]);
  };
  const other = random.pick(["length", "angle", "time", "number"]);
  const forms = [
    () => `calc(${term()})`,
    () => `calc(${term()} ${random.pick(["+", "-"])} ${term()})`,
    () => `calc(${term()} ${random.pick(["*", "/"])} (${term("number")} + pi))`,
    () => `calc(${term()} * ${term(other)} / ${term(other)})`,
    () => `${random.pick(["min", "max", "hypot", "mod", "rem", "round"])}(${term()}, ${term()})`,
    () => `clamp(${random.oneIn(3) ? "none" : term()}, ${term()}, ${term()})`,
    () => `round(${random.pick(["up", "to-zero"])}, ${term()}, ${term()})`,
    () => `${random.pick(["abs", "round"])}(${term()})`,
  ];
  if (type === "length") forms.push(() => `calc(${term()} + ${term("percentage")})`);
  if (type === "angle")
    forms.push(
      () => `${random.pick(["asin", "acos", "atan"])}(${term("number")})`,
      () => `atan2(${term(other)}, ${term(other)})`,
    );
  if (type === "number" || type === "integer")
    forms.push(
      () => `${random.pick(["sin", "cos", "tan"])}(${term("angle")})`,
      () => `${random.pick(["sqrt", "exp", "log"])}(${term()})`,
      () => `${random.pick(["pow", "log"])}(${term()}, ${term()})`,
      () => `sign(${term(other)})`,
      () => `progress(${term(other)}, ${term(other)}, ${term(other)})`,
      () => random.pick(["sibling-index()", "sibling-count()"]),
    );
  return random.pick(forms)();
}
