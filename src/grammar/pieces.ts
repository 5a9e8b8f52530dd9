import type { DSNode, DSNodeGroup } from "css-tree";
import { generate } from "css-tree/definition-syntax";
import { fill } from "../languages/fill.ts";
import type { Strings } from "../languages/strings.ts";
import { LIMITS } from "../source/limits.ts";
import { append } from "../source/lists.ts";
import { labelOf } from "./expand.ts";
import { describeRepeat } from "./repeats.ts";

export interface Word {
  text: string;
  /** For a type or property: its label. */
  reference?: string;
  /** For a combinator, multiplier or bracket: what it means. */
  meaning?: string;
}

/**
 * A run of words that never breaks, or a group that may break between its parts. Every bracket,
 * combinator and comma is in the run of a term, so that none can stand alone on a line.
 */
export type Piece = { words: Word[] } | { parts: Piece[] };

/** A group this short fits any line, so it needs no markup for breaking. */
const SHORT_GROUP = 16;

const SPACE: Word = { text: " " };
const OPENING = /[({]$|^'[[({]'$/;
const CLOSING = /^([)}]|'[\])}]')/;

/** Terms that merely follow one another have no sign. */
export function signOf({ combinator }: DSNodeGroup, strings: Strings): Word | undefined {
  const { oneOf, anyOf, allOf } = strings.syntaxSigns;
  const meaning = { " ": undefined, "|": oneOf, "||": anyOf, "&&": allOf }[combinator];
  return meaning === undefined ? undefined : { text: combinator, meaning };
}

function wordsOf(piece: Piece): Word[] {
  if ("words" in piece) return piece.words;
  return piece.parts.flatMap((part, index) => (index ? [SPACE, ...wordsOf(part)] : wordsOf(part)));
}

export const widthOf = (piece: Piece): number =>
  "words" in piece
    ? piece.words.reduce((sum, { text }) => sum + text.length, 0)
    : piece.parts.reduce((sum, part) => sum + widthOf(part) + 1, -1);

/** The piece, with words added to its first run and to its last. */
export function between(before: Word[], piece: Piece, after: Word[]): Piece {
  if (before.length + after.length === 0) return piece;
  if ("words" in piece) return { words: [...before, ...piece.words, ...after] };
  const parts = piece.parts.map((part, index, { length }) =>
    between(index === 0 ? before : [], part, index === length - 1 ? after : []),
  );
  return { parts };
}

function groupOf(parts: Piece[]): Piece {
  if (parts.length === 1 && parts[0]) return parts[0];
  return widthOf({ parts }) > SHORT_GROUP ? { parts } : { words: wordsOf({ parts }) };
}

/** The text of a literal or of a function's opening, without any multiplier. Empty for other terms. */
function literalOf(node: DSNode): string {
  if (node.type === "Multiplier") return literalOf(node.term);
  return ["Token", "String", "Comma", "Function"].includes(node.type) ? generate(node) : "";
}

interface Item {
  piece: Piece;
  literal: string;
}

const isFunction = (literal = ""): boolean => /.\($/.test(literal);

/** Ties what ends something to the term before it, and any other literal to the term after it. */
function tied(items: Item[]): Item[] {
  const result: Item[] = [];
  let waiting: Word[] = [];
  for (const [index, { piece, literal }] of items.entries()) {
    const last = result.at(-1);
    const isFinal = index === items.length - 1;
    if (last && literal && (isFinal || (waiting.length === 0 && /^[,;:]$/.test(literal)))) {
      last.piece = between([], last.piece, [SPACE, ...waiting, ...wordsOf(piece)]);
      last.literal = literal;
    } else if (literal && !isFinal && !isFunction(literal)) {
      append(waiting, wordsOf(piece), [SPACE]);
    } else {
      result.push({ piece: between(waiting, piece, []), literal });
      waiting = [];
    }
  }
  return result;
}

/** Terms in a row, which break after a comma sooner than elsewhere. */
function rowOf(items: Item[]): Piece {
  const clauses: Piece[][] = [[]];
  for (const { piece, literal } of tied(items)) {
    clauses.at(-1)?.push(piece);
    if (literal === "," || isFunction(literal)) clauses.push([]);
  }
  const filled = clauses.filter(({ length }) => length > 0);
  const hasCommas = items.some(({ literal }) => literal === ",");
  return groupOf(hasCommas ? filled.map(groupOf) : filled.flat());
}

/** To the parser, parentheses and braces are terms like any other. To a reader, they group. */
function sequenceOf(terms: DSNode[], strings: Strings): Piece {
  // The colons that open a selector are part of its name.
  const firstName = terms.findIndex((term) => term.type !== "Token" || term.value !== ":");
  const colons = terms.slice(0, Math.max(0, firstName)).map(() => ({ text: ":" }));
  const outer: Item[][] = [];
  let items: Item[] = [];
  for (const term of terms.slice(colons.length)) {
    const item = { piece: pieceOf(term, strings), literal: literalOf(term) };
    if (OPENING.test(item.literal) && outer.length < LIMITS.grammarDepth) {
      outer.push(items);
      items = [];
    }
    items.push(item);
    const around = CLOSING.test(item.literal) ? outer.pop() : undefined;
    if (around) {
      around.push({ piece: rowOf(items), literal: "" });
      items = around;
    }
  }
  return between(colons, rowOf([...outer.flat(), ...items]), []);
}

export function pieceOf(node: DSNode, strings: Strings): Piece {
  if (node.type === "Multiplier") {
    const text = generate(node).slice(generate(node.term).length);
    const repeat = describeRepeat(node.min, node.max, strings.repeats);
    const meaning = node.comma ? fill(strings.repeats.withCommas, { repeat }) : repeat;
    return between([], pieceOf(node.term, strings), [{ text, meaning }]);
  }
  if (node.type === "Boolean")
    return between([{ text: "<boolean-expr[" }], pieceOf(node.term, strings), [{ text: "]>" }]);
  if (node.type !== "Group") return { words: [{ text: generate(node), reference: labelOf(node) }] };

  const sign = signOf(node, strings);
  const inside = sign
    ? groupOf(
        node.terms.map((term, index, { length }) =>
          between([], pieceOf(term, strings), index < length - 1 ? [SPACE, sign] : []),
        ),
      )
    : sequenceOf(node.terms, strings);
  if (!node.explicit) return inside;
  const bracket = (text: string): Word => ({ text, meaning: strings.syntaxSigns.group });
  const required = node.disallowEmpty ? [{ text: "!", meaning: strings.syntaxSigns.notEmpty }] : [];
  return between([bracket("["), SPACE], inside, [SPACE, bracket("]"), ...required]);
}
