import { LIMITS } from "../../source/limits.ts";
import type { BoundRule } from "./bound-rule.ts";
import { endsOfTerm } from "./combinators.ts";
import { Failure } from "./failure.ts";
import { openersOf } from "./openers.ts";
import { keepsProse } from "./prose.ts";
import type { Problem, Reason } from "./reason.ts";
import { tokensOf, type Span, type Token } from "./tokens.ts";
import { either, guess, NO_ENDS, type Ends, type Trail } from "./trail.ts";
import { textEnds } from "./word-types.ts";

/** Matches a type in code. `user` is the grammar that refers to it. */
export type BuiltIn = (matching: Matching, rule: BoundRule, at: number, user?: BoundRule) => Ends;

/** Thrown to give up on a value that would take too long. */
export class Overrun extends Error {
  readonly reason: "tooLarge" | "tooComplex";

  constructor(reason: Overrun["reason"]) {
    super(reason);
    this.reason = reason;
  }
}

/** One value on its way through a grammar. Every way to match is followed, and none twice. */
export class Matching {
  readonly tokens: readonly Token[];
  /** The property whose value this is, if any. */
  readonly property: BoundRule | undefined;
  /** Whether trails say which terms they went through. */
  readonly namesParts: boolean;
  failure = new Failure();
  /** Whether a grammar began with itself, which leaves some of its values untried. */
  hasLooped = false;
  readonly #known = new Map<BoundRule, Map<number, Ends | undefined>>();
  #steps: number;
  #depth = 0;

  constructor(tokens: readonly Token[], property?: BoundRule, namesParts = false) {
    this.tokens = tokens;
    this.property = property;
    this.namesParts = namesParts;
    this.#steps = Math.min(LIMITS.matchSteps, (100 + tokens.length) * LIMITS.matchStepsPerToken);
  }

  spend(steps = 1): void {
    if ((this.#steps -= steps) < 0) throw new Overrun("tooComplex");
  }

  /** Where a rule that starts at a token can end. As an item, a list property stands for one entry. */
  ends(rule: BoundRule, at: number, user?: BoundRule, isItem = false): Ends {
    const openers = openersOf(rule);
    if (openers?.has(this.tokens[at]?.key ?? "") === false) return this.miss(at, openers);
    const key = isItem ? -1 - at : at;
    let known = this.#known.get(rule);
    if (!known) this.#known.set(rule, (known = new Map<number, Ends | undefined>()));
    if (known.has(key)) {
      this.hasLooped ||= known.get(key) === undefined;
      return known.get(key) ?? NO_ENDS;
    }
    known.set(key, undefined);
    if (++this.#depth > LIMITS.matchDepth) throw new Overrun("tooLarge");
    let ends = this.#endsByGrammar(rule, at, user, isItem);
    if (rule.tests.length > 0 && ends.size > 0)
      ends = new Map([...ends].filter(([end]) => keepsProse(this, rule, [at, end])));
    this.#depth--;
    known.set(key, ends);
    return ends;
  }

  #endsByGrammar(rule: BoundRule, at: number, user: BoundRule | undefined, isItem: boolean): Ends {
    if (rule.builtIn) return rule.builtIn(this, rule, at, user);
    if (rule.terms.length === 0) return textEnds(this, at, ",;", guess(at, rule.label));
    let all: Ends = NO_ENDS;
    for (const term of rule.terms) {
      const isList = isItem && term.kind === "repeat" && term.hasCommas;
      all = either(all, endsOfTerm(this, isList ? term.term : term, rule, at));
    }
    return all;
  }

  /** How a rule matches exactly these tokens, if it does. */
  match(rule: BoundRule, [from, to]: Span): Trail | undefined {
    const ends = this.ends(rule, from);
    if (!ends.has(to)) for (const end of ends.keys()) if (end < to) this.failure.expect(end);
    return ends.get(to);
  }

  /** Runs a trial whose failure is no fault of the value. */
  apart<Result>(trial: () => Result): { result: Result; failure: Failure } {
    const [outer, failure] = [this.failure, new Failure()];
    this.failure = failure;
    const result = trial();
    this.failure = outer;
    return { result, failure };
  }

  fits(rule: BoundRule, [from, to]: Span): boolean {
    return this.apart(() => this.ends(rule, from).has(to)).result;
  }

  /** Whether other CSS, such as a string's content, matches a rule. */
  fitsText(rule: BoundRule, css: string): boolean {
    const { tokens, depth, broken } = tokensOf(css);
    if (depth > LIMITS.valueDepth) throw new Overrun("tooComplex");
    const inner = new Matching(tokens);
    inner.#depth = this.#depth;
    return !broken && inner.fits(rule, [0, tokens.length]);
  }

  problemAt([from, to]: Span, reason: Reason): Problem {
    const offset = this.tokens[from]?.start ?? this.tokens.at(-1)?.end ?? 0;
    return { offset, length: Math.max(0, (this.tokens[to - 1]?.end ?? 0) - offset), reason };
  }

  /** Notes why some tokens are wrong. `reach` is how far the value was understood. */
  refuse(span: Span, reason: Reason, reach = span[1] - 1): Ends {
    this.failure.refuse(reach, this.problemAt(span, reason));
    return NO_ENDS;
  }

  /** Notes that a token is not what was needed. */
  miss(at: number, expected?: Parameters<Failure["expect"]>[1]): Ends {
    this.failure.expect(at, expected);
    return NO_ENDS;
  }
}
