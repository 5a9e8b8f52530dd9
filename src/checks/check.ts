import type { Element, ElementContent, Root } from "hast";
import { englishIdOf, headingRank } from "../html/hast.ts";
import type { PageInput } from "../markdown/page-file.ts";
import type { Section } from "../markdown/sections.ts";
import type { Fence } from "../samples/sample.ts";
import type { Point } from "../source/diagnostic.ts";
import type { RULES } from "./rule-names.ts";

/** A page as the rules see it: after its macros and the site's plugins, and before highlighting. */
export interface CheckedPage extends PageInput {
  readonly tree: Root;
  readonly fences: ReadonlyMap<Element, Fence>;
  readonly usedFences: ReadonlySet<Fence>;
  /** For a translation: the sections of its original. */
  readonly originalSections?: readonly Section[];
}

export interface PageCheck {
  rule: (typeof RULES)[number];
  /** A message says what is wrong and how to mend it. */
  run: (checked: CheckedPage, report: (at: Point, message: string) => void) => void;
}

/** A fence flagged `no-<rule>` is exempt from that rule. */
export const isExempt = (fence: Fence, rule: PageCheck["rule"]): boolean =>
  fence.flags.includes(`no-${rule}`);

export const childElements = (node: { children: readonly { type: string }[] }): Element[] =>
  node.children.filter((child): child is Element => child.type === "element");

export function descendants(node: ElementContent, tagName: string): Element[] {
  if (node.type !== "element") return [];
  return node.tagName === tagName
    ? [node]
    : node.children.flatMap((child) => descendants(child, tagName));
}

/** A heading, and the elements under it up to the next heading of its rank or above. */
export function sectionOf(
  { tree }: CheckedPage,
  id: string,
): { heading: Element; content: Element[] } | undefined {
  const elements = childElements(tree);
  const start = elements.findIndex(
    (element) => headingRank(element) && englishIdOf(element) === id,
  );
  const heading = elements[start];
  if (!heading) return undefined;
  const end = elements.findIndex(
    (element, index) => index > start && (headingRank(element) ?? 7) <= (headingRank(heading) ?? 0),
  );
  return { heading, content: elements.slice(start + 1, end < 0 ? undefined : end) };
}
