import type { ElementContent, Root } from "hast";
import type { Transformer } from "unified";
import { element, headingRank, textOf, visitElements } from "../../html/hast.ts";

export interface Heading {
  rank: number;
  id: string;
  text: string;
}

declare module "vfile" {
  interface DataMap {
    propdefHeadings: Heading[];
  }
}

const hasLink = (node: ElementContent): boolean =>
  node.type === "element" && (node.tagName === "a" || node.children.some(hasLink));

/** Makes each heading and term a link to itself, and lists the headings. */
export const rehypeAnchors = (): Transformer<Root> => (tree, file) => {
  const headings: Heading[] = (file.data.propdefHeadings = []);
  visitElements(tree, (node) => {
    const rank = headingRank(node);
    const { id } = node.properties;
    if (typeof id !== "string" || !(rank ?? node.tagName === "dt")) return;
    const text = textOf(node).trim();
    if (rank) headings.push({ rank, id, text });
    if (text && !hasLink(node))
      node.children = [element("a", { className: ["anchor"], href: `#${id}` }, node.children)];
  });
};
