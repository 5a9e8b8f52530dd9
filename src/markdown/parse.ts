import type { Nodes, Root } from "mdast";
import { createRequire } from "node:module";
import { markdownToMdast } from "satteri";
import { unified, type Data } from "unified";
import { InputError } from "../source/diagnostic.ts";
import { assertNotHopeless, LIMITS, tooDeep } from "../source/limits.ts";
import { pointFinder } from "../source/lines.ts";
import type { ParserName } from "../source/settings.ts";
import { hasStuckEmphasis } from "./cjk.ts";

function withinLimits(tree: Root, source: string): Root {
  const refuse = ({ position }: Nodes, message: string): never => {
    throw new InputError("limit", message, pointFinder(source)(position?.start.offset ?? 0));
  };
  const { markupDepth, markupParts, tableColumns } = LIMITS;
  let footnotes = 0;
  const visit = (node: Nodes, depth: number): void => {
    if (depth > markupDepth) throw tooDeep(source, node.position?.start.offset);
    if (node.type === "table" && (node.align?.length ?? 0) > tableColumns)
      refuse(node, `The table has more than the limit of ${tableColumns} columns. Split it.`);
    if ((node.type === "paragraph" || node.type === "list") && node.children.length > markupParts)
      refuse(node, `The ${node.type} has more than the limit of ${markupParts} parts. Split it.`);
    if (node.type === "footnoteReference" && ++footnotes > markupParts)
      refuse(node, `The page has more than the limit of ${markupParts} footnote marks. Split it.`);
    if ("children" in node) for (const child of node.children) visit(child, depth + 1);
  };
  visit(tree, 0);
  return tree;
}

/** CommonMark with GFM. Syntax that plugins have put in `data` needs remark-parse, as does CJK emphasis. */
export function parseMarkdown(source: string, parser: ParserName, data: Data = {}): Root {
  const { micromarkExtensions = [], fromMarkdownExtensions = [] } = data;
  assertNotHopeless(source);
  // Sätteri goes first even for remark-parse, which takes minutes over a page far beyond the limits.
  const features = { gfm: true, frontmatter: false };
  const tree = withinLimits(markdownToMdast(source, { features }) as Root, source);
  const needsCjkRules = hasStuckEmphasis(source);
  const hasOwnSyntax = micromarkExtensions.length + fromMarkdownExtensions.length > 0;
  if (parser === "satteri" && !hasOwnSyntax && !needsCjkRules) return tree;

  const require = createRequire(import.meta.url);
  const cjk = needsCjkRules
    ? [
        (
          require("micromark-extension-cjk-friendly") as typeof import("micromark-extension-cjk-friendly")
        ).cjkFriendlyExtension(),
      ]
    : [];
  const remark = unified()
    .data({
      micromarkExtensions: [...micromarkExtensions, ...cjk],
      fromMarkdownExtensions: [...fromMarkdownExtensions],
    })
    .use((require("remark-parse") as typeof import("remark-parse")).default)
    .use((require("remark-gfm") as typeof import("remark-gfm")).default);
  try {
    return withinLimits(remark.parse(source), source);
  } catch (cause) {
    // A plugin's syntax has nested until the stack ran out.
    throw cause instanceof RangeError ? tooDeep(source) : cause;
  }
}
