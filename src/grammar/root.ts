import type { AnyRecord } from "../database/schema.ts";
import { notationOf, type Subject } from "../database/subject.ts";
import { inScope, type Rule, type SheetSource } from "./expand.ts";

/** A subject's own rule. */
export function rootRule(subject: Subject, database: SheetSource): Rule | undefined {
  const { kind, name, scope } = subject;
  const isValue = kind === "type" || kind === "function";
  const record = isValue
    ? inScope(database.definitions(name), scope ? [scope] : [])
    : database.record(subject);
  const rule = record && ruleOf(subject, record);
  const alias = kind === "property" ? database.property(name)?.aliasOf : undefined;
  const { syntax, proseRules } = (alias && database.property(alias)) || {};
  // A legacy name with the same grammar has the same prose.
  return rule && rule.syntax === syntax
    ? { ...rule, proseRules: rule.proseRules ?? proseRules }
    : rule;
}

/** The rule that one record gives its subject. */
export function ruleOf(subject: Subject, record: AnyRecord): Rule | undefined {
  const { kind, name, atRule } = subject;
  if (record.syntax === undefined) return undefined;
  const isValue = kind === "type" || kind === "function";
  const own = kind === "descriptor" ? [name, atRule ?? ""] : [notationOf(subject)];
  const { syntax, proseRules } = record;
  return { label: isValue ? `<${name}>` : name, syntax, scope: own, proseRules, record };
}
