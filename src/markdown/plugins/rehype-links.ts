import type { Element, Root } from "hast";
import type { Transformer } from "unified";
import type { VFile } from "vfile";
import { hasScheme } from "../../catalog/links.ts";
import { decodePath } from "../../catalog/slug.ts";
import { visitElements } from "../../html/hast.ts";
import { mapSrcset } from "../../html/srcset.ts";
import { isSafeAs, UNSAFE_URL } from "../../safety/urls.ts";
import type { Point } from "../../source/diagnostic.ts";
import { reportLink, resolveWritten } from "../links.ts";
import { inputOf, warn, type PageInput } from "../page-file.ts";

const URL_PROPERTIES = ["href", "src", "poster"];
const MAX_SHIFT = 2000;

/** Where an element's URL stands in the source, and how it is spelled there. A tag may have it twice, so places are `taken`. */
function locate(
  node: Element,
  url: string,
  { source, pointAt }: PageInput,
  taken: Set<number>,
): Point & { written: string; isLiteral: boolean } {
  const [start = 0, end = 0] = [node.position?.start.offset, node.position?.end.offset];
  const own = source.slice(start, end);
  const isMarkdown = /^!?\[/.test(own);
  // Raw HTML in a list or a quote has lost its indentation, so its offsets fall short of the truth.
  const isShifted =
    !isMarkdown && own.slice(1, node.tagName.length + 1).toLowerCase() !== node.tagName;
  const markup = isShifted ? source.slice(start, end + MAX_SHIFT) : own;
  const opening = isMarkdown ? /\]\(\s*<?/g : /\s(?:href|src|srcset|poster)\s*=\s*["']?|,\s*/gi;
  const place = (offset: number, written: string): ReturnType<typeof locate> => ({
    ...pointAt(offset),
    written,
    isLiteral: true,
  });
  const spelledAt = (text: string, offset: number): string | undefined => {
    const run = /^(?:[^\s()<>"']|\([^\s()]*\)|'(?![\s>/]))+/.exec(
      text.slice(offset, offset + 4000),
    )?.[0];
    const enclosed = /^[^<>"\n]+/.exec(text.slice(offset, offset + 4000))?.[0];
    const meansUrl = (spelling = ""): boolean =>
      decodePath(spelling.replace(/\\(\W)/g, "$1").replaceAll("&amp;", "&")) === decodePath(url);
    return [run, run?.replace(/,$/, ""), enclosed].find(meansUrl);
  };
  const openings = [...markup.matchAll(opening)];
  for (const match of isMarkdown ? openings.reverse() : openings) {
    const offset = match.index + match[0].length;
    const written = !taken.has(offset) && spelledAt(markup, offset);
    if (!written) continue;
    taken.add(offset);
    return place(start + offset, written);
  }
  // `[text][label]` has its URL on the line that defines the label.
  for (const match of markup.endsWith("]") ? source.matchAll(/^[ >]*\[[^\]\n]+\]:\s*<?/gm) : []) {
    const written = spelledAt(source, match.index + match[0].length);
    if (written) return place(match.index + match[0].length, written);
  }
  return { ...pointAt(start), written: url, isLiteral: false };
}

const mayHaveUrl = ({ tagName, properties: { href, src, poster, srcSet } }: Element): boolean =>
  tagName === "img" || (href ?? src ?? poster ?? srcSet) !== undefined;

function resolveUrls(node: Element, file: VFile): undefined {
  const input = inputOf(file);
  const { source, pointOf } = input;
  const taken = new Set<number>();
  const follow = (url: string, isImage: boolean): string | undefined => {
    if (hasScheme(url)) return url;
    let target = resolveWritten(url, input);
    if (target.flaw === "missing" && !isImage)
      target = input.lookups.catalog.toSourceFile(url, input.page.slug) ?? target;
    reportLink({ ...locate(node, url, input, taken), isFromMacro: false, target }, isImage, file);
    return target.href;
  };
  for (const property of URL_PROPERTIES) {
    const url = node.properties[property];
    if (typeof url !== "string") continue;
    if (!isSafeAs(property, url)) {
      warn(file, pointOf(node), "unsafe-html", UNSAFE_URL);
      node.properties[property] = undefined;
    } else node.properties[property] = follow(url, property !== "href");
  }
  if (typeof node.properties.srcSet === "string") {
    node.properties.srcSet = mapSrcset(node.properties.srcSet, (url) => follow(url, true) ?? url);
  }
  if (node.tagName !== "img") return;
  const isMarkdown = source[node.position?.start.offset ?? 0] === "!";
  if (node.properties.alt === undefined || (isMarkdown && node.properties.alt === "")) {
    warn(
      file,
      pointOf(node),
      "missing-alt",
      'The image has no alternative text. Describe it: `![what it shows](file)`, or use `<img alt="">` for decoration.',
    );
  }
}

/** Points each written link and image at its target, and reports what is wrong with it. */
export const rehypeLinks = (): Transformer<Root> => (tree, file) =>
  visitElements(tree, (node) => (mayHaveUrl(node) ? resolveUrls(node, file) : undefined));
