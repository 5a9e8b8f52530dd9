import { requirementsOf, type Requirement } from "./css/conditions.ts";
import { rootMatchesOf, type RootMatch } from "./css/root-selector.ts";
import type { Scope, Setting } from "./source.ts";

/** Settings that share a scope, and what that scope is for. */
export interface Rule {
  scope: Scope;
  settings: Setting[];
  requirements: Requirement[];
  /** How it can hold for the whole page. None: it is for components. */
  matches: RootMatch[];
}

/** The fact that stands for a theme which no CSS selects. */
export const NAMED = "theme ";

/** What a site has said of selectors that were guessed wrong. */
export type Roles = Readonly<Record<string, "theme" | "component">>;

const THEME_ATTRIBUTE = /^\[[\w-]*(theme|scheme|mode|contrast|density|appearance|brand)\b/i;
const THEME_CLASS = /^\.(dark|light|high-contrast)$|^\.(.*[-_])?(theme|scheme|mode)([-_]|$)/i;
const COMPONENT_CLASS =
  /^\.(.*[-_])?(btn|button|badge|card|alert|nav|navbar|menu|table|switch(er)?|toggle|picker|select(or)?|icon|link|text|bg)([-_]|$)/i;
export const SHADE = /(?<![a-z])(dark|light)(?![a-z])/i;
/** How many of the root's tokens make a class a theme: one named for a shade or with nearly all, and any other. */
const [FEW_SHARED, MANY_SHARED] = [3, 12];
/** No component has so many tokens. */
const VERY_MANY = 100;

export const hyphenated = (name: string): string =>
  name.replace(/(?<=[a-z])[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

const isAnchored = ({ anchor, marks }: RootMatch): boolean =>
  anchor === "host" ? marks.length === 0 : anchor !== undefined;
const hasMark = ({ marks }: RootMatch, pattern: RegExp): boolean =>
  marks.some((mark) => pattern.test(hyphenated(mark)));

/** A selector or place, as `when` and `on` have it. */
export const placeOf = (within: string[], selector: string): string =>
  within.reduceRight((inner, prelude) => `${prelude} { ${inner} }`, selector);

/** Groups settings by scope, and tells the rules of themes from those of components. */
export function rulesOf(settings: readonly Setting[], roles: Roles): Rule[] {
  const rules = Array.from(
    Map.groupBy(settings, ({ scope }) => scope),
    ([scope, own]): Rule => {
      const asked = scope.within.map(requirementsOf);
      const requirements = asked.flatMap((each) => each ?? []);
      if (scope.theme !== undefined) requirements.push([NAMED + scope.theme, true]);
      const matches = asked.includes(undefined) ? [] : rootMatchesOf(scope.selector);
      return { scope, settings: own, requirements, matches };
    },
  );
  const onRoot = new Set(
    rules.flatMap((rule) =>
      rule.matches.some(isAnchored) ? rule.settings.map(({ name }) => name) : [],
    ),
  );

  return rules.map((rule) => {
    const { length } = rule.settings;
    const shared = rule.settings.filter(({ name }) => onRoot.has(name)).length;
    const isTheme = (match: RootMatch): boolean => {
      if (hasMark(match, COMPONENT_CLASS)) return false;
      const enough =
        hasMark(match, SHADE) || shared >= onRoot.size * 0.8 ? FEW_SHARED : MANY_SHARED;
      return (
        hasMark(match, THEME_ATTRIBUTE) ||
        hasMark(match, THEME_CLASS) ||
        (shared > length / 2 && shared >= enough) ||
        length >= VERY_MANY
      );
    };
    // `:host` matches nothing in a document, so beside other selectors it has no say.
    const inDocument = rule.matches.filter(({ anchor }) => anchor !== "host");
    const isForPage = rule.matches.some((match) =>
      Object.hasOwn(roles, match.text)
        ? roles[match.text] === "theme"
        : isAnchored(match) || isTheme(match),
    );
    return {
      ...rule,
      matches: !isForPage ? [] : inDocument.length > 0 ? inDocument : rule.matches,
    };
  });
}
