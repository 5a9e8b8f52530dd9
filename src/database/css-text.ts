import { tokenize, tokenTypes } from "css-tree/tokenizer";

const { Function: CALL, Ident, Comma, Comment, WhiteSpace } = tokenTypes;
const CLOSERS: Record<number, number | undefined> = {
  [CALL]: tokenTypes.RightParenthesis,
  [tokenTypes.LeftParenthesis]: tokenTypes.RightParenthesis,
  [tokenTypes.LeftSquareBracket]: tokenTypes.RightSquareBracket,
  [tokenTypes.LeftCurlyBracket]: tokenTypes.RightCurlyBracket,
};
const IS_CLOSER = new Set(Object.values(CLOSERS));

/** YAML reads an empty value as an absent one, so a token that is set to nothing holds this. */
export const EMPTY_VALUE = "/* empty */";

export interface CssToken {
  type: number;
  text: string;
  start: number;
  /** How many brackets are open around it. A bracket is not inside itself. */
  depth: number;
}

export function tokensOf(css: string): CssToken[] {
  const tokens: CssToken[] = [];
  let depth = 0;
  tokenize(css, (type, start, end) => {
    if (IS_CLOSER.has(type)) depth--;
    tokens.push({ type, text: css.slice(start, end), start, depth });
    if (CLOSERS[type]) depth++;
  });
  return tokens;
}

/** On one line, without comments or needless spaces. Strings and URLs stay as they are. */
export function tidy(css: string): string {
  let [text, isApart, isOpen] = ["", false, true];
  for (const token of tokensOf(css)) {
    if (token.type === WhiteSpace || token.type === Comment) {
      isApart = true;
      continue;
    }
    const isClosing = token.type === tokenTypes.RightParenthesis || token.type === Comma;
    text += isApart && !isOpen && !isClosing ? ` ${token.text}` : token.text;
    [isApart, isOpen] = [false, CLOSERS[token.type] === tokenTypes.RightParenthesis];
  }
  return text;
}

/** Whether some CSS closes all that it opens and ends no declaration, so that what follows it is safe. */
export function isSelfContained(css: string): boolean {
  const open: number[] = [];
  // An open string, comment or URL, or a closing backslash, swallows this mark.
  const tokens = tokensOf(`${css};`);
  if (tokens.pop()?.type !== tokenTypes.Semicolon) return false;
  for (const { type, text } of tokens) {
    const closer = CLOSERS[type];
    if (closer) open.push(closer);
    else if (IS_CLOSER.has(type) && open.pop() !== type) return false;
    if (type === tokenTypes.BadString || type === tokenTypes.BadUrl) return false;
    if (open.length === 0 && (text === ";" || text === "!")) return false;
  }
  return open.length === 0;
}

export const unescapeName = (name: string): string =>
  name.replace(/\\(?:([\da-f]{1,6})\s?|(.))/gi, (_, hex?: string, sign?: string) =>
    hex ? String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff)) : (sign ?? ""),
  );

/** A custom property's name as CSS must write it: `--gap-1\.5`. */
export const escapeName = (name: string): string => name.replace(/[^\w\-\P{ASCII}]/gu, "\\$&");

export interface Call {
  /** Offsets of the whole call. */
  start: number;
  end: number;
  /** What stands before its first comma, and after it. */
  first: string;
  rest?: string;
}

/** The outermost calls of a function, such as `var`. */
export function callsOf(name: string, css: string): Call[] {
  if (!css.toLowerCase().includes(`${name}(`)) return [];
  const calls: Call[] = [];
  let open: { start: number; depth: number; comma?: number } | undefined;
  for (const { type, text, start, depth } of tokensOf(css)) {
    if (!open && type === CALL && text.toLowerCase() === `${name}(`) open = { start, depth };
    else if (open && type === Comma && depth === open.depth + 1) open.comma ??= start;
    else if (open && depth === open.depth) {
      const { comma } = open;
      const first = tidy(css.slice(open.start + name.length + 1, comma ?? start));
      const rest = comma === undefined ? undefined : css.slice(comma + 1, start).trim();
      calls.push({ start: open.start, end: start + 1, first, rest });
      open = undefined;
    }
  }
  return calls;
}

export interface Reference {
  name: string;
  /** Of the name as written. */
  start: number;
  end: number;
  hasFallback: boolean;
}

/** Every custom property that some CSS reads, in fallbacks too. */
export function referencesIn(css: string): Reference[] {
  if (!/var\(/i.test(css)) return [];
  const tokens = tokensOf(css).filter(({ type }) => type !== WhiteSpace && type !== Comment);
  return tokens.flatMap(({ type, text, start }, index) => {
    if (type !== Ident || tokens[index - 1]?.text.toLowerCase() !== "var(") return [];
    const hasFallback = tokens[index + 1]?.type === Comma;
    return { name: unescapeName(text), start, end: start + text.length, hasFallback };
  });
}
