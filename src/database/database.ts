import { inverted, type Index } from "./inverted.ts";
import type {
  AnyRecord,
  AtRuleRecord,
  DescriptorRecord,
  ElementRecord,
  PropertyRecord,
  SelectorRecord,
  Stage,
  ValueRecord,
} from "./schema.ts";
import type { Stages } from "./stages.ts";
import { notationOf, subjectOf, type Subject } from "./subject.ts";
import type { NamedTheme } from "./themes.ts";
import type { Theme } from "./token-schema.ts";
import { hasAnyValue, Tokens, type TokenValue } from "./tokens.ts";

/** Validated records with all layers merged. Plain data, so that it can go to a worker. */
export interface DatabaseData {
  properties: Map<string, PropertyRecord>;
  atRules: Map<string, AtRuleRecord>;
  /** One definition for each scope. Types have no brackets; functions end in `()`. */
  types: Map<string, ValueRecord[]>;
  functions: Map<string, ValueRecord[]>;
  selectors: Map<string, SelectorRecord>;
  elements: Map<string, ElementRecord>;
  themes: Map<string, Theme>;
  /** By notation, the file that defines or overrides each record of the site's own `data/`. */
  ownFiles: Map<string, string>;
  stages: Stages;
  /** By notation, the fields that the site itself wrote. Absent where its data is the bundled one. */
  ownFields?: Map<string, string[]>;
  /** By notation, the bundled grammar of each record to which the site gives another. */
  replacedGrammars?: Map<string, string | undefined>;
  /** The language of each text that is not English. */
  textLanguages?: Map<string, string>;
}

const labelsIn = (syntax: string): string[] =>
  Array.from(syntax.matchAll(/(<[^\s<>]+)(?:>| \[)/g), ([, start = ""]) => `${start}>`);

const linksIn = (prose: string): string[] =>
  Array.from(prose.matchAll(/\{\{\s*cssxref\(\s*["']([^"'#]+)/gi), ([, name = ""]) => name);

/**
 * Answers questions about records. Every method takes and returns plain data and depends on the
 * records alone: the build cache replays the calls that a page made to see whether it is stale.
 */
export class Database {
  readonly #data: DatabaseData;
  #spellings: Map<string, string> | undefined;
  #backlinks: Index | undefined;
  #shorthands: Index | undefined;
  #users: Index | undefined;
  #groups: Index | undefined;
  #tokenIndex: Tokens | undefined;

  constructor(data: DatabaseData) {
    this.#data = data;
  }

  property(name: string): PropertyRecord | undefined {
    return this.#data.properties.get(name);
  }

  propertyNames(): string[] {
    return [...this.#data.properties.keys()];
  }

  atRuleNames(): string[] {
    return [...this.#data.atRules.keys()];
  }

  atRule(name: string): AtRuleRecord | undefined {
    return this.#data.atRules.get(name);
  }

  descriptor(atRule: string, name: string): DescriptorRecord | undefined {
    const descriptors = this.atRule(atRule)?.descriptors ?? {};
    return Object.hasOwn(descriptors, name) ? descriptors[name] : undefined;
  }

  selector(name: string): SelectorRecord | undefined {
    return this.#data.selectors.get(name);
  }

  element(name: string): ElementRecord | undefined {
    return this.#data.elements.get(name);
  }

  elementNames(): string[] {
    return [...this.#data.elements.keys()];
  }

  selectorNames(): string[] {
    return [...this.#data.selectors.keys()];
  }

  /** Every scope's definition of a type (`length`) or function (`rect()`). */
  definitions(name: string): ValueRecord[] {
    return (name.endsWith("()") ? this.#data.functions : this.#data.types).get(name) ?? [];
  }

  /** The scopes that choose between several definitions of a name. */
  decidingScopes(): string[] {
    const { types, functions } = this.#data;
    const rivals = [...types.values(), ...functions.values()].filter(({ length }) => length > 1);
    return rivals.flat().flatMap((definition) => definition.for ?? []);
  }

  /** The record of any subject; of several definitions, the one for its scope, else the general one or the first. */
  record({ kind, name, atRule = "", scope }: Subject): AnyRecord | undefined {
    if (kind === "property") return this.property(name);
    if (kind === "at-rule") return this.atRule(name);
    if (kind === "descriptor") return this.descriptor(atRule, name);
    if (kind === "selector") return this.selector(name);
    if (kind === "element") return this.element(name);
    const definitions = this.definitions(name);
    const general = definitions.find((definition) => !definition.for);
    const scoped = scope && definitions.find((definition) => definition.for?.includes(scope));
    if (!scoped) return general ?? definitions[0];
    // What is said of a name in general holds in a scope that says nothing.
    const { summary, terms, values, examples, demo } = general ?? {};
    return general ? { summary, terms, values, examples, demo, ...scoped } : scoped;
  }

  /** The notation as its record spells it, such as `scaleX()` for `scalex()`. */
  spelling(notation: string): string | undefined {
    this.#spellings ??= new Map(
      this.subjects().map((s) => [notationOf(s).toLowerCase(), notationOf(s)]),
    );
    return this.#spellings.get(notation.toLowerCase());
  }

  /** The properties in a group. */
  group(name: string): string[] {
    this.#groups ??= inverted(
      this.#data.properties.entries().map(([member, { groups = [] }]) => [member, groups]),
    );
    return [...(this.#groups.get(name) ?? [])];
  }

  /** The properties, types and functions whose own grammar refers to `label`, such as `<ring>`. */
  usersOf(label: string): string[] {
    this.#users ??= inverted(
      this.subjects().map((subject) => [
        notationOf(subject),
        labelsIn(this.record(subject)?.syntax ?? ""),
      ]),
    );
    return [...(this.#users.get(label) ?? [])];
  }

  /** The shorthands that list `name` among their longhands. */
  shorthandsOf(name: string): string[] {
    this.#shorthands ??= inverted(
      this.#data.properties
        .entries()
        .map(([shorthand, { longhands = [] }]) => [shorthand, longhands]),
    );
    return [...(this.#shorthands.get(name) ?? [])];
  }

  /** Everything that has a record. */
  subjects(): Subject[] {
    const { properties, atRules, types, functions, selectors, elements } = this.#data;
    const named = (kind: Subject["kind"], names: Iterable<string>): Subject[] =>
      Array.from(names, (name) => ({ kind, name }));
    const descriptors = [...atRules].flatMap(([atRule, record]) =>
      named("descriptor", Object.keys(record.descriptors ?? {})).map((s) => ({ ...s, atRule })),
    );
    return [
      ...named("property", properties.keys()),
      ...named("at-rule", atRules.keys()),
      ...descriptors,
      ...named("type", types.keys()),
      ...named("function", functions.keys()),
      ...named("selector", selectors.keys()),
      ...named("element", elements.keys()),
    ];
  }

  /** The custom properties that have a record. */
  tokenNames(): string[] {
    return [...this.#tokens.records.keys()];
  }

  /** Whether any custom property has a value to start from. */
  definesTokens(): boolean {
    return this.#tokens.records.values().some(hasAnyValue);
  }

  /** The groups that hold a token with a value. Each has a gallery. */
  tokenGroups(): string[] {
    const valued = this.#tokens.records.values().filter(hasAnyValue);
    return [...new Set(valued.flatMap(({ groups = [] }) => groups))];
  }

  /** The default theme comes first. */
  themes(): NamedTheme[] {
    return this.#tokens.themes;
  }

  /** A token's values on the root element, then on the elements that override it. */
  tokenValues(name: string): TokenValue[] {
    return this.#tokens.valuesOf(name);
  }

  /** What a value with `var()` comes to: in the default theme, and in each that changes it. */
  resolveValue(css: string): TokenValue[] {
    return this.#tokens.resolve(css);
  }

  /** The tokens and elements whose values read a token, by notation. */
  usersOfToken(name: string): string[] {
    return this.#tokens.usersOf(name);
  }

  /** The elements that list a custom property as theirs. */
  elementsWith(name: string): string[] {
    return this.#tokens.ownersOf(name);
  }

  stage(name: string): Stage | undefined {
    return this.#data.stages.scenes.get(name);
  }

  stageNames(): string[] {
    return [...this.#data.stages.scenes.keys()];
  }

  /** The picture or font that a scene means by `name`. */
  stageFile(name: string): string | undefined {
    return this.#data.stages.files.get(name);
  }

  /** Whether a field, if the record has it, comes with propdef. */
  isBundled(subject: Subject, field: string): boolean {
    return !this.#data.ownFields?.get(notationOf(subject))?.includes(field);
  }

  /** The language that a text of some record is written in. */
  languageOf(text: string): string {
    return this.#data.textLanguages?.get(text) ?? "en";
  }

  changesGrammars(): boolean {
    return Boolean(this.#data.replacedGrammars?.size);
  }

  replacedGrammar(subject: Subject): string | undefined {
    return this.#data.replacedGrammars?.get(notationOf(subject));
  }

  /** The names that a record's summary links to or quotes, and those that its values link to. */
  linksFrom(notation: string): string[] {
    const { summary = "", values = {} } = this.record(subjectOf(notation)) ?? {};
    const quoted = Array.from(
      summary.matchAll(/`([a-z-]+(?=: )|[:@]*[\w-]+\(\)|[:@]+[\w-]+)[^`]*`/g),
      ([, name = ""]) => name,
    );
    return [...linksIn(summary), ...quoted, ...linksIn(Object.values(values).join(" "))];
  }

  summariesLinkingTo(notation: string): string[] {
    this.#backlinks ??= inverted(
      this.subjects().map((subject) => [
        notationOf(subject),
        linksIn(this.record(subject)?.summary ?? ""),
      ]),
    );
    return this.#backlinks.get(notation) ?? [];
  }

  /** The file in the site's own `data/` that holds the record, if there is one. */
  ownFile(subject: Subject): string | undefined {
    return this.#data.ownFiles.get(notationOf(subject));
  }

  get #tokens(): Tokens {
    const { properties, elements, themes } = this.#data;
    return (this.#tokenIndex ??= new Tokens(properties, elements, themes));
  }
}
