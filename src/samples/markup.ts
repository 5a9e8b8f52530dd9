import { LIMITS } from "../source/limits.ts";

/** A comment, a tag or a declaration. Each may be cut off by the end of the text. */
export const MARKUP =
  /<!--(?:-?>|[^]*?(?:--!?>|(?<comment>$)))|<(?<slash>\/?)(?<name>[a-z][^\s/>]*)(?:[^>=]+|=\s*(?:"[^"]*(?:"|(?<double>$))|'[^']*(?:'|(?<single>$)))?)*(?:>|(?<tag>$))|<[!?/][^>]*(?:>|(?<other>$))/gi;
/** Up to their end tag, all is text. */
const HOLDS_TEXT = /^(script|style|textarea|title|xmp|iframe|noscript|noembed|noframes)$/;
/** A script in these is not run as HTML's. */
const HOLDS_OTHER = /^(template|svg|math)$/;

/** What an HTML fence leaves open that would swallow whatever follows it. */
export interface OpenEnd {
  /** How it starts. */
  opening: string;
  closing: string;
}

/** What the last piece of markup leaves open. */
function cutIn({ 0: piece, groups = {} }: RegExpExecArray): OpenEnd | undefined {
  const isAt = (end: string): boolean => groups[end] === "";
  if (isAt("comment")) return { opening: "<!--", closing: "-->" };
  if (!isAt("tag") && !isAt("other")) return undefined;
  const quote = isAt("double") ? '"' : isAt("single") ? "'" : "";
  return { opening: piece.replace(/\s.*/s, ""), closing: `${quote}>` };
}

export function openEndOf(html: string): OpenEnd | undefined {
  const markup = new RegExp(MARKUP);
  const open: string[] = [];
  let cut: OpenEnd | undefined;
  for (let match = markup.exec(html); match; match = markup.exec(html)) {
    const { slash, name: written = "" } = match.groups ?? {};
    const name = written.toLowerCase();
    if (markup.lastIndex === html.length) cut = cutIn(match);
    const isForeign = open.length > 0 && open.at(-1) !== "template";
    if (slash) open.length = open.includes(name) ? open.lastIndexOf(name) : open.length;
    else if (HOLDS_OTHER.test(name) && !match[0].endsWith("/>") && open.length < LIMITS.markupDepth)
      open.push(name);
    else if (HOLDS_TEXT.test(name) && !isForeign) {
      const end = new RegExp(`</${name}[\\s/>]|$`, "gi");
      end.lastIndex = markup.lastIndex;
      markup.lastIndex = end.exec(html)?.index ?? html.length;
      if (markup.lastIndex === html.length) open.push(name);
    }
  }
  if (open.length === 0) return cut;
  const endTags = open.toReversed().map((name) => `</${name}>`);
  return {
    opening: cut?.opening ?? `<${open.at(-1)}>`,
    closing: (cut?.closing ?? "") + endTags.join(""),
  };
}

export const closedHtml = (html: string): string => html + (openEndOf(html)?.closing ?? "");

export function openEndProblem(html: string): string | undefined {
  const { opening, closing } = openEndOf(html) ?? {};
  return opening && `The HTML ends inside \`${opening}\`. Close it with \`${closing}\`.`;
}
