import type { DSNode } from "css-tree";
import { generate } from "css-tree/definition-syntax";
import { mergeAlternatives, parseSyntax } from "../database/syntax.ts";
import { labelOf } from "./expand.ts";

export interface SyntaxToken {
  text: string;
  /** For a type or property: its label. */
  reference?: string;
  /** For a combinator, multiplier or bracket: what it means. */
  meaning?: string;
}

const MAX_COLUMN = 50;

const COMBINATORS: Record<string, string> = {
  "|": "exactly one of these",
  "||": "one or more of these, in any order",
  "&&": "all of these, in any order",
};

export function describeRepeat(min: number, max: number, comma: boolean): string {
  let count = `${min} to ${max} times`;
  if (max === 0)
    count = ["any number of times", "one or more times"][min] ?? `${min} or more times`;
  else if (min === max) count = `exactly ${min} times`;
  else if (min === 0 && max === 1) count = "optional";
  return comma ? `${count}, separated by commas` : count;
}

function tokensOf(node: DSNode): SyntaxToken[] {
  if (node.type === "Multiplier") {
    const term = tokensOf(node.term);
    const text = generate(node).slice(generate(node.term).length);
    return [...term, { text, meaning: describeRepeat(node.min, node.max, node.comma) }];
  }
  if (node.type === "Boolean")
    return [{ text: "<boolean-expr[" }, ...tokensOf(node.term), { text: "]>" }];
  if (node.type !== "Group") return [{ text: generate(node), reference: labelOf(node) }];

  const space = { text: " " };
  const meaning = COMBINATORS[node.combinator];
  const between = meaning ? [space, { text: node.combinator, meaning }, space] : [space];
  // The colons that open a selector are part of its name.
  const colons = meaning
    ? 0
    : node.terms.findIndex((term) => term.type !== "Token" || term.value !== ":");
  const tokens = node.terms.flatMap((term, index) => [
    ...(index > Math.max(0, colons) ? between : []),
    ...tokensOf(term),
  ]);
  if (!node.explicit) return tokens;
  const bracket = (text: string): SyntaxToken => ({ text, meaning: "a group" });
  const required = node.disallowEmpty
    ? [{ text: "!", meaning: "the group must not be empty" }]
    : [];
  return [bracket("["), space, ...tokens, space, bracket("]"), ...required];
}

const widthOf = (tokens: SyntaxToken[]): number =>
  tokens.reduce((sum, t) => sum + t.text.length, 0);

/** One indented line for each top-level term, with the combinators trailing in one column. */
export function layOutGrammar(syntax: string): SyntaxToken[] {
  const tree = parseSyntax(mergeAlternatives(syntax));
  const meaning = tree.explicit ? undefined : COMBINATORS[tree.combinator];
  const lines = (meaning ? tree.terms : [tree]).map(tokensOf);
  const column = Math.min(MAX_COLUMN, Math.max(...lines.map(widthOf)));
  const tokens = lines.flatMap((line, index) => {
    const padding = " ".repeat(Math.max(0, column - widthOf(line)) + 1);
    const ending = [{ text: padding }, { text: tree.combinator, meaning }, { text: "\n" }];
    return [{ text: "  " }, ...line, ...(index < lines.length - 1 ? ending : [])];
  });

  const joined: SyntaxToken[] = [];
  const isPlain = (token?: SyntaxToken): boolean =>
    Boolean(token && !token.reference && !token.meaning);
  for (const token of tokens) {
    const last = joined.at(-1);
    if (last && isPlain(last) && isPlain(token)) last.text += token.text;
    else joined.push({ ...token });
  }
  return joined;
}
