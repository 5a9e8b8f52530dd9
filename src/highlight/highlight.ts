import { highlightTree } from "@lezer/highlight";
import { escapeText } from "entities/escape";
import { memoized, Recent } from "../source/memoized.ts";
import { highlightOther } from "./other-languages.ts";
import { parserFor, TOKEN_CLASSES } from "./tokens.ts";

/** Longer code is shown plain: error recovery on it could take seconds. */
const MAX_LENGTH = 100_000;

function withSpans(code: string, language: string): string {
  const parser = code.length <= MAX_LENGTH ? parserFor(language, code) : undefined;
  if (!parser) return escapeText(code);
  const pieces: string[] = [];
  let position = 0;
  highlightTree(parser.parse(code), TOKEN_CLASSES, (from, to, classes) => {
    const [gap, token] = [code.slice(position, from), code.slice(from, to)];
    pieces.push(escapeText(gap), `<span class="${classes}">`, escapeText(token), "</span>");
    position = to;
  });
  return pieces.join("") + escapeText(code.slice(position));
}

/** A translation, which is built right after its original, has mostly the same code. */
const recentIn = memoized((language: string) =>
  memoized((code: string) => withSpans(code, language), new Recent(200)),
);

/** Code of the web's own languages as HTML, with its tokens in spans. */
export const highlight = (code: string, language: string): string => recentIn(language)(code);

/** The same for any language. */
export function highlightAny(code: string, language: string): Promise<string> | string {
  const isOther =
    !/^(plain|te?xt|)$/.test(language) && code.length <= MAX_LENGTH && !parserFor(language, "");
  return isOther ? highlightOther(code, language) : highlight(code, language);
}
