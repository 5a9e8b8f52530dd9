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
    const last = headingRank(node) ? node.children.at(-1) : undefined;
    const match = last?.type === "text" ? CUSTOM_ID.exec(last.value) : null;
    const line = source.slice(node.position?.start.offset, node.position?.end.offset);
    if (!match || last?.type !== "text" || line.includes(`\\${match[0].trim()}`)) return undefined;
    node.data = { ...node.data, lineId: idFromText(textOf(node)) };
    node.properties.id = match[1];
    last.value = last.value.slice(0, match.index);
    return undefined;
  });
};
