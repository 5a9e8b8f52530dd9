import { color, serializeRGB } from "@csstools/css-color-parser";
import {
  parseComponentValue,
  parseListOfComponentValues,
  replaceComponentValues,
  stringify,
} from "@csstools/css-parser-algorithms";
import { tokenize } from "@csstools/css-tokenizer";
import { attempt } from "../source/files.ts";

export interface Contrast {
  against: "white" | "black";
  ratio: number;
  /** What WCAG 2 lets text have it for; `large` is AA for large text only. */
  level: "AAA" | "AA" | "large" | "fails";
}

const LEVELS = [
  [7, "AAA"],
  [4.5, "AA"],
  [3, "large"],
] as const;
const WEIGHTS = [0.2126, 0.7152, 0.0722];

/** Red, green and blue from 0 to 255, and alpha. A color outside sRGB is mapped into it. */
function channelsOf(css: string): number[] | undefined {
  const node = parseComponentValue(tokenize({ css }));
  const parsed = node && color(node);
  if (!parsed || typeof parsed.alpha !== "number") return undefined;
  return String(serializeRGB(parsed))
    .match(/[\d.]+(e-\d+)?/g)
    ?.map(Number);
}

const linear = (channel: number): number =>
  channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;

/** A color's contrast as text on white and on black. Nothing where it depends on the element. */
export function contrastsOf(css: string): Contrast[] {
  const channels = attempt(() => channelsOf(css));
  const alpha = channels?.[3] ?? 1;
  if (!channels || alpha === 0) return [];
  return (["white", "black"] as const).map((against) => {
    const ground = against === "white" ? 1 : 0;
    const luminance = WEIGHTS.reduce((sum, weight, index) => {
      const seen = ((channels[index] ?? 0) / 255) * alpha + ground * (1 - alpha);
      return sum + weight * linear(seen);
    }, 0);
    const ratio = (Math.max(luminance, ground) + 0.05) / (Math.min(luminance, ground) + 0.05);
    return { against, ratio, level: LEVELS.find(([least]) => ratio >= least)?.[1] ?? "fails" };
  });
}

/** A value with each of its sRGB colors as `rgb()`. */
export function withPlainColors(css: string): string {
  const rewritten = (): string =>
    stringify(
      replaceComponentValues([parseListOfComponentValues(tokenize({ css }))], (node) => {
        const parsed = /^(#|\w+$|(rgb|hsl)a?\()/i.test(String(node)) && color(node);
        return parsed ? serializeRGB(parsed) : undefined;
      }),
    );
  return attempt(rewritten) ?? css;
}
