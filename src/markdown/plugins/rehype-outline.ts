import type { Element, Parents, Root, Text } from "hast";
import type { Transformer } from "unified";
import { idFromText } from "../../catalog/ids.ts";
import { headingRank, isBadge, textOf } from "../../html/hast.ts";
import type { Fence } from "../../samples/sample.ts";
import type { Region } from "../../samples/select.ts";
import { fenceInfo } from "../fences.ts";
import { idsOf } from "../ids.ts";
import { inputOf } from "../page-file.ts";

export interface Outline {
  /** Headings and other elements with ids, in page order. */
  regions: Region[];
  /** The elements of those regions, each with the id that its author wrote, if any. */
  named: Map<Element, string | undefined>;
  fences: Map<Element, Fence>;
  /** The place of each block macro's mark. */
  marks: Map<Text, number>;
}

declare module "vfile" {
  interface DataMap {
    propdefOutline: Outline;
  }
}

/** A term, or a heading with a macro, that starts with an element is named by that element alone. */
function idFromLead(node: Element, isOldDialect: boolean): string {
  const first = node.children.find((child) =>
    child.type === "element" ? !isBadge(child) : textOf(child).trim() !== "",
  );
  if (!isOldDialect || node.tagName !== "dt" || !first)
    return idFromText(textOf(first?.type === "element" ? first : node));
  // The older rule takes the first node of any kind, and keeps a space that deleting leaves at the end.
  const id = idFromText(`${textOf(first).trim()}.`).slice(0, -1);
  return id === "_" ? "" : id;
}

/** Gives out ids, and notes the order of headings, fences and block macros. */
export const rehypeOutline = (): Transformer<Root> => (tree, file) => {
  const { isOldDialect, pointOf } = inputOf(file);
  const named: { node: Element; region: Region }[] = [];
  const [fences, marks] = [new Map<Element, Fence>(), new Map<Text, number>()];
  const openSections: Region[] = [];
  let [order, unnamedCount] = [0, 0];

  const visit = (parent: Parents): void => {
    for (const node of parent.children) {
      if (node.type === "text" && node.data?.pendingCall) marks.set(node, order++);
      if (node.type !== "element") continue;
      const info = fenceInfo(node);
      if (info) {
        fences.set(node, { ...info, at: pointOf(node), code: textOf(node), order: order++ });
        continue;
      }
      const rank = headingRank(node);
      const region: Region = { id: "", rank, start: order++, end: Infinity };
      if (rank || node.tagName === "dt" || node.properties.id) named.push({ node, region });
      if (rank) {
        while ((openSections.at(-1)?.rank ?? 0) >= rank)
          Object.assign(openSections.pop() ?? {}, { end: region.start });
        openSections.push(region);
      }
      visit(node);
      if (!rank) region.end = order;
    }
  };
  visit(tree);

  const asWritten = new Map(
    named.map(({ node }) => [node, node.properties.id ? String(node.properties.id) : undefined]),
  );
  // Plain headings and written ids choose first, so that a term never takes a heading's id.
  const isLate = (node: Element): boolean =>
    !node.properties.id && (node.tagName === "dt" || node.data?.hasMacroText === true);
  // An `{#id}` goes before all: it is there to be linked to.
  const turnOf = ({ node }: { node: Element }): number =>
    node.data?.lineId === undefined ? 1 + Number(isLate(node)) : 0;
  for (const { node, region } of named.toSorted((a, b) => turnOf(a) - turnOf(b))) {
    const written = node.properties.id;
    const wanted = written
      ? String(written).toLowerCase()
      : isLate(node)
        ? idFromLead(node, isOldDialect)
        : idFromText(textOf(node));
    const unnamed = !wanted && isOldDialect ? `sect${++unnamedCount}` : "";
    node.properties.id = region.id = idsOf(file).claim(wanted || unnamed);
  }
  file.data.propdefOutline = {
    regions: named.map(({ region }) => region),
    named: asWritten,
    fences,
    marks,
  };
};
