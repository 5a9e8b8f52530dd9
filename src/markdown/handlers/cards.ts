import type { Element } from "hast";
import type { Blockquote, Paragraph } from "mdast";
import { defaultHandlers, type State } from "mdast-util-to-hast";
import { classesOf, element, setClasses } from "../../html/hast.ts";
import { cardKindOf } from "../../languages/card-labels.ts";
import type { Language } from "../../languages/language.ts";

export const CARD_KINDS = [
  "note",
  "tip",
  "info",
  "important",
  "warning",
  "caution",
  "danger",
  "callout",
] as const;
type CardKind = (typeof CARD_KINDS)[number];

declare module "mdast" {
  interface BlockquoteData {
    /** On a card that was written between lines of colons. A title is its first paragraph. */
    card?: { kind: CardKind; hasTitle: boolean };
  }
}

const MARKER = new RegExp(String.raw`^\[!(${CARD_KINDS.join("|")})\]\s*`, "i");

/** Removes the opening `[!NOTE]`, or the older bold `Note:`, and returns the kind that it names. */
function takeKind({ children }: Paragraph, language: Language): string | undefined {
  const [first] = children;
  if (first?.type === "text") {
    const [marker, kind] = MARKER.exec(first.value) ?? [];
    first.value = first.value.slice(marker?.length);
    if (kind && first.value === "" && children[1]?.type === "break") children.splice(1, 1);
    return kind?.toLowerCase();
  }
  const [label, ...more] = first?.type === "strong" ? first.children : [];
  const kind =
    label?.type === "text" && more.length === 0
      ? (/^(note|warning|callout):$/i.exec(label.value)?.[1] ?? cardKindOf(label.value, language))
      : undefined;
  if (kind) children.shift();
  return kind?.toLowerCase();
}

/** A blockquote that opens with a marker is a card. */
export function blockquote(state: State, node: Blockquote, language: Language): Element {
  const [first] = node.children;
  const { card: given, hName } = node.data ?? {};
  const isMarked = first?.type === "paragraph" && hName !== "details";
  const name = given?.kind ?? (isMarked ? takeKind(first, language) : undefined);
  const kind = CARD_KINDS.find((each) => each === name);
  if (kind === undefined) return defaultHandlers.blockquote(state, node);
  if (kind !== "callout" && !given?.hasTitle) {
    const opening: Paragraph =
      first?.type === "paragraph" ? first : { type: "paragraph", children: [] };
    if (opening !== first) node.children.unshift(opening);
    const label = language.strings.cards[kind];
    opening.children.unshift(
      { type: "strong", children: [{ type: "text", value: label }] },
      // A full-width colon brings its own space.
      { type: "text", value: label.endsWith("：") ? "" : " " },
    );
  }
  const card = state.applyData(
    node,
    element("div", { className: [], role: "note" }, state.all(node)),
  );
  setClasses(card, ["card", kind, ...classesOf(card)]);
  return card;
}
