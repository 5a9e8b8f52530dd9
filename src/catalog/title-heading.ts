import { decodeHTML } from "entities/decode";
import type { Nodes, Root, RootContent } from "mdast";
import { createRequire } from "node:module";
import { DRAWING_ELEMENTS, HTML_ELEMENTS } from "../safety/allowed.ts";
import { withEmoji } from "../source/emoji.ts";
import { assertNotHopeless } from "../source/limits.ts";

/** What ends a heading to give it an id: `{#id}`, also with classes, or the same in a comment. */
export const CUSTOM_ID =
  /\{(?::|\/\*)? *(?:\.[\w-]+ +){0,9}#([^\s{}*]{1,200})(?: +(?:\.[\w-]+|[\w-]+=[^\s{}]+)){0,9} *(?:\*\/)?\}$/;

const MAY_HAVE_H1 = /^ {0,3}(#[ \t]|=+[ \t]*$)|<h1[\s>]/im;
const HTML_HEADING = /<h([1-6])(?:\s[^<>]*)?>(.{0,4000}?)<\/h\1\s*>/gis;
const MAX_LENGTH = 4000;

const isElement = (name: string): boolean =>
  name === "font" || HTML_ELEMENTS.has(name) || DRAWING_ELEMENTS.has(name);

const withoutComments = (html: string): string => html.replace(/<!--.*?(-->|$)/gs, "");
const htmlText = (html: string): string =>
  decodeHTML(
    html
      .replace(/<\/?code>/gi, "`")
      .replace(/<br\s*\/?>/gi, " ")
      .replace(/<\/?([a-z][^\s<>/]*)[^<>]*>/gi, (tag, name: string) =>
        isElement(name.toLowerCase()) ? "" : tag,
      ),
  );

/** With backticks around code, as titles have it. Images are left out: most are badges. */
function textOf(node: Nodes): string {
  if (node.type === "inlineCode") return `\`${node.value}\``;
  if (node.type === "html") return htmlText(withoutComments(node.value));
  if (node.type === "text" || node.type === "code") return node.value;
  return "children" in node ? node.children.map(textOf).join("") : "";
}

/** The title in a heading that has nothing but a logo. */
const altIn = (markup: string): string =>
  /(?<=!\[)[^\]]+|(?<=\salt=")[^"]+/.exec(markup)?.[0] ?? "";

function headingsIn(node: RootContent, body: string): { rank: number; text: string }[] {
  if (node.type === "html")
    return Array.from(
      withoutComments(node.value).matchAll(HTML_HEADING),
      ([, rank, html = ""]) => ({
        rank: Number(rank),
        text: htmlText(html).trim() || altIn(html),
      }),
    );
  if (node.type !== "heading") return [];
  const markup = body.slice(node.position?.start.offset, node.position?.end.offset);
  const text = markup.length > MAX_LENGTH ? "" : textOf(node).trim() || altIn(markup);
  return [{ rank: node.depth, text }];
}

/** The text of a first-level heading that is the page's first, and either opens it or is its only one. */
export function titleHeadingOf(body: string): string | undefined {
  if (!MAY_HAVE_H1.test(body)) return undefined;
  assertNotHopeless(body);
  // Most sites give titles in front matter, and so need no parser until they compile.
  const { markdownToMdast } = createRequire(import.meta.url)("satteri") as typeof import("satteri");
  const { children } = markdownToMdast(body, { features: { frontmatter: false } }) as Root;
  const byBlock = children.map((node) => headingsIn(node, body));
  const [first, ...others] = byBlock.flat();
  if (first?.rank !== 1) return undefined;
  const before = children.slice(
    0,
    byBlock.findIndex(({ length }) => length > 0),
  );
  if (others.some(({ rank }) => rank === 1) && before.some((node) => textOf(node).trim()))
    return undefined;
  const title = first.text
    .replace(CUSTOM_ID, "")
    .replace(/\{\{\s*[\w-]+\s*\(\s*["']([^"']*)["'][^{}]*\}\}/g, "`$1`")
    .replace(/\{\{\s*[\w-]+_inline\s*\}\}/gi, "");
  return withEmoji(title).replace(/\s+/g, " ").trim() || undefined;
}
