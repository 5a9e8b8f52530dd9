import { existsSync } from "node:fs";
import { join } from "node:path";
import { errorAt, failureIn, type Diagnostic } from "../source/diagnostic.ts";
import { didYouMean } from "../source/nearest.ts";
import { locateInYaml, readYaml } from "../source/yaml.ts";
import { readRecordText } from "./record-file.ts";
import type { PropertyRecord } from "./schema.ts";
import { themesFileSchema, type Theme } from "./token-schema.ts";

export const THEMES_FILE = "themes.yaml";

export interface NamedTheme extends Theme {
  /** Empty for a default theme that has no name. */
  name: string;
  scheme: "light" | "dark";
}

const schemeOfName = (name: string): NamedTheme["scheme"] =>
  /(^|[^a-z])dark([^a-z]|$)/i.test(name) ? "dark" : "light";

/** A site's `themes.yaml`. */
export function readThemes(folder: string, diagnostics: Diagnostic[]): Map<string, Theme> {
  const file = join(folder, THEMES_FILE);
  const themes = new Map<string, Theme>();
  if (!existsSync(file)) return themes;
  try {
    const text = readRecordText(file);
    const written = readYaml(themesFileSchema, { file, text, rule: "record" }, diagnostics) ?? {};
    for (const [name, theme] of Object.entries(written)) {
      const { extends: parent } = theme;
      if (parent !== undefined && !Object.hasOwn(written, parent)) {
        const mend = didYouMean(parent, Object.keys(written)) || " Add it to this file.";
        const at = locateInYaml(text, [name, "extends"]);
        diagnostics.push(errorAt(file, at, "record", `There is no theme \`${parent}\`.${mend}`));
      }
      themes.set(name, theme);
    }
  } catch (cause) {
    diagnostics.push(failureIn(file, cause));
  }
  return themes;
}

/** Where a theme holds that no file describes. */
const usualPlaces = (name: string): string[] => [
  ...(name === "dark" ? ["@media (prefers-color-scheme: dark) { :root:not([data-theme]) }"] : []),
  `[data-theme=${JSON.stringify(name)}]`,
];

/** The default theme, those that are described, and those that only records name. */
export function allThemes(
  described: ReadonlyMap<string, Theme>,
  tokens: readonly PropertyRecord[],
): NamedTheme[] {
  const names = new Set([
    ...described.keys(),
    ...tokens.flatMap(({ themes = {} }) => Object.keys(themes)),
  ]);
  const named = (name: string): NamedTheme => ({
    name,
    scheme: schemeOfName(name),
    when: name ? usualPlaces(name) : [],
    ...described.get(name),
  });
  const themes = [...names].map(named);
  const followsScheme = tokens.some((token) => /light-dark\(/i.test(token.default ?? ""));
  if (followsScheme && themes.every(({ scheme }) => scheme === "light"))
    themes.push({ name: "dark", scheme: "dark" });
  const has = (name: string): boolean => themes.some((theme) => theme.name === name);
  // Beside a dark theme the default one is the light one, and the other way round.
  const opposite = has("dark") === has("light") ? "" : has("dark") ? "light" : "dark";
  const isLightUsual = tokens.every(
    ({ themes: own, default: usual }) => own?.light === undefined || usual === undefined,
  );
  const first =
    themes.find(({ isDefault }) => isDefault) ??
    themes.find(({ name }) => name === "light" && isLightUsual) ??
    named(opposite);
  return [first, ...themes.filter((theme) => theme !== first)];
}
