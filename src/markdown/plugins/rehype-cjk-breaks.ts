import type { Parents, Root, Text } from "hast";
import type { Transformer } from "unified";
import { mayHaveCjk, NEEDLESS_BREAK } from "../cjk.ts";
import { inputOf } from "../page-file.ts";

const INLINE =
  /^(a|abbr|b|cite|code|del|dfn|em|i|ins|kbd|mark|q|s|small|span|strong|sub|sup|u|var)$/;

/** Takes the breaks out of text nodes that are read as one line. */
function join(run: Text[]): void {
  const dropped = new Set<number>();
  for (const { index, 0: gap } of run
    .map(({ value }) => value)
    .join("")
    .matchAll(NEEDLESS_BREAK))
    for (let at = index; at < index + gap.length; at++) dropped.add(at);
  let start = 0;
  for (const node of dropped.size > 0 ? run : []) {
    const { length } = node.value;
    node.value = node.value.replace(/\s/g, (space, at: number) =>
      dropped.has(start + at) ? "" : space,
    );
    start += length;
  }
}

/** A line break between Chinese or Japanese characters adds no space, also beside a link or bold. */
export const rehypeCjkBreaks = (): Transformer<Root> => (tree, file) => {
  if (!mayHaveCjk(inputOf(file).source)) return;
  let run: Text[] = [];
  const endRun = (): void => {
    join(run);
    run = [];
  };
  const visit = (parent: Parents): void => {
    for (const node of parent.children) {
      if (node.type === "text") run.push(node);
      if (node.type !== "element") continue;
      const isInline = INLINE.test(node.tagName);
      if (!isInline) endRun();
      if (node.tagName !== "pre") visit(node);
      if (!isInline) endRun();
    }
  };
  visit(tree);
  endRun();
};
