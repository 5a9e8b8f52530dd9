import { callsOf, referencesIn, unescapeName, type Reference } from "../database/css-text.ts";
import type { Database } from "../database/database.ts";
import { Substitution } from "../database/substitution.ts";
import { ANY_VALUE } from "../database/syntax.ts";
import { findDeclarations, structureOf, type Declaration } from "../grammar/declarations.ts";
import { memoized } from "../source/memoized.ts";
import { didYouMean, nearest } from "../source/nearest.ts";
import type { CheckedPage, PageCheck } from "./check.ts";
import { cssPiecesOf } from "./css-pieces.ts";
import { problemsIn } from "./css-problems.ts";
import { deprecationAdvice, isDeprecated } from "./token-records.ts";

type Problem = [offset: number, message: string];

/** A custom property's name anywhere but where it is only read: it is set there, or a script may set it. */
const MENTION = /(?<!(?:var|getPropertyValue)\([\s"'`]{0,99}|[\w-])--(?:[\w-]|\\.|\P{ASCII})+/giu;
/** So many tokens must start with a word for it to be the system's. */
const MIN_WITH_PREFIX = 8;

const prefixOf = (name: string): string => /^--[^-]+-/.exec(name)?.[0] ?? "";

const systemPrefixes = memoized((database: Database) => {
  const names = database.tokenNames();
  const common = [...Map.groupBy(names, prefixOf)].filter(
    ([prefix, { length }]) =>
      prefix !== "" && length >= Math.max(MIN_WITH_PREFIX, names.length / 2),
  );
  return common.map(([prefix]) => prefix);
}, new WeakMap());

/** A name that nothing defines is worth a word if it looks like one of the site's. */
function unknownProblem({ name, start, hasFallback }: Reference, database: Database): Problem[] {
  const similar = nearest(name, database.tokenNames(), Math.min(2, (name.length - 2) / 4));
  if (similar) return [[start, `There is no token \`${name}\`. Did you mean \`${similar}\`?`]];
  return !hasFallback && systemPrefixes(database).includes(prefixOf(name))
    ? [[start, `There is no token \`${name}\`. Correct the name, or set it in the sample.`]]
    : [];
}

/** The declaration as the browser gets it, with each token's usual value. */
function typeProblem(
  { name, value, valueStart }: Declaration,
  tokens: Substitution,
  { lookups }: CheckedPage,
): Problem[] {
  const calls = callsOf("var", value);
  const resolved = calls.length > 0 && tokens.ofValue(value).value;
  if (!resolved) return [];
  const [problem] = problemsIn(`a{${name}:${resolved}}`, { lookups, mend: "" });
  const offset = (problem?.offset ?? 0) - `a{${name}:`.length;
  if (problem?.kind !== "value" || offset < 0) return [];
  const reach = (end: number): number => tokens.ofValue(value.slice(0, end)).value?.length ?? 0;
  const blamed = calls.find(({ start, end }) => reach(start) <= offset && offset < reach(end));
  const [token, shown] = [blamed && unescapeName(blamed.first), resolved.slice(0, 60)];
  const syntax = token && lookups.database.property(token)?.syntax;
  const cause = syntax
    ? `\`${token}\` is \`${syntax}\`. Use a token of another type.`
    : "Correct the value.";
  return [
    [
      valueStart + (blamed?.start ?? 0),
      `\`${name}\` does not take \`${shown}\`, which this comes to. ${cause}`,
    ],
  ];
}

const MEMBER =
  /(?<![\w.#-])([a-z][\w.]*-[\w-]*)(?:[.#:[][^\s,{}>+~;]{0,200}?)??(::part|:state)\(\s*([\w-]+)/dg;

/** The parts and states that selectors ask of elements which have a record, and do not have them. */
function memberProblems(code: string, database: Database): Problem[] {
  return Array.from(structureOf(code).matchAll(MEMBER)).flatMap(
    ({ 1: tag = "", 2: pseudo, 3: name = "", indices }): Problem[] => {
      const [element, field] = [
        database.element(tag),
        pseudo === "::part" ? "parts" : "states",
      ] as const;
      const known = Object.keys(element?.[field] ?? {});
      if (known.length === 0 || known.includes(name)) return [];
      const mend = didYouMean(name, known) || ` It has ${known.join(", ")}.`;
      return [[indices?.[3]?.[0] ?? 0, `\`<${tag}>\` has no \`${pseudo}(${name})\`.${mend}`]];
    },
  );
}

/** The tokens, parts and states that a page's CSS uses exist, fit where they stand, and are not deprecated. */
export const cssToken: PageCheck = {
  rule: "css-token",
  run(checked, report) {
    const { database } = checked.lookups;
    if (database.tokenNames().length + database.elementNames().length === 0) return;
    const mentions = checked.fences
      .values()
      .flatMap(({ code }) => code.replace(/\/\*[^]*?(\*\/|$)/g, "").match(MENTION) ?? []);
    const own = new Set(mentions.map(unescapeName));
    // A token that the sample sets itself keeps its type, if it has one.
    const isKnown = (name: string): boolean =>
      (!own.has(name) || database.property(name)?.syntax !== ANY_VALUE) &&
      database.tokenValues(name)[0]?.resolved !== undefined;
    const tokens = new Substitution((name) => database.tokenValues(name)[0]?.resolved);

    const referenceProblem = (reference: Reference): Problem[] => {
      const { name, start } = reference;
      if (!database.property(name)) return own.has(name) ? [] : unknownProblem(reference, database);
      return isDeprecated(name, database) && name !== checked.page.subject?.name
        ? [[start, `\`${name}\` is deprecated. ${deprecationAdvice(name, database)}`]]
        : [];
    };
    for (const { code, pointAt } of cssPiecesOf(checked, "css-token")) {
      const declarations = findDeclarations(code);
      const setTokens = declarations.filter(({ name }) => name.startsWith("--"));
      const problems = [
        ...memberProblems(code, database),
        ...referencesIn(code).flatMap(referenceProblem),
        ...setTokens.flatMap(({ name, start }) =>
          referenceProblem({ name: unescapeName(name), start, end: start, hasFallback: true }),
        ),
        ...declarations
          .filter(({ value }) => referencesIn(value).every(({ name }) => isKnown(name)))
          .flatMap((declaration) => typeProblem(declaration, tokens, checked)),
      ];
      for (const [offset, message] of problems.sort(([a], [b]) => a - b))
        report(pointAt(offset), message);
    }
  },
};
