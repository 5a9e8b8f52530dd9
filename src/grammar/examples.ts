import type { DSNode } from "css-tree";
import { generate } from "css-tree/definition-syntax";
import { parseSyntax } from "../database/syntax.ts";
import { labelOf, ruleFor, type GrammarRoot, type GrammarSource } from "./expand.ts";
import { createMatcher } from "./match.ts";

/** Values that read well for the types that have no grammar, or too large a one. */
const SAMPLES: Record<string, string> = {
  "<angle>": "45deg",
  "<any-value>": "value",
  "<calc-sum>": "1px",
  "<color>": "teal",
  "<custom-ident>": "name",
  "<custom-property-name>": "--name",
  "<dashed-ident>": "--name",
  "<declaration-value>": "value",
  "<flex>": "1fr",
  "<frequency>": "440Hz",
  "<ident>": "name",
  "<image>": "linear-gradient(teal, gold)",
  "<integer>": "2",
  "<length>": "1rem",
  "<number>": "1",
  "<percentage>": "50%",
  "<resolution>": "2dppx",
  "<string>": '"text"',
  "<time>": "1s",
  "<url>": 'url("file.svg")',
};

const MAX_DEPTH = 6;
const MAX_VARIANTS = 16;

/** Short values that between them try each branch of a grammar. All of them match it. */
export function exampleValues(root: GrammarRoot, source: GrammarSource): string[] {
  const known = new Map<string, string[]>();
  const variants = (node: DSNode, rule: GrammarRoot): string[] => {
    const label = labelOf(node);
    if (label) {
      const inner = ruleFor(label, rule, source);
      if (SAMPLES[label]) return [SAMPLES[label]];
      if (!inner || inner.scope.length > MAX_DEPTH) return [];
      if (!known.has(label))
        known.set(label, []).set(label, variants(parseSyntax(inner.syntax), inner));
      return known.get(label) ?? [];
    }
    if (node.type === "Multiplier") {
      const items = variants(node.term, rule).map((item) =>
        Array<string>(Math.min(9, node.min || 1))
          .fill(item)
          .join(node.comma ? ", " : " "),
      );
      return node.min === 0 ? ["", ...items] : items;
    }
    if (node.type !== "Group") return [generate(node).replace(/^'(.+)'$/, "$1")];
    const terms = node.terms.map((term) => variants(term, rule));
    if (node.combinator.startsWith("|")) return terms.flat().slice(0, MAX_VARIANTS * 2);
    if (terms.some((options) => options.length === 0)) return [];
    // Varies one term at a time, and leaves the others at their first choice.
    const varied = terms.flatMap((options, at) =>
      options.map((option) =>
        terms.map((other, index) => (index === at ? option : other[0])).join(" "),
      ),
    );
    return [...new Set(varied)].slice(0, MAX_VARIANTS);
  };

  const matches = createMatcher(root, source);
  const tidy = (value: string): string =>
    value
      .replace(/\s+/g, " ")
      .replace(/(, ?)+\)/g, ")")
      .replace(/\([ ,]+/g, "(")
      .replace(/ ([,)])/g, "$1")
      .trim();
  const values = new Set(variants(parseSyntax(root.syntax), root).map(tidy));
  return [...values]
    .filter((value) => matches(value).outcome === "accepted")
    .slice(0, MAX_VARIANTS);
}
