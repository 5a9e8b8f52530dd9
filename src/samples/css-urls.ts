export interface UrlRewriter {
  /** The address that reaches `url` from inside the frame. */
  link(url: string): string;
  /** A local file as a `data:` URL, if `url` is one. */
  inline(url: string): string | undefined;
  /** Whether a string that may be anything is the address of one of the site's files. */
  isFile?(url: string): boolean;
  /** Told of each URL that the browser will fetch, as opposed to a link or a script's string. */
  needs?(url: string): void;
}

/**
 * Browsers fetch these with CORS. A sandboxed frame has no origin, so even a file beside the page
 * would be refused by a host that sends no CORS headers: it goes into the frame itself.
 */
const NEEDS_CORS = /^--|^src$|mask|shape-|filter|-path$|^(fill|stroke|marker)/i;
const FONT = /\.(woff2?|[ot]tf)([?#]|$)/i;

const STRING = String.raw`"(?:[^"\\\n]|\\.){0,2000}"|'(?:[^'\\\n]|\\.){0,2000}'|&quot;[^&\n]{1,2000}&quot;`;
const CSS_PART = new RegExp(
  String.raw`(?<![\w-])(?<name>[\w-]+)\s*:(?!//)` +
    String.raw`|(?<=(?:\b(?:url|src)\(|@import)\s{0,99})(?<quoted>${STRING})` +
    String.raw`|(?<=\burl\(\s{0,99})(?<bare>(?:[^\s"'()\\]|\\.){1,2000})(?=\s*\))` +
    String.raw`|(?<=(?<![.\w])(?:image-set|image|filter)\()(?<options>(?:${STRING}|\((?:${STRING}|[^()"']){0,2000}\)|[^()"';{}]){1,4000})`,
  "gi",
);
/** In a style sheet, comments, conditions and other strings only mention URLs. */
const SHEET_PART = new RegExp(
  String.raw`${CSS_PART.source}|(?<mention>/\*[^]*?(?:\*/|$)|@(?:supports|namespace|(?:-moz-)?document)\b[^{;]*|${STRING})`,
  "gi",
);
/** Within those options: a function, or a string that stands for a URL. */
const OPTION = new RegExp(String.raw`[\w-]*\((?:${STRING}|[^()"'])*\)|(${STRING})`, "g");

const SHARED_ASSET = /(?<=["'`(=,\s])\/shared-assets\/[^\s"'`),]*/g;

const unescapeCss = (text: string): string =>
  text.replace(/\\(?:([\da-f]{1,5})\s?|(.))/gi, (_, hex?: string, sign?: string) =>
    hex ? String.fromCodePoint(parseInt(hex, 16)) : (sign ?? ""),
  );

/** A URL that may stand bare, or in any quotes. A `data:` URL's name is encoded already. */
const quotable = (url: string): string =>
  url.replace(/[\s"'()\\]/g, (sign) => `%${sign.charCodeAt(0).toString(16).padStart(2, "0")}`);

/** What stands in place of `written`, which means `url`: itself, unless it has to change. */
export function replaced(
  written: string,
  url: string,
  rewriter: UrlRewriter,
  inlines: boolean,
): string {
  const address = (inlines ? rewriter.inline(url) : undefined) ?? rewriter.link(url);
  return address === url ? written : quotable(address);
}

function rewriteParts(
  code: string,
  parts: RegExp,
  rewriter: UrlRewriter,
  property: string,
): string {
  if (!/(url|src|image|image-set|filter)\(|@import|\/shared-assets\//i.test(code)) return code;
  const inUrl = (written: string): string => {
    const url = unescapeCss(written);
    if (parts === SHEET_PART) rewriter.needs?.(url);
    return replaced(written, url, rewriter, NEEDS_CORS.test(property) || FONT.test(written));
  };
  const inString = (string: string): string => {
    const quote = string.startsWith("&") ? "&quot;" : string.charAt(0);
    return quote + inUrl(string.slice(quote.length, -quote.length)) + quote;
  };
  const inPart = (
    whole: string,
    name?: string,
    quoted?: string,
    bare?: string,
    options?: string,
  ): string => {
    property = name ?? property;
    if (quoted !== undefined) return inString(quoted);
    if (bare !== undefined) return inUrl(bare);
    if (options === undefined) return whole;
    return whole.replace(OPTION, (option, string?: string) =>
      string ? inString(string) : option.replace(CSS_PART, inPart),
    );
  };
  return code.replace(parts, inPart).replace(SHARED_ASSET, (url) => rewriter.link(url));
}

export const rewriteCss = (css: string, rewriter: UrlRewriter): string =>
  rewriteParts(css, SHEET_PART, rewriter, "");

/** For text that may hold a piece of CSS, such as a script's string. `property` is what it seems to be for. */
export const rewriteCssIn = (text: string, rewriter: UrlRewriter, property = ""): string =>
  rewriteParts(text, CSS_PART, rewriter, property);
