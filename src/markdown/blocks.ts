import type { ElementContent, RootContent } from "hast";
import type { VFile } from "vfile";
import type { Block } from "../macros/macro.ts";

declare module "vfile" {
  interface DataMap {
    /** The components that macros have asked for. Comments in the tree stand in for them. */
    propdefBlocks: Block[];
  }
}

/** No page holds this character: reading refuses it, and HTML parsing replaces it. */
const MARK = "\0";

/** A node for a macro's output. A block's holds its number, so it outlives plugins that copy the tree. */
export function nodeFor(output: ElementContent | Block, file: VFile): ElementContent {
  if (output.type !== "block") return output;
  return { type: "comment", value: MARK + ((file.data.propdefBlocks ??= []).push(output) - 1) };
}

export const isStandIn = (node: RootContent): boolean =>
  node.type === "comment" && node.value.startsWith(MARK);

/** A compiled file's HTML in runs, with the blocks between them. */
export function partsOf(file: VFile): (string | Block)[] {
  return String(file)
    .split(new RegExp(`<!--${MARK}(\\d+)-->`))
    .flatMap((piece, index): string | Block | [] => {
      if (index % 2 === 0) return piece.trim() === "" ? [] : piece;
      const block = file.data.propdefBlocks?.[Number(piece)];
      // The copy has its props worked out.
      return block ? { type: "block", component: block.component, props: block.props } : [];
    });
}
