import type { Paragraph, Parents, Root, RootContent } from "mdast";
import type { Transformer } from "unified";

/** What stays of a paragraph: all of one that may have an id, and a definition's mark. */
function remainsOf({ children }: Paragraph): Paragraph["children"] {
  const [first] = children;
  const text = first?.type === "text" ? first.value : "";
  if (children.some(({ type }) => type === "html")) return children;
  return /^:(\s|$)/.test(text) ? [{ type: "text", value: ":" }] : [];
}

function strip(parent: Parents): void {
  const hasTerm = parent.type === "listItem" && parent.children.at(-1)?.type === "list";
  parent.children = parent.children.map((node): RootContent => {
    if (node.type === "code" || node.type === "table") return { type: "paragraph", children: [] };
    if (node.type === "paragraph") return hasTerm ? node : { ...node, children: remainsOf(node) };
    if (node.type !== "heading" && "children" in node) strip(node);
    return node;
  }) as Parents["children"];
}

/** Leaves only what a page's ids depend on, which makes reading them several times as fast. */
export const remarkOutlineOnly = (): Transformer<Root> => strip;
