import type { Element, Root } from "hast";
import type { Transformer } from "unified";
import { highlightAny } from "../../highlight/highlight.ts";
import { classesOf, element, setClasses, text, textOf, visitElements } from "../../html/hast.ts";
import { isDemoFence } from "../../samples/select.ts";
import { fenceNotes, type FenceNotes } from "../fence-notes.ts";
import { fenceInfo } from "../fences.ts";

/** Gives each line an element of its own, if any is marked or numbered. */
function withLines(html: string, { marks, firstNumber }: FenceNotes): string {
  if (marks.size === 0 && firstNumber === undefined) return html;
  const lines = html
    .replace(/(<span [^>]*>)[^<]*/g, (token, tag: string) =>
      token.replaceAll("\n", `</span>\n${tag}`),
    )
    .split("\n");
  const wrapped = lines.map((line, index) => {
    const tag = marks.get(index) ?? "span";
    const number = firstNumber === undefined ? "" : ` data-line="${firstNumber + index}"`;
    return `<${tag} class="line"${number}>${line}${index < lines.length - 1 ? "\n" : ""}</${tag}>`;
  });
  return wrapped.join("");
}

async function colour(code: Element, language: string, notes: FenceNotes): Promise<void> {
  // Links that macros made in the code, and plugins' markup, are worth more than its colours.
  if (!code.children.every(({ type }) => type === "text")) return;
  setClasses(
    code,
    classesOf(code).filter((name) => !name.startsWith("language-")),
  );
  code.children = [
    { type: "raw", value: withLines(await highlightAny(notes.code, language), notes) },
  ];
}

/** Colours fenced code, gives it its title, and takes out the fences that only feed samples. */
export const rehypeHighlight = (): Transformer<Root> => async (tree) => {
  const colouring: Promise<void>[] = [];
  visitElements(tree, (pre) => {
    const fence = fenceInfo(pre);
    if (!fence) return undefined;
    const { flags, language } = fence;
    if (flags.includes("hidden") || isDemoFence(fence)) return text("");
    const verdict = flags.find((flag) => flag === "example-good" || flag === "example-bad");
    setClasses(pre, ["code", verdict ?? [], classesOf(pre)].flat());
    delete pre.properties.dataInfo;
    if (language !== "" && language !== "plain") pre.properties.dataLanguage = language;
    let title: string | undefined;
    for (const child of pre.children) {
      if (child.type !== "element" || child.tagName !== "code") continue;
      const notes = fenceNotes(textOf(child), language, flags);
      title = notes.title;
      colouring.push(colour(child, language, notes));
    }
    if (title === undefined) return undefined;
    return element("figure", { className: ["titled-code"] }, element("figcaption", {}, title), pre);
  });
  await Promise.all(colouring);
};
