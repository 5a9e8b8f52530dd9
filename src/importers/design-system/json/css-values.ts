import { list } from "postcss";
import { isMapping } from "../../../source/loosen.ts";
import type { Group } from "./token-tree.ts";

// A token's value as CSS. Its references are `var()` calls by now.

/** A value that fits no type; the message says which part. */
export class Unreadable extends Error {}

const WEIGHTS = [
  ["thin", "hairline"],
  ["extralight", "ultralight"],
  ["light"],
  ["normal", "regular", "book"],
  ["medium"],
  ["semibold", "demibold"],
  ["bold"],
  ["extrabold", "ultrabold"],
  ["black", "heavy"],
  ["extrablack", "ultrablack"],
];
/** Tokens Studio's and Style Dictionary's names for the standard's types. */
const SYNONYMS: [RegExp, string][] = [
  [/^font-?famil/i, "fontFamily"],
  [/^font-?weight/i, "fontWeight"],
  [/^(sizing|spacing|border-?(radius|width)|font-?sizes?|letter-?spacing)$/i, "dimension"],
  [/^cubic-?bezier$/i, "cubicBezier"],
  [/^time$/i, "duration"],
];

export const standardType = (type = ""): string =>
  SYNONYMS.find(([name]) => name.test(type))?.[1] ?? type;

const hasAll = (value: Group, ...keys: string[]): boolean => keys.every((key) => key in value);
const unreadable = (value: unknown, what: string): never => {
  throw new Unreadable(`\`${JSON.stringify(value)?.slice(0, 60) ?? "nothing"}\` is not ${what}`);
};

function colorOf(value: Group): string {
  const { colorSpace, components, alpha = 1, hex } = value;
  if (!Array.isArray(components) || components.length !== 3)
    return unreadable(components, "a list of three components");
  const [space, parts] = [String(colorSpace), components.map((each) => toCss(each))];
  const bytes = parts.map((part) =>
    Math.round(Number(part) * 255)
      .toString(16)
      .padStart(2, "0"),
  );
  if (space === "srgb" && alpha === 1 && String(hex).toLowerCase() === `#${bytes.join("")}`)
    return String(hex);
  const hasPercentages = space === "hsl" || space === "hwb";
  const channels = parts.map((part, index) =>
    hasPercentages && index > 0 && /\d$/.test(part) ? `${part}%` : part,
  );
  const inner = channels.join(" ") + (alpha === 1 ? "" : ` / ${toCss(alpha)}`);
  return /^(hsl|hwb|(ok)?l(ab|ch))$/.test(space)
    ? `${space}(${inner})`
    : `color(${space} ${inner})`;
}

function shadowOf(value: Group): string {
  const { offsetX = value.x, offsetY = value.y, blur = 0, spread = 0, color } = value;
  const lengths = [offsetX, offsetY, blur, spread].map((each) => toCss(each, "dimension"));
  const isInset = value.inset === true || value.type === "innerShadow";
  return [isInset ? "inset" : [], lengths, withAlpha(toCss(color), value.alpha)].flat().join(" ");
}

/** Some tools write a color's opacity beside it. */
export const withAlpha = (color: string, alpha: unknown): string =>
  typeof alpha === "number" && alpha !== 1 ? `rgb(from ${color} r g b / ${alpha})` : color;

function stopOf({ color, position }: Group): string {
  const share = typeof position === "number" ? Math.min(1, Math.max(0, position)) : undefined;
  const at =
    share === undefined
      ? `calc(${toCss(position)} * 100%)`
      : `${Number((share * 100).toFixed(4))}%`;
  return `${toCss(color)} ${at}`;
}

/** Design tools write pixels without a unit. No line is so many times its font's size. */
function lineHeightOf(value: unknown): unknown {
  if (/^auto$/i.test(String(value))) return "normal";
  return Number(value) > 5 ? `${Number(value)}px` : value;
}

function fontOf({ fontStyle, fontWeight, fontSize, lineHeight, fontFamily }: Group): string {
  const optional = (value: unknown, type?: string): string[] =>
    value === undefined ? [] : [toCss(value, type)];
  const size = [toCss(fontSize, "dimension"), ...optional(lineHeightOf(lineHeight))].join("/");
  return [
    ...optional(fontStyle),
    ...optional(fontWeight, "fontWeight"),
    size,
    toCss(fontFamily, "fontFamily"),
  ].join(" ");
}

export const isTypography = (value: Group): boolean => hasAll(value, "fontSize", "fontFamily");

/** Each kind of object, told by its keys: files often leave the type out. */
const COMPOSITES: [isOne: (value: Group) => boolean, print: (value: Group) => string][] = [
  [
    (value) => hasAll(value, "value", "unit"),
    ({ value, unit }) =>
      typeof value === "number" ? value + toCss(unit) : `calc(${toCss(value)} * 1${toCss(unit)})`,
  ],
  [(value) => "colorSpace" in value, colorOf],
  [
    (value) => hasAll(value, "r", "g", "b"),
    ({ r, g, b, a = 1 }) => `rgb(${toCss([r, g, b, a], "number")})`,
  ],
  [
    (value) => hasAll(value, "h", "s", "l"),
    ({ h, s, l, a = 1 }) => `hsl(${toCss(h)} ${toCss(s)} ${toCss(l)} / ${toCss(a)})`,
  ],
  [(value) => hasAll(value, "color", "offsetX") || hasAll(value, "color", "x", "y"), shadowOf],
  [(value) => hasAll(value, "color", "position"), stopOf],
  [
    (value) => hasAll(value, "color", "width"),
    ({ width, style = "solid", color }) =>
      `${toCss(width, "dimension")} ${toCss(style)} ${toCss(color)}`,
  ],
  [
    (value) => hasAll(value, "duration", "timingFunction"),
    ({ duration, timingFunction, delay = 0 }) =>
      `${toCss(duration, "duration")} ${toCss(timingFunction, "cubicBezier")} ${toCss(delay, "duration")}`,
  ],
  // CSS has no patterns of dashes; this is the nearest.
  [(value) => "dashArray" in value, () => "dashed"],
  [isTypography, fontOf],
];

export const isComposite = (value: Group): boolean => COMPOSITES.some(([isOne]) => isOne(value));

function listOf(items: unknown[], type: string): string {
  const isCurve = items.length === 4 && items.every((item) => typeof item === "number");
  if (type === "cubicBezier" && items.length !== 4)
    return unreadable(items, "a list of four numbers");
  const parts = items.map((item) => toCss(item, type)).join(", ");
  if (type === "cubicBezier" || (isCurve && type === "")) return `cubic-bezier(${parts})`;
  const hasStops = items.some((item) => isMapping(item) && "position" in item);
  return hasStops ? `linear-gradient(${parts})` : parts;
}

const familyOf = (name: string): string =>
  /^[a-z-][\w-]*$|["'(]/i.test(name) ? name : JSON.stringify(name);

/** Arithmetic on numbers and references, as Tokens Studio writes it without `calc()`. */
function isArithmetic(value: string, type: string): boolean {
  const shape = value.replace(/var\(--[^()]+\)|-?[\d.]+[a-z%]*/gi, "0");
  const isFormula = /^[(\s]*0[)\s]*(([*/]|\s[+-]\s)[(\s]*0[)\s]*)+$/.test(shape);
  return isFormula && (value.includes("var(") || type === "dimension");
}

function wordsOf(value: string, type: string): string {
  if (type === "fontFamily") return list.comma(value).map(familyOf).join(", ");
  const weight = WEIGHTS.findIndex((names) =>
    names.includes(value.toLowerCase().replace(/[ -]/g, "")),
  );
  if (type === "fontWeight" && weight >= 0) return String(Math.min((weight + 1) * 100, 950));
  if (isArithmetic(value, type)) return `calc(${value})`;
  return /^-?[\d.]+$/.test(value) ? toCss(Number(value), type) : value;
}

/** Throws `Unreadable`. */
export function toCss(value: unknown, type = ""): string {
  if (typeof value === "string") return wordsOf(value, type);
  if (typeof value === "boolean") return String(value);
  if (typeof value === "number" && !Number.isNaN(value))
    return value + (type === "duration" ? "ms" : type === "dimension" && value !== 0 ? "px" : "");
  if (Array.isArray(value)) return listOf(value, type);
  const [, print] = (isMapping(value) && COMPOSITES.find(([isOne]) => isOne(value))) || [];
  return print ? print(value as Group) : unreadable(value, "a value of any token type");
}
