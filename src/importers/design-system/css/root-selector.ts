import type { CssNode, PseudoClassSelector } from "css-tree";
import parseSelector from "css-tree/selector-parser";
import { list } from "postcss";
import { attempt } from "../../../source/files.ts";

/** One way in which a selector can match the element at the top of a page. */
export interface RootMatch {
  /** The selector of the list that it comes from. */
  text: string;
  /** The element that it names. Without one, it may as well be meant for a component. */
  anchor?: "html" | "body" | "host";
  /** The classes and attributes that the element must have, such as `.dark`. */
  marks: string[];
  /** Sets of them that it must not have. */
  without: string[][];
  specificity: number;
}

type Part = Omit<RootMatch, "text">;

const [CLASS, MAX_WAYS] = [1000, 32];
const ANY: Part = { marks: [], without: [], specificity: 0 };
const marked = (...marks: string[]): Part[] => [{ ...ANY, marks, specificity: CLASS }];

function childrenOf(node: CssNode): CssNode[] {
  return "children" in node ? (node.children?.toArray() ?? []) : [];
}

function ofPseudoClass(node: PseudoClassSelector, text: string): Part[] {
  const name = node.name.toLowerCase();
  const [argument] = childrenOf(node);
  const selectors =
    argument?.type === "SelectorList" ? childrenOf(argument) : [argument ?? []].flat();
  const inner = (): Part[] => selectors.flatMap((each) => ofCompound(childrenOf(each), text));
  if (name === "root") return [{ ...ANY, anchor: "html", specificity: CLASS }];
  if (name === "host")
    return (argument ? inner() : [ANY]).map((part) => ({
      ...part,
      anchor: "host",
      specificity: part.specificity + CLASS,
    }));
  if (name === "is") return inner();
  if (name === "where") return inner().map((part) => ({ ...part, specificity: 0 }));
  if (name === "not")
    return [{ ...ANY, without: inner().map(({ marks }) => marks), specificity: CLASS }];
  const isOfDocument = ["lang", "dir", "has"].includes(name);
  return isOfDocument ? marked(text.slice(node.loc?.start.offset, node.loc?.end.offset)) : [];
}

function ofSimple(node: CssNode, text: string): Part[] {
  if (node.type === "ClassSelector") return marked(`.${node.name}`);
  if (node.type === "PseudoClassSelector") return ofPseudoClass(node, text);
  if (node.type === "AttributeSelector") {
    const {
      name: { name },
      matcher,
      value,
    } = node;
    if (!value) return marked(`[${name}]`);
    return marked(
      `[${name}]`,
      `[${name}${matcher}${value.type === "String" ? value.value : value.name}]`,
    );
  }
  const name = node.type === "TypeSelector" ? node.name.toLowerCase() : "";
  if (name === "*") return [ANY];
  return name === "html" || name === "body" ? [{ ...ANY, anchor: name, specificity: 1 }] : [];
}

function ofCompound(nodes: CssNode[], text: string): Part[] {
  // In `html.dark body`, all that comes before the body is about the root.
  const [last, before] = [nodes.at(-1), nodes.at(-2)];
  const isAboveBody =
    last?.type === "TypeSelector" && last.name === "body" && before?.type === "Combinator";
  return nodes
    .filter((node) => !(isAboveBody && node === before))
    .reduce<Part[]>(
      (ways, node) =>
        ofSimple(node, text)
          .flatMap((part) =>
            ways.map((way) => ({
              anchor: part.anchor ?? way.anchor,
              marks: [...way.marks, ...part.marks],
              without: [...way.without, ...part.without],
              specificity: way.specificity + part.specificity,
            })),
          )
          .slice(0, MAX_WAYS),
      [ANY],
    );
}

export function rootMatchesOf(selectorList: string): RootMatch[] {
  return list.comma(selectorList).flatMap((text) => {
    const tree = attempt(() => parseSelector(text, { context: "selector", positions: true }));
    return (tree ? ofCompound(childrenOf(tree), text) : [])
      .filter(({ anchor, marks }) => anchor ?? (marks.length > 0 || text === "*"))
      .map((part) => ({ ...part, text, anchor: text === "*" ? "html" : part.anchor }));
  });
}
