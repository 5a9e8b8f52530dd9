import type { BoundRule } from "./bound-rule.ts";
import type { Matching } from "./matching.ts";
import { strayNumber } from "./prose.ts";
import { isOptionalText, type Term } from "./terms.ts";
import { isCloser, type Token } from "./tokens.ts";
import {
  either,
  EMPTY,
  endingAt,
  joined,
  named,
  NO_ENDS,
  offer,
  type Ends,
  type Trail,
} from "./trail.ts";
import { conditionEnds } from "./word-types.ts";

type Handler<Kind extends Term["kind"]> = (
  matching: Matching,
  term: Term & { kind: Kind },
  rule: BoundRule,
  at: number,
) => Ends;

/** Where a term can end, when it may start at any of `starts`. */
function after(matching: Matching, starts: Ends, step: (at: number) => Ends): Ends {
  let ends: Map<number, Trail> | undefined;
  starts.forEach((before, start) => {
    const steps = step(start);
    matching.spend(steps.size);
    steps.forEach((trail, end) =>
      offer((ends ??= new Map<number, Trail>()), end, joined(before, trail)),
    );
  });
  return ends ?? NO_ENDS;
}

// In `@supports`, a value stands between `:` and perhaps `!important`.
const startsList = (previous: Token | undefined): boolean =>
  !previous || previous.key === "," || previous.key === ":";

const endsList = (token: Token | undefined): boolean =>
  !token || isCloser(token) || token.key === ";" || token.key === "!";

/** A grammar's comma is left out where it would come first, last, or beside another. */
const comma: Handler<"comma"> = (matching, { mayTrail }, _rule, at) => {
  const { tokens } = matching;
  const [previous, token] = [tokens[at - 1], tokens[at]];
  if (startsList(previous) || token?.parent === at - 1 || endsList(token)) return endingAt(at);
  if (token?.key !== ",") return matching.miss(at);
  return mayTrail || !endsList(tokens[at + 1])
    ? endingAt(at + 1, { cost: 0, at })
    : matching.miss(at + 1);
};

const reference: Handler<"reference"> = (matching, term, rule, at) => {
  const { label, written, range } = term;
  const isItem = label.startsWith("<'") && !rule.terms.includes(term);
  const inner = matching.ends(rule.inner(label), at, rule, isItem);
  if (inner.size === 0 || !(range ?? matching.namesParts)) return inner;
  matching.spend(inner.size);
  const ends = new Map<number, Trail>();
  for (const [end, trail] of inner) {
    const stray = range && strayNumber(matching.tokens, [at, end], range);
    if (range && stray) matching.refuse(stray, { kind: "outOfRange", range });
    else ends.set(end, named(written, trail));
  }
  return ends;
};

const repeat: Handler<"repeat"> = (matching, { term, min, max, hasCommas }, rule, at) => {
  const item = (start: number): Ends => endsOfTerm(matching, term, rule, start);
  const itemAfterComma = (start: number): Ends => {
    if (matching.tokens[start]?.key !== ",") return matching.miss(start);
    const ends = new Map(after(matching, endingAt(start + 1, { cost: 0, at: start }), item));
    if (!isOptionalText(term)) ends.delete(start + 1);
    return ends;
  };
  let reached = item(at);
  if (reached.size === 0) return min === 0 ? endingAt(at) : NO_ENDS;
  const ends = new Map<number, Trail>();
  if (min === 0) ends.set(at, EMPTY);
  for (let count = 1; reached.size > 0; count++) {
    // From an end that was known, all that can follow has been tried.
    const fresh = new Map<number, Trail>();
    reached.forEach((trail, end) => {
      if (count < min || offer(ends, end, trail)) fresh.set(end, trail);
    });
    if (count === max) break;
    reached = after(matching, fresh, hasCommas ? itemAfterComma : item);
  }
  return ends;
};

/** `||` and `&&`: each term at most once, in any order. */
const unordered: Handler<"anyOf" | "allOf"> = (matching, { kind, terms }, rule, at) => {
  const ends = new Map<number, Trail>();
  const tried = new Map<number, Ends[]>();
  // By the terms used so far, one bit for each. A set is visited after all the smaller ones.
  const states = new Map([[0n, new Map(endingAt(at))]]);
  for (const [used, reached] of states)
    for (const [start, before] of reached) {
      const byTerm = tried.get(start) ?? [];
      tried.set(start, byTerm);
      let emptyTerms = 0;
      let unusedTerms = 0;
      let bit = 1n;
      terms.forEach((term, index) => {
        const more = used | bit;
        bit <<= 1n;
        if (more === used) return;
        const steps = (byTerm[index] ??= endsOfTerm(matching, term, rule, start));
        matching.spend(1 + steps.size);
        unusedTerms++;
        steps.forEach((trail, end) => {
          if (end === start) return void emptyTerms++;
          const next = states.get(more) ?? new Map<number, Trail>();
          states.set(more, next);
          offer(next, end, joined(before, trail));
        });
      });
      const isDone = kind === "allOf" ? emptyTerms === unusedTerms : used > 0n || emptyTerms > 0;
      if (isDone) offer(ends, start, before);
    }
  return ends;
};

const HANDLERS: { [Kind in Term["kind"]]: Handler<Kind> } = {
  literal(matching, { keys }, _rule, at) {
    const token = matching.tokens[at];
    const spelling = token && keys.get(token.key);
    if (!spelling) return matching.miss(at, keys);
    return endingAt(at + 1, { cost: 0, at, name: token.kind === "ident" ? spelling : undefined });
  },
  sequence(matching, { terms }, rule, at) {
    let ends: Ends | undefined;
    for (const term of terms) {
      ends = ends
        ? after(matching, ends, (start) => endsOfTerm(matching, term, rule, start))
        : endsOfTerm(matching, term, rule, at);
      if (ends.size === 0) break;
    }
    return ends ?? endingAt(at);
  },
  oneOf(matching, { terms }, rule, at) {
    let ends = NO_ENDS;
    for (const term of terms) ends = either(ends, endsOfTerm(matching, term, rule, at));
    return ends;
  },
  notEmpty: (matching, { term }, rule, at) =>
    new Map([...endsOfTerm(matching, term, rule, at)].filter(([end]) => end > at)),
  condition: (matching, { term }, rule, at) =>
    conditionEnds(matching, at, (start) => endsOfTerm(matching, term, rule, start)),
  anyOf: unordered,
  allOf: unordered,
  comma,
  reference,
  repeat,
};

export function endsOfTerm(matching: Matching, term: Term, rule: BoundRule, at: number): Ends {
  matching.spend();
  return (HANDLERS[term.kind] as Handler<Term["kind"]>)(matching, term, rule, at);
}
