import type { Element, Root } from "hast";
import type { Transformer } from "unified";
import { element, textOf, visitElements } from "../../html/hast.ts";

/** In characters: what a printed line holds, and what a cell's padding takes of it. */
const [PAGE_WIDTH, CELL_PADDING] = [76, 3];

/** Whether a table may be wider than paper even with every cell wrapped. */
function isWide(table: Element): boolean {
  const widths: number[] = [];
  visitElements(table, ({ tagName, children }) => {
    const cells = tagName === "tr" ? children.filter(({ type }) => type === "element") : [];
    cells.forEach((cell, index) => {
      for (const { length } of textOf(cell).split(/[ \n]|(?<=[a-z]-)/))
        widths[index] = Math.max(widths[index] ?? 0, length);
    });
    return undefined;
  });
  return widths.reduce((sum, width) => sum + width + CELL_PADDING, 0) > PAGE_WIDTH;
}

/** Lets a wide table or formula scroll by itself, also by keyboard. Paper cannot, so it is told which is wide. */
export const rehypeScrollers = (): Transformer<Root> => (tree) =>
  visitElements(tree, (node) => {
    const isTable = node.tagName === "table";
    if (!isTable && !(node.tagName === "math" && node.properties.display === "block")) return;
    const className = isTable && isWide(node) ? ["scroll", "wide"] : ["scroll"];
    return element("div", { className, tabIndex: 0 }, node);
  });
