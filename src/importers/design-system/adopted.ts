import { holding } from "./cascade.ts";
import { SHADE, type Rule } from "./rules.ts";
import { themeName } from "./theme-names.ts";

export const USUAL_NAME = /\b(light|default|base|medium|normal)\b/;
/** So many tokens that nothing else defines make a theme part of the default one, whatever its name. */
const WHOLE_SYSTEM = 100;

/**
 * Some systems set little or nothing on the root: a page must pick classes. The usual ones are then taken
 * for granted. Returns a function that adds them to a theme's facts, but for those that it stands in for.
 */
export function withAdopted(
  rules: readonly Rule[],
  choices: readonly string[][],
): (facts: string[]) => string[] {
  const namesIn = (chosen: Rule[]): Set<string> =>
    new Set(chosen.flatMap(({ settings }) => settings.map(({ name }) => name)));
  const always = new Set(rules.filter((rule) => holding(rule, []).length > 0));
  const ownNames = (facts: string[]): Set<string> =>
    namesIn(rules.filter((rule) => !always.has(rule) && holding(rule, facts).length > 0));
  const rank = (facts: string[]): number =>
    USUAL_NAME.test(themeName(facts)) ? 0 : SHADE.test(themeName(facts)) ? 2 : 1;

  let defined = namesIn([...always]);
  const adopted: { facts: string[]; names: Set<string> }[] = [];
  for (const facts of choices.toSorted((a, b) => rank(a) - rank(b))) {
    if (facts.some((fact) => fact.startsWith("@"))) continue;
    const names = ownNames(facts);
    const lacking = names.difference(defined).size;
    const isLikely =
      defined.size === 0 || rank(facts) === 0 || (rank(facts) === 1 && lacking >= WHOLE_SYSTEM);
    if (!isLikely || lacking <= names.size / 2) continue;
    adopted.push({ facts, names });
    defined = defined.union(names);
  }
  return (facts) => {
    const own = adopted.length > 0 ? ownNames(facts) : new Set();
    const kept = adopted.filter(({ names }) => names.intersection(own).size <= names.size / 2);
    return [...facts, ...kept.flatMap((each) => each.facts)];
  };
}
