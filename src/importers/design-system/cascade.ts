import { tokenTypes } from "css-tree/tokenizer";
import { tokensOf } from "../../database/css-text.ts";
import { Substitution } from "../../database/substitution.ts";
import { withPlainColors } from "../../tokens/colors.ts";
import { implies } from "./css/conditions.ts";
import { compareLayers } from "./css/layers.ts";
import type { RootMatch } from "./css/root-selector.ts";
import type { Rule } from "./rules.ts";
import type { Setting } from "./source.ts";

/** Each token's value on the page, and the setting that gives it. */
export type Values = Map<string, { value: string; setting: Setting }>;

/** Each setting's place in the sources. */
export type Order = ReadonlyMap<Setting, number>;

export const orderOf = (settings: readonly Setting[]): Order =>
  new Map(settings.map((setting, index) => [setting, index]));

const NUMERIC = [tokenTypes.Number, tokenTypes.Dimension, tokenTypes.Percentage];

const spelling = (value: string): string =>
  tokensOf(value)
    .map(({ type, text }) => {
      if (NUMERIC.includes(type))
        return text.replace(/^[+-]?[\d.]+/, (digits) => String(Number(digits)));
      if (type === tokenTypes.String) return text.slice(1, -1);
      return type === tokenTypes.Hash ? text.toLowerCase() : text.trim();
    })
    .filter(Boolean)
    .join(" ");

/** Whether two values differ only in spaces, quotes and the spelling of numbers. */
export const isSameValue = (a = "", b = ""): boolean => a === b || spelling(a) === spelling(b);

/** Also where a color is written another way, as minifiers do. */
export const isEquivalent = (a: string, b: string): boolean =>
  isSameValue(a, b) || isSameValue(withPlainColors(a), withPlainColors(b));

interface Entry {
  setting: Setting;
  match: RootMatch;
}

/** Positive if the first wins. Between equals, the later one does. */
function compare({ setting: a, match: x }: Entry, { setting: b, match: y }: Entry): number {
  const rank = (test: (setting: Setting) => unknown): number =>
    Number(Boolean(test(a))) - Number(Boolean(test(b)));
  return (
    rank(({ scope }) => scope.theme) ||
    rank(({ isImportant }) => isImportant) ||
    compareLayers(a.scope.layer, b.scope.layer) * (a.isImportant ? -1 : 1) ||
    x.specificity - y.specificity
  );
}

/** The ways in which a rule holds for the page, given some facts. */
export function holding({ requirements, matches }: Rule, facts: readonly string[]): RootMatch[] {
  const has = (wanted: string): boolean => facts.some((fact) => implies(fact, wanted));
  if (!requirements.every(([fact, holds]) => has(fact) === holds)) return [];
  return matches.filter(
    ({ marks, without }) => marks.every(has) && !without.some((set) => set.every(has)),
  );
}

/** What the page's body gets, given some facts. */
export function cascade(rules: readonly Rule[], facts: readonly string[], order: Order): Values {
  const [onRoot, onBody] = [new Map<string, Entry>(), new Map<string, Entry>()];
  for (const rule of rules)
    for (const match of holding(rule, facts))
      for (const setting of rule.settings) {
        const [winners, entry] = [match.anchor === "body" ? onBody : onRoot, { setting, match }];
        const rival = winners.get(setting.name);
        const isLater = (order.get(setting) ?? 0) - ((rival && order.get(rival.setting)) ?? 0);
        if (!rival || (compare(entry, rival) || isLater) >= 0) winners.set(setting.name, entry);
      }
  const values: Values = new Map();
  for (const [name, { setting }] of [...onRoot, ...onBody])
    values.set(name, { value: setting.value, setting });
  if (onBody.size === 0) return values;

  // An alias on the root is resolved there, and does not follow what the body sets.
  const root = new Substitution((name) => onRoot.get(name)?.setting.value);
  const flat = new Substitution((name) => (onBody.get(name) ?? onRoot.get(name))?.setting.value);
  for (const [name, { setting }] of onRoot) {
    const { value } = root.ofName(name);
    if (!onBody.has(name) && value !== flat.ofName(name).value)
      values.set(name, { value: value ?? "initial", setting });
  }
  return values;
}
