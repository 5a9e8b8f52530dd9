import { calc } from "@csstools/css-calc";
import { tokenTypes } from "css-tree/tokenizer";
import { callsOf, isSelfContained, tokensOf } from "../database/css-text.ts";
import type { PreviewKind } from "../database/token-schema.ts";
import { names } from "../safety/allowed.ts";
import { attempt } from "../source/files.ts";
import { contrastsOf, type Contrast } from "./colors.ts";
import { easingCurve } from "./easing-curve.ts";

export interface Picture {
  kind: PreviewKind;
  scheme: "light" | "dark";
  /** One declaration, which is safe in a `style` attribute. */
  style: string;
  /** An easing function's SVG path. */
  curve?: string;
  contrasts?: Contrast[];
  /** A length in pixels, where that is not how it is written and needs no element to tell. */
  pixels?: number;
}

const PROPERTIES: Partial<Record<PreviewKind, string>> = {
  color: "background-color",
  image: "background-image",
  shadow: "box-shadow",
  radius: "border-radius",
  length: "width",
  ratio: "aspect-ratio",
  easing: "transition-timing-function",
  duration: "transition-duration",
};

/** None of these loads anything, or reads anything of the page. */
const FUNCTIONS = names(`
  rgb rgba hsl hsla hwb lab lch oklab oklch color color-mix contrast-color light-dark alpha
  calc min max clamp round mod rem abs sign pow sqrt hypot log exp sin cos tan asin acos atan atan2
  linear-gradient radial-gradient conic-gradient repeating-linear-gradient repeating-radial-gradient
  repeating-conic-gradient cubic-bezier linear steps`);
const INLINE_IMAGE = /^url\(\s*["']?data:image\//i;
const ROOT_FONT_SIZE = 16;

/** Whether a stranger's value can do nothing but draw: it stays in its declaration, and fetches nothing. */
function onlyDraws(value: string): boolean {
  return (
    isSelfContained(value) &&
    tokensOf(value).every(({ type, text, start }) => {
      if (type === tokenTypes.Url || /^url\($/i.test(text))
        return INLINE_IMAGE.test(value.slice(start, start + 40));
      if (type === tokenTypes.Function) return FUNCTIONS.has(text.slice(0, -1).toLowerCase());
      return type === tokenTypes.String || !/[\\{;]/.test(text);
    })
  );
}

/** A value with each `light-dark()` decided. */
export function inScheme(value: string, scheme: Picture["scheme"], depth = 0): string {
  return callsOf("light-dark", depth < 10 ? value : "").reduceRight((text, call) => {
    const chosen = inScheme(scheme === "dark" ? (call.rest ?? "") : call.first, scheme, depth + 1);
    return text.slice(0, call.start) + chosen + text.slice(call.end);
  }, value);
}

function pixelsOf(value: string): number | undefined {
  const absolute = value.replace(
    /(\d*\.?\d+)rem\b/gi,
    (_, size: string) => `${Number(size) * ROOT_FONT_SIZE}px`,
  );
  const result = attempt(() => calc(`calc(${absolute})`, { toCanonicalUnits: true })) ?? "";
  return /^-?[\d.]+px$/.test(result) && !/^[-\d.]+px$/.test(value) ? parseFloat(result) : undefined;
}

/** What draws a resolved value, unless it is not safe to draw. */
export function pictureOf(
  kind: PreviewKind,
  value: string,
  scheme: Picture["scheme"],
): Picture | undefined {
  if (kind === "none" || value === "" || !onlyDraws(value)) return undefined;
  // A bar cannot be narrower than nothing.
  const drawn =
    kind === "length" && /^-|^calc/i.test(value) ? `max(${value}, -1 * ${value})` : value;
  const picture: Picture = { kind, scheme, style: `${PROPERTIES[kind] ?? kind}:${drawn}` };
  if (kind === "color") return { ...picture, contrasts: contrastsOf(inScheme(value, scheme)) };
  if (kind === "easing") return { ...picture, curve: easingCurve(value) };
  const isSize = kind === "length" || kind === "font-size" || kind === "radius";
  return isSize ? { ...picture, pixels: pixelsOf(value) } : picture;
}
