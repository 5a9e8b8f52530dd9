import { decodeHTMLAttribute } from "entities/decode";
import { mapSrcset } from "../html/srcset.ts";
import { replaced, rewriteCss, rewriteCssIn, type UrlRewriter } from "./css-urls.ts";
import { MARKUP } from "./markup.ts";
import type { SampleCode } from "./sample.ts";
import { stringsIn, withEdits } from "./script.ts";

/** Tags whose files are fetched with CORS, or only from the frame's own origin. */
const TAG_NEEDS_CORS = /^<(track|use)\s|\scrossorigin\b|\s(type|rel)\s*=\s*["']?module/i;
/** An element whose text is code or a control's value, or else any tag or comment. */
const HTML_PART = new RegExp(
  String.raw`(<(script|style|textarea)(?=[\s>])[^>]*>)([^]*?)(?=</\2|$)|(<option(?=[\s>])[^>]*>)([^<]*)|${MARKUP.source}`,
  "gi",
);
const ATTRIBUTE = /(?<=[\s"'])([^\s"'>/=]+)(\s*=\s*)(?:(["'])([^]*?)(\3|$)|([^\s"'<>`]+))/g;
const HOLDS_URL = /^(src|href|poster|data|xlink:href|background|(form)?action|(image)?srcset)$/;
const HOLDS_WORDS = /^(alt|title|placeholder|aria-.*)$/;
const LOADS_FILES =
  /^<(img|source|video|audio|track|script|iframe|embed|object|input|image|use|link(?=[^]*stylesheet))\s/i;
const MAPPED = /(?<=:\s*")[^"]+(?=")/g;
const FETCHED = /(?<=\bfetch\(\s{0,99}(["'`]))[^"'`\n]{1,2000}(?=\1)/g;
const ROOTED_STRING = /(?<!\b(?:from|import)[\s(]{0,9}.)(?<=(["'`]))\/[^\s"'`]{1,2000}\.\w+(?=\1)/g;
const MAY_NAME_FILES = /(url|src|image|image-set)\(|@import|\/shared-assets\/|<\w+\s/i;
/** What a script sets to the string that follows. */
const ASSIGNED = /([\w-]+)["']?\s*[:=,]\s*$/;

function rewriteTag(tag: string, rewriter: UrlRewriter, onlyUrls = false): string {
  if (tag.startsWith("<!") || !tag.includes("=")) return tag;
  const [inlines, loadsFiles] = [TAG_NEEDS_CORS.test(tag), LOADS_FILES.test(tag)];
  const inValue = (name: string, value: string, isQuoted: boolean): string => {
    const inUrl = (written: string): string => {
      const url = decodeHTMLAttribute(written).trim();
      if (loadsFiles && !name.endsWith("action")) rewriter.needs?.(url);
      return replaced(written, url, rewriter, inlines);
    };
    if (value === "" || HOLDS_WORDS.test(name)) return value;
    if (HOLDS_URL.test(name))
      return name.endsWith("srcset") ? mapSrcset(value, inUrl) : inUrl(value);
    if (onlyUrls) return value;
    if (name === "style") return rewriteCss(value, rewriter);
    if (name === "srcdoc" && isQuoted) return rewriteHtml(value, rewriter);
    if (name.startsWith("on") && isQuoted) return rewriteScript(value, rewriter);
    // A shared asset is known by the sign before it.
    return rewriteCssIn(` ${value}`, rewriter, name).slice(1);
  };
  return tag.replace(
    ATTRIBUTE,
    (_, name: string, sign: string, open = "", quoted?: string, close = "", bare?: string) =>
      name + sign + open + inValue(name.toLowerCase(), quoted ?? bare ?? "", open !== "") + close,
  );
}

function rewriteHtml(html: string, rewriter: UrlRewriter): string {
  const inText = (text: string, tag: string): string => {
    if (/^<style/i.test(tag)) return rewriteCss(text, rewriter);
    if (!/^<script/i.test(tag)) return rewriteCssIn(text, rewriter);
    if (/importmap/i.test(tag)) return text.replace(MAPPED, (url) => rewriter.inline(url) ?? url);
    return rewriteScript(text, rewriter);
  };
  return html.replace(HTML_PART, (whole, ...groups: (string | undefined)[]) => {
    const [tag, text = ""] = groups[0] ? [groups[0], groups[2]] : [groups[3], groups[4]];
    return tag ? rewriteTag(tag, rewriter) + inText(text, tag) : rewriteTag(whole, rewriter);
  });
}

/** Only strings change: `parts.filter((part) => part !== "..")` reads like CSS, and is none. */
function rewriteScript(js: string, rewriter: UrlRewriter): string {
  // A string may be only a part of an address.
  const quiet: UrlRewriter = {
    link: (url) => rewriter.link(url),
    inline: (url) => rewriter.inline(url),
  };
  const edits = (MAY_NAME_FILES.test(js) ? stringsIn(js) : []).map(({ from, to }) => {
    const [, property] = ASSIGNED.exec(js.slice(Math.max(0, from - 60), from)) ?? [];
    const string = js.slice(from, to).replace(MARKUP, (tag) => rewriteTag(tag, quiet, true));
    return { from, to, text: rewriteCssIn(string, quiet, property) };
  });
  return withEdits(js, edits)
    .replace(FETCHED, (url) => rewriter.inline(url) ?? url)
    .replace(ROOTED_STRING, (url) => (rewriter.isFile?.(url) ? rewriter.link(url) : url));
}

/** The author's code with nothing changed but its URLs. */
export const rewriteCode = ({ html, css, js }: SampleCode, rewriter: UrlRewriter): SampleCode => ({
  html: rewriteHtml(html, rewriter),
  css: rewriteCss(css, rewriter),
  js: rewriteScript(js, rewriter),
});

/** The URLs in some code that name a file beside it. */
export function fileNamesIn(code: SampleCode): string[] {
  const names = new Set<string>();
  const link = (url: string): string => {
    const [, name] = /^(?:\.\/)?([\p{L}\d_-][\p{L}\d_ ./-]*\.\w+)([#?]|$)/u.exec(url) ?? [];
    if (name) names.add(name);
    return url;
  };
  // Where a link leads is no file of the scene's.
  rewriteCode(
    { ...code, html: code.html.replace(/<a\s[^>]*>/gi, "") },
    { link, inline: () => undefined },
  );
  return [...names];
}
