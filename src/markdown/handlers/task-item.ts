import type { Element } from "hast";
import type { ListItem, Parents } from "mdast";
import { defaultHandlers, type State } from "mdast-util-to-hast";
import type { Strings } from "../../languages/strings.ts";

function boxIn({ children: [first, second] }: Element): Element | undefined {
  const node = [first, second].find((each) => each?.type === "element");
  return node?.tagName === "p" ? boxIn(node) : node;
}

/** Gives a task's box a name for screen readers. */
export function listItem(
  state: State,
  node: ListItem,
  parent: Parents | undefined,
  { task }: Strings,
): Element {
  const item = defaultHandlers.listItem(state, node, parent);
  const box = typeof node.checked === "boolean" ? boxIn(item) : undefined;
  if (box) box.properties.ariaLabel = task.done;
  return item;
}
