import type { Element, ElementContent, Parents, RootContent } from "hast";
import { openingBlocks } from "../macros/banners.ts";
import { FILE_START } from "../source/diagnostic.ts";
import type { Draft } from "./draft.ts";
import { nodeFor, type InlineExpansion } from "./expand-inline.ts";
import { contextAt, runMacro } from "./macro-runner.ts";
import type { Outline } from "./outline.ts";
import { sampleHosts } from "./sample-host.ts";

const isBlank = (node: ElementContent): boolean => node.type === "text" && node.value.trim() === "";

/** Runs the block macros in page order. */
export function expandBlocks(draft: Draft, { pending }: InlineExpansion, outline: Outline): void {
  const hostAt = sampleHosts(draft, outline);
  const outputs = new Map<RootContent, ElementContent[]>();
  for (const [mark, order] of outline.marks) {
    const call = pending.get(mark);
    if (!call) continue;
    const at = draft.pointAt(call.start);
    const output = runMacro(call, contextAt(at, draft, hostAt(order, at)), draft);
    outputs.set(
      mark,
      output.map((each) => nodeFor(each, draft)),
    );
  }

  /** A block cannot stand in a paragraph: the paragraph ends before it and goes on after it. */
  const splitParagraph = (paragraph: Element): ElementContent[] => {
    const pieces: ElementContent[] = [];
    let run: ElementContent[] = [];
    const endRun = (): void => {
      if (!run.every(isBlank))
        pieces.push({
          ...paragraph,
          properties: pieces.length > 0 ? {} : paragraph.properties,
          children: run,
        });
      run = [];
    };
    for (const child of paragraph.children) {
      const output = outputs.get(child) ?? (draft.blocks.has(child) ? [child] : undefined);
      if (!output) run.push(child);
      else if (output.length > 0) {
        endRun();
        pieces.push(...output);
      }
    }
    endRun();
    return pieces;
  };

  const visit = (parent: Parents): void => {
    for (const child of parent.children) if (child.type === "element") visit(child);
    const isParagraph = (node: RootContent): node is Element =>
      node.type === "element" && node.tagName === "p";
    if (parent.type === "element" && parent.tagName === "p") return;
    if (!parent.children.some((child) => outputs.has(child) || isParagraph(child))) return;
    parent.children = (parent.children as ElementContent[]).flatMap(
      (child) => outputs.get(child) ?? (isParagraph(child) ? splitParagraph(child) : child),
    );
  };
  visit(draft.tree);
}

/** Puts Baseline and the status banners on top. */
export function addOpeningBlocks(draft: Draft): void {
  draft.tree.children.unshift(
    ...openingBlocks(contextAt(FILE_START, draft)).map((each) => nodeFor(each, draft)),
  );
}
