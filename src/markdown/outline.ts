import type { Element, ElementContent, Parents } from "hast";
import { idFromText } from "../catalog/ids.ts";
import { isBadge, textOf } from "../macros/hast.ts";
import type { Fence } from "../samples/sample.ts";
import type { Region } from "../samples/select.ts";
import type { Draft } from "./draft.ts";
import type { InlineExpansion } from "./expand-inline.ts";

export interface Outline {
  /** Headings and other elements with ids, in page order. */
  regions: Region[];
  /** The place of each block macro's mark. */
  marks: Map<ElementContent, number>;
}

export const headingRank = ({ tagName }: Element): number | undefined =>
  /^h[1-6]$/.test(tagName) ? Number(tagName[1]) : undefined;

function fenceOf(pre: Element, order: number, draft: Draft): Fence {
  const [first = "", ...flags] = String(pre.properties.dataInfo).trim().split(/\s+/);
  const language = first.toLowerCase().replace(/-nolint$/, "");
  const isLinted = language === first.toLowerCase();
  return {
    at: draft.pointOf(pre),
    language: language === "javascript" ? "js" : language,
    isLinted,
    flags,
    code: textOf(pre),
    order,
  };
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
export function outlinePage(draft: Draft, { pending, expandedHeadings }: InlineExpansion): Outline {
  const named: { node: Element; region: Region }[] = [];
  const marks = new Map<ElementContent, number>();
  const openSections: Region[] = [];
  let [order, unnamedCount] = [0, 0];

  const visit = (parent: Parents): void => {
    for (const node of parent.children) {
      if (node.type === "text" && pending.has(node)) marks.set(node, order++);
      if (node.type !== "element") continue;
      if (node.tagName === "pre" && node.properties.dataInfo !== undefined) {
        draft.fences.set(node, fenceOf(node, order++, draft));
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
  visit(draft.tree);

  // Plain headings and written ids choose first, so that a term never takes a heading's id.
  const isLate = (node: Element): boolean =>
    !node.properties.id && (node.tagName === "dt" || expandedHeadings.has(node));
  for (const { node, region } of [
    ...named.filter(({ node }) => !isLate(node)),
    ...named.filter(({ node }) => isLate(node)),
  ]) {
    const written = node.properties.id;
    const wanted = written
      ? String(written).toLowerCase()
      : isLate(node)
        ? idFromLead(node, draft.isOldDialect)
        : idFromText(textOf(node));
    const unnamed = !wanted && draft.isOldDialect ? `sect${++unnamedCount}` : "";
    node.properties.id = region.id = draft.ids.claim(wanted || unnamed);
  }
  return { regions: named.map(({ region }) => region), marks };
}
