import type { ProseRule } from "../../database/prose-rules.ts";
import type { Quantity } from "../math/units.ts";

/** `product` is a type that has no name, such as a length times a time. */
export type QuantityName = Quantity | "product";

export type NameKind =
  "property" | "descriptor" | "pseudo-class" | "pseudo-element" | "at-rule" | "feature";

/** Why some CSS is wrong, as data: `check` and the value box put it into words. */
export type Reason = (
  | {
      kind:
        | "misfit"
        | "endsTooSoon"
        | "unclosed"
        | "unopened"
        | "needsUnit"
        | "needsName"
        | "needsSpaces"
        | "needsOperator"
        | "needsOperand"
        | "notOperand"
        | "needsStep"
        | "notDeclaration"
        | "notRange"
        | "misplacedPseudoElement";
    }
  | { kind: "unknownUnit"; unit: string }
  | { kind: "unknownName"; what: NameKind; name: string; atRule?: string }
  | { kind: "outOfRange"; range: readonly string[] }
  | { kind: "adds" | "mixes"; first: QuantityName; second: QuantityName }
  | { kind: "wrongType"; is: QuantityName; wanted: string[] }
  | { kind: "argumentCount"; name: string; least: number; most: number; count: number }
  | { kind: "cannotFollow" | "onlyInside"; other: string }
  | { kind: "prose"; rule: ProseRule; owner: string }
) & { suggestion?: string };

/** A reason, and the characters that it is about. A `length` of 0 is a place where more must come. */
export interface Problem {
  offset: number;
  length: number;
  reason: Reason;
}
