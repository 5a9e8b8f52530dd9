import type { Element } from "hast";
import { hasScheme, type Target } from "../catalog/links.ts";
import { decodePath } from "../catalog/slug.ts";
import type { Point } from "../source/diagnostic.ts";
import type { Draft } from "./draft.ts";
import { isSafeAs, UNSAFE_URL } from "./sanitize.ts";

const URL_PROPERTIES = ["href", "src", "poster"];
const MAX_SHIFT = 2000;

export function resolveWritten(
  url: string,
  { lookups, page }: Draft,
  fromSlug = page.slug,
): Target {
  if (hasScheme(url)) return { href: url };
  if (url.startsWith("#")) return { href: url, slug: fromSlug, fragment: decodePath(url.slice(1)) };
  return url.startsWith("/")
    ? lookups.catalog.toWritten(url)
    : lookups.catalog.toWritten(url, fromSlug);
}

/** Where an element's URL stands in the source, and how it is spelled there. */
function locate(
  node: Element,
  url: string,
  draft: Draft,
): Point & { written: string; isLiteral: boolean } {
  const [start = 0, end = 0] = [node.position?.start.offset, node.position?.end.offset];
  const own = draft.source.slice(start, end);
  const isMarkdown = /^!?\[/.test(own);
  // Raw HTML in a list or a quote has lost its indentation, so its offsets fall short of the truth.
  const isShifted =
    !isMarkdown && own.slice(1, node.tagName.length + 1).toLowerCase() !== node.tagName;
  const markup = isShifted ? draft.source.slice(start, end + MAX_SHIFT) : own;
  const opening = isMarkdown ? /\]\(\s*<?/g : /\s(?:href|src|srcset|poster)\s*=\s*["']?|,\s+/gi;
  const place = (offset: number, written: string): ReturnType<typeof locate> => ({
    ...draft.pointAt(offset),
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
    return [run, enclosed].find(meansUrl);
  };
  const openings = [...markup.matchAll(opening)];
  for (const match of isMarkdown ? openings.reverse() : openings) {
    const written = spelledAt(markup, match.index + match[0].length);
    if (written) return place(start + match.index + match[0].length, written);
  }
  // `[text][label]` has its URL on the line that defines the label.
  for (const match of markup.endsWith("]")
    ? draft.source.matchAll(/^[ >]*\[[^\]\n]+\]:\s*<?/gm)
    : []) {
    const written = spelledAt(draft.source, match.index + match[0].length);
    if (written) return place(match.index + match[0].length, written);
  }
  return { ...draft.pointAt(start), written: url, isLiteral: false };
}

/** Points a written link or image at its target, and reports what is wrong with it. */
export function resolveUrls(node: Element, draft: Draft): void {
  const follow = (url: string, isImage: boolean): string | undefined => {
    if (hasScheme(url)) return url;
    const target = resolveWritten(url, draft);
    reportLink({ ...locate(node, url, draft), isFromMacro: false, target }, isImage, draft);
    return target.href;
  };
  for (const property of URL_PROPERTIES) {
    const url = node.properties[property];
    if (typeof url !== "string") continue;
    if (!isSafeAs(property, url)) {
      draft.warn(draft.pointOf(node), "unsafe-html", UNSAFE_URL);
      node.properties[property] = undefined;
    } else node.properties[property] = follow(url, property !== "href");
  }
  if (typeof node.properties.srcSet === "string") {
    node.properties.srcSet = node.properties.srcSet.replace(
      /(?<=^\s*|,\s+)[^\s,]+/g,
      (url) => follow(url, true) ?? url,
    );
  }
  if (node.tagName !== "img") return;
  const isMarkdown = draft.source[node.position?.start.offset ?? 0] === "!";
  if (node.properties.alt === undefined || (isMarkdown && node.properties.alt === "")) {
    draft.warn(
      draft.pointOf(node),
      "missing-alt",
      'The image has no alternative text. Describe it: `![what it shows](file)`, or use `<img alt="">` for decoration.',
    );
  }
}

export function reportLink(link: Draft["links"][number], isImage: boolean, draft: Draft): void {
  draft.links.push(link);
  const { written, target, line, column } = link;
  if (target.flaw === "missing" && isImage) {
    draft.warn(
      link,
      "missing-image",
      `There is no file \`${written}\`. Put it beside the page, or correct the path.`,
    );
  } else if (target.flaw === "missing") {
    const name = link.isFromMacro ? draft.lookups.catalog.nearestName(written) : undefined;
    const mend = name
      ? `Did you mean \`${name}\`?`
      : "Correct the link, write the page, or add a redirect.";
    draft.warn(link, "missing-link", `The site has no page for \`${written}\`. ${mend}`);
  } else if (target.flaw && target.mended !== undefined && !link.isFromMacro) {
    const fix = link.isLiteral
      ? { line, column, length: written.length, replacement: target.mended }
      : undefined;
    const problem =
      target.flaw === "redirected" ? "is redirected" : "is not spelled as its target is";
    draft.warn(
      link,
      `${target.flaw}-link`,
      `\`${written}\` ${problem}. Write \`${target.mended}\`.`,
      fix,
    );
  }
}
