import type { DSNode } from "css-tree";
import { walk } from "css-tree/definition-syntax";
import type { Database } from "../database/database.ts";
import type { ProseRule } from "../database/prose-rules.ts";
import type { AnyRecord, ValueRecord } from "../database/schema.ts";
import { parseSyntax } from "../database/syntax.ts";
import { LIMITS } from "../source/limits.ts";

/** The part of the database that grammars need; the browser has it too. */
export type GrammarSource = Pick<Database, "property" | "definitions"> &
  Partial<SheetSource & Pick<Database, "decidingScopes">>;

/** What selectors and at-rules need, and so whole style sheets. */
export type SheetSource = Pick<
  Database,
  | "property"
  | "propertyNames"
  | "definitions"
  | "selector"
  | "selectorNames"
  | "atRule"
  | "atRuleNames"
  | "descriptor"
  | "record"
>;

export interface GrammarRoot {
  /** As printed left of `=`: `halo`, `<ring>`, `<slab()>`, `<'halo-size'>`. */
  label: string;
  syntax: string;
  /** What this grammar is used within, nearest first, spelled as in a record's `for`. */
  scope: string[];
  proseRules?: ProseRule[];
}

export interface Rule extends GrammarRoot {
  record?: AnyRecord;
}

/** Well known, and either so long that they would bury a grammar or, as `<number-token>`, misleading. */
export const ONLY_LINKED = ["<color>", "<gradient>", "<integer>"];

/** `<length>` or `<'width'>`, without any range; nothing for a node that refers to no rule. */
export function labelOf(node: DSNode): string | undefined {
  if (node.type === "Type") return `<${node.name}>`;
  return node.type === "Property" ? `<'${node.name}'>` : undefined;
}

const references = new Map<string, readonly string[]>();

/** The labels that a grammar refers to, in order. */
export function referencesOf(syntax: string): readonly string[] {
  const known = references.get(syntax);
  if (known) return known;
  const labels = new Set<string>();
  walk(parseSyntax(syntax), (node: DSNode) => {
    const label = labelOf(node);
    if (label) labels.add(label);
  });
  references.set(syntax, [...labels]);
  return [...labels];
}

/** The definition for the nearest scope; else the general one; else the first. */
export function inScope(
  definitions: readonly ValueRecord[],
  scope: readonly string[],
): ValueRecord | undefined {
  for (const name of scope) {
    const match = definitions.find((definition) => definition.for?.includes(name));
    if (match) return match;
  }
  return definitions.find((definition) => !definition.for) ?? definitions[0];
}

/** The rule that `label` means inside `parent`, if it has a grammar. */
export function ruleFor(
  label: string,
  parent: GrammarRoot,
  source: GrammarSource,
): Rule | undefined {
  const isProperty = label.startsWith("<'");
  const name = isProperty ? label.slice(2, -2) : label.slice(1, -1);
  const record = isProperty
    ? source.property(name)
    : inScope(source.definitions(name), parent.scope);
  if (record?.syntax === undefined) return undefined;
  const scopeName = isProperty || name.endsWith("()") ? name : label;
  const { syntax, proseRules } = record;
  return { label, syntax, scope: [scopeName, ...parent.scope], proseRules, record };
}

export const ruleKey = ({ label, syntax }: GrammarRoot): string => `${label} = ${syntax}`;

/**
 * The root and its constituents, breadth first and each once. Stops at `LIMITS.grammarRules`, so a
 * longer result means that some are missing.
 */
export function expandGrammar(
  root: Rule,
  source: GrammarSource,
  unexpanded: readonly string[] = [],
): Rule[] {
  const rules = [root];
  const seen = new Set([ruleKey(root), ruleKey({ ...root, label: `<'${root.label}'>` })]);
  for (const parent of rules) {
    for (const label of referencesOf(parent.syntax)) {
      const rule = unexpanded.includes(label) ? undefined : ruleFor(label, parent, source);
      if (!rule || seen.has(ruleKey(rule))) continue;
      seen.add(ruleKey(rule));
      if (rules.push(rule) > LIMITS.grammarRules) return rules;
    }
  }
  return rules;
}
