import Slugger from "github-slugger";
import type { Element, Root } from "hast";
import type { Transformer } from "unified";
import { element, headingRank, textOf, visitElements } from "../../html/hast.ts";
import { names } from "../../safety/allowed.ts";
import { idsOf } from "../ids.ts";
import { inputOf } from "../page-file.ts";

/** Elements that may start with an empty `<span>`. */
const HOLDERS = names(`
  h1 h2 h3 h4 h5 h6 p div span a li dt dd td th caption figcaption summary legend section aside
  blockquote label`);

/** VitePress keeps a hyphen where GitHub drops a sign, and takes off accents. */
const vitePressId = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .replace(/[\s!-/:-@[-`{-~“”‘’]+/g, "-")
    .replace(/^-|-$/g, "")
    .replace(/^\d/, "_$&")
    .toLowerCase();

/** The id that GitHub gives each of a page's headings, then VitePress's. Both number equal headings alike. */
export const otherToolsIds = (
  headings: readonly Element[],
  wordsOf: (heading: Element) => string = textOf,
): [Element, string][] =>
  [(text: string) => text, vitePressId].flatMap((prepare) => {
    const slugger = new Slugger();
    return headings.map((node): [Element, string] => [node, slugger.slug(prepare(wordsOf(node)))]);
  });

/** Puts an element for each of `others`' ids at the start of its owner, or else just before that. */
function addAnchors(parent: Root | Element, others: Map<Element, string[]>): string[] {
  const holds = parent.type === "root" || HOLDERS.has(parent.tagName);
  const anchors = (ids: string[]): Element[] => ids.map((id) => element("span", { id }));
  const left: string[][] = [];
  parent.children = (parent.children as Element["children"]).flatMap((node) => {
    if (node.type !== "element") return node;
    const own = others.get(node) ?? [];
    // An HTML element cannot stand in a drawing, not even in one of its links.
    const below = /^(svg|math)$/.test(node.tagName)
      ? idsBelow(node, others)
      : addAnchors(node, others);
    if (HOLDERS.has(node.tagName)) node.children = [...anchors(own), ...node.children];
    else if (holds) return [...anchors([...own, ...below]), node];
    else left.push(own, below);
    return node;
  });
  return left.flat();
}

const idsBelow = ({ children }: Element, others: Map<Element, string[]>): string[] =>
  children.flatMap((node) =>
    node.type === "element" ? [...(others.get(node) ?? []), ...idsBelow(node, others)] : [],
  );

/**
 * Lets links land that use another id than the page's own: one as it was written, or the one that
 * GitHub or VitePress gives a heading. A site of MDN's pages alone gets only those that a page asks for.
 */
export const rehypeOtherIds = (): Transformer<Root> => (tree, file) => {
  const { page, lookups, source } = inputOf(file);
  const ids = idsOf(file);
  if (/<a\s[^<>]*name\s*=/i.test(source))
    visitElements(tree, ({ tagName, properties: { name } }) => {
      if (tagName === "a" && typeof name === "string" && !ids.has(name)) ids.claim(name);
      return undefined;
    });
  const asked = new Set(
    (file.data.propdefLinks ?? []).flatMap(({ target: { slug, fragment } }) =>
      slug === page.slug && fragment && !ids.has(fragment) ? fragment : [],
    ),
  );
  const takesAll = lookups.catalog.hasOrdinaryPages();
  const others = new Map<Element, string[]>();
  const offer = (node: Element, id: string | undefined): void => {
    if (id && !ids.has(id)) others.set(node, [...(others.get(node) ?? []), ids.claim(id)]);
  };
  const named = [...(file.data.propdefOutline?.named ?? [])];
  for (const [node, written] of named) {
    offer(node, written);
    offer(node, node.data?.lineId);
  }
  const headings =
    takesAll || asked.size > 0
      ? named.filter(([node, written]) => headingRank(node) && written !== "footnote-label")
      : [];
  // A generated page's ids are the same in every language.
  const wordsOf =
    page.file === undefined
      ? ({ properties }: Element) => String(properties.id).replaceAll("_", " ")
      : textOf;
  for (const [node, id] of otherToolsIds(
    headings.map(([node]) => node),
    wordsOf,
  ))
    if (takesAll || asked.has(id)) offer(node, id);
  // GitHub ignores case, has this before each id, and calls the top `readme`.
  for (const fragment of page.isOrdinary ? asked : []) {
    const id = fragment.toLowerCase().replace(/^user-content-/, "");
    const [owner] =
      named.find(([node]) => node.properties.id === id || others.get(node)?.includes(id)) ??
      (id === "readme" ? named[0] : undefined) ??
      [];
    if (owner) offer(owner, fragment);
  }
  if (others.size > 0) addAnchors(tree, others);
};
