import type { BoundRule } from "./bound-rule.ts";
import { builtInFor } from "./built-ins.ts";
import type { Term } from "./terms.ts";

type Keys = ReadonlyMap<string, string>;

const MAX_DEPTH = 8;
const known = new WeakMap<BoundRule, Keys | null>();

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
  let keys = known.get(rule);
  if (keys !== undefined) return keys;
  known.set(rule, null);
  keys =
    depth > MAX_DEPTH || builtInFor(rule.label) ? null : ofAlternatives(rule.terms, rule, depth);
  known.set(rule, keys);
  return keys;
}
