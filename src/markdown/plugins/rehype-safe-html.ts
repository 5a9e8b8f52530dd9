import type { Element, ElementContent, Root, RootContent } from "hast";
import type { Transformer } from "unified";
import { hasRawHtml, parseRawHtml } from "../../html/parse.ts";
import { isHarmless, sanitize } from "../../safety/prose.ts";
import { inputOf, warn } from "../page-file.ts";
import { COMPONENT_TAG } from "./remark-foreign-syntax.ts";

const hasAuthoredHtml = (node: RootContent): boolean =>
  node.type === "raw"
    ? node.data?.isAuthored === true
    : "children" in node && node.children.some(hasAuthoredHtml);

/** Wraps what plugins made, where sanitizing would change it. Markdown itself makes no such nodes. */
function exempt(node: RootContent): ElementContent {
  if (node.type === "text" || (node.type === "raw" && node.data?.isAuthored)) return node;
  const isMixed = node.type === "element" && hasAuthoredHtml(node);
  // Parsing would drop `data`, in which plugins leave notes for later ones.
  if (node.type === "element" && isHarmless(node) && (isMixed || node.data === undefined))
    return { ...node, children: node.children.map(exempt) };
  return isMixed
    ? { type: "exempt", node: { ...node, children: [] }, children: node.children.map(exempt) }
    : { type: "exempt", node: node as ElementContent, children: [] };
}

function unwrap(node: ElementContent): ElementContent {
  if (node.type === "element") return { ...node, children: node.children.map(unwrap) };
  if (node.type !== "exempt") return node;
  const { node: own, children } = node;
  return own.type === "element" && children.length > 0
    ? { ...own, children: children.map(unwrap) }
    : own;
}

/** Parses raw HTML. The author's is sanitized; what the site's plugins made is trusted. */
export const rehypeSafeHtml = (): Transformer<Root> => (tree, file) => {
  const { source, pointOf } = inputOf(file);
  // What comes before the first raw HTML cannot be affected by it, and most pages have none.
  const from = (
    has: (node: RootContent) => boolean,
    change: (nodes: RootContent[]) => RootContent[],
  ): void => {
    const first = tree.children.findIndex(has);
    if (first >= 0)
      tree.children = tree.children.slice(0, first).concat(change(tree.children.slice(first)));
  };
  /** The source from the character before an element on. */
  const textAt = ({ position }: Element): string => {
    const start = position?.start.offset ?? source.length;
    return (source[start - 1] ?? " ") + source.slice(start, start + 1000);
  };
  const report = (node: Element, message: string): void => {
    // A component has had a warning that says more.
    if (textAt(node).search(COMPONENT_TAG) !== 1) warn(file, pointOf(node), "unsafe-html", message);
  };
  const asWritten = (node: Element): string => {
    const [, tag = "", name = ""] = /^.(<([^\s/>]+)(?:"[^"]*"|[^">])*>)/s.exec(textAt(node)) ?? [];
    return name.toLowerCase() === node.tagName ? tag : `<${node.tagName}>`;
  };
  from(hasAuthoredHtml, (nodes) =>
    sanitize(parseRawHtml(nodes.map(exempt), source, file), report, asWritten).map(unwrap),
  );
  from(hasRawHtml, (nodes) => parseRawHtml(nodes, source, file));
};
