type Stop = [input: number, output: number];

const KEYWORDS: Record<string, string | undefined> = {
  linear: "linear(0, 1)",
  ease: "cubic-bezier(0.25, 0.1, 0.25, 1)",
  "ease-in": "cubic-bezier(0.42, 0, 1, 1)",
  "ease-out": "cubic-bezier(0, 0, 0.58, 1)",
  "ease-in-out": "cubic-bezier(0.42, 0, 0.58, 1)",
  "step-start": "steps(1, start)",
  "step-end": "steps(1, end)",
};
const MAX_STEPS = 200;

function stepStops([written = "", position = "end"]: string[]): Stop[] {
  const count = Math.min(Number(written), MAX_STEPS);
  const first = /start|both/.test(position) ? 1 : 0;
  const jumps = count + Number(position === "jump-both") - Number(position === "jump-none");
  const treads = Array.from({ length: count }, (_, step): Stop[] => [
    [step / count, (step + first) / jumps],
    [(step + 1) / count, (step + first) / jumps],
  ]);
  return [[0, 0], ...treads.flat(), [1, 1]];
}

/** Stops without an input are spread evenly between those that have one. */
function linearStops(parts: string[]): Stop[] {
  const stops = parts.flatMap((part): Stop[] => {
    const words = part.split(/\s+/);
    const output = Number(words.find((word) => !word.endsWith("%")));
    const inputs = words.filter((word) => word.endsWith("%")).map((word) => parseFloat(word) / 100);
    return (inputs.length > 0 ? inputs : [NaN]).map((input) => [input, output]);
  });
  let [known, reached] = [0, -Infinity];
  stops.forEach((stop, index) => {
    if (Number.isNaN(stop[0]) && index > 0 && index < stops.length - 1) return;
    const [from, given] = [reached, Number.isNaN(stop[0]) ? Math.sign(index) : stop[0]];
    stop[0] = reached = Math.max(reached, given);
    stops.slice(known + 1, index).forEach((between, at) => {
      between[0] = from + ((reached - from) * (at + 1)) / (index - known);
    });
    known = index;
  });
  return stops;
}

/** An easing function as an SVG path, from the lower left corner of a square of 100 to the upper right. */
export function easingCurve(value: string): string | undefined {
  const written = value.toLowerCase();
  const [, name, inner = ""] = /^([\w-]+)\((.*)\)$/.exec(KEYWORDS[written] ?? written) ?? [];
  const parts = inner.split(",").map((part) => part.trim());
  const [x1 = NaN, y1 = NaN, x2 = NaN, y2 = NaN] = parts.map(Number);
  const stops: Stop[] =
    name === "steps"
      ? stepStops(parts)
      : name === "linear"
        ? linearStops(parts)
        : [
            [0, 0],
            [x1, y1],
            [x2, y2],
            [1, 1],
          ];
  if (!stops.flat().every(Number.isFinite)) return undefined;
  const [start, ...rest] = stops.map(([x, y]) =>
    [x * 100, 100 - y * 100].map((each) => Number(each.toFixed(1))).join(" "),
  );
  return `M${start}${name === "cubic-bezier" ? "C" : "L"}${rest.join(" ")}`;
}
