import type { ElementContent } from "hast";
import { subjectOf } from "../database/subject.ts";
import { rootRule } from "../grammar/root.ts";
import { isKeyword, outerTermsOf } from "../grammar/vocabulary.ts";
import { code, element, text } from "../html/hast.ts";
import type { MacroContext } from "./macro.ts";

const NAME =
  /(<'?[a-z][\w-]*(?:\(\))?'?>|(?<![\w:-])::?[a-z][\w-]+|(?<![\w:-])[a-z][a-z\d-]*(?:\(\))?(?![\w-]))/;
/** Keywords that a definition table never uses as English words. */
const ALWAYS_KEYWORDS = ["auto", "none", "normal", "currentcolor"];
/** "The keyword", and the list that may follow it. */
const INTRODUCES_KEYWORD = /\b(keywords?|except for)( [a-z-]+,?| or| and)* $/;
/** Hyphenated, and yet English where a table says what a property applies to. */
const ADJECTIVE = /^ (elements?|box(es)?|containers?)\b/;

/** A definition table's words, with keywords as code and with links for `<types>` and `functions()`. */
export function withCssMarked(
  nodes: ElementContent[],
  property: string,
  { catalog, database }: MacroContext,
  isInEnglish: boolean,
): ElementContent[] {
  let keywords: string[] | undefined;
  const isOwnKeyword = (word: string): boolean => {
    const root = keywords ? undefined : rootRule({ kind: "property", name: property }, database);
    keywords ??= root ? outerTermsOf(root, database).filter(isKeyword) : [];
    return keywords.includes(word);
  };
  const marked = (word: string, before: string, after: string): ElementContent => {
    if (/^[<:]|\)$/.test(word)) {
      const href = database.record(subjectOf(word)) && catalog.toTerm(word);
      return href ? element("a", { href }, code(word)) : code(word);
    }
    // In another language, only backticks tell a keyword from a word.
    if (!isInEnglish) return text(word);
    const isLikely =
      INTRODUCES_KEYWORD.test(before) || (word.includes("-") && !ADJECTIVE.test(after));
    const isPlain = word === "normal" && /^ (flow|line)/.test(after);
    return !isPlain && (ALWAYS_KEYWORDS.includes(word) || (isLikely && isOwnKeyword(word)))
      ? code(word)
      : text(word);
  };
  return nodes.flatMap((node) => {
    if (node.type !== "text") return node;
    let offset = 0;
    return node.value.split(NAME).map((piece, index) => {
      const start = offset;
      offset += piece.length;
      if (index % 2 === 0) return text(piece);
      return marked(
        piece,
        node.value.slice(Math.max(0, start - 80), start),
        node.value.slice(offset),
      );
    });
  });
}
