import { LIMITS } from "../source/limits.ts";
import { memoized } from "../source/memoized.ts";
import { callsOf, referencesIn, tidy, unescapeName } from "./css-text.ts";
import { inverted, type Index } from "./inverted.ts";
import type { ElementRecord, PropertyRecord } from "./schema.ts";
import { notationOf } from "./subject.ts";
import { Substitution, type Failure } from "./substitution.ts";
import { allThemes, type NamedTheme } from "./themes.ts";
import type { Theme } from "./token-schema.ts";

/** What a token, or a value that reads tokens, comes to in one theme. */
export interface TokenValue {
  theme: string;
  /** The elements that it holds on, if not the root. */
  on?: string;
  declared: string;
  /** The tokens that an alias passes through. */
  chain: string[];
  resolved?: string;
  failure?: Failure;
}

/** `--*` is the record about all of them. */
export const isCustomName = (name: string): boolean => name.startsWith("--") && name !== "--*";

/** Whether a record gives values that a style sheet sets, and not only the rules for such values. */
export const hasTokenValues = (record: PropertyRecord = {}): boolean =>
  (record.default ?? record.themes ?? record.overrides) !== undefined;

export const hasAnyValue = (record: PropertyRecord): boolean =>
  hasTokenValues(record) || typeof record.initial === "string";

const declaredValues = ({ default: first, themes, overrides }: PropertyRecord): string[] =>
  [first ?? [], Object.values(themes ?? {}), overrides?.map(({ value }) => value) ?? []].flat();

function chainFrom(declared: string, scope: Substitution): string[] {
  const chain = new Set<string>();
  for (let value = declared; chain.size < LIMITS.aliasSteps;) {
    const [call] = callsOf("var", value);
    if (call?.start !== 0 || call.end !== value.length) break;
    const name = unescapeName(call.first);
    const isPassed = call.rest !== undefined && scope.ofName(name).failure !== undefined;
    if (chain.has(name)) break;
    if (!isPassed) chain.add(name);
    value = tidy((isPassed ? call.rest : scope.declared(name)) ?? "");
  }
  return [...chain];
}

/** A place and those that its elements surely match too: `.a.b`, then `.a`, for `@media print { .a.b:hover }`. */
function withBases(place: string): string[] {
  const places = new Set([place, place.replace(/^.*\{ | \}/g, "")]);
  for (const each of places)
    if (!each.includes(","))
      places.add(each.replace(/(?<=[\w\])-])(\.[\w-]+|:[\w-]+(\([^()]*\))?|\[[^\]]*\])$/, ""));
  return [...places];
}

/** The custom properties of a database: their values in each theme, and what uses them. */
export class Tokens {
  readonly records: ReadonlyMap<string, PropertyRecord>;
  readonly themes: NamedTheme[];
  readonly #elements: ReadonlyMap<string, ElementRecord>;
  readonly #roots = new Map<string, Substitution>();
  readonly #overridesOf = memoized(
    (name: string) =>
      new Map(this.records.get(name)?.overrides?.map(({ on, value }) => [on, value])),
  );
  #users: Index | undefined;
  #owners: Index | undefined;

  constructor(
    properties: ReadonlyMap<string, PropertyRecord>,
    elements: ReadonlyMap<string, ElementRecord>,
    described: ReadonlyMap<string, Theme>,
  ) {
    this.records = new Map(properties.entries().filter(([name]) => isCustomName(name)));
    this.#elements = elements;
    this.themes = allThemes(described, [...this.records.values()]);
    for (const theme of this.themes) {
      const line = this.#lineOf(theme.name);
      const declared = (name: string): string | undefined => {
        const { themes = {}, default: first, initial } = this.records.get(name) ?? {};
        const giver = line.find((each) => Object.hasOwn(themes, each));
        const set = giver === undefined ? first : themes[giver];
        const isReset = /^(initial|inherit|unset)$/i.test(set ?? "initial");
        return isReset && typeof initial === "string" ? initial : set;
      };
      this.#roots.set(theme.name, new Substitution(declared));
    }
  }

  /** A token on the root element and then on those that override it, in each theme that changes it. */
  valuesOf(name: string): TokenValue[] {
    const overrides = (this.records.get(name)?.overrides ?? []).flatMap(({ on }) => {
      const places = withBases(on);
      const declared = (other: string): string | undefined =>
        places
          .map((place) => this.#overridesOf(other).get(place))
          .find((value) => value !== undefined);
      // `.dark .card` is never seen in another theme.
      const own = this.themes.filter(({ when = [] }) =>
        when.some((place) => on.startsWith(`${place.replace(/[\s}]+$/, "")} `)),
      );
      const values = this.#inThemes(
        (root) => ({ scope: new Substitution(declared, root), name }),
        own.length > 0 ? own : undefined,
      );
      return values.map((each) => ({ ...each, on }));
    });
    return [...this.#inThemes((root) => ({ scope: root, name })), ...overrides];
  }

  /** Any value, with its tokens replaced. */
  resolve(css: string): TokenValue[] {
    const declared = (name: string): string | undefined => (name === "" ? css : undefined);
    return this.#inThemes((root) => ({ scope: new Substitution(declared, root), name: "" }));
  }

  /** The tokens and elements whose values read a token, by notation. */
  usersOf(name: string): string[] {
    const namesIn = (values: string[]): string[] =>
      values.flatMap(referencesIn).map((reference) => reference.name);
    this.#users ??= inverted([
      ...this.records
        .entries()
        .map(([user, record]): [string, string[]] => [user, namesIn(declaredValues(record))]),
      ...this.#elements
        .entries()
        .map(([tag, { properties = {} }]): [string, string[]] => [
          notationOf({ kind: "element", name: tag }),
          namesIn(Object.values(properties).flatMap(declaredValues)),
        ]),
    ]);
    return this.#users.get(name) ?? [];
  }

  /** The elements that list a name among their properties. */
  ownersOf(name: string): string[] {
    this.#owners ??= inverted(
      this.#elements.entries().map(([tag, { properties = {} }]) => [tag, Object.keys(properties)]),
    );
    return this.#owners.get(name) ?? [];
  }

  /** A theme and those that it takes values from, nearest first. */
  readonly #lineOf = memoized((name: string): string[] => {
    const line = new Set([name]);
    for (const each of line) {
      const parent = this.themes.find((theme) => theme.name === each)?.extends;
      if (parent !== undefined) line.add(parent);
    }
    return [...line.add(this.themes[0]?.name ?? "")];
  });

  #inThemes(
    place: (root: Substitution) => { scope: Substitution; name: string },
    themes = this.themes,
  ): TokenValue[] {
    const found = new Map<string, { value: TokenValue; look: string }>();
    for (const { name: theme, scheme } of themes) {
      const { scope, name } = place(this.#roots.get(theme) as Substitution);
      const written = scope.declared(name);
      if (written === undefined) continue;
      const [declared, { value: resolved, failure }] = [tidy(written), scope.ofName(name)];
      const value = { theme, declared, chain: chainFrom(declared, scope), resolved, failure };
      const look = JSON.stringify([
        declared,
        resolved,
        /light-dark\(/i.test(resolved ?? "") && scheme,
      ]);
      found.set(theme, { value, look });
    }
    return [...found].flatMap(([theme, { value, look }]) => {
      const [, parent] = this.#lineOf(theme);
      return parent !== undefined && found.get(parent)?.look === look ? [] : value;
    });
  }
}
