import type { Nodes, Root } from "mdast";
import { createRequire } from "node:module";
import { markdownToMdast } from "satteri";
import { unified, type Plugin } from "unified";
import { InputError } from "../source/diagnostic.ts";
import { LIMITS } from "../source/limits.ts";
import { pointFinder } from "../source/lines.ts";

export function tooDeep(source: string, offset: number): InputError {
  const message = `The page nests deeper than the limit of ${LIMITS.markupDepth} levels. Flatten it, or close what is left open.`;
  return new InputError("limit", message, pointFinder(source)(offset));
}

/** CommonMark with GFM. Sätteri gives the tree that remark-parse does, many times faster. */
export function parseMarkdown(source: string): Root {
  const tree = markdownToMdast(source, { features: { gfm: true, frontmatter: false } }) as Root;
  const pending: [Nodes, number][] = [[tree, 0]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, depth] = next;
    if (depth > LIMITS.markupDepth) throw tooDeep(source, node.position?.start.offset ?? 0);
    if (node.type === "table" && (node.align?.length ?? 0) > LIMITS.tableColumns) {
      const message = `The table has more than the limit of ${LIMITS.tableColumns} columns. Split it.`;
      throw new InputError("limit", message, pointFinder(source)(node.position?.start.offset ?? 0));
    }
    if ("children" in node) for (const child of node.children) pending.push([child, depth + 1]);
  }
  return tree;
}

/** The parser, as a unified plugin. Only remark-parse can run the syntax that a site's plugins add. */
export const remarkParser: Plugin<[], string, Root> = function () {
  this.parser = (source) => {
    const { micromarkExtensions = [], fromMarkdownExtensions = [] } = this.data();
    if (micromarkExtensions.length + fromMarkdownExtensions.length === 0)
      return parseMarkdown(source);
    const require = createRequire(import.meta.url);
    return unified()
      .data({
        micromarkExtensions: [...micromarkExtensions],
        fromMarkdownExtensions: [...fromMarkdownExtensions],
      })
      .use((require("remark-parse") as typeof import("remark-parse")).default)
      .use((require("remark-gfm") as typeof import("remark-gfm")).default)
      .parse(source);
  };
};
