import type { ProseRule } from "../../database/prose-rules.ts";
import type { AnyRecord } from "../../database/schema.ts";
import { inScope, referencesOf, type GrammarSource } from "../expand.ts";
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
  readonly #parent: BoundRule | undefined;
  readonly #inner = new Map<string, BoundRule>();

  constructor(
    label: string,
    { syntax, proseRules = [] }: Pick<AnyRecord, "syntax" | "proseRules">,
    source: GrammarSource,
    around: Surroundings,
    parent?: BoundRule,
  ) {
    [this.label, this.syntax, this.source, this.#parent] = [label, syntax, source, parent];
    this.scope = around.scope;
    const own = proseRules.map((rule) => ({ rule, owner: label }));
    const isForInner = ({ rule }: OwnedRule): boolean => Boolean(rule.term ?? rule.without);
    const added = [...own.filter(isForInner), ...this.#offeredOperands()];
    this.handedDown = [
      ...around.handedDown,
      ...added.filter(({ rule }) => !around.handedDown.some((each) => each.rule === rule)),
    ];
    const channels = proseRules.filter((rule) => rule.channels);
    this.channels = channels.length > 0 ? channels : around.channels;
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
    const isProperty = label.startsWith("<'");
    let record: AnyRecord | undefined;
    if (isProperty) record = source.property(name);
    else if (label.startsWith(":")) record = source.selector?.(label);
    else record = inScope(source.definitions(name), this.scope);
    const scope = [isProperty || name.endsWith("()") ? name : label, ...this.scope];
    const bound = new BoundRule(label, record ?? {}, source, { scope, handedDown, channels }, this);
    return this.#twinOf(bound) ?? bound;
  }

  /** A grammar that refers to itself comes back to the same object, so that its matches are shared. */
  #twinOf(other: BoundRule): BoundRule | undefined {
    if (this.handedDown.length !== other.handedDown.length) return undefined;
    const isTwin =
      this.label === other.label &&
      this.syntax === other.syntax &&
      this.tests.length === other.tests.length &&
      this.channels[0] === other.channels[0];
    return isTwin ? this : this.#parent && this.#parent.#twinOf(other);
  }
}
