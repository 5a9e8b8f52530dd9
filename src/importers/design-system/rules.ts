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

const THEME_ATTRIBUTE = /^\[[\w-]*(theme|scheme|mode|contrast|density|appearance|brand)\b/i;
const THEME_WORD = /(^\.|[-_])(theme|scheme|mode)([-_]|$)/i;
export const SHADE = /(?<![a-z])(dark|light)(?![a-z])/i;
const ONLY_SHADE = /^\.(dark|light)$/i;
/** How many of the root's tokens make a class a theme: one named for a shade, and any other. */
const [FEW_SHARED, MANY_SHARED] = [3, 12];
/** No component has so many tokens. */
const VERY_MANY = 100;

const isAnchored = ({ anchor, marks }: RootMatch): boolean =>
  anchor === "host" ? marks.length === 0 : anchor !== undefined;
const hasMark = ({ marks }: RootMatch, pattern: RegExp): boolean =>
  marks.some((mark) => pattern.test(mark));

/** A selector or place, as `when` and `on` have it. */
export const placeOf = (within: string[], selector: string): string =>
  within.reduceRight((inner, prelude) => `${prelude} { ${inner} }`, selector);

/** Groups settings by scope, and tells the rules of themes from those of components. */
export function rulesOf(settings: readonly Setting[]): Rule[] {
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
  const namesIn = (test: (match: RootMatch) => boolean): string[] =>
    rules.flatMap((rule) =>
      rule.matches.some(test) ? [...new Set(rule.settings.map(({ name }) => name))] : [],
    );
  const onRoot = new Set(namesIn(isAnchored));
  const inThemes = Map.groupBy(
    namesIn((match) => hasMark(match, THEME_WORD)),
    (name) => name,
  );

  return rules.map((rule) => {
    const { length } = rule.settings;
    const share = (test: (name: string) => boolean): number =>
      rule.settings.filter(({ name }) => test(name)).length / length;
    const shared = share((name) => onRoot.has(name));
    const isTheme = (match: RootMatch): boolean =>
      (hasMark(match, THEME_ATTRIBUTE) && !hasMark(match, /^\./)) ||
      hasMark(match, ONLY_SHADE) ||
      (hasMark(match, THEME_WORD) &&
        (hasMark(match, SHADE) ||
          share((name) => onRoot.has(name) || (inThemes.get(name)?.length ?? 0) > 1) > 0.5)) ||
      (shared > 0.5 && length * shared >= (hasMark(match, SHADE) ? FEW_SHARED : MANY_SHARED)) ||
      length >= VERY_MANY;
    // `:host` matches nothing in a document, so beside other selectors it has no say.
    const inDocument = rule.matches.filter(({ anchor }) => anchor !== "host");
    const isForPage = rule.matches.some((match) => isAnchored(match) || isTheme(match));
    return {
      ...rule,
      matches: !isForPage ? [] : inDocument.length > 0 ? inDocument : rule.matches,
    };
  });
}
