import type { Root } from "hast";
import type { Transformer } from "unified";
import { idFromText } from "../../catalog/ids.ts";
import { CUSTOM_ID } from "../../catalog/title-heading.ts";
import { headingRank, textOf, visitElements } from "../../html/hast.ts";
import { inputOf } from "../page-file.ts";

declare module "hast" {
  interface ElementData {
    /** The id that a heading's whole line gives, braces and all. */
    lineId?: string;
  }
}

/** Takes a heading's id from the `{#id}` at its end. */
export const rehypeCustomIds = (): Transformer<Root> => (tree, file) => {
  const { source } = inputOf(file);
  if (!/\{[^{}\n]{0,99}#[^{}\n]{1,200}\}[ \t#]*$/m.test(source)) return;
  visitElements(tree, (node) => {
    if (!headingRank(node)) return undefined;
    // From the source, since Markdown takes the underscores of `{#__init__}` for emphasis.
    const line = source.slice(node.position?.start.offset, node.position?.end.offset);
    const markup = line.slice(0, line.lastIndexOf("}") + 1);
    const match = /^[\s#=-]*$/.test(line.slice(markup.length)) ? CUSTOM_ID.exec(markup) : null;
    const at = node.children.findLastIndex(
      (each) => each.type === "text" && each.value.includes("{"),
    );
    const last = node.children[at];
    if (!match || markup[match.index - 1] === "\\" || last?.type !== "text") return undefined;
    node.data = { ...node.data, lineId: idFromText(textOf(node)) };
    node.properties.id = match[1];
    last.value = last.value.slice(0, last.value.lastIndexOf("{")).trimEnd();
    node.children.length = at + 1;
    return undefined;
  });
};
