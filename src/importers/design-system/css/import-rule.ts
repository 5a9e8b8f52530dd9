import { tokenTypes } from "css-tree/tokenizer";
import { callsOf, tokensOf } from "../../../database/css-text.ts";

export interface ImportRule {
  url: string;
  /** Empty for a layer without a name. */
  layer?: string;
  /** Its conditions, as the at-rules that would say the same. */
  within: string[];
}

/** The parts of an `@import` rule's prelude. */
export function readImportRule(prelude: string): ImportRule | undefined {
  const tokens = tokensOf(prelude);
  const isCall = tokens[0]?.type === tokenTypes.Function;
  const last = isCall ? tokens.find(({ depth }, index) => index > 0 && depth === 0) : tokens[0];
  if (!last || !/^(url\(|["'])/i.test(prelude)) return undefined;
  const end = last.start + last.text.length;
  const url = prelude
    .slice(0, end)
    .replace(/^url\(\s*|\s*\)$/gi, "")
    .replace(/^["']|["']$/g, "");
  const [layered = "", layer] = /^\s*layer(?:\(([^)]*)\))?/i.exec(prelude.slice(end)) ?? [];
  const rest = prelude.slice(end + layered.length).trim();
  const [supports] = callsOf("supports", rest);
  // Tailwind's own options stand where a media query would.
  const media = rest
    .slice(supports?.end)
    .replace(/\b(source|theme|prefix)\([^)]*\)|\breference\b/g, "")
    .trim();
  return {
    url,
    layer: layered ? (layer?.trim() ?? "") : undefined,
    within: [
      supports ? `@supports ${rest.slice(supports.start + "supports".length, supports.end)}` : [],
      media ? `@media ${media}` : [],
    ].flat(),
  };
}
