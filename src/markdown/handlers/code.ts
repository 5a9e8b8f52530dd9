import type { Element } from "hast";
import type { Code, Html, InlineCode, Literal } from "mdast";
import { defaultHandlers, type State } from "mdast-util-to-hast";
import { element } from "../../html/hast.ts";
import { LANGUAGE } from "../fences.ts";

declare module "hast" {
  interface Data {
    /** On raw HTML that is in the page's own text. */
    isAuthored?: boolean;
  }
}

/** `\{` and `\}` lose their backslash even where Markdown would keep it. */
const unescaped = (value: string): string => value.replace(/\\([{}])/g, "$1");

const withoutEscapes = <Node extends Literal>(node: Node): Node =>
  node.value.includes("\\") ? { ...node, value: unescaped(node.value) } : node;

/** The info string rides on the element, so that it outlives raw HTML parsing and plugins. */
export function code(state: State, node: Code): Element {
  const dataInfo = [node.lang, node.meta].filter(Boolean).join(" ");
  const [language] = LANGUAGE.exec(dataInfo) ?? [];
  const className = language ? [`language-${language.replace(/-nolint$/i, "")}`] : undefined;
  const inner = element("code", { className }, unescaped(node.value));
  if (node.meta) inner.data = { meta: node.meta };
  const pre = element("pre", { dataInfo }, state.applyData(node, inner));
  state.patch(node, pre);
  return pre;
}

export function inlineCode(state: State, node: InlineCode): Element {
  return defaultHandlers.inlineCode(state, withoutEscapes(node));
}

export function html(state: State, node: Html): ReturnType<typeof defaultHandlers.html> {
  const result = defaultHandlers.html(state, withoutEscapes(node));
  // A plugin can ask for an element around it.
  for (const each of result?.type === "element" ? result.children : [result])
    if (each?.type === "raw") each.data = { isAuthored: node.data?.isAuthored };
  return result;
}
