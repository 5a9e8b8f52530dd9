import type { Parents, Root } from "hast";
import { textOf } from "../macros/hast.ts";
import { headingRank } from "./outline.ts";

export interface ProseSection {
  id: string;
  heading: string;
  text: string;
}

const INLINE = new Set(["a", "code", "em", "strong", "span", "sub", "sup"]);

/** The page's words under each second- and third-level heading, without code blocks. */
export function proseSections(tree: Root): ProseSection[] {
  let section: ProseSection = { id: "", heading: "", text: "" };
  const sections = [section];
  const visit = (parent: Parents): void => {
    for (const node of parent.children) {
      if (node.type === "text") section.text += node.value;
      if (node.type !== "element" || node.tagName === "pre" || node.tagName === "math") continue;
      if ((headingRank(node) ?? 7) <= 3) {
        sections.push(
          (section = {
            id: String(node.properties.id ?? ""),
            heading: textOf(node).trim(),
            text: "",
          }),
        );
      } else visit(node);
      if (!INLINE.has(node.tagName)) section.text += " ";
    }
  };
  visit(tree);
  return sections;
}

/** The text of the first paragraph. */
export function summaryOf(tree: Root): string {
  const paragraphs = tree.children.filter(
    (node) => node.type === "element" && node.tagName === "p",
  );
  const texts = paragraphs
    .values()
    .map((node) => (node.type === "element" ? textOf(node) : "").replace(/\s+/g, " ").trim());
  return texts.find(Boolean) ?? "";
}
