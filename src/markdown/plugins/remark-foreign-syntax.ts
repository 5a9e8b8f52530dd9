import type { Nodes, Parents, Root } from "mdast";
import type { Transformer } from "unified";
import { inputOf, warn } from "../page-file.ts";

/** A tag whose name is a component's: HTML's are written in one case, and `List<Item>` is a type. */
export const COMPONENT_TAG = /(?<!\w)<(?![BH]r\b)[A-Z][a-z]\w*(?=[\s/>.])/;

const PLUGIN = "or add a remark plugin for it";

/** Other tools' syntax: what it looks like, its name, and what to do. */
const KNOWN: [pattern: RegExp, name: string, mend: string][] = [
  [COMPONENT_TAG, "an MDX or Vue component", "Write Markdown or a macro, or put it in backticks"],
  [/\{\/\*(?! *#)/, "an MDX comment", "Write `<!-- … -->`"],
  [/\{(?:props|frontMatter|frontmatter)\.\w+/, "an MDX expression", "Write out its value"],
  [/\{\{\s*\$\w+/, "a Vue expression", "Write out its value"],
  [/\{%-? *\w+/, "a Liquid or Markdoc tag", "Write Markdown or a macro"],
  [/\{\{[<%] *\w+/, "a Hugo shortcode", "Write Markdown or a macro"],
  [/^<<< +\S+/, "a VitePress snippet", "Paste the code into a fence"],
  [/^::[a-z][\w-]*\[[^\]\n]*\](?=\{|$)/, "a directive", `Write a macro, ${PLUGIN}`],
  [/<!-- *@include/, "a VitePress include", "Paste the text in"],
  [
    /^(?:!!!|\?\?\?\+?) +[a-z]+/,
    "a MkDocs admonition",
    "Write `:::note` above the text and `:::` below",
  ],
  [
    /\$\$[^$]{1,2000}\$\$|(?<![\w$])\$(?=[^$\n]{0,200}[_^\\=])[^\s$][^$\n]{1,200}(?<!\s)\$(?![\w$])/,
    "TeX math",
    `Write MathML, ${PLUGIN}`,
  ],
  [
    /(?<=[)*`])\{:? *(?:[.#][a-z][\w-]*|[a-z]+=\S)[^{}\n]{0,99}\}/,
    "a list of attributes",
    `Write the element in HTML, ${PLUGIN}`,
  ],
];

const IMPORT = /^import\s+(?:[\w$*{},\s]{1,400}\sfrom\s+)?["'][^"'\n]+["'];?$/m;
const EXPORT = /^export\s+(?:const\s+[\w$]+\s*=|function\s+[\w$]+\s*\()/m;
/** Asks for a table of contents, which every page has. */
const CONTENTS = /^(?:\[\[_?toc_?\]\]|\[TOC\])$/im;

const ANY = new RegExp(
  [IMPORT, EXPORT, ...KNOWN.map(([pattern]) => pattern)].map(({ source }) => source).join("|"),
  "m",
);

/** Names each piece of another tool's syntax that no plugin has taken. */
export const remarkForeignSyntax = (): Transformer<Root> => (tree, file) => {
  const { source, pointAt } = inputOf(file);
  if (!ANY.test(source) && !CONTENTS.test(source)) return;
  const rangeOf = ({ position }: Nodes): [number, number] => [
    position?.start.offset ?? 0,
    position?.end.offset ?? 0,
  ];
  const report = (offset: number, message: string): void =>
    warn(file, pointAt(offset), "unsupported-syntax", message);

  const inspect = (node: Nodes): void => {
    const [start, end] = rangeOf(node);
    // One character more, for the patterns that depend on what comes before.
    const from = Math.max(0, start - 1);
    const text = source.slice(from, end);
    if (node.type === "html" && /^\s*<(pre|code|script|style|!--(?! *@))/i.test(text)) return;
    for (const [pattern, name, mend] of KNOWN)
      for (const { 0: found, index } of text.matchAll(new RegExp(pattern, "gm")))
        if (from + index >= start && text[index - 1] !== "\\")
          report(
            from + index,
            `\`${found.replace(/\n.*/s, "")}\` is ${name}, which is not supported. ${mend}.`,
          );
  };

  const isKept = (node: Nodes): boolean => {
    if (node.type !== "paragraph") return true;
    const [start, end] = rangeOf(node);
    const text = source.slice(start, end);
    if (CONTENTS.exec(text)?.[0] === text) return false;
    if (text.search(IMPORT) !== 0 && text.search(EXPORT) !== 0) return true;
    const hasMore = text.split(IMPORT).some((rest) => rest.trim() !== "");
    const message = `This MDX \`${text.slice(0, 6)}\` is not supported${hasMore ? "" : ", and is left out"}. Remove it, and use macros in place of components.`;
    report(start, message);
    return hasMore;
  };

  const visit = (parent: Parents): void => {
    for (const node of parent.children) {
      if (node.type === "text" || node.type === "html") inspect(node);
      else if ("children" in node) visit(node);
    }
  };
  tree.children = tree.children.filter(isKept);
  visit(tree);
};
