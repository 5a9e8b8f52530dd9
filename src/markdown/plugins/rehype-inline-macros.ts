import type { Element, ElementContent, Parents, Root } from "hast";
import type { Transformer } from "unified";
import type { VFile } from "vfile";
import { headingRank, text, withoutNestedLinks } from "../../html/hast.ts";
import { flattenTitle } from "../../safety/prose.ts";
import { nodeFor } from "../blocks.ts";
import { fenceInfo } from "../fences.ts";
import { isTemplateCode } from "../literal-calls.ts";
import type { MacroCall } from "../macro-calls.ts";
import { contextAt, macroFor, runMacro } from "../macro-runner.ts";
import { inputOf, warn } from "../page-file.ts";
import { hasPlaceholder, splitAtCalls } from "../placeholders.ts";

declare module "hast" {
  interface TextData {
    /** On an empty node that marks where a block macro is called. */
    pendingCall?: MacroCall;
  }
  interface ElementData {
    /** On a heading whose text came partly from macros. */
    hasMacroText?: boolean;
  }
}

const rangeOf = ({ position }: Element): [number, number] => [
  position?.start.offset ?? 0,
  position?.end.offset ?? 0,
];

/** Code has double braces of its own. */
function warnOfUnreadableCalls(file: VFile, codeRanges: [number, number][]): void {
  const { calls, pointAt } = inputOf(file);
  let range = 0;
  for (const { name, start, problem } of calls.filter(({ isReadable }) => !isReadable)) {
    while ((codeRanges[range]?.[1] ?? Infinity) <= start) range++;
    if ((codeRanges[range]?.[0] ?? Infinity) <= start) continue;
    warn(
      file,
      pointAt(start),
      "malformed-macro",
      `The call of \`${name}\` is malformed. ${problem}`,
    );
  }
}

/** Runs the inline macros in text, and marks the places of block macros. */
export const rehypeInlineMacros = (): Transformer<Root> => (tree, file) => {
  const { calls, pointAt } = inputOf(file);
  const codeRanges: [number, number][] = [];
  let expandedCount = 0;

  const expandText = (value: string, language: string | undefined): ElementContent[] =>
    splitAtCalls(value, calls).flatMap((part) => {
      if (typeof part === "string") return text(part);
      const macro = macroFor(part, file);
      if (language !== undefined && isTemplateCode(part, macro, language))
        return text(part.written);
      expandedCount++;
      if (macro?.isBlock) return { ...text(""), data: { pendingCall: part } };
      return runMacro(part, contextAt(pointAt(part.start), file), file).map((each) =>
        nodeFor(each, file),
      );
    });

  /** `language` is absent in prose, and empty in code that names none. */
  const visit = (parent: Parents, language?: string): void => {
    const isCode = language !== undefined;
    let hasCalls = false;
    for (const child of parent.children) {
      if (child.type === "text") hasCalls ||= hasPlaceholder(child.value);
      if (child.type !== "element") continue;
      const opensCode = child.tagName === "pre" || (child.tagName === "code" && !isCode);
      if (opensCode) codeRanges.push(rangeOf(child));
      const before = expandedCount;
      const isLiteral = opensCode || child.tagName === "title";
      visit(child, language ?? (isLiteral ? (fenceInfo(child)?.language ?? "") : undefined));
      if (child.tagName === "a") withoutNestedLinks(child);
      flattenTitle(child);
      if (expandedCount > before && headingRank(child))
        child.data = { ...child.data, hasMacroText: true };
    }
    if (!hasCalls) return;
    parent.children = (parent.children as ElementContent[]).flatMap((child) =>
      child.type === "text" ? expandText(child.value, language) : child,
    );
  };
  visit(tree);
  warnOfUnreadableCalls(file, codeRanges);
};
