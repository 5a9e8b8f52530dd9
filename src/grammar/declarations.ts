import { ident } from "css-tree/utils";

export interface Declaration {
  name: string;
  /** Comments are blanked out, and `!important` is dropped. */
  value: string;
  /** Offsets into the code. */
  start: number;
  valueStart: number;
  /** The preludes of the blocks around it, outermost first. */
  within: string[];
  /** A line without its `;` may as well be a selector, as in a list of them. */
  isEnded: boolean;
}

/** What is no declaration: a selector, the start of an at-rule, or stray text. */
export interface Prelude {
  start: number;
  end: number;
  /** What ends it: `{`, `;`, `}`, or nothing at the end of the code. */
  sign: string;
  within: string[];
}

export interface Outline {
  declarations: Declaration[];
  preludes: Prelude[];
  /** The offsets of braces that close nothing, and of what the end of the code leaves open. */
  unpaired: number[];
}

const OPAQUE =
  /\/\*[^]*?(?:\*\/|$)|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|url\(\s*(?:[^"'()\s]+\s*)?\)|\\[^]/gi;
/** One character of a name. A hex escape takes the space after it. */
const LETTER = String.raw`(?:[\w\u00a1-\uffff-]|\\[\da-f]{1,6}(?![\da-f]) ?|\\[^\n\da-f])`;
const NAME = new RegExp(String.raw`^(\s*)((?=--|-?[a-z\\])${LETTER}+)\s*:\s*`, "i");
const CUSTOM_NAME = new RegExp(String.raw`^\s*--${LETTER}*\s*:`, "i");

/** The code at the same length, with nothing in its strings, URLs and comments to mislead a search. */
export const structureOf = (code: string): string =>
  code.replace(OPAQUE, (token) => (token.startsWith("/*") ? " " : "_").repeat(token.length));

/** Whether some code is made of rules, and not of declarations or a value. */
export function isRules(code: string): boolean {
  const structure = structureOf(code).trim();
  return structure.startsWith("@") || (structure.includes("{") && !/^(\{|--)/.test(structure));
}

const CLOSERS: Record<string, string | undefined> = { "(": ")", "[": "]", "{": "}" };
const MAX_WITHIN = 20;
/** CSS skips these between rules, since pages once hid `<style>`'s text with them. */
const HTML_COMMENT_SIGNS = /^(?:\s*(?:<!--|-->))+/;

/** Whether a brace is part of a custom property's value, or of one such as `{var(--a)}`. */
const opensValue = (before: string, after: string): boolean =>
  CUSTOM_NAME.test(before) || (/^\{\s*[\w-]+\(/.test(after) && before.trimEnd().endsWith(":"));

function declarationIn(
  piece: string,
  start: number,
  within: string[],
  isEnded: boolean,
): Declaration | undefined {
  const [head, space = "", name = ""] = NAME.exec(piece) ?? [];
  if (head === undefined) return undefined;
  const value = piece
    .slice(head.length)
    .trimEnd()
    .replace(/!\s*important$/i, "")
    .trimEnd();
  return {
    name: name.includes("\\") ? ident.encode(ident.decode(name)) : name,
    value,
    start: start + space.length,
    valueStart: start + head.length,
    within,
    isEnded,
  };
}

/**
 * Cuts a piece of CSS into its parts. Unlike a style sheet's parser, this takes what examples are
 * made of: bare declarations, rules, and both together.
 */
export function outlineOf(code: string): Outline {
  const outline: Outline = { declarations: [], preludes: [], unpaired: [] };
  const text = code.replace(OPAQUE, (token: string, offset: number) => {
    if (!token.startsWith("/*")) return token;
    if (!token.slice(2).endsWith("*/")) outline.unpaired.push(offset);
    return token.replace(/[^\n]/g, " ");
  });
  const structure = structureOf(text);
  const blocks: { prelude: string; brace: number }[] = [];
  let brackets: number[] = [];
  let [start, hasBraces] = [0, false];
  for (const { 0: sign, index } of structure.matchAll(/[{};()[\]]|$/g)) {
    const opener = brackets.at(-1);
    if (sign === "{" && opener === undefined)
      hasBraces ||= opensValue(text.slice(start, index), text.slice(index, index + 40));
    const isInValue = hasBraces || opener !== undefined;
    if (sign === "(" || sign === "[" || (sign === "{" && isInValue)) brackets.push(index);
    else if (sign === ")" || sign === "]" || CLOSERS[structure.charAt(opener ?? -1)] === sign)
      brackets.pop();
    else if (sign !== ";" || opener === undefined) {
      if (blocks.length === 0)
        start += HTML_COMMENT_SIGNS.exec(text.slice(start, index))?.[0].length ?? 0;
      const piece = text.slice(start, index);
      const within = blocks.slice(-MAX_WITHIN).map(({ prelude }) => prelude);
      const declaration =
        sign === "{" ? undefined : declarationIn(piece, start, within, sign !== "");
      if (declaration) outline.declarations.push(declaration);
      else if (sign === "{" || piece.trim() !== "") {
        const from = start + piece.length - piece.trimStart().length;
        outline.preludes.push({ start: from, end: from + piece.trim().length, sign, within });
      }
      if (sign === "{") blocks.push({ prelude: piece.trim(), brace: index });
      if (sign === "}" && !blocks.pop()) outline.unpaired.push(index);
      const unclosed = sign === "" ? (brackets[0] ?? blocks.at(-1)?.brace) : undefined;
      if (unclosed !== undefined && outline.unpaired.length === 0) outline.unpaired.push(unclosed);
      start = index + 1;
      brackets = [];
      hasBraces = false;
    }
  }
  return outline;
}

export const findDeclarations = (code: string): Declaration[] => outlineOf(code).declarations;
