import type { DSNode } from "css-tree";
import { walk } from "css-tree/definition-syntax";
import { parseSyntax } from "../database/syntax.ts";
import { memoized } from "../source/memoized.ts";
import {
  expandGrammar,
  labelOf,
  ruleFor,
  ruleKey,
  type GrammarRoot,
  type GrammarSource,
} from "./expand.ts";

export const GLOBAL_KEYWORDS = [
  "inherit",
  "initial",
  "revert",
  "revert-layer",
  "revert-rule",
  "unset",
];

const wordsIn = memoized((syntax: string): readonly string[] => {
  const words: string[] = [];
  walk(parseSyntax(syntax), (node: DSNode) => {
    if (node.type === "Keyword") words.push(node.name.toLowerCase());
    if (node.type === "Function") words.push(`${node.name.toLowerCase()}()`);
    if (node.type === "Type" && node.name.endsWith("()")) words.push(node.name.toLowerCase());
  });
  return words;
});

/** Every keyword, and every function as `name()`, that a grammar can reach; in lower case. */
export const wordsOf = (root: GrammarRoot, source: GrammarSource): Set<string> =>
  new Set(expandGrammar(root, source).flatMap(({ syntax }) => wordsIn(syntax)));

/** Types that a page links to as a whole, without listing what is in them. */
export const OPAQUE = /^<(color|image|url|.*-color|.*\(\))>$/;

/** The keywords, functions and types that stand in a value itself, not inside its functions. */
export function outerTermsOf(root: GrammarRoot, source: GrammarSource): string[] {
  const terms = new Set<string>();
  const seen = new Set<string>();
  const visit = (rule: GrammarRoot): void => {
    if (seen.has(ruleKey(rule))) return;
    seen.add(ruleKey(rule));
    let depth = 0;
    walk(parseSyntax(rule.syntax), (node: DSNode) => {
      if (node.type === "Function" && depth++ === 0) terms.add(`${node.name}()`);
      if (node.type === "Token" && "()".includes(node.value)) depth += node.value === "(" ? 1 : -1;
      if (depth > 0) return;
      if (node.type === "Keyword") terms.add(node.name);
      const label = labelOf(node);
      if (!label) return;
      const inner = OPAQUE.test(label) ? undefined : ruleFor(label, rule, source);
      if (inner) visit(inner);
      else terms.add(label.replace(/^<(.+\(\))>$/, "$1"));
    });
  };
  visit(root);
  return [...terms];
}

export const isKeyword = (term: string): boolean => /^[\w-]+$/.test(term);
