import type { Element, Root } from "hast";
import type { Transformer } from "unified";
import { decodePath } from "../../catalog/slug.ts";
import { visitElements } from "../../html/hast.ts";
import { names } from "../../safety/allowed.ts";
import { PAINT_PROPERTIES } from "../../safety/prose.ts";

/** Attributes that hold ids, with spaces between them. */
const ID_LISTS = names(`
  htmlFor headers list itemRef ariaActiveDescendant ariaControls ariaDescribedBy ariaDetails
  ariaErrorMessage ariaFlowTo ariaLabelledBy ariaOwns`);

/** Ids are lower-cased and numbered. This keeps what refers to one as it was written pointing at it. */
export const rehypeIdReferences = (): Transformer<Root> => (tree, file) => {
  const named = [...(file.data.propdefOutline?.named ?? [])];
  const isKept = ([node, written]: [Element, string | undefined]): boolean =>
    written === undefined || written === node.properties.id;
  if (named.every(isKept)) return;
  const given = new Map<string, string>();
  const fromText = new Set<string>();
  for (const [{ properties }, written] of named) {
    if (written === undefined) fromText.add(`#${String(properties.id)}`);
    else if (!given.has(written)) given.set(written, String(properties.id));
  }

  const follow = (id: string): string => given.get(id) ?? id;
  const inUrl = (fragment: string): string => given.get(decodePath(fragment)) ?? fragment;
  const rewritten = ({ tagName }: Element, name: string, value: string): string => {
    if (ID_LISTS.has(name)) return value.replace(/\S+/g, follow);
    // A link may mean the heading that has taken the id.
    if (name === "href" && tagName === "a" && fromText.has(value)) return value;
    if (name === "href" || name === "xLinkHref") return value.replace(/(?<=^#).+/, inUrl);
    if (name !== "style" && !PAINT_PROPERTIES.has(name)) return value;
    return value.replace(/(?<=\burl\(\s{0,9}["']?#)[^"')\s]+/gi, inUrl);
  };
  visitElements(tree, (node) => {
    for (const [name, value] of Object.entries(node.properties)) {
      if (typeof value === "string") node.properties[name] = rewritten(node, name, value);
      else if (Array.isArray(value) && ID_LISTS.has(name))
        node.properties[name] = value.map((each) => follow(String(each)));
    }
    return undefined;
  });
};
