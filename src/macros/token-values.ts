import type { ElementContent } from "hast";
import { toHtml } from "hast-util-to-html";
import { referencesIn } from "../database/css-text.ts";
import type { PropertyRecord } from "../database/schema.ts";
import { loneTypeOf } from "../database/syntax.ts";
import type { TokenValue } from "../database/tokens.ts";
import { element, text } from "../html/hast.ts";
import { fill } from "../languages/fill.ts";
import { inferSyntax } from "../tokens/infer-syntax.ts";
import { inScheme, pictureOf, type Picture } from "../tokens/picture.ts";
import { colorOfChannels, previewKindOf } from "../tokens/preview-kind.ts";
import type { Lookups } from "./macro.ts";

/** One of a token's values, as a component shows it. */
export interface ShownValue {
  /** The theme, unless this is the only value. */
  label?: string;
  picture?: Picture;
  /** HTML: an alias's chain, or else the value as written, if that is not the final one. */
  source?: string;
  resolved?: string;
  /** Why there is no final value. */
  note?: string;
}

function nameNode(name: string, shown: string, { catalog }: Lookups): ElementContent {
  const href = catalog.pageOf({ kind: "property", name })?.url;
  return href ? element("a", { href }, shown) : text(shown);
}

function sourceOf({ declared, chain }: TokenValue, lookups: Lookups): ElementContent[] {
  if (chain.length > 0 && !declared.includes(","))
    return chain.flatMap((name, index) => [
      text(index > 0 ? " → " : ""),
      nameNode(name, name, lookups),
    ]);
  let cursor = 0;
  const nodes = referencesIn(declared).flatMap(({ name, start, end }) => {
    const before = declared.slice(cursor, start);
    cursor = end;
    return [text(before), nameNode(name, declared.slice(start, end), lookups)];
  });
  return [...nodes, text(declared.slice(cursor))];
}

function noteOn({ failure, declared }: TokenValue, { strings }: Lookups): string | undefined {
  if (!failure) return undefined;
  const words = strings.tokens;
  if (!/var\(/i.test(declared)) return words.reset;
  return fill(words.failures[failure.reason], { names: failure.names.join(" → ") });
}

export function pictureFor(
  name: string,
  { preview, syntax = "" }: PropertyRecord,
  { resolved, theme }: TokenValue,
  { database }: Lookups,
): Picture | undefined {
  if (resolved === undefined) return undefined;
  const scheme = database.themes().find((each) => each.name === theme)?.scheme ?? "light";
  const color = colorOfChannels(name, resolved);
  if (color && (preview ?? "color") === "color") return pictureOf("color", color, scheme);
  const stated = loneTypeOf(syntax) ? previewKindOf(name, syntax) : undefined;
  const kind = preview ?? stated ?? previewKindOf(name, inferSyntax(name, [resolved], database));
  return kind && pictureOf(kind, resolved, scheme);
}

/** The values of one token in one place, theme by theme. */
export function shownValues(
  name: string,
  record: PropertyRecord,
  values: readonly TokenValue[],
  lookups: Lookups,
): ShownValue[] {
  const themes = lookups.database.themes();
  const shown = values.map((value) => themes.find(({ name: each }) => each === value.theme));
  // `light` would mislead beside a theme that is light too, such as that of wide screens.
  const hasOpposite = shown.some((theme) => theme?.scheme !== themes[0]?.scheme);
  const labelOf = (theme = themes[0]): string | undefined => {
    if (theme !== themes[0]) return theme?.label ?? theme?.name;
    if (values.length === 1) return undefined;
    return theme?.label ?? ((hasOpposite && theme?.name) || lookups.strings.tokens.defaultTheme);
  };
  return values.map((value, index) => {
    const resolved = value.resolved && inScheme(value.resolved, shown[index]?.scheme ?? "light");
    return {
      label: labelOf(shown[index]),
      picture: pictureFor(name, record, value, lookups),
      source: value.declared === resolved ? undefined : toHtml(sourceOf(value, lookups)),
      resolved,
      note: noteOn(value, lookups),
    };
  });
}

/** Where a token is at home: on the root or, if it has no value there, on the first elements that set it. */
export function homeValues(name: string, { database }: Lookups): TokenValue[] {
  const values = database.tokenValues(name);
  return values.filter(({ on }) => on === values[0]?.on);
}
