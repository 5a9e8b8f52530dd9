import type { ProseRule } from "../../database/prose-rules.ts";
import type { AnyRecord } from "../../database/schema.ts";
import { inScope, referencesOf, type GrammarSource } from "../expand.ts";
import { memoized } from "../../source/memoized.ts";
import { builtInFor } from "./built-ins.ts";
import type { BuiltIn } from "./matching.ts";
import { compileSyntax, type Term } from "./terms.ts";

/** A prose rule, and the label of the record that has it. */
export interface OwnedRule {
  rule: ProseRule;
  owner: string;
}

/** What a grammar hands down to all that it refers to. */
interface Surroundings {
  scope: string[];
  /** Rules about terms, forbidden terms, and functions that act as a type. */
  handedDown: OwnedRule[];
  channels: ProseRule[];
}

interface Shared {
  /** A rule in like surroundings is one object, so a grammar that refers to itself comes back to it. */
  rules: Map<string, BoundRule>;
  /** The only scopes that make a difference, if the source can tell. */
  scopes?: Set<string>;
}

const sharedBy = memoized(
  (source: GrammarSource): Shared => ({
    rules: new Map(),
    scopes: source.decidingScopes && new Set(source.decidingScopes()),
  }),
  new WeakMap(),
);

const isAbout = ({ rule }: OwnedRule, label: string): boolean =>
  rule.without === label || (rule.term?.includes(label) ?? false);

/** A grammar in the place where it is used. What it refers to is looked up when a value gets there. */
export class BoundRule implements Surroundings {
  readonly label: string;
  readonly syntax: string | undefined;
  readonly source: GrammarSource;
  readonly scope: string[];
  readonly handedDown: OwnedRule[];
  readonly channels: ProseRule[];
  /** The rules that what matches here must keep: its record's, and those from above about it. */
  readonly tests: OwnedRule[];
  /** Its grammar, and what its prose adds to that. */
  readonly terms: Term[];
  readonly builtIn: BuiltIn | undefined;
  /** For `openersOf` to fill in. */
  openers: ReadonlyMap<string, string> | null | undefined;
  /** What is handed down, as text. */
  readonly #context: string;
  readonly #inner = new Map<string, BoundRule>();

  constructor(
    label: string,
    { syntax, proseRules = [] }: Pick<AnyRecord, "syntax" | "proseRules">,
    source: GrammarSource,
    around: Surroundings,
  ) {
    this.label = label;
    this.syntax = syntax;
    this.source = source;
    this.scope = around.scope;
    this.builtIn = builtInFor(label);
    const own = proseRules.map((rule) => ({ rule, owner: label }));
    const isForInner = ({ rule }: OwnedRule): boolean => Boolean(rule.term ?? rule.without);
    const added = [...own.filter(isForInner), ...this.#offeredOperands()];
    this.handedDown = [
      ...around.handedDown,
      ...added.filter(({ rule }) => !around.handedDown.some((each) => each.rule === rule)),
    ];
    const channels = proseRules.filter((rule) => rule.channels);
    this.channels = channels.length > 0 ? channels : around.channels;
    const isPlain = this.handedDown.length + this.channels.length === 0;
    this.#context = isPlain ? "" : JSON.stringify([this.handedDown, this.channels]);
    this.tests = [
      ...around.handedDown.filter((each) => isAbout(each, label)),
      ...own.filter((each) => !isForInner(each)),
    ];
    this.terms = [syntax ?? [], proseRules.flatMap(({ also }) => also ?? [])]
      .flat()
      .map(compileSyntax);
  }

  #offeredOperands(): OwnedRule[] {
    if (!this.syntax?.includes("()>")) return [];
    return referencesOf(this.syntax).flatMap((owner) => {
      const definitions = owner.endsWith("()>") ? this.source.definitions(owner.slice(1, -1)) : [];
      const rules = inScope(definitions, this.scope)?.proseRules ?? [];
      return rules.filter(({ actsAs }) => actsAs).map((rule) => ({ rule, owner }));
    });
  }

  /** What `<type>`, `<'property'>` or `:selector` means here. */
  inner(label: string): BoundRule {
    return this.#inner.get(label) ?? this.#keep(label, this.#bind(label));
  }

  /** A grammar from prose, which the rules that are handed down do not bind. */
  aside(syntax: string, proseRules?: ProseRule[]): BoundRule {
    const key = ` ${syntax} ${proseRules ? JSON.stringify(proseRules) : ""}`;
    const known = this.#inner.get(key);
    if (known) return known;
    const handedDown = this.handedDown.filter(({ rule }) => rule.actsAs);
    const around = { scope: this.scope, channels: this.channels, handedDown };
    return this.#keep(key, new BoundRule("", { syntax, proseRules }, this.source, around));
  }

  #keep(key: string, rule: BoundRule): BoundRule {
    this.#inner.set(key, rule);
    return rule;
  }

  #bind(label: string): BoundRule {
    const { source, handedDown, channels } = this;
    const name = label.replace(/^<'?|'?>$/g, "");
    const own = label.startsWith("<'") || name.endsWith("()") ? name : label;
    const { rules, scopes } = sharedBy(source);
    const outer = this.scope.filter((each) => scopes?.has(each) ?? true);
    const key = `${label} ${outer.join()} ${this.#context}`;
    let bound = rules.get(key);
    if (bound) return bound;
    const scope = [own, ...outer.filter((each) => each !== own)];
    bound = new BoundRule(label, this.#recordOf(label, name), source, {
      scope,
      handedDown,
      channels,
    });
    // What a type in code takes can depend on the grammar that uses it.
    if (!bound.builtIn) rules.set(key, bound);
    return bound;
  }

  #recordOf(label: string, name: string): AnyRecord {
    const { source, scope } = this;
    if (label.startsWith("<'")) return source.property(name) ?? {};
    return (
      (label.startsWith(":")
        ? source.selector?.(label)
        : inScope(source.definitions(name), scope)) ?? {}
    );
  }
}
