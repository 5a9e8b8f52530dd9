import { notationOf, type Subject } from "../database/subject.ts";
import { memoized } from "../source/memoized.ts";
import type { GrammarRoot, SheetSource } from "./expand.ts";
import { createMatcher, type Verdict } from "./match.ts";
import { rootRule } from "./root.ts";

type Matcher = (value: string) => Verdict;

const BLOCK = /\{(?! *\d)(?:[^{}]|\{ *\d[^{}]*\})*\}/g;

const matchers = new WeakMap<SheetSource, Map<string, Matcher | undefined>>();

/** Examples repeat, so each verdict is kept. */
function remembering(root: GrammarRoot, database: SheetSource, isProperty: boolean): Matcher {
  return memoized(createMatcher(root, database, { isProperty, namesParts: false }));
}

function kept(
  database: SheetSource,
  key: string,
  make: () => Matcher | undefined,
): Matcher | undefined {
  const known = matchers.get(database) ?? new Map<string, Matcher | undefined>();
  matchers.set(database, known);
  if (!known.has(key)) known.set(key, make());
  return known.get(key);
}

/** Matches values against a subject's grammar. An at-rule's block must be empty: its contents are checked apart. */
export const matcherFor = (subject: Subject, database: SheetSource): Matcher | undefined =>
  kept(database, notationOf(subject) + (subject.scope ?? ""), () => {
    const root = rootRule(subject, database);
    if (root && subject.kind === "at-rule")
      return remembering({ ...root, syntax: root.syntax.replace(BLOCK, "{ }") }, database, false);
    return root && remembering(root, database, subject.kind === "property");
  });

/** Matches against a grammar that is no record's, such as `<complex-selector>#`. */
export const matcherOf = (syntax: string, database: SheetSource): Matcher =>
  kept(database, ` ${syntax}`, () =>
    remembering({ label: "", syntax, scope: [] }, database, false),
  ) as Matcher;
