import type { Root } from "hast";
import type { Transformer } from "unified";
import { visitElements } from "../../html/hast.ts";
import type { Fence } from "../../samples/sample.ts";
import { isUnsupportedFlag, takesComments } from "../fence-notes.ts";
import { inputOf, warn } from "../page-file.ts";

/** The languages of fences that other tools draw or run. */
const DRAWN = new Map([
  ["mermaid", "A Mermaid diagram"],
  ["math", "TeX math"],
  ["mdx-code-block", "MDX"],
]);

/** What a fence asks for in vain, if anything. */
function problemOf({ language, flags, code }: Fence): string | undefined {
  const drawn = DRAWN.get(language);
  if (drawn)
    return `${drawn} is not supported, so its code is shown. Use an image, or add a plugin for it.`;
  const [word] = (takesComments(language) && /\[!code word:[^\]\n]*\]/.exec(code)) || [];
  const asked = flags.find(isUnsupportedFlag) ?? word;
  return asked && `\`${asked}\` has no effect here. Mark whole lines, as in \`{1,3-4}\`.`;
}

/** Names what a fence asks for that neither propdef nor any of the site's plugins has done. */
export const rehypeForeignFences = (): Transformer<Root> => (tree, file) => {
  const asking = [...(file.data.propdefOutline?.fences ?? [])].filter(([, fence]) =>
    problemOf(fence),
  );
  if (asking.length === 0) return;
  const fences = new Map(asking);
  visitElements(tree, (pre) => {
    const fence = fences.get(pre);
    const message = fence && problemOf(fence);
    if (message) warn(file, inputOf(file).pointOf(pre), "unsupported-syntax", message);
    return undefined;
  });
};
