import type { AtRule, Declaration, Node } from "postcss";
import { tidy } from "../../../database/css-text.ts";
import type { PropertyRecord } from "../../../database/schema.ts";
import { ANY_VALUE, syntaxProblem } from "../../../database/syntax.ts";

/** The record that an `@property` rule describes, or else what is wrong and where. */
export function registeredBy(rule: AtRule): PropertyRecord | { problem: string; at: Node } {
  const descriptor = (name: string): Declaration | undefined =>
    rule.nodes?.findLast(
      (node): node is Declaration => node.type === "decl" && node.prop.toLowerCase() === name,
    );
  const [grammar, inherits, initial] = ["syntax", "inherits", "initial-value"].map(descriptor);
  const quoted = /^(["'])\s*([^]+?)\s*\1$/.exec(tidy(grammar?.value ?? '"*"'))?.[2];
  const syntax = quoted === "*" ? ANY_VALUE : quoted?.replace(/\s*\|\s*/g, " | ");
  const problem =
    syntax === undefined
      ? 'Put the syntax in quotes: `syntax: "<length>"`.'
      : syntaxProblem(syntax);
  if (problem) return { problem, at: grammar ?? rule };
  if (inherits && !/^(true|false)$/i.test(tidy(inherits.value)))
    return { problem: "`inherits` is `true` or `false`.", at: inherits };
  return {
    syntax,
    initial: tidy(initial?.value ?? "") || { text: "none: the guaranteed-invalid value" },
    inherited: tidy(inherits?.value ?? "").toLowerCase() !== "false",
  };
}
