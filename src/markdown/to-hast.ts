import type { ElementContent, Root as HtmlRoot } from "hast";
import type { Nodes, Root } from "mdast";
import { toHast, type Options, type State } from "mdast-util-to-hast";
import type { Transformer } from "unified";
import { blockquote } from "./cards.ts";
import { code, html, inlineCode } from "./code.ts";
import { list } from "./definition-list.ts";

const OPTIONS = {
  allowDangerousHtml: true,
  handlers: { blockquote, code, html, inlineCode, list },
} satisfies Options;

const hasDefinitions = (node: Nodes): boolean =>
  node.type === "definition" ||
  node.type === "footnoteDefinition" ||
  (node.type !== "paragraph" && "children" in node && node.children.some(hasDefinitions));

/** Turns the Markdown tree into an HTML tree, with the dialect's lists, cards and code. */
export const dialectToHast = (): Transformer<Root, HtmlRoot> => (tree) => {
  if (hasDefinitions(tree)) return toHast(tree, OPTIONS) as HtmlRoot;
  // `toHast` first searches its tree for definitions, which takes longer than the conversion itself.
  const root = (state: State): ElementContent[] => state.wrap(state.all(tree));
  return toHast(
    { type: "root", children: [] },
    { ...OPTIONS, handlers: { ...OPTIONS.handlers, root } },
  ) as HtmlRoot;
};
