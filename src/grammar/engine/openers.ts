import type { BoundRule } from "./bound-rule.ts";
import type { Term } from "./terms.ts";

type Keys = ReadonlyMap<string, string>;

const MAX_DEPTH = 8;

function ofAlternatives(terms: readonly Term[], rule: BoundRule, depth: number): Keys | null {
  let all: Keys | null = null;
  for (const term of terms) {
    const keys = ofTerm(term, rule, depth);
    if (!keys) return null;
    all = all ? new Map([...all, ...keys]) : keys;
  }
  return all;
}

function ofTerm(term: Term, rule: BoundRule, depth: number): Keys | null {
  if (term.kind === "literal") return term.keys;
  if (term.kind === "reference") return openersOf(rule.inner(term.label), depth + 1);
  if (term.kind === "sequence") return ofAlternatives(term.terms.slice(0, 1), rule, depth);
  return term.kind === "oneOf" ? ofAlternatives(term.terms, rule, depth) : null;
}

/** The keywords and functions that a rule must start with, if that is plain to see. It spares trying most rules. */
export function openersOf(rule: BoundRule, depth = 0): Keys | null {
  if (rule.openers !== undefined) return rule.openers;
  // A grammar that starts with itself finds this.
  rule.openers = null;
  if (depth <= MAX_DEPTH && !rule.builtIn) rule.openers = ofAlternatives(rule.terms, rule, depth);
  return rule.openers;
}
