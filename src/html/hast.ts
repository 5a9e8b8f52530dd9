import type { Element, ElementContent, Parents, Properties, Text } from "hast";
import { langAttributes } from "../languages/tags.ts";

declare module "hast" {
  interface ElementData {
    /** On a heading in another language: the id that it would have in English, where that is known. */
    englishId?: string;
  }
}

export const text = (value: string): Text => ({ type: "text", value });

type Content = ElementContent | string | (ElementContent | string)[];

export function element(tagName: string, properties: Properties, ...content: Content[]): Element {
  const children: ElementContent[] = [];
  for (const part of content)
    for (const each of Array.isArray(part) ? part : [part])
      children.push(typeof each === "string" ? text(each) : each);
  return { type: "element", tagName, properties, children };
}

export const code = (...content: Content[]): Element => element("code", {}, content.flat());

/** Badges are not part of a heading's or a term's text. */
export const isBadge = ({ properties }: Element): boolean =>
  Array.isArray(properties.className) && properties.className.includes("badge");

export function textOf(node: ElementContent): string {
  if (node.type === "text") return node.value;
  return node.type === "element" && !isBadge(node) ? node.children.map(textOf).join("") : "";
}

const RANKS = new Map([1, 2, 3, 4, 5, 6].map((rank) => [`h${rank}`, rank]));

export const headingRank = ({ tagName }: Element): number | undefined => RANKS.get(tagName);

/** Calls `visitor` on every element below `parent`, outer ones first. What it returns takes its place. */
export function visitElements(
  parent: Parents,
  visitor: (node: Element) => ElementContent | undefined,
): void {
  const { children } = parent;
  for (let index = 0; index < children.length; index++) {
    const child = children[index];
    if (child?.type !== "element") continue;
    const replacement = visitor(child);
    if (replacement) children[index] = replacement;
    visitElements(child, visitor);
  }
}

/** Plugins also write classes as one string, or under `class`. */
export const classesOf = ({ properties }: Element): string[] =>
  [properties.className ?? [], properties.class ?? []]
    .flat()
    .flatMap((each) => String(each).match(/\S+/g) ?? []);

export function setClasses({ properties }: Element, classes: string[]): void {
  properties.className = classes.length > 0 ? classes : undefined;
  delete properties.class;
}

/** A link cannot hold another: the outer one stays, and of an inner one its content and any id. */
export function withoutNestedLinks(node: Element, isInLink = false): Element {
  if (!node.children.some(({ type }) => type === "element")) return node;
  const isInside = isInLink || node.tagName === "a";
  node.children = node.children.flatMap((child) => {
    if (child.type !== "element") return child;
    const { tagName, properties, children } = withoutNestedLinks(child, isInside);
    if (!isInside || tagName !== "a") return child;
    return properties.id === undefined
      ? children
      : element("span", { id: properties.id }, children);
  });
  return node;
}

/** A heading's id as it would be in English, by which the usual sections are found in any language. */
export const englishIdOf = ({ data, properties }: Element): unknown =>
  data?.englishId ?? properties.id;

/** Nodes in another language than the text around them. Without one, they stay as they are. */
export const inLanguage = (lang: string | undefined, nodes: ElementContent[]): ElementContent[] =>
  lang === undefined ? nodes : [element("span", langAttributes(lang), nodes)];
