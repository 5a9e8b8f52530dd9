import type { Strings } from "../languages/strings.ts";
import type { NavNode } from "./nav-node.ts";
import type { Page } from "./page.ts";
import type { Standing } from "./standing.ts";

export type GroupLabels = Strings["sidebarGroups"];
export type StandingOf = (page: Page) => Standing;

/** So few entries take about the room of their group's name, so it starts open. */
const FEW = 2;

/** A generated list: what ships, then a group of drafts and one of legacy names. */
export function byStanding(
  pages: readonly Page[],
  standingOf: StandingOf,
  { drafts, legacy }: GroupLabels,
  nodesOf: (pages: Page[], standing: Standing) => NavNode[],
): NavNode[] {
  const lists = Map.groupBy(pages, standingOf);
  const listOf = (standing: Standing): NavNode[] => nodesOf(lists.get(standing) ?? [], standing);
  // With nothing to stand apart from, a group would only cost a click.
  if (lists.size === 1) return [...lists.keys()].flatMap(listOf);
  const apart = (standing: Standing, label: string): NavNode[] => {
    const { length } = lists.get(standing) ?? [];
    const isOpen = length <= FEW || undefined;
    return length > 0 ? [{ label, isApart: true, isOpen, children: listOf(standing) }] : [];
  };
  return [...listOf("current"), ...apart("draft", drafts), ...apart("legacy", legacy)];
}
