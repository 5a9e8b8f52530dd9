import type { Root } from "hast";
import type { Transformer } from "unified";
import { visitElements } from "../../html/hast.ts";
import { isUnsupportedFlag } from "../fence-notes.ts";
import { inputOf, warn } from "../page-file.ts";

/** The languages of fences that other tools draw or run. */
const DRAWN = new Map([
  ["mermaid", "A Mermaid diagram"],
  ["math", "TeX math"],
  ["mdx-code-block", "MDX"],
]);

/** Names what a fence asks for that neither propdef nor any of the site's plugins has done. */
export const rehypeForeignFences = (): Transformer<Root> => (tree, file) => {
  const asking = [...(file.data.propdefOutline?.fences ?? [])].filter(
    ([, { language, flags }]) => DRAWN.has(language) || flags.some(isUnsupportedFlag),
  );
  if (asking.length === 0) return;
  const fences = new Map(asking);
  visitElements(tree, (pre) => {
    const fence = fences.get(pre);
    if (!fence) return undefined;
    const drawn = DRAWN.get(fence.language);
    const message = drawn
      ? `${drawn} is not supported, so its code is shown. Use an image, or add a plugin for it.`
      : `The flag \`${fence.flags.find(isUnsupportedFlag)}\` has no effect here. Mark whole lines, as in \`{1,3-4}\`.`;
    warn(file, inputOf(file).pointOf(pre), "unsupported-syntax", message);
    return undefined;
  });
};
