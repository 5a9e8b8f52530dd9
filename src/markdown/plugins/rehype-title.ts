import type { Element, ElementContent, Root } from "hast";
import type { Transformer } from "unified";
import { plainTitle } from "../../catalog/page.ts";
import { element, headingRank, textOf, visitElements } from "../../html/hast.ts";
import { inputOf } from "../page-file.ts";

const isPicture = ({ tagName }: Element): boolean => /^(img|picture|svg)$/.test(tagName);

const hasPicture = (node: ElementContent): boolean =>
  node.type === "element" && (isPicture(node) || node.children.some(hasPicture));

/** Logos and badges with their links, and whatever a link may lead to. */
function withoutWords(nodes: readonly ElementContent[]): ElementContent[] {
  return nodes.flatMap((node): ElementContent[] => {
    if (node.type !== "element")
      return node.type === "text" && /\s/.test(node.value) ? [{ ...node, value: " " }] : [];
    if (isPicture(node)) return [node];
    const children = withoutWords(node.children);
    if (hasPicture(node)) return [{ ...node, children }];
    const id = node.properties.id ?? node.properties.name;
    return id ? [element("span", { id }, children)] : children;
  });
}

const wordsOf = (text: string): string => text.replace(/\s+/g, " ").trim().toLowerCase();

/** Leaves the page one first-level heading: its title, which a component draws. */
export const rehypeTitle = (): Transformer<Root> => (tree, file) => {
  if (!file.data.propdefOutline?.regions.some(({ rank }) => rank === 1)) return;
  const { title, isTitledByHeading } = inputOf(file).page;
  const headings: Element[] = [];
  visitElements(tree, (node) => void (headingRank(node) && headings.push(node)));
  const [first] = headings;
  if (
    first?.tagName === "h1" &&
    (isTitledByHeading ?? wordsOf(textOf(first)) === wordsOf(plainTitle(title)))
  ) {
    headings.shift();
    first.tagName = hasPicture(first) ? "p" : "div";
    first.children = withoutWords(first.children);
  }
  if (headings.some(({ tagName }) => tagName === "h1"))
    for (const heading of headings)
      heading.tagName = `h${Math.min(6, (headingRank(heading) ?? 1) + 1)}`;
};
