import type { ElementContent, Nodes, Root } from "hast";
import { raw } from "hast-util-raw";
import type { VFile } from "vfile";
import { LIMITS } from "../source/limits.ts";
import { tooDeep } from "./parser.ts";

/** Tags that need no closing tag, and so say nothing about depth. */
const SELF_ENDING = /^(br|hr|img|col|input|source|track|wbr|p|li|d[dt]|t[dhr]|option|r[pt])$/i;

/** Whether there is raw HTML in the tree. Refuses deep nesting, which takes a parser quadratic time. */
function hasRawHtml(tree: Nodes, source: string): boolean {
  let [isFound, depth] = [false, 0];
  const visit = (node: Nodes): void => {
    if ("children" in node) node.children.forEach(visit);
    if (node.type !== "raw") return;
    isFound = true;
    for (const [, slash, name = "", rest = ""] of node.value.matchAll(
      /<(\/?)([a-z][\w-]*)([^<>]*)/gi,
    )) {
      if (!SELF_ENDING.test(name) && !rest.endsWith("/"))
        depth = Math.max(0, depth + (slash ? -1 : 1));
      if (depth > LIMITS.markupDepth) throw tooDeep(source, node.position?.start.offset ?? 0);
    }
  };
  visit(tree);
  return isFound;
}

/** The tree with its raw HTML parsed; nothing if it has none, which is the common case. */
export function parseRawHtml(tree: Root, file: VFile, source: string): Root | undefined {
  if (!hasRawHtml(tree, source)) return undefined;
  // What comes before the first raw HTML cannot be affected by it.
  const first = tree.children.findIndex((child) => hasRawHtml(child, source));
  const rest = raw({ type: "root", children: tree.children.slice(first) }, { file }) as Root;
  return { type: "root", children: [...tree.children.slice(0, first), ...rest.children] };
}

export function parseFragment(html: string): ElementContent[] {
  const tree: Root = { type: "root", children: [{ type: "raw", value: html }] };
  return hasRawHtml(tree, html) ? ((raw(tree) as Root).children as ElementContent[]) : [];
}
