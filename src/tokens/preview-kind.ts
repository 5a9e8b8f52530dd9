import type { PreviewKind } from "../database/token-schema.ts";

const BY_SYNTAX: Record<string, PreviewKind | undefined> = {
  "<color>": "color",
  "<image>": "image",
  "<'background-image'>#": "image",
  "<'box-shadow'>#": "shadow",
  "<'border-radius'>": "radius",
  "<'border'>": "border",
  "<ratio>": "ratio",
  "<'font'>": "font",
  "<'font-family'>#": "font-family",
  "<'font-weight'>": "font-weight",
  "<'line-height'>": "line-height",
  "<'letter-spacing'>": "letter-spacing",
  "<easing-function>": "easing",
  "<time>": "duration",
};

const [NUMBER, LENGTH, PERCENTAGE] = [/<number>/, /<length/, /percentage>/];

/** What a number or a length is for shows only in its name. */
const BY_NAME: [PreviewKind, name: RegExp, syntaxes: RegExp[]][] = [
  ["line-height", /line-?height|leading/i, [NUMBER, LENGTH, PERCENTAGE]],
  ["letter-spacing", /letter-?spacing|tracking/i, [LENGTH]],
  ["font-weight", /weight/i, [NUMBER]],
  ["opacity", /opacity|alpha/i, [NUMBER, PERCENTAGE]],
  ["radius", /radius|radii|rounded|corner/i, [LENGTH, PERCENTAGE]],
  [
    "font-size",
    /(font|text|type)-?(size|scale)|^--text-[\dx]*(x?[sl]|sm|lg|md|base)$/i,
    [LENGTH, PERCENTAGE],
  ],
  ["length", /^/, [LENGTH]],
];

/** How to draw a token, by the grammar that its value fits. */
export function previewKindOf(name: string, syntax: string): PreviewKind | undefined {
  return (
    BY_SYNTAX[syntax] ??
    BY_NAME.find(([, hint, fits]) => hint.test(name) && fits.some((each) => each.test(syntax)))?.[0]
  );
}

/** Channels that are meant for a color function, such as `208 100% 95%`, as that color. */
export function colorOfChannels(name: string, value: string): string | undefined {
  if (/^[\d.]+(deg)?,? ?[\d.]+%,? ?[\d.]+%$/.test(value)) return `hsl(${value})`;
  return /rgb/i.test(name) && /^\d+([ ,]+\d+){2}$/.test(value) ? `rgb(${value})` : undefined;
}
