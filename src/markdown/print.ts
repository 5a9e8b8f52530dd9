import type { Element, ElementContent, Parents } from "hast";
import { toHtml } from "hast-util-to-html";
import { element, textOf } from "../macros/hast.ts";
import type { Block } from "../macros/macro.ts";
import { highlight } from "../samples/highlight.ts";
import type { Fence } from "../samples/sample.ts";
import { isDemoFence } from "../samples/select.ts";
import type { Draft } from "./draft.ts";
import { headingRank } from "./outline.ts";

export interface Heading {
  rank: number;
  id: string;
  text: string;
}

/** No page holds this character: reading refuses it, and HTML parsing replaces it. */
const CUT = "\0";

const raw = (value: string): ElementContent => ({ type: "raw", value });

const hasLink = (node: ElementContent): boolean =>
  node.type === "element" && (node.tagName === "a" || node.children.some(hasLink));

function printFence(pre: Element, fence: Fence): ElementContent {
  const { flags, language } = fence;
  if (flags.includes("hidden") || isDemoFence(fence)) return raw("");
  const verdict = flags.find((flag) => flag === "example-good" || flag === "example-bad");
  const [content] = pre.children;
  // Links that macros made in the code are worth more than its colours.
  const isPlainText =
    content?.type === "element" && content.children.every(({ type }) => type === "text");
  const children = isPlainText
    ? [element("code", {}, raw(highlight(fence.code, language)))]
    : pre.children;
  const properties = {
    className: verdict ? ["code", verdict] : ["code"],
    dataLanguage: language === "plain" ? undefined : language || undefined,
  };
  return element("pre", properties, ...children);
}

/** Highlights the code and prints the tree: runs of HTML, with the blocks between them. */
export function printPage(draft: Draft): { parts: (string | Block)[]; headings: Heading[] } {
  const blocks: Block[] = [];
  const headings: Heading[] = [];

  const finish = (node: ElementContent): ElementContent => {
    const block = node.type === "comment" ? draft.blocks.get(node) : undefined;
    if (block) blocks.push({ ...block });
    if (node.type !== "element") return block ? raw(CUT) : node;
    const fence = draft.fences.get(node);
    if (fence) return printFence(node, fence);
    finishChildren(node);

    const [rank, { id }] = [headingRank(node), node.properties];
    if (typeof id === "string" && (rank ?? node.tagName === "dt")) {
      const text = textOf(node).trim();
      if (rank) headings.push({ rank, id, text });
      if (text && !hasLink(node))
        node.children = [element("a", { className: ["anchor"], href: `#${id}` }, ...node.children)];
    }
    const isWide =
      node.tagName === "table" || (node.tagName === "math" && node.properties.display === "block");
    return isWide ? element("div", { className: ["scroll"], tabIndex: 0 }, node) : node;
  };
  const finishChildren = (parent: Parents): void => {
    parent.children.forEach((child, index) => {
      parent.children[index] = finish(child as ElementContent);
    });
  };
  finishChildren(draft.tree);

  const runs = toHtml(draft.tree, { allowDangerousHtml: true }).split(CUT);
  return {
    parts: runs.flatMap((run, index) => [run.trim() === "" ? [] : run, blocks[index] ?? []].flat()),
    headings,
  };
}
