import type { Blockquote, ListItem } from "mdast";
import type { Options } from "remark-rehype";
import { fill } from "../../languages/fill.ts";
import type { Language } from "../../languages/language.ts";
import { blockquote } from "./cards.ts";
import { code, html, inlineCode } from "./code.ts";
import { list } from "./definition-list.ts";
import { listItem } from "./task-item.ts";

/** The dialect's cards, code and definition lists, for remark-rehype. */
export const dialectOf = (language: Language): Options => ({
  allowDangerousHtml: true,
  footnoteLabel: language.strings.footnotes.heading,
  footnoteBackLabel: (note, use) =>
    fill(language.strings.footnotes.backToReference, {
      reference: `${note + 1}${use > 1 ? `-${use}` : ""}`,
    }),
  handlers: {
    blockquote: (state, node: Blockquote) => blockquote(state, node, language),
    code,
    html,
    inlineCode,
    list,
    listItem: (state, node: ListItem, parent) => listItem(state, node, parent, language.strings),
  },
});
