import type { Element, ElementContent, Parents } from "hast";
import { text, textOf } from "../macros/hast.ts";
import type { Block } from "../macros/macro.ts";
import type { Draft } from "./draft.ts";
import { resolveUrls } from "./links.ts";
import type { MacroCall } from "./macro-calls.ts";
import { contextAt, macroFor, runMacro } from "./macro-runner.ts";
import { hasPlaceholder, splitAtCalls } from "./placeholders.ts";

export interface InlineExpansion {
  /** Empty nodes that mark where block macros are called. */
  pending: Map<ElementContent, MacroCall>;
  /** Headings whose text came partly from macros. */
  expandedHeadings: Set<Element>;
}

/** A node for each output of a macro. A block gets a stand-in, which is cut out when the page is printed. */
export function nodeFor(output: ElementContent | Block, draft: Draft): ElementContent {
  if (output.type !== "block") return output;
  const standIn: ElementContent = { type: "comment", value: output.component };
  draft.blocks.set(standIn, output);
  return standIn;
}

/** Resolves written links, runs inline macros, and marks the places of block macros. */
export function expandInline(draft: Draft): InlineExpansion {
  const expansion: InlineExpansion = { pending: new Map(), expandedHeadings: new Set() };
  const codeRanges: [number, number][] = [];
  let expandedCount = 0;

  const expandText = (value: string, isCode: boolean): ElementContent[] =>
    splitAtCalls(value, draft.calls).flatMap((part) => {
      if (typeof part === "string") return text(part);
      const macro = macroFor(part, draft);
      // Code has double braces of its own, and no room for a block.
      if (isCode && (!macro || macro.isBlock))
        return text(draft.source.slice(part.start, part.end));
      expandedCount++;
      if (!macro?.isBlock)
        return runMacro(part, contextAt(draft.pointAt(part.start), draft), draft).map((each) =>
          nodeFor(each, draft),
        );
      const mark = text("");
      expansion.pending.set(mark, part);
      return mark;
    });

  const visit = (parent: Parents, isCode: boolean): void => {
    let hasCalls = false;
    for (const child of parent.children) {
      if (child.type === "text") hasCalls ||= hasPlaceholder(child.value);
      if (child.type !== "element") continue;
      for (const [name, value] of Object.entries(child.properties)) {
        // Markdown has percent-encoded the placeholders in a URL.
        const written =
          typeof value === "string"
            ? value.replace(/%E2%9F%AC(%E[EF]%\w\w%\w\w)+%E2%9F%AD/g, decodeURIComponent)
            : "";
        if (hasPlaceholder(written))
          child.properties[name] = expandText(written, false).map(textOf).join("");
      }
      resolveUrls(child, draft);
      const opensCode = child.tagName === "pre" || (child.tagName === "code" && !isCode);
      if (opensCode)
        codeRanges.push([child.position?.start.offset ?? 0, child.position?.end.offset ?? 0]);
      const before = expandedCount;
      visit(child, isCode || opensCode);
      if (expandedCount > before && /^h\d$/.test(child.tagName))
        expansion.expandedHeadings.add(child);
    }
    if (!hasCalls) return;
    parent.children = (parent.children as ElementContent[]).flatMap((child) =>
      child.type === "text" ? expandText(child.value, isCode) : child,
    );
  };
  visit(draft.tree, false);

  let range = 0;
  for (const { name, start, problem } of draft.calls.filter(({ isReadable }) => !isReadable)) {
    while ((codeRanges[range]?.[1] ?? Infinity) <= start) range++;
    if ((codeRanges[range]?.[0] ?? Infinity) <= start) continue;
    draft.warn(
      draft.pointAt(start),
      "malformed-macro",
      `The call of \`${name}\` is malformed. ${problem}`,
    );
  }
  return expansion;
}
