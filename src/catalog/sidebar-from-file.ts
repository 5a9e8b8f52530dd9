import { append } from "../source/lists.ts";
import { splitAddress, withQuery } from "./address.ts";
import type { Catalog } from "./catalog.ts";
import { hasScheme } from "./links.ts";
import { byShortTitle, pageNode, type NavNode } from "./nav-node.ts";
import type { Page } from "./page.ts";
import { isWebUrl, slugInPath } from "./redirects.ts";
import { byStanding, type GroupLabels, type StandingOf } from "./sidebar-by-standing.ts";
import type { SidebarEntry, SidebarFile } from "./sidebar-file.ts";
import { sidebarTitle } from "./sidebar-language.ts";
import { lastSegment } from "./slug.ts";

/** Turns a sidebar in MDN's format into sections. */
export function sidebarFromFile(
  { entries, titles }: SidebarFile,
  catalog: Catalog,
  standingOf: StandingOf,
  labels: GroupLabels,
): NavNode[] {
  const linkNode = (link: string | undefined): NavNode => {
    if (link === undefined || hasScheme(link))
      return { label: link ?? "", url: isWebUrl(link ?? "") ? link : undefined };
    const { path: slug, query, fragment } = splitAddress(slugInPath(link));
    const target = catalog.toSlug(slug, fragment);
    const page = target.slug === undefined ? undefined : catalog.page(target.slug);
    return {
      ...(page
        ? pageNode(page)
        : sidebarTitle(lastSegment(slug).replaceAll("_", " "), {}, catalog)),
      url: target.href && withQuery(target.href, query),
    };
  };

  const subpages = (
    entry: SidebarEntry,
    slug: string,
    depth: number,
    isOutermost = false,
  ): NavNode[] => {
    const pages = catalog.below(slug, entry.nested ? 1 : depth);
    const listed = pages.filter(
      ({ type, isUnlisted }) => !isUnlisted && (entry.tags?.includes(type) ?? true),
    );
    const nodeOf = (page: Page): NavNode => {
      const children =
        entry.nested && depth !== 1 ? subpages(entry, page.slug, Math.max(0, depth - 1)) : [];
      return {
        ...pageNode(page, entry.code),
        children: children.length > 0 ? children : undefined,
      };
    };
    const isGrouped = entry.type?.toLowerCase() === "listsubpagesgrouped";
    return byStanding(byShortTitle(listed), standingOf, labels, (members) =>
      isGrouped && isOutermost ? foldByPrefix(members.map(nodeOf)) : members.map(nodeOf),
    );
  };

  const nodesOf = (item: string | SidebarEntry): NavNode[] => {
    const entry: SidebarEntry = typeof item === "string" ? { link: item } : item;
    const listed =
      entry.path === undefined
        ? []
        : subpages(entry, catalog.branchAt(entry.path), entry.depth ?? 1, true);
    const children = [...listed, ...(entry.children ?? []).flatMap(nodesOf)];
    const node = linkNode(entry.link);
    if (entry.title !== undefined)
      Object.assign(node, sidebarTitle(entry.title, titles, catalog), { isCode: undefined });
    if (node.label === "") return children;
    if (children.length > 0)
      return [{ ...node, children, isOpen: entry.details !== "closed" || undefined }];
    return node.url !== undefined || isSection(item) ? [node] : [];
  };

  const sections: NavNode[] = [];
  for (const entry of entries) {
    if (isSection(entry)) append(sections, nodesOf(entry));
    else {
      const section = sections.at(-1) ?? { label: "" };
      if (sections.length === 0) sections.push(section);
      append((section.children ??= []), nodesOf(entry));
    }
  }
  return sections;
}

const isSection = (entry: string | SidebarEntry): boolean =>
  typeof entry !== "string" && entry.type?.toLowerCase() === "section";

/** Three or more names alike up to their first inner hyphen go under `prefix-*`. */
function foldByPrefix(nodes: NavNode[]): NavNode[] {
  const families = Map.groupBy(nodes, ({ label }) => /^\W*\w+/.exec(label)?.[0] ?? label);
  return [...families].flatMap(([prefix, members]) =>
    members.length < 3
      ? members
      : [{ label: `${prefix}-*`, isCode: members[0]?.isCode, children: members }],
  );
}
