import type { Root } from "mdast";
import type { Plugin } from "unified";
import type { ParserName } from "../../source/settings.ts";
import { parseWithContainerLines } from "../container-lines.ts";
import { parseMarkdown } from "../parse.ts";

/** Parses with Sätteri or remark-parse, as the site asks, and refuses a page beyond the limits. */
export const remarkParser: Plugin<[ParserName], string, Root> = function (name) {
  this.parser = (text) =>
    parseWithContainerLines(text, (shown) => parseMarkdown(shown, name, this.data()));
};
