import { nearest } from "../../source/nearest.ts";
import { quantityOfUnit, unitsOf } from "../math/units.ts";
import type { Problem, Reason } from "./reason.ts";
import type { Token } from "./tokens.ts";

/** The keywords, or the label of a type, that could have come next. */
type Expected = ReadonlyMap<string, string> | string;

/** Of all the ways in which a value fails, keeps the one that got furthest. */
export class Failure {
  #reach = -1;
  #problem: Problem | undefined;
  #expected: Expected[] = [];

  #reaches(at: number): boolean {
    if (at > this.#reach) {
      this.#reach = at;
      this.#problem = undefined;
      this.#expected = [];
    }
    return at === this.#reach;
  }

  /** The token at `at` is not what a term needs. */
  expect(at: number, expected?: Expected): void {
    if (this.#reaches(at) && expected) this.#expected.push(expected);
  }

  /** Something that fits as far as the token at `reach` is wrong for a reason that can be named. */
  refuse(reach: number, problem: Problem): void {
    if (!this.#reaches(reach)) return;
    const known = this.#problem;
    const [before, now] = [known?.reason, problem.reason];
    const lead = known ? problem.offset + problem.length - known.offset - known.length : 1;
    if (lead > 0) this.#problem = problem;
    else if (lead === 0 && before?.kind === "wrongType" && now.kind === "wrongType")
      before.wanted = [...new Set([...before.wanted, ...now.wanted])];
  }

  explain(tokens: readonly Token[]): Problem {
    if (this.#problem) return this.#problem;
    const token = tokens[Math.max(0, this.#reach)];
    if (!token)
      return { offset: tokens.at(-1)?.end ?? 0, length: 0, reason: { kind: "endsTooSoon" } };
    return { offset: token.start, length: token.text.length, reason: this.#reasonAt(token) };
  }

  #reasonAt({ kind, key, unit, text }: Token): Reason {
    const units = this.#expected.flatMap((each) =>
      typeof each === "string" ? unitsOf(each.slice(1, -1)) : [],
    );
    if (kind === "number" && units.length > 0 && !this.#expected.includes("<integer>"))
      return { kind: "needsUnit", suggestion: text + units[0] };
    if (kind === "dimension" && !quantityOfUnit(unit))
      return { kind: "unknownUnit", unit, suggestion: nearest(unit, units, 1) };
    const words = this.#expected.flatMap((each) =>
      typeof each === "string" ? [] : [...each.values()],
    );
    const isWord = (kind === "ident" || kind === "function") && key.length > 3;
    return { kind: "misfit", suggestion: isWord ? likelyWord(key, words) : undefined };
  }
}

/** The keyword or function that was probably meant: a near one, or the same with or without `()`. */
export function likelyWord(key: string, words: readonly string[]): string | undefined {
  const others = words.filter((word) => /^[\w-]{2,}\(?$/.test(word) && word.toLowerCase() !== key);
  return nearest(key, others, key.length > 4 ? 2 : 1)?.replace("(", "()");
}
