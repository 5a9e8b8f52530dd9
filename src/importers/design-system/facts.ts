import { basename } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { ElementRecord, PropertyRecord } from "../../database/schema.ts";
import type { Theme } from "../../database/token-schema.ts";
import type { Diagnostic } from "../../source/diagnostic.ts";
import { cascade, holding, isEquivalent, isSameValue, orderOf, type Order } from "./cascade.ts";
import { placeOf, rulesOf, SHADE, type Roles, type Rule } from "./rules.ts";
import {
  warningFrom,
  type Notes,
  type Origin,
  type Scope,
  type Setting,
  type Source,
} from "./source.ts";
import { distinguishing } from "./theme-names.ts";
import { described, findThemes, type FoundTheme } from "./themes.ts";

/** What the sources say, before anything is inferred. */
export interface Facts {
  tokens: Map<string, PropertyRecord>;
  elements: Map<string, ElementRecord>;
  themes: Map<string, Theme>;
  /** The setting that each token is at home in. */
  homes: Map<string, Setting>;
  notes: Map<string, Notes>;
}

const placeIn = ({ file, line, column }: Origin): string => `${basename(file)}:${line}:${column}`;
const isDark = ({ title }: Source): number =>
  Number(SHADE.exec(title)?.[0].toLowerCase() === "dark");

/** A source that gives an earlier one's tokens other values on the root becomes a theme. */
function withFilesAsThemes(given: readonly Source[], roles: Roles): Setting[] {
  const sources = given.toSorted((a, b) => isDark(a) - isDark(b));
  const earlier = new Map<string, { value: string; title: string }>();
  return sources.flatMap(({ settings, title }) => {
    const rules = rulesOf(settings, roles);
    const own = cascade(rules, [], orderOf(settings));
    const rival = own
      .entries()
      .map(([name, { value }]) =>
        isEquivalent(value, earlier.get(name)?.value ?? value) ? undefined : earlier.get(name),
      )
      .find(Boolean);
    const theme = rival && distinguishing(title, rival.title);
    const themed = new Map<Scope, Scope>(
      rules.flatMap(({ scope, matches }) =>
        matches.length > 0 ? [[scope, { theme, ...scope }] as const] : [],
      ),
    );
    // A file that mostly repeats names is a theme through and through. Any other adds tokens too.
    const isWhole =
      own
        .keys()
        .filter((name) => earlier.has(name))
        .toArray().length >=
      own.size / 2;
    const result = settings.map((setting) =>
      theme && (isWhole || earlier.has(setting.name))
        ? { ...setting, scope: themed.get(setting.scope) ?? setting.scope }
        : setting,
    );
    for (const [name, { value }] of own)
      if (!earlier.has(name)) earlier.set(name, { value, title });
    return result;
  });
}

const lostTo = (loser: Setting, winner: Setting): Diagnostic =>
  warningFrom(
    loser.origin,
    `\`${loser.name}: ${loser.value.slice(0, 60)}\` is left out: the value at ${placeIn(winner.origin)} wins over it. Remove one, or put it in a theme.`,
  );

/** The root's settings whose value holds in no theme. */
function losersIn(
  rules: readonly Rule[],
  themes: readonly FoundTheme[],
  order: Order,
): Diagnostic[] {
  const isShown = ({ name, value }: Setting): boolean =>
    themes.some(
      ({ values }) =>
        values.has(name) && isEquivalent(values.get(name)?.setting.value ?? "", value),
    );
  return rules.flatMap(({ settings, requirements, matches: [match] }) => {
    const losers = match ? settings.filter((setting) => !isShown(setting)) : [];
    if (losers.length === 0) return [];
    const facts = [
      ...(match?.marks ?? []),
      ...requirements.flatMap(([fact, holds]) => (holds ? fact : [])),
    ];
    const winners = cascade(rules, facts, order);
    return losers.map((loser) => {
      const winner = [winners, themes[0]?.values]
        .map((values) => values?.get(loser.name)?.setting)
        .find((each) => each && each !== loser);
      return winner
        ? lostTo(loser, winner)
        : warningFrom(
            loser.origin,
            `This value of \`${loser.name}\` is left out: its conditions never hold together. Correct them.`,
          );
    });
  });
}

/** By token, the first of each kind of note. A comment on a theme's or a component's value is about that value alone. */
function notesIn(
  sources: readonly Source[],
  rules: readonly Rule[],
  homes: Facts["homes"],
): Facts["notes"] {
  const general = rules.filter(
    (rule) => rule.scope.theme !== undefined || holding(rule, []).length > 0,
  );
  const notes = new Map<string, Notes>();
  const add = (name: string, more: Notes): void => {
    const given = Object.entries(more).filter(([, value]) => value !== undefined);
    notes.set(name, { ...Object.fromEntries(given), ...notes.get(name) });
  };
  for (const setting of [...homes.values(), ...general.flatMap(({ settings }) => settings)])
    add(setting.name, setting.notes);
  for (const [name, , , more] of sources.flatMap(({ registered }) => registered)) add(name, more);
  return notes;
}

/** By token, its setting in each place that is not the root. */
function overridesIn(
  rules: readonly Rule[],
  diagnostics: Diagnostic[],
): Map<string, Map<string, Setting>> {
  const found = new Map<string, Map<string, Setting>>();
  for (const { scope, settings } of rules.filter(({ matches }) => matches.length === 0)) {
    const on = placeOf(scope.within, scope.selector);
    for (const setting of settings) {
      const places = found.get(setting.name) ?? new Map<string, Setting>();
      const rival = places.get(on) ?? setting;
      const [winner, loser] =
        rival.isImportant && !setting.isImportant ? [rival, setting] : [setting, rival];
      if (!isSameValue(winner.value, loser.value)) diagnostics.push(lostTo(loser, winner));
      found.set(setting.name, places.set(on, winner));
    }
  }
  return found;
}

/** By name. Where several differ, the last one counts, as in a browser. */
function lastOfEach<Value>(
  entries: [string, Value, Origin, Notes?][],
  diagnostics: Diagnostic[],
): Map<string, Value> {
  const found = new Map<string, [Value, Origin]>();
  for (const [name, value, origin] of entries) {
    const [earlier, at] = found.get(name) ?? [];
    if (at && !isDeepStrictEqual(earlier, value))
      diagnostics.push(
        warningFrom(
          at,
          `This is left out: \`${name}\` is defined again at ${placeIn(origin)}. Remove one.`,
        ),
      );
    found.set(name, [value, origin]);
  }
  return new Map(found.entries().map(([name, [value]]) => [name, value]));
}

export function factsIn(
  sources: readonly Source[],
  roles: Roles,
  diagnostics: Diagnostic[],
): Facts {
  const settings = withFilesAsThemes(sources, roles);
  const rules = rulesOf(settings, roles);
  const order = orderOf(settings);
  const themes = findThemes(rules, order);
  const overrides = overridesIn(rules, diagnostics);
  const registered = lastOfEach(
    sources.flatMap((source) => source.registered),
    diagnostics,
  );
  const uses = Map.groupBy(
    sources.flatMap((source) => source.uses),
    ([name]) => name,
  );
  for (const loser of losersIn(rules, themes, order)) diagnostics.push(loser);

  const [first, ...others] = themes;
  const homes = new Map<string, Setting>();
  const tokens = new Map<string, PropertyRecord>();
  for (const name of new Set([...settings.map((each) => each.name), ...registered.keys()])) {
    const changed = others.flatMap(({ name: theme, values, parent }) => {
      const [value, usual] = [values.get(name)?.value, parent?.values.get(name)?.value];
      const isSame = (value === undefined) === (usual === undefined) && isSameValue(value, usual);
      return isSame ? [] : [[theme, value ?? "initial"] as const];
    });
    const places = [...(overrides.get(name) ?? [])];
    const home =
      themes.map(({ values }) => values.get(name)?.setting).find(Boolean) ?? places[0]?.[1];
    if (home) homes.set(name, home);
    const usedFor = [...new Set(uses.get(name)?.map(([, property]) => property))].sort();
    tokens.set(name, {
      ...registered.get(name),
      default: first?.values.get(name)?.value,
      themes: changed.length > 0 ? Object.fromEntries(changed) : undefined,
      overrides: places.length > 0 ? places.map(([on, { value }]) => ({ on, value })) : undefined,
      usedFor: usedFor.length > 0 ? usedFor : undefined,
    });
  }
  const elements = lastOfEach(
    sources.flatMap((source) => source.elements),
    diagnostics,
  );
  return {
    tokens,
    elements,
    themes: described(themes),
    homes,
    notes: notesIn(sources, rules, homes),
  };
}
