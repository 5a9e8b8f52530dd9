import type { ElementRecord, PropertyRecord } from "../../database/schema.ts";
import type { Theme } from "../../database/token-schema.ts";
import type { Diagnostic } from "../../source/diagnostic.ts";
import { append } from "../../source/lists.ts";
import { holding, isSameValue, orderOf } from "./cascade.ts";
import { withFilesAsThemes } from "./file-themes.ts";
import { lastOfEach, losersIn, lostTo } from "./losers.ts";
import { placeOf, rulesOf, type Roles, type Rule } from "./rules.ts";
import type { Notes, Setting, Source } from "./source.ts";
import { described, findThemes } from "./themes.ts";

/** What the sources say, before anything is inferred. */
export interface Facts {
  tokens: Map<string, PropertyRecord>;
  elements: Map<string, ElementRecord>;
  themes: Map<string, Theme>;
  /** The setting that each token is at home in. */
  homes: Map<string, Setting>;
  notes: Map<string, Notes>;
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
  append(diagnostics, losersIn(rules, themes, order));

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
