import type { Root } from "hast";
import type { Transformer } from "unified";
import type { VFile } from "vfile";
import { idFromText } from "../../catalog/ids.ts";
import { element, textOf, visitElements } from "../../html/hast.ts";
import { isEnglish } from "../../languages/tags.ts";
import { idsOf } from "../ids.ts";
import { inputOf, type PageInput } from "../page-file.ts";
import { pairSections } from "../pair-sections.ts";
import { flattened, sectionsOf, TERM_LEVEL, type Section } from "../sections.ts";
import { otherToolsIds } from "./rehype-other-ids.ts";

declare module "hast" {
  interface ElementData {
    /** The id that a heading or a term has in the original. */
    originalId?: string;
    /** Other ids that lead to it. */
    aliases?: string[];
  }
}

declare module "vfile" {
  interface DataMap {
    /** The sections of the page that this is a translation of. */
    propdefOriginal: Section[];
  }
}

/** MDN keeps a no-break or an ideographic space in an id, where propdef writes `_`. */
function idOnMdn({ node, id, name }: Section): string | undefined {
  const spelled = idFromText(textOf(node), /[ \t\n]+/g);
  return spelled !== name && id.startsWith(name) ? spelled + id.slice(name.length) : undefined;
}

/** Lets a translated heading or term answer to its original's id too: in links, samples and rules. */
export const rehypeOriginalIds =
  (readOriginal: (input: PageInput) => Promise<Section[]>): Transformer<Root> =>
  async (tree: Root, file: VFile) => {
    const input = inputOf(file);
    const { page, lookups } = input;
    const outline = file.data.propdefOutline;
    if (!outline || page.file === undefined || (!page.original && isEnglish(lookups.language.tag)))
      return;
    const own = sectionsOf(tree, input.calls, lookups.language);
    const originals = page.original ? (file.data.propdefOriginal = await readOriginal(input)) : [];
    const pairs = pairSections(own, originals);
    const headings = lookups.catalog.hasOrdinaryPages()
      ? flattened(originals).filter(({ level }) => level < TERM_LEVEL)
      : [];
    const otherIds = Map.groupBy(otherToolsIds(headings.map(({ node }) => node)), ([node]) => node);
    const regions = new Map(outline.regions.map((region) => [region.id, region]));
    const ids = idsOf(file);
    const isOriginalEnglish = isEnglish(lookups.catalog.siteLang());
    for (const section of flattened(own)) {
      const [original, region] = [pairs.get(section), regions.get(section.id)];
      const elsewhere = (original && otherIds.get(original.node))?.map(([, id]) => id);
      const aliases = [...new Set([original?.id, idOnMdn(section), elsewhere].flat())].flatMap(
        (id) => (id && !ids.has(id) ? ids.claim(id) : []),
      );
      for (const id of aliases)
        if (region)
          outline.regions.push({
            id,
            start: region.start,
            end: region.end,
            aliasOf: textOf(section.node).trim(),
          });
      const englishId = (isOriginalEnglish ? original?.id : original?.role) ?? section.role;
      section.node.data = { ...section.node.data, englishId, aliases, originalId: original?.id };
    }
  };

/** Puts those ids into the page. */
export const rehypeAliases = (): Transformer<Root> => (tree, file) => {
  if (inputOf(file).lookups.language.tag === "en" && !file.data.propdefOriginal) return;
  visitElements(tree, (node) => {
    const { aliases = [], originalId } = node.data ?? {};
    // The language picker takes the reader to the original's id.
    const marks = aliases.map((id) =>
      element("span", { id, dataAlias: id === originalId ? "" : undefined }),
    );
    if (marks.length > 0) node.children = [...marks, ...node.children];
  });
};
