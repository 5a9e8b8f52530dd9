import type { Theme } from "../../database/token-schema.ts";
import { USUAL_NAME, withAdopted } from "./adopted.ts";
import { cascade, isSameValue, type Order, type Values } from "./cascade.ts";
import { implies, PREFERS_DARK } from "./css/conditions.ts";
import { NAMED, placeOf, SHADE, type Rule } from "./rules.ts";
import { AND, distinctFacts, themeName } from "./theme-names.ts";

export interface FoundTheme {
  name: string;
  facts: string[];
  /** Of every token that has one in this theme. */
  values: Values;
  parent?: FoundTheme;
  when: string[];
  rule?: Rule;
}

interface Candidate {
  facts: string[];
  when: string[];
  /** Whether no rule asks for it: it is only where one stops holding. */
  isFallback: boolean;
  /** The first rule that asks for it. */
  rule: Rule;
}

/** Each set of facts under which some rule starts or stops holding, the simplest first. */
function candidatesIn(rules: readonly Rule[]): Candidate[] {
  const found = new Map<string, Candidate>();
  const add = (
    rule: Rule,
    facts: string[],
    place: string | undefined,
    isFallback: boolean,
  ): void => {
    const key = [...new Set(facts)].sort().join("\n");
    const known = found.get(key) ?? { facts, when: [], isFallback, rule };
    known.isFallback &&= isFallback;
    if (place && !known.when.includes(place)) known.when.push(place);
    if (facts.length > 0) found.set(key, known);
  };
  for (const rule of rules)
    for (const { marks, text } of rule.matches) {
      const { scope, requirements } = rule;
      const asked = requirements.flatMap(([fact, holds]) => (holds ? fact : []));
      const place = (within: string[]): string | undefined =>
        scope.theme === undefined
          ? placeOf(within, text.replace(/^:host\b(?:\((.*)\))?/, ":root$1"))
          : undefined;
      add(rule, [...marks, ...asked], place(scope.within), false);
      for (const [fact, holds] of requirements)
        if (!holds) add(rule, [...marks, ...asked, fact], place([...asked, fact]), true);
    }
  const size = ({ facts, isFallback }: Candidate): number =>
    distinctFacts(facts).length + Number(isFallback) / 2;
  return [...found.values()].sort((a, b) => size(a) - size(b));
}

const isSame = (a: Values, b: Values): boolean =>
  a.size === b.size &&
  a.entries().every(([name, { value }]) => isSameValue(value, b.get(name)?.value));

const isWithin = (inner: readonly string[], facts: readonly string[]): boolean =>
  inner.every((wanted) => facts.some((fact) => implies(fact, wanted)));

/** The default theme, then each other one that gives some token another value. */
export function findThemes(rules: readonly Rule[], order: Order): FoundTheme[] {
  const candidates = candidatesIn(rules);
  const completed = withAdopted(
    rules,
    candidates.map(({ facts }) => facts),
  );
  const valuesFor = (facts: string[]): Values => cascade(rules, completed(facts), order);
  const first: FoundTheme = { name: "", facts: completed([]), values: valuesFor([]), when: [] };

  const themes = [first];
  const reached: [facts: string[], theme: FoundTheme][] = [[[], first]];
  for (const { facts, when, isFallback, rule } of candidates) {
    const values = valuesFor(facts);
    const name = themeName(facts);
    const [, parent = first] = reached.findLast(([known]) => isWithin(known, facts)) ?? [];
    // Two themes with the same values today are still two, unless a name or a rule ties them.
    const isKin = (theme: FoundTheme): boolean =>
      [parent, first].includes(theme) ||
      isFallback ||
      theme.rule === rule ||
      theme.name.split(AND).some((part) => name.split(AND).includes(part));
    const twin = [parent, ...themes].find((theme) => isKin(theme) && isSame(theme.values, values));
    const isSelected = facts.every((fact) => !fact.startsWith("@"));
    if (twin === first && isSelected && !first.name && (SHADE.test(name) || USUAL_NAME.test(name)))
      first.name = name;
    const isAnotherWay =
      twin && !isFallback && (twin === first ? isSelected && name === first.name : twin !== parent);
    if (isAnotherWay) twin.when = [...twin.when, ...when];
    const theme = twin ?? { name, facts, values, parent, when, rule };
    if (!twin) themes.push(theme);
    reached.push([facts, theme]);
  }
  return withDistinctNames(themes);
}

/** Where two themes would share a name, the one that the reader's settings select is named for them. */
function withDistinctNames(themes: FoundTheme[]): FoundTheme[] {
  const taken = new Set<string>();
  const isPreferred = (theme: FoundTheme): number => Number(theme.facts.includes(PREFERS_DARK));
  for (const theme of themes.toSorted((a, b) => isPreferred(a) - isPreferred(b))) {
    const full = distinctFacts(theme.facts)
      .map((fact) => fact.replace(/^@media /, "").replace(NAMED, ""))
      .join(AND);
    const wanted = taken.has(theme.name) ? full : theme.name;
    theme.name = wanted;
    for (let count = 2; taken.has(theme.name); count++) theme.name = `${wanted} ${count}`;
    taken.add(theme.name);
  }
  return themes;
}

/** The themes as `themes.yaml` has them. A default one without a name needs no entry. */
export function described([first, ...others]: FoundTheme[]): Map<string, Theme> {
  const entryOf = (theme: FoundTheme): [string, Theme] => [
    theme.name,
    {
      isDefault: theme === first || undefined,
      extends: theme.parent === first ? undefined : theme.parent?.name,
      when: theme.when.length > 0 ? theme.when : undefined,
    },
  ];
  return new Map([...(first?.name ? [first] : []), ...others].map(entryOf));
}
