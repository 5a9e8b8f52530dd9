import { EMPTY_VALUE, isSelfContained, tidy } from "../../../database/css-text.ts";
import type { Diagnostic } from "../../../source/diagnostic.ts";
import { isMapping } from "../../../source/loosen.ts";
import { fromPlainText } from "../prose.ts";
import {
  emptySource,
  isTokenName,
  ROOT_SCOPE,
  unusableName,
  warningFrom,
  type Scope,
  type Source,
} from "../source.ts";
import {
  isComposite,
  isTypography,
  standardType,
  toCss,
  Unreadable,
  withAlpha,
} from "./css-values.ts";
import { valueAt } from "./json-file.ts";
import { dereferencer } from "./references.ts";
import { tokensIn, withExtensions, type Group, type JsonToken } from "./token-tree.ts";

export interface JsonContext {
  file: string;
  /** Starts each name that is made from a path. */
  prefix?: string;
  diagnostics: Diagnostic[];
}

const SYNTAXES: Record<string, string | undefined> = {
  color: "<color>",
  dimension: "<length>",
  duration: "<time>",
  number: "<number>",
  fontFamily: "<'font-family'>#",
  fontWeight: "<'font-weight'>",
  cubicBezier: "<easing-function>",
  strokeStyle: "<line-style>",
  border: "<'border'>",
  transition: "<'transition'>#",
  shadow: "<'box-shadow'>#",
  gradient: "<image>",
  typography: "<'font'>",
};
/** The steps that name a group's own token. */
const OWN_TOKEN = /^(\$root|@|_)$/;
/** What the `font` shorthand holds. The rest of a typography token becomes tokens of its own. */
const IN_FONT = ["fontStyle", "fontWeight", "fontSize", "lineHeight", "fontFamily"];

const MAX_NESTED_STOPS = 4;

const kebab = (step: string): string =>
  step
    .replace(/(?<=[\p{Ll}\d])(?=\p{Lu}\p{Ll})|(?<=\p{Ll})(?=\p{Lu})/gu, "-")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_-]+/gu, "-")
    .replace(/-$/, "");

/** As Style Dictionary names it: `--color-brand-primary` for `color.brandPrimary`. */
function nameOfPath(path: readonly string[], prefix: string | undefined): string {
  const given = path.findLastIndex((step) => step.startsWith("--"));
  if (given >= 0) return [path[given], ...path.slice(given + 1).map(kebab)].join("-");
  return `--${[prefix ?? [], path.filter((step) => !OWN_TOKEN.test(step)).map(kebab)].flat().join("-")}`;
}

/** By path. Two paths that would give one name get a warning, and the later one a number. */
function namesOf(
  tokens: readonly JsonToken[],
  { prefix, diagnostics }: JsonContext,
): Map<string, string> {
  const paths = new Map<string, string>();
  for (const { path, node, origin } of tokens) {
    // Style Dictionary's output has the name that its CSS has.
    const built =
      "original" in node && /^[\w-]+$/.test(String(node.name)) && !/[A-Z]/.test(String(node.name));
    const wanted = built ? `--${String(node.name)}` : nameOfPath(path, prefix);
    let name = wanted;
    for (let count = 2; paths.has(name); count++) name = `${wanted}-${count}`;
    if (name !== wanted)
      diagnostics.push(
        warningFrom(
          origin,
          `\`${paths.get(wanted)}\` is \`${wanted}\` already, so this is \`${name}\`. Rename one of them.`,
        ),
      );
    paths.set(name, path.join("."));
  }
  return new Map(paths.entries().map(([name, path]) => [path, name]));
}

/** A value as one or more custom properties: what no CSS value can hold gets a name of its own. */
function partsOf(name: string, value: unknown, type: string): [name: string, css: string][] {
  if (!isMapping(value)) return [[name, toCss(value, type)]];
  const isWhole = isComposite(value);
  const apart = Object.entries(value).filter(
    ([key]) => !isWhole || (isTypography(value) && !IN_FONT.includes(key)),
  );
  if (!isWhole && (apart.length === 0 || (type !== "typography" && SYNTAXES[type])))
    throw new Unreadable(
      `\`${JSON.stringify(value).slice(0, 60)}\` is not a whole ${type || "value"}`,
    );
  return [
    ...(isWhole ? [[name, toCss(value, type)] as [string, string]] : []),
    ...apart.flatMap(([key, part]) => partsOf(`${name}-${kebab(key)}`, part, standardType(key))),
  ];
}

/** The tokens of a Design Tokens or Style Dictionary tree. */
export function readTokenTree(
  written: Group,
  title: string,
  context: JsonContext,
  scope: Scope = ROOT_SCOPE,
): Source {
  const source = emptySource(title);
  const root = withExtensions(written, context.file);
  const tokens = [...tokensIn(root, context)];
  const names = namesOf(tokens, context);
  const nameOf = (path: string[]): string =>
    names.get(path.join(".")) ?? nameOfPath(path, context.prefix);
  const dereference = dereferencer(root, (path) => names.has(path.join(".")), nameOf);
  const values = new Map(tokens.map(({ path, value }) => [`{${path.join(".")}}`, value]));
  // In CSS a gradient cannot hold another, so the stops that it refers to are written out.
  const withStops = (value: unknown, depth = 0): unknown =>
    Array.isArray(value) && depth < MAX_NESTED_STOPS
      ? value.flatMap((stop: unknown) => withStops(values.get(String(stop)) ?? stop, depth + 1))
      : value;
  const prose = (text: string): string =>
    fromPlainText(
      text.replace(/\{([^{}]+)\}/g, (whole, path: string) =>
        names.has(path) ? `\`${names.get(path)}\`` : whole,
      ),
    );

  for (const { path, node, value, description, deprecation, origin, ...token } of tokens) {
    const [own, type] = [nameOf(path), standardType(token.type)];
    const warn = (message: string): void =>
      void context.diagnostics.push(warningFrom(origin, message));
    if (valueAt(node, ["$extensions", "studio.tokens", "modify"]))
      warn(`\`${own}\` is shown without its modifier. Import the CSS that is made from this file.`);
    try {
      for (const [name, printed] of partsOf(
        own,
        dereference(type === "gradient" ? withStops(value) : value),
        type,
      )) {
        const css = tidy(withAlpha(printed, node.alpha)) || EMPTY_VALUE;
        if (!isSelfContained(printed))
          throw new Unreadable(`\`${printed.slice(0, 60)}\` is not one CSS value`);
        if (!isTokenName(name)) {
          warn(unusableName(name));
          continue;
        }
        const notes = {
          summary: name === own && description ? prose(description) : undefined,
          deprecation: deprecation && prose(deprecation),
          // An alias has the type of its target, whatever its group says.
          syntax:
            name === own && (!/^var\(/.test(css) || "$type" in node) ? SYNTAXES[type] : undefined,
        };
        source.settings.push({ name, value: css, scope, origin, notes });
      }
    } catch (cause) {
      if (!(cause instanceof Unreadable)) throw cause;
      warn(`\`${path.join(".")}\` is left out: ${cause.message}. Correct its value.`);
    }
  }
  return source;
}
