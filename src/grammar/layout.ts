import { mergeAlternatives, parseSyntax } from "../database/syntax.ts";
import type { Strings } from "../languages/strings.ts";
import { largest } from "../source/lists.ts";
import { between, pieceOf, signOf, widthOf, type Piece, type Word } from "./pieces.ts";

export interface SyntaxToken extends Word {
  /** On a token without text: where a run that never breaks or a group starts, or either ends. */
  edge?: "run" | "group" | "end";
  /** For a group's start: how many steps left of its later lines its first line starts. */
  hang?: number;
}

/** Grammar.astro gives up the column of combinators where one this wide would not fit. */
const MAX_COLUMN = 50;
/** More keywords than this fill their lines, rather than take one each. */
const MAX_STACKED = 8;

/** One indented line for each top-level term, with the combinators trailing in one column. */
export function layOutGrammar(syntax: string, strings: Strings): SyntaxToken[] {
  const tree = parseSyntax(mergeAlternatives(syntax));
  const isWordList =
    tree.terms.length > MAX_STACKED && tree.terms.every(({ type }) => type === "Keyword");
  const sign = tree.explicit || isWordList ? undefined : signOf(tree, strings);
  const lines = (sign ? tree.terms : [tree]).map((term) => pieceOf(term, strings));
  const column = largest(lines.map(widthOf).filter((width) => width <= MAX_COLUMN));

  const tokens: SyntaxToken[] = [];
  const add = (word: Word): void => {
    const last = tokens.at(-1);
    if (last && isPlain(last) && isPlain(word)) last.text += word.text;
    else tokens.push({ ...word });
  };
  // Groups that start together leave it to the innermost to pull their first line back.
  const write = (piece: Piece, hang: number): void => {
    if ("words" in piece) {
      tokens.push({ text: "", edge: "run" });
      for (const word of piece.words) add(word);
    } else {
      const isInnermost = piece.parts[0] && "words" in piece.parts[0];
      tokens.push({ text: "", edge: "group", hang: isInnermost ? hang : 0 });
      piece.parts.forEach((part, index) => {
        if (index > 0) add({ text: " " });
        write(part, index === 0 ? hang + 1 : 1);
      });
    }
    tokens.push({ text: "", edge: "end" });
  };
  lines.forEach((line, index) => {
    const padding = " ".repeat(Math.max(0, column - widthOf(line)) + 1);
    const ending = sign && index < lines.length - 1 ? [{ text: padding }, sign] : [];
    add({ text: index === 0 ? "  " : "\n  " });
    write(between([], line, ending), 1);
  });
  return tokens;
}

const isPlain = ({ reference, meaning, edge }: SyntaxToken): boolean =>
  !reference && !meaning && !edge;
