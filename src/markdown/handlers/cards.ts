import type { Element } from "hast";
import type { Blockquote, Paragraph } from "mdast";
import { defaultHandlers, type State } from "mdast-util-to-hast";
import { classesOf, element, setClasses } from "../../html/hast.ts";
import type { Strings } from "../../languages/strings.ts";

/** Removes the opening `[!NOTE]`, or the older bold `Note:`, and returns the kind that it names. */
function takeKind({ children }: Paragraph): string | undefined {
  const [first] = children;
  if (first?.type === "text") {
    const [marker, kind] = /^\[!(note|warning|callout)\]\s*/i.exec(first.value) ?? [];
    first.value = first.value.slice(marker?.length);
    if (kind && first.value === "" && children[1]?.type === "break") children.splice(1, 1);
    return kind?.toLowerCase();
  }
  const [label, ...more] = first?.type === "strong" ? first.children : [];
  const kind =
    label?.type === "text" && more.length === 0
      ? /^(note|warning|callout):$/i.exec(label.value)?.[1]
      : undefined;
  if (kind) children.shift();
  return kind?.toLowerCase();
}

/** A blockquote that opens with a marker is a note, a warning or a callout. */
export function blockquote(state: State, node: Blockquote, strings: Strings): Element {
  const [opening] = node.children;
  const kind = opening?.type === "paragraph" ? takeKind(opening) : undefined;
  if (kind === undefined || opening?.type !== "paragraph")
    return defaultHandlers.blockquote(state, node);
  if (kind !== "callout") {
    const label = kind === "note" ? strings.cards.note : strings.cards.warning;
    opening.children.unshift(
      { type: "strong", children: [{ type: "text", value: label }] },
      { type: "text", value: " " },
    );
  }
  const card = state.applyData(
    node,
    element("div", { className: [], role: "note" }, state.all(node)),
  );
  setClasses(card, ["card", kind, ...classesOf(card)]);
  return card;
}
