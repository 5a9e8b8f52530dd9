import type { BoundRule } from "../engine/bound-rule.ts";
import { likelyWord } from "../engine/failure.ts";
import type { Matching } from "../engine/matching.ts";
import type { Reason } from "../engine/reason.ts";
import type { Span, Token } from "../engine/tokens.ts";
import { typeOfCall } from "./call.ts";
import { CONSTANTS, MATH_FUNCTIONS } from "./functions.ts";
import { isSameType, multiplied, nameOfType, typeOf, type MathType } from "./math-type.ts";
import { channelsAt, standInAt } from "./operands.ts";
import { quantityOfUnit, type Quantity } from "./units.ts";

export interface Typed {
  type: MathType;
  end: number;
}

/** Works out the types in one math function. Where there is none, it has told the matching why. */
export class Calculation {
  readonly matching: Matching;
  readonly rule: BoundRule;
  /** Keywords that stand for a value here. */
  readonly keywords = new Map<string, Quantity>(CONSTANTS.map((name) => [name, "number"]));
  readonly #percentagesAre: Quantity;
  /** The outermost function's last token: any fault inside outranks one noted before it. */
  readonly #reach: number;

  constructor(matching: Matching, rule: BoundRule, at: number, percentagesAre: Quantity) {
    [this.matching, this.rule, this.#percentagesAre] = [matching, rule, percentagesAre];
    this.#reach = (matching.tokens[at]?.next ?? 0) - 1;
  }

  fail(span: Span, reason: Reason): undefined {
    this.matching.refuse(span, reason, Math.max(this.#reach, span[0]));
    return undefined;
  }

  #failAtSign(offset: number): undefined {
    this.matching.failure.refuse(this.#reach, {
      offset,
      length: 1,
      reason: { kind: "needsSpaces" },
    });
    return undefined;
  }

  /** The type of tokens that must be one whole sum. */
  whole([from, to]: Span): MathType | undefined {
    const sum = this.sum(from);
    if (!sum || sum.end === to) return sum?.type;
    const { text = "", start = 0, next = to } = this.matching.tokens[sum.end] ?? {};
    if (/^[+-]/.test(text)) return this.#failAtSign(start);
    return this.fail([sum.end, next], { kind: /^[\w.(]/.test(text) ? "needsOperator" : "misfit" });
  }

  sum(from: number): Typed | undefined {
    const { tokens } = this.matching;
    let left = this.#product(from);
    while (left) {
      const sign = tokens[left.end];
      if (sign?.key !== "+" && sign?.key !== "-") break;
      const following = tokens[left.end + 1];
      if (!sign.isSpaced || (following?.key !== ")" && !following?.isSpaced))
        return this.#failAtSign(sign.start);
      const right = this.#product(left.end + 1);
      if (!right) return undefined;
      if (!isSameType(left.type, right.type)) {
        const [first, second] = [nameOfType(left.type), nameOfType(right.type)];
        return this.fail([from, right.end], { kind: "adds", first, second });
      }
      left = { type: left.type.isPercentage ? right.type : left.type, end: right.end };
    }
    return left;
  }

  #product(from: number): Typed | undefined {
    let left = this.operand(from);
    while (left) {
      const sign = this.matching.tokens[left.end]?.key;
      if (sign !== "*" && sign !== "/") break;
      const right = this.operand(left.end + 1);
      left = right && {
        type: multiplied(left.type, right.type, sign === "*" ? 1 : -1),
        end: right.end,
      };
    }
    return left;
  }

  operand(at: number): Typed | undefined {
    this.matching.spend();
    const token = this.matching.tokens[at];
    if (!token || token.key === ")" || token.key === ",")
      return this.fail([at, at + 1], { kind: "needsOperand" });
    const type = this.#typeOfOperand(token, at);
    return type && { type, end: token.next };
  }

  #typeOfOperand(token: Token, at: number): MathType | undefined {
    const { matching, rule } = this;
    const { kind, key, unit, next } = token;
    if (kind === "percentage") return { ...typeOf(this.#percentagesAre), isPercentage: true };
    if (key === "(") return this.whole([at + 1, next - 1]);
    const math = MATH_FUNCTIONS.get(key);
    if (math) return typeOfCall(this, math, at);
    const standIn = standInAt(matching, rule, at);
    if (standIn) return matching.match(standIn.call, [at, next]) && typeOf(standIn.quantity);

    const quantity = Number.isNaN(token.number) ? this.keywords.get(key) : quantityOfUnit(unit);
    if (quantity) return typeOf(quantity);
    const channels = kind === "ident" ? channelsAt(matching, rule, at) : undefined;
    if (channels && matching.fits(channels, [at, next])) return typeOf("number");
    // `10px-5px` is one token, with the unit `px-5px`.
    const minus = kind === "function" ? -1 : token.text.search(/(?<=[a-z])-([\d.]|$)/i);
    if (minus > 0) return this.#failAtSign(token.start + minus);
    if (kind === "dimension") return this.fail([at, next], { kind: "unknownUnit", unit });
    const suggestion = likelyWord(key, [...this.keywords.keys(), ...MATH_FUNCTIONS.keys()]);
    return this.fail([at, next], { kind: "notOperand", suggestion });
  }
}
