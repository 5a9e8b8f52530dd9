import type { Database } from "../database/database.ts";
import { subjectOf } from "../database/subject.ts";
import { outlineOf } from "../grammar/declarations.ts";
import { referencesOf, ruleKey, type Rule } from "../grammar/expand.ts";
import { ruleInWords, type Phrase } from "../grammar/wording.ts";
import { examplesOf } from "../samples/content.ts";
import type { Lookups } from "./macro.ts";

export interface ShownProseRule {
  /** The constituents that have this rule. None for the page's own subject. */
  owners: string[];
  phrase: Phrase;
}

export interface RuleBox {
  kind: "selector" | "at-rule";
  name: string;
  examples: string[];
}

const [MAX_EXAMPLES, MAX_EXAMPLE_LENGTH] = [6, 120];

/** The prose rules of some grammars, and of the types without one that they use. The first `count` are in view. */
export function proseRulesOf(
  rules: Rule[],
  count: number,
  { database, strings }: Lookups,
): { shown: ShownProseRule[]; folded: ShownProseRule[] } {
  const seen = new Set<string>();
  const listed = (some: Rule[]): ShownProseRule[] => {
    const owners = some.flatMap((rule): Rule[] => [
      rule,
      ...referencesOf(rule.syntax).flatMap((label) => {
        const { syntax, proseRules } = database.record(subjectOf(label)) ?? {};
        return syntax === undefined && proseRules
          ? { label, syntax: "", scope: [], proseRules }
          : [];
      }),
    ]);
    const entries = new Map<string, ShownProseRule>();
    for (const owner of owners) {
      if (seen.has(ruleKey(owner))) continue;
      seen.add(ruleKey(owner));
      for (const rule of owner.proseRules ?? []) {
        const [isRoot, phrase] = [owner === rules[0], ruleInWords(rule, strings)];
        const key = JSON.stringify([isRoot, phrase]);
        const entry = entries.get(key) ?? { owners: [], phrase };
        entries.set(key, entry);
        if (!isRoot) entry.owners.push(owner.label);
      }
    }
    return [...entries.values()];
  };
  return { shown: listed(rules.slice(0, count)), folded: listed(rules.slice(count)) };
}

/** What the box needs that tests a selector or an at-rule: its examples, as far as they are about it. */
export function ruleBoxOf(label: string, database: Database): RuleBox | undefined {
  const subject = subjectOf(label);
  const { kind, name } = subject;
  if (kind !== "selector" && kind !== "at-rule") return undefined;
  const examples = examplesOf(subject, database).map(({ code }) => {
    const own = outlineOf(code)
      .preludes.filter(({ within }) => within.length === 0)
      .map(({ start, end }) => code.slice(start, end))
      .find((prelude) => prelude.includes(name.replace(/\)$/, "")));
    const isEnough = own !== undefined && (kind === "selector" || own !== name);
    return (isEnough ? own : code).replace(/\s+/g, " ");
  });
  const short = [...new Set(examples)].filter(({ length }) => length <= MAX_EXAMPLE_LENGTH);
  return { kind, name, examples: short.slice(0, MAX_EXAMPLES) };
}
