import { decodeHTMLAttribute } from "entities/decode";
import { MARKUP } from "./markup.ts";
import type { SampleCode } from "./sample.ts";

export interface UrlRewriter {
  /** The address that reaches `url` from inside the frame. */
  link(url: string): string;
  /** A local file as a `data:` URL, if `url` is one. */
  inline(url: string): string | undefined;
  /** Whether a string that may be anything is the address of one of the site's files. */
  isFile?(url: string): boolean;
}

/**
 * Browsers fetch these with CORS. A sandboxed frame has no origin, so even a file beside the page
 * would be refused by a host that sends no CORS headers: it goes into the frame itself.
 */
const NEEDS_CORS = /^--|^src$|mask|shape-|filter|-path$|^(fill|stroke|marker)/i;
const FONT = /\.(woff2?|[ot]tf)([?#]|$)/i;

/** Tags whose files are fetched in that way, or only from the frame's own origin. */
const TAG_NEEDS_CORS = /^<(track|use)\s|\scrossorigin\b|\s(type|rel)\s*=\s*["']?module/i;

const STRING = String.raw`"(?:[^"\\\n]|\\.){0,2000}"|'(?:[^'\\\n]|\\.){0,2000}'|&quot;[^&\n]{1,2000}&quot;`;
const CSS_PART = new RegExp(
  String.raw`(?<![\w-])(?<name>[\w-]+)\s*:(?!//)` +
    String.raw`|(?<=(?:\b(?:url|src)\(|@import)\s{0,99})(?<quoted>${STRING})` +
    String.raw`|(?<=\burl\(\s{0,99})(?<bare>(?:[^\s"'()\\]|\\.){1,2000})(?=\s*\))` +
    String.raw`|(?<=\b(?:image-set|image|filter)\()(?<options>(?:${STRING}|\((?:${STRING}|[^()"']){0,2000}\)|[^()"';{}]){1,4000})`,
  "gi",
);
/** Within those options: a function, or a string that stands for a URL. */
const OPTION = new RegExp(String.raw`[\w-]*\((?:${STRING}|[^()"'])*\)|(${STRING})`, "g");

const ATTRIBUTE =
  /(?<=\s(src|href|poster|data|xlink:href|background|(?:form)?action|(?:image)?srcset)\s{0,9}=\s{0,9})(?:(["'])((?:(?!\2)[^<>]){1,4000})\2|([^\s"'<>`]{1,2000}))/gi;
/** A candidate's URL may hold commas, but does not end in one. */
const SRCSET_CANDIDATE = /([^\s,](?:\S*[^\s,])?)(,|\s[^,]*|$)/g;
const IMPORT_MAP = /(?<=<script\s[^<>]{0,200}importmap[^<>]{0,200}>)[^<]*/gi;
const SCRIPT_TEXT = /(?<=<script\b[^<>]{0,200}>)[^]*?(?=<\/script|$)/gi;
const MAPPED = /(?<=:\s*")[^"]+(?=")/g;
const FETCHED = /(?<=\bfetch\(\s{0,99}(["'`]))[^"'`\n]{1,2000}(?=\1)/g;
const SHARED_ASSET = /(?<=["'`(=,\s])\/shared-assets\/[^\s"'`),]*/g;
const ROOTED_STRING = /(?<!\b(?:from|import)[\s(]{0,9}.)(?<=(["'`]))\/[^\s"'`]{1,2000}\.\w+(?=\1)/g;

const unescapeCss = (text: string): string =>
  text.replace(/\\(?:([\da-f]{1,5})\s?|(.))/gi, (_, hex?: string, sign?: string) =>
    hex ? String.fromCodePoint(parseInt(hex, 16)) : (sign ?? ""),
  );

/** A URL that may stand bare, or in any quotes. A `data:` URL's name is encoded already. */
const quotable = (url: string): string =>
  url.replace(/[\s"'()\\]/g, (sign) => `%${sign.charCodeAt(0).toString(16).padStart(2, "0")}`);

/** What stands in place of `written`, which means `url`: itself, unless it has to change. */
function replaced(written: string, url: string, rewriter: UrlRewriter, inlines: boolean): string {
  const address = (inlines ? rewriter.inline(url) : undefined) ?? rewriter.link(url);
  return address === url ? written : quotable(address);
}

export function rewriteCss(code: string, rewriter: UrlRewriter): string {
  if (!/(url|src|image|image-set|filter)\(|@import|\/shared-assets\//i.test(code)) return code;
  let property = "";
  const inUrl = (written: string): string =>
    replaced(
      written,
      unescapeCss(written),
      rewriter,
      NEEDS_CORS.test(property) || FONT.test(written),
    );
  const inString = (string: string): string => {
    const quote = string.startsWith("&") ? "&quot;" : string.charAt(0);
    return quote + inUrl(string.slice(quote.length, -quote.length)) + quote;
  };
  const inPart = (whole: string, name?: string, quoted?: string, bare?: string): string => {
    if (name !== undefined) {
      property = name;
      return whole;
    }
    if (quoted !== undefined) return inString(quoted);
    if (bare !== undefined) return inUrl(bare);
    return whole.replace(OPTION, (option, string?: string) =>
      string ? inString(string) : option.replace(CSS_PART, inPart),
    );
  };
  return code.replace(CSS_PART, inPart).replace(SHARED_ASSET, (url) => rewriter.link(url));
}

function rewriteAttributes(html: string, rewriter: UrlRewriter, inlines: boolean): string {
  const inUrl = (written: string): string =>
    replaced(written, decodeHTMLAttribute(written).trim(), rewriter, inlines);
  return html.replace(ATTRIBUTE, (_, name: string, quote = "", quoted?: string, bare?: string) => {
    const value = quoted ?? bare ?? "";
    const rewritten = /srcset$/i.test(name)
      ? value.replace(SRCSET_CANDIDATE, (_, url: string, rest: string) => inUrl(url) + rest)
      : inUrl(value);
    return `${quote}${rewritten}${quote}`;
  });
}

function rewriteScript(js: string, rewriter: UrlRewriter): string {
  return js
    .replace(FETCHED, (url) => rewriter.inline(url) ?? url)
    .replace(ROOTED_STRING, (url) => (rewriter.isFile?.(url) ? rewriter.link(url) : url));
}

/** The author's code with nothing changed but its URLs. */
export function rewriteCode({ html, css, js }: SampleCode, rewriter: UrlRewriter): SampleCode {
  const linked = html
    .replace(IMPORT_MAP, (map) => map.replace(MAPPED, (url) => rewriter.inline(url) ?? url))
    .replace(MARKUP, (tag) => rewriteAttributes(tag, rewriter, TAG_NEEDS_CORS.test(tag)));
  return {
    html: rewriteCss(linked, rewriter).replace(SCRIPT_TEXT, (text) =>
      rewriteScript(text, rewriter),
    ),
    css: rewriteCss(css, rewriter),
    js: rewriteScript(rewriteCss(js, rewriter), rewriter),
  };
}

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

const NAMED_DATA_URL = /data:[\w/+.-]+;name=([^;]*);base64,[\w+/=]*/g;

/** Notes in a `data:` URL what it stands for, so that the editor can show that instead. */
export function nameDataUrl(dataUrl: string, name: string): string {
  const encoded = encodeURIComponent(name.toWellFormed()).replace(
    /['()]/g,
    (c) => `%${c.charCodeAt(0).toString(16)}`,
  );
  return dataUrl.replace(";base64,", `;name=${encoded};base64,`);
}

/** Puts file names back in place of inlined files, and notes each in `files`. */
export function collapseDataUrls(code: string, files: Map<string, string>): string {
  return code.replace(NAMED_DATA_URL, (dataUrl, encoded: string) => {
    files.set(decodeURIComponent(encoded), dataUrl);
    return decodeURIComponent(encoded);
  });
}

/** The inverse of `collapseDataUrls`. */
export function inliner(files: ReadonlyMap<string, string>): UrlRewriter {
  const inline = (url: string): string | undefined =>
    files.get(url.replace(/#.*/, ""))?.concat(url.replace(/^[^#]*/, ""));
  return { link: (url) => inline(url) ?? url, inline };
}
