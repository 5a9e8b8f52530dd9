import type { Database } from "../database/database.ts";
import type { AnyRecord } from "../database/schema.ts";
import { byShortTitle, pageNode, sortedByName, type NavNode } from "./nav-node.ts";
import type { Page, PageType } from "./page.ts";
import { folderOf, parentSlug } from "./slug.ts";

const REFERENCE_GROUPS: Record<string, PageType[]> = {
  Selectors: ["css-selector", "css-combinator"],
  "Pseudo-classes": ["css-pseudo-class"],
  "Pseudo-elements": ["css-pseudo-element"],
  "At-rules": ["css-at-rule", "css-at-rule-descriptor", "css-media-feature"],
  Types: ["css-type"],
  Functions: ["css-function"],
  Keywords: ["css-keyword"],
};

/** Of several groups, the one that the record's specification is named for: others only add values. */
function topicOf({ groups = [], spec = "" }: AnyRecord = {}): string {
  const topics = groups.map((group) => group.replace(/^CSS /, ""));
  const isOwn = (topic: string): boolean =>
    spec.includes(`/css-${topic.toLowerCase().slice(0, 3)}`);
  return topics.find(isOwn) ?? topics[0] ?? "Other";
}

/** Sections made from page types and the groups of records. Each page is listed once. */
export function sidebarFromPages(pages: readonly Page[], database: Database): NavNode[] {
  const ofTypes = (...types: PageType[]): Page[] =>
    byShortTitle(pages.filter(({ type }) => types.includes(type)));
  const group = (label: string, children: NavNode[]): NavNode[] =>
    children.length > 0 ? [{ label, children }] : [];

  const properties = ofTypes("css-property", "css-shorthand-property");
  const topics = Map.groupBy(properties, ({ subject }) =>
    topicOf(subject && database.record(subject)),
  );
  const byTopic = sortedByName([...topics], ([topic]) => topic).flatMap(([topic, members]) =>
    group(topic, nest(members)),
  );
  const reference = [
    ...group("Properties", topics.size > 1 ? byTopic : nest(properties)),
    ...Object.entries(REFERENCE_GROUPS).flatMap(([label, types]) =>
      group(label, nest(ofTypes(...types))),
    ),
  ];
  const overviews = ofTypes("landing-page", "listing-page").filter(({ slug }) => slug !== "");
  return [
    ...group("Reference", reference),
    ...group("Guides", [
      ...nest(ofTypes("guide", "how-to")),
      ...group("Modules", nest(ofTypes("css-module"))),
    ]),
    ...group(
      "Indexes",
      overviews.map((page) => pageNode(page)),
    ),
  ];
}

/** Puts each page under its parent, where that is in the list too. */
function nest(pages: readonly Page[]): NavNode[] {
  const nodes = new Map(pages.map((page) => [folderOf(page.slug), pageNode(page)]));
  return [...nodes].flatMap(([folder, node]) => {
    const parent = folder.includes("/") ? nodes.get(parentSlug(folder)) : undefined;
    if (parent) (parent.children ??= []).push(node);
    return parent ? [] : node;
  });
}
