import type { DSNode } from "css-tree";
import { generate } from "css-tree/definition-syntax";
import { parseSyntax } from "../../database/syntax.ts";
import { labelOf } from "../expand.ts";
import { memoized } from "../../source/memoized.ts";
import { tokensOf } from "./tokens.ts";

export type Bounds = readonly [least: string, most: string];

/** A grammar, as the matcher walks it. */
export type Term =
  /** One token out of several, by key, each with its spelling in the grammar. */
  | { kind: "literal"; keys: ReadonlyMap<string, string> }
  | { kind: "comma"; mayTrail: boolean }
  | { kind: "reference"; label: string; written: string; range?: Bounds }
  | { kind: "sequence" | "oneOf" | "anyOf" | "allOf"; terms: Term[] }
  | { kind: "notEmpty" | "condition"; term: Term }
  | { kind: "repeat"; term: Term; min: number; max: number; hasCommas: boolean };

const GROUPS = { " ": "sequence", "|": "oneOf", "||": "anyOf", "&&": "allOf" } as const;

function literalOf(text: string): Term {
  if (/^[a-z][a-z-]*\(?$/.test(text))
    return { kind: "literal", keys: new Map<string, string>().set(text, text) };
  const terms = tokensOf(text).tokens.map(({ key, text: spelling }): Term => ({
    kind: "literal",
    keys: new Map([[key, spelling]]),
  }));
  return terms.length === 1 && terms[0] ? terms[0] : { kind: "sequence", terms };
}

/** `<declaration-value>?`, the one term that a comma may stand beside when it is left out. */
export const isOptionalText = (term: Term | undefined): boolean =>
  term?.kind === "repeat" &&
  term.min === 0 &&
  term.term.kind === "reference" &&
  term.term.label === "<declaration-value>";

const isSign = (node: DSNode, sign: string): boolean =>
  node.type === "Token" && node.value === sign;

function sequenceOf(nodes: DSNode[]): Term[] {
  const terms: Term[] = [];
  const opened: number[] = [];
  for (const node of nodes) {
    const [term, last] = [termOf(node), terms.at(-1)];
    if (last?.kind === "comma" && isOptionalText(term)) last.mayTrail = true;
    if (node.type === "Function" || isSign(node, "(")) opened.push(terms.length);
    if (isSign(node, ")")) opened.pop();
    // The parser gives the multiplier of `name( … )#` to the closing bracket alone.
    if (node.type === "Multiplier" && isSign(node.term, ")") && term.kind === "repeat")
      term.term = { kind: "sequence", terms: [...terms.splice(opened.pop() ?? 0), term.term] };
    terms.push(term);
  }
  return terms;
}

/** Neighbouring keywords become one look-up. */
function alternativesOf(nodes: DSNode[]): Term[] {
  const terms = nodes.map(termOf);
  const keys = new Map<string, string>();
  for (const term of terms)
    if (term.kind === "literal") term.keys.forEach((spelling, key) => keys.set(key, spelling));
  const others = terms.filter(({ kind }) => kind !== "literal");
  return keys.size > 0 ? [{ kind: "literal", keys }, ...others] : others;
}

function termOf(node: DSNode): Term {
  switch (node.type) {
    case "Group": {
      const kind = GROUPS[node.combinator];
      const read = { sequence: sequenceOf, oneOf: alternativesOf }[kind as string];
      const terms = read ? read(node.terms) : node.terms.map(termOf);
      const term = terms.length === 1 && terms[0] ? terms[0] : { kind, terms };
      return node.disallowEmpty ? { kind: "notEmpty", term } : term;
    }
    case "Multiplier": {
      const { min, max, comma } = node;
      return {
        kind: "repeat",
        term: termOf(node.term),
        min,
        max: max || Infinity,
        hasCommas: comma,
      };
    }
    case "Boolean":
      return { kind: "condition", term: termOf(node.term) };
    case "Type":
    case "Property": {
      const opts = node.type === "Type" ? node.opts : null;
      const range = opts ? ([`${opts.min ?? "-∞"}`, `${opts.max ?? "∞"}`] as const) : undefined;
      return { kind: "reference", label: labelOf(node) ?? "", written: generate(node), range };
    }
    case "Keyword":
      return literalOf(node.name);
    case "Function":
      return literalOf(`${node.name}(`);
    case "AtKeyword":
      return literalOf(`@${node.name}`);
    case "String":
      return literalOf(node.value.slice(1, -1));
    default:
      return node.type === "Token" && node.value !== ","
        ? literalOf(node.value)
        : { kind: "comma", mayTrail: false };
  }
}

/** The tree is shared: do not change it. */
export const compileSyntax = memoized((syntax: string): Term => termOf(parseSyntax(syntax)));
