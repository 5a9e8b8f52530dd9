import type { Nodes, Root, RootContent } from "mdast";
import type { Transformer } from "unified";

function unwrap(node: Nodes, isInLink: boolean): void {
  if (!("children" in node)) return;
  const children: RootContent[] = node.children;
  const isPhrasing = /^(paragraph|heading|tableCell)$/.test(node.type);
  // An `<a>` that is never closed, or is only a target, holds no link's text.
  const end = isPhrasing
    ? children.findLastIndex((child) => child.type === "html" && /^<\/a\s*>$/i.test(child.value))
    : -1;
  let isOpen = false;
  const kept = children.flatMap((child, index) => {
    if (child.type === "html" && /^<\/?a[\s>]/i.test(child.value))
      isOpen = index < end && /\shref\s*=/i.test(child.value);
    const isInside = isInLink || isOpen;
    unwrap(child, isInside);
    return isInside && child.type === "link" ? child.children : child;
  });
  if (isInLink || end >= 0) Object.assign(node, { children: kept });
}

/** In the text of an `<a>`, a bare URL would become a link too, and end the author's. */
export const remarkHtmlLinks = (): Transformer<Root> => (tree, file) => {
  if (/<\/a/i.test(String(file))) unwrap(tree, false);
};
