import { decodeHTML } from "entities/decode";
import { memoized } from "../source/memoized.ts";
import type { Language } from "./language.ts";

/** Tells links to pages in the site's own language from all others. */
export interface OriginalPages {
  lang: string;
  /** What the site's addresses start with. */
  base: string;
  /** The folders of its translations. */
  folders: string[];
}

const ATTRIBUTES = String.raw`(?:"[^"]*"|[^">])*`;
/** A link, or a tag with `<` in an attribute: what looks like a link in there is passed over. */
const TAG = new RegExp(`<(?:a |[a-z](?=(?:"[^"<]*"|[^"<>])*(?:"[^"<]*)?<))${ATTRIBUTES}>`, "g");
/** An element that holds no prose, a tag, or a run of text. */
const PIECE = new RegExp(
  String.raw`<(script|style|title|textarea|svg|pre|code)\b[^]*?</\1>|<${ATTRIBUTES}>|[^<]+`,
  "g",
);

/** Marks each link that leaves a translation for an untranslated page, whichever component drew it. */
function withLinksMarked(html: string, { lang, base, folders }: OriginalPages): string {
  return html.replace(TAG, (tag) => {
    if (!tag.startsWith("<a ")) return tag;
    const [, path = ""] = /\shref="([^"?#]*)/.exec(tag) ?? [];
    const rest = path.slice(base.length);
    const isPage =
      path.startsWith(base) && !rest.startsWith("/") && !/\.(?!html$)[a-z]\w*$/i.test(rest);
    const isOriginal = isPage && !folders.includes(rest.replace(/\/.*/, ""));
    return isOriginal && !/\shreflang=/.test(tag)
      ? `${tag.slice(0, -1)} hreflang="${lang}" data-original>`
      : tag;
  });
}

const literal = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

/** Patterns for a run of text that is one of the untranslated entries, and for one that has a part of one. */
const patternsOf = memoized(({ untranslated }: Language) => {
  const entries = Object.values(untranslated)
    .map((text) => text.split(/\{\w+\}/))
    .filter((pieces) => /[a-z]/i.test(pieces.join("")));
  const wholes = entries.map((pieces) => pieces.map(literal).join(String.raw`\S+(?: \S+){0,3}`));
  const pieces = entries
    .flat()
    .map((piece) => piece.trim())
    .filter((piece) => /[a-z]{2}/i.test(piece));
  const phrases = pieces.filter((piece) => piece.split(" ").length > 2).map(literal);
  return {
    whole: new RegExp(String.raw`^(?:\S{1,3} )?(?:${wholes.join("|")})$`),
    part: new RegExp(
      [
        `^(?:${pieces.map(literal).join("|")})(?:$|:)`,
        ...phrases.map((each) => `^${each}|${each}$`),
      ].join("|"),
    ),
  };
}, new WeakMap());

/** Marks the strings that nobody has translated. They are found by their words, so no component need know of it. */
function withEnglishMarked(html: string, language: Language): string {
  const { whole, part } = patternsOf(language);
  return html.replace(PIECE, (piece) => {
    if (piece.startsWith("<")) {
      const [, label] =
        /^<(?:button|span|sup)\s(?!.*\blang=).*?\baria-label="([^"]*)"/.exec(piece) ?? [];
      return label && whole.test(decodeHTML(label)) ? `${piece.slice(0, -1)} lang="en">` : piece;
    }
    const text = decodeHTML(piece).trim();
    if (!whole.test(text) && !part.test(text)) return piece;
    // In a right-to-left line, an opening number or a closing stop would jump to the other end.
    const start = language.dir === "rtl" && /^[\d“(]/.test(text) ? "&lrm;" : "";
    const end = language.dir === "rtl" && /[.:?…)]$/.test(text) ? "&lrm;" : "";
    return `<span lang="en">${piece.replace(/^\s*/, `$&${start}`).replace(/\s*$/, `${end}$&`)}</span>`;
  });
}

export const needsMarks = (language: Language, originals: OriginalPages | undefined): boolean =>
  originals !== undefined || Object.keys(language.untranslated).length > 0;

/** A whole page, with what is not in its language marked. */
export function withMarks(
  html: string,
  language: Language,
  originals: OriginalPages | undefined,
): string {
  const linked = originals ? withLinksMarked(html, originals) : html;
  return Object.keys(language.untranslated).length > 0
    ? withEnglishMarked(linked, language)
    : linked;
}
