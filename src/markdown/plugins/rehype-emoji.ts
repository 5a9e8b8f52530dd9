import type { Parents, Root } from "hast";
import type { Transformer } from "unified";
import { withEmoji } from "../../source/emoji.ts";
import { inputOf } from "../page-file.ts";

function visit({ children }: Parents): void {
  for (const node of children) {
    if (node.type === "text") node.value = withEmoji(node.value);
    else if (node.type === "element" && !/^(pre|code|kbd|samp)$/.test(node.tagName)) visit(node);
  }
}

/** Replaces shortcodes, which MDN's dialect does not have. Ids are made from them first, as on GitHub. */
export const rehypeEmoji = (): Transformer<Root> => (tree, file) => {
  if (inputOf(file).page.isOrdinary) visit(tree);
};
