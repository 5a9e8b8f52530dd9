import type { Element } from "hast";
import type { Fence } from "../samples/sample.ts";

/** Other tools write some flags with no space after the language. */
export const LANGUAGE = /^(?!title=)[^\s{[:,]+/;
/** Spaces in quotes and brackets do not end a flag. */
const FLAG = /\{[^{}]*\}|\[[^[\]]*\]|(?:"[^"]*"|'[^']*'|(?:=|showLineNumbers)\{[^{}]*\}|[^\s{])+/g;

/** What a fenced code block's first line says; nothing for any other element. */
export function fenceInfo({
  tagName,
  properties,
}: Element): Pick<Fence, "language" | "isLinted" | "flags"> | undefined {
  if (tagName !== "pre" || properties.dataInfo === undefined) return undefined;
  const info = String(properties.dataInfo).trim();
  const [first = ""] = LANGUAGE.exec(info) ?? [];
  const flags = info.slice(first.length).match(FLAG) ?? [];
  const language = first.toLowerCase().replace(/-nolint$/, "");
  return {
    language: language === "javascript" ? "js" : language,
    isLinted: language === first.toLowerCase(),
    flags,
  };
}
