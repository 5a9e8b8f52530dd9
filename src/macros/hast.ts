import type { Element, ElementContent, Properties, Text } from "hast";

export const text = (value: string): Text => ({ type: "text", value });

export function element(
  tagName: string,
  properties: Properties,
  ...content: (ElementContent | string)[]
): Element {
  return {
    type: "element",
    tagName,
    properties,
    children: content.map((each) => (typeof each === "string" ? text(each) : each)),
  };
}

export const code = (...content: (ElementContent | string)[]): Element =>
  element("code", {}, ...content);

/** Badges are not part of a heading's or a term's text. */
export const isBadge = ({ properties }: Element): boolean =>
  Array.isArray(properties.className) && properties.className.includes("badge");

export function textOf(node: ElementContent): string {
  if (node.type === "text") return node.value;
  return node.type === "element" && !isBadge(node) ? node.children.map(textOf).join("") : "";
}
