import type { Element, ElementContent, Parents, Root, RootContent } from "hast";
import type { Transformer } from "unified";
import { append } from "../../source/lists.ts";
import { isStandIn, nodeFor } from "../blocks.ts";
import { contextAt, runMacro } from "../macro-runner.ts";
import { inputOf } from "../page-file.ts";
import { sampleHosts } from "../sample-host.ts";

const isBlank = (node: ElementContent): boolean => node.type === "text" && node.value.trim() === "";

const isParagraph = (node: RootContent): node is Element =>
  node.type === "element" && node.tagName === "p";

/** Runs the block macros in page order. */
export const rehypeBlockMacros = (): Transformer<Root> => (tree, file) => {
  const outline = file.data.propdefOutline;
  if (!outline) throw new Error("rehypeBlockMacros must come after rehypeOutline");
  const hostAt = sampleHosts(file, outline);
  const outputs = new Map<RootContent, ElementContent[]>();
  for (const [mark, order] of outline.marks) {
    const call = mark.data?.pendingCall;
    if (!call) continue;
    const at = inputOf(file).pointAt(call.start);
    const output = runMacro(call, contextAt(at, file, hostAt(order, at)), file);
    outputs.set(
      mark,
      output.map((each) => nodeFor(each, file)),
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
      const output = outputs.get(child) ?? (isStandIn(child) ? [child] : undefined);
      if (!output) run.push(child);
      else if (output.length > 0) {
        endRun();
        append(pieces, output);
      }
    }
    endRun();
    return pieces;
  };

  const needsPlacing = (node: RootContent): boolean => outputs.has(node) || isParagraph(node);
  const visit = (parent: Parents): void => {
    for (const child of parent.children) if (child.type === "element") visit(child);
    if (parent.type === "element" && parent.tagName === "p") return;
    if (!parent.children.some(needsPlacing)) return;
    parent.children = (parent.children as ElementContent[]).flatMap(
      (child) => outputs.get(child) ?? (isParagraph(child) ? splitParagraph(child) : child),
    );
  };
  visit(tree);
};
