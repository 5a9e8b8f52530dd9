import type { Parser } from "@lezer/common";
import { parser as css } from "@lezer/css";
import { tagHighlighter, tags } from "@lezer/highlight";
import { configureNesting, parser as html } from "@lezer/html";
import { parser as js } from "@lezer/javascript";
import type { LRParser } from "@lezer/lr";

/** The classes of highlighted code, in pages and in the editor. One letter each: there are many. */
export const TOKEN_CLASSES = tagHighlighter([
  { tag: tags.comment, class: "c" },
  { tag: [tags.keyword, tags.modifier], class: "k" },
  { tag: [tags.string, tags.attributeValue, tags.regexp], class: "s" },
  { tag: [tags.number, tags.unit, tags.color, tags.bool, tags.null], class: "n" },
  { tag: [tags.propertyName, tags.attributeName], class: "p" },
  {
    tag: [tags.tagName, tags.className, tags.labelName, tags.constant(tags.className)],
    class: "t",
  },
  {
    tag: [tags.operatorKeyword, tags.function(tags.variableName), tags.function(tags.propertyName)],
    class: "f",
  },
]);

const declarations = css.configure({ top: "Styles" });
const markup = html.configure({
  wrap: configureNesting([
    { tag: "style", parser: css },
    { tag: "script", parser: js },
  ]),
});

const PARSERS = new Map<string, LRParser>([
  ["css", css],
  ["js", js],
  ["javascript", js],
  ["json", js.configure({ top: "SingleExpression" })],
  ["ts", js.configure({ dialect: "ts" })],
  ["typescript", js.configure({ dialect: "ts" })],
  ["jsx", js.configure({ dialect: "jsx" })],
  ["tsx", js.configure({ dialect: "jsx ts" })],
  ["html", markup],
  ["svg", markup],
  ["xml", markup],
]);

export function parserFor(language: string, code: string): Parser | undefined {
  // Reference pages are full of bare declarations, which a style sheet's grammar takes for selectors.
  const isBare = language === "css" && /^[^{@]*(;|$)/.test(code.replace(/\/\*[^]*?(\*\/|$)/g, ""));
  return isBare ? declarations : PARSERS.get(language);
}
