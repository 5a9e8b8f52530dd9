import type { Blockquote, Paragraph, Parents, Root, RootContent } from "mdast";
import type { Transformer } from "unified";
import type { VFile } from "vfile";
import { LIMITS, tooDeep } from "../../source/limits.ts";
import { append } from "../../source/lists.ts";
import { CARD_KINDS } from "../handlers/cards.ts";
import { inputOf, warn } from "../page-file.ts";

/** VitePress's, which only change how that tool treats their content. */
const PLAIN_KINDS = ["code-group", "raw", "v-pre"];

interface Open {
  line: Paragraph;
  content: RootContent[];
}

function containerOf({ line, content }: Open, file: VFile): RootContent[] {
  const { kind = "", hasAttributes } = line.data?.containerLine ?? {};
  const report = (message: string): void =>
    warn(file, inputOf(file).pointOf(line), "unsupported-syntax", message);
  if (hasAttributes) report(`The attributes of \`:::${kind}\` have no effect here. Remove them.`);
  if (PLAIN_KINDS.includes(kind)) return content;

  const title = line.children.slice(1, -1);
  const around = (head: Paragraph[], data?: Blockquote["data"]): RootContent[] => [
    {
      type: "blockquote",
      children: [...head, ...(content as Blockquote["children"])],
      position: line.position,
      data,
    },
  ];
  if (kind === "details") {
    const summary: Paragraph = { type: "paragraph", children: title, data: { hName: "summary" } };
    return around(title.length > 0 ? [summary] : [], { hName: "details" });
  }
  const known = CARD_KINDS.find((each) => each === kind);
  if (!known)
    report(
      `There is no container \`:::${kind}\`, so it is shown as a plain box. Write one of ${[...CARD_KINDS, "details"].join(", ")}.`,
    );
  const heading: Paragraph = { type: "paragraph", children: [{ type: "strong", children: title }] };
  const hasTitle = title.length > 0;
  return around(hasTitle ? [heading] : [], { card: { kind: known ?? "callout", hasTitle } });
}

/** Returns the closing lines that close nothing inside `parent`: formatters indent one into the list above it. */
function group(parent: Parents, file: VFile, depth: number): Paragraph[] {
  const { pointOf, source } = inputOf(file);
  const [outermost, open]: [RootContent[], Open[]] = [[], []];
  const current = (): RootContent[] => open.at(-1)?.content ?? outermost;
  const closeDownTo = (index: number, closed: Open | undefined): void => {
    for (const each of open.slice(index).reverse()) {
      const message = "This container is never closed. End it with a line of `:::`.";
      if (each !== closed) warn(file, pointOf(each.line), "container", message);
      open.pop();
      append(current(), containerOf(each, file));
    }
  };
  const stray: Paragraph[] = [];
  const close = (line: Paragraph): void => {
    const colons = line.data?.containerLine?.colons;
    const match = open.findLastIndex((each) => each.line.data?.containerLine?.colons === colons);
    const index = match < 0 ? open.length - 1 : match;
    if (index < 0) stray.push(line);
    else closeDownTo(index, open[index]);
  };
  for (const node of parent.children) {
    if (node.type !== "paragraph" || !node.data?.containerLine) {
      current().push(node);
      if ("children" in node && node.type !== "paragraph")
        group(node, file, depth + open.length + 1).forEach(close);
    } else if (node.data.containerLine.kind === undefined) close(node);
    else if (depth + open.length < LIMITS.markupDepth) open.push({ line: node, content: [] });
    else throw tooDeep(source, node.position?.start.offset);
  }
  closeDownTo(0, undefined);
  parent.children = outermost;
  return stray;
}

/** Turns what stands between two lines of colons into a card, or into folded details. */
export const remarkContainers = (): Transformer<Root> => (tree, file) => {
  const { source, pointOf } = inputOf(file);
  for (const line of source.includes(":::") ? group(tree, file, 0) : [])
    warn(file, pointOf(line), "container", "This `:::` closes nothing. Remove it.");
};
