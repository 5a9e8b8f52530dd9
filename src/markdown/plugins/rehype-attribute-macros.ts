import type { Root } from "hast";
import type { Transformer } from "unified";
import { textOf, visitElements } from "../../html/hast.ts";
import { safeValue } from "../../safety/prose.ts";
import { contextAt, macroFor, runMacro } from "../macro-runner.ts";
import { inputOf, warn } from "../page-file.ts";
import { hasPlaceholder, splitAtCalls } from "../placeholders.ts";

/** Markdown has percent-encoded the placeholders in a URL. */
const ENCODED_PLACEHOLDER = /%E2%9F%AC(%E[EF]%\w\w%\w\w)+%E2%9F%AD/g;

/** Puts the text of inline macros in place of their calls in attributes. */
export const rehypeAttributeMacros = (): Transformer<Root> => (tree, file) => {
  const { calls, pointAt, pointOf } = inputOf(file);
  const expand = (written: string): string[] =>
    splitAtCalls(written, calls).flatMap((part) => {
      if (typeof part === "string") return part;
      if (macroFor(part, file)?.isBlock) return part.written;
      const output = runMacro(part, contextAt(pointAt(part.start), file), file);
      return output.map((each) => (each.type === "block" ? "" : textOf(each)));
    });

  visitElements(tree, (node) => {
    for (const name in node.properties) {
      const value = node.properties[name];
      const written =
        typeof value === "string" ? value.replace(ENCODED_PLACEHOLDER, decodeURIComponent) : "";
      if (!hasPlaceholder(written)) continue;
      // Sanitizing saw only the placeholders, and a macro's text can be the author's.
      node.properties[name] = safeValue(node, name, expand(written).join(""), (_, message) =>
        warn(file, pointOf(node), "unsafe-html", message),
      );
    }
  });
};
