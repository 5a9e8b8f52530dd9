import type { Database } from "../database/database.ts";
import type { Catalog } from "./catalog.ts";
import type { NavNode } from "./nav-node.ts";
import type { Page } from "./page.ts";
import type { StandingOf } from "./sidebar-by-standing.ts";
import type { SidebarFile } from "./sidebar-file.ts";
import { sidebarFromFile } from "./sidebar-from-file.ts";
import { sidebarFromPages } from "./sidebar-from-pages.ts";
import { withLanguages } from "./sidebar-language.ts";
import { SITE_MAP_SLUG } from "./slug.ts";
import type { Standing } from "./standing.ts";

/** A sidebar entry as one page shows it. */
export interface NavView extends Omit<NavNode, "children"> {
  isCurrent?: boolean;
  /** For a group: its place among all sidebars, such as `0-3-12`, and how many entries it has. */
  group?: { id: string; size: number };
  /** The entries that the page carries: none, some or all of the group's. */
  children?: NavView[];
  /** How many of the group's entries come before those. */
  skipped?: number;
  /** Whether the group starts closed although the page carries its entries. */
  isFolded?: boolean;
}

/** How many entries a page carries around its own; and the most of a list that it is not in. */
const [OWN_LIST, OTHER_LIST] = [25, 14];
/** Too few entries to be worth a link that fetches them. */
const HANDFUL = 5;

/** Where the part of a list that a page carries starts and ends. `own` is the page's place in it. */
function partOf(size: number, own?: number): [start: number, end: number] {
  if (own === undefined) return [0, size <= OTHER_LIST ? size : HANDFUL];
  const start = Math.max(0, Math.min(own - Math.floor(OWN_LIST / 2), size - OWN_LIST));
  const end = start + OWN_LIST;
  return [start <= HANDFUL ? 0 : start, size - end <= HANDFUL ? size : end];
}

interface Trees {
  sidebars: NavNode[][];
  /** For each sidebar, the way to each URL's first entry. */
  routes: Map<string, number[]>[];
}

/** The sidebars, worked out once. As with the catalog, the build cache replays these calls. */
export class Navigation {
  readonly #files: Map<string, SidebarFile>;
  readonly #catalog: Catalog;
  readonly #database: Database;
  readonly #standingOf: StandingOf;
  #trees: Trees | undefined;

  constructor(
    files: Map<string, SidebarFile>,
    catalog: Catalog,
    database: Database,
    standingOf: StandingOf = () => "current",
  ) {
    this.#files = files;
    this.#catalog = catalog;
    this.#database = database;
    this.#standingOf = standingOf;
  }

  standingOf(slug: string): Standing {
    const page = this.#catalog.page(slug);
    return page ? this.#standingOf(page) : "current";
  }

  /** Every sidebar, whole. */
  sidebars(): NavNode[][] {
    return this.#build().sidebars;
  }

  /** The part of its sidebar that a page carries. Its size does not grow with the site. */
  sidebarOf(slug: string): NavView[] {
    const { sidebars, routes } = this.#build();
    const page = this.#catalog.page(slug);
    const names = [...this.#files.keys()];
    const named = names.findIndex((name) =>
      page?.sidebars.some((each) => each.toLowerCase() === name),
    );
    const index =
      named >= 0
        ? named
        : Math.max(
            0,
            routes.findIndex((known) => known.has(page?.url ?? "")),
          );
    const nearest = [page, ...this.#catalog.ancestors(slug).reverse()];
    const route = nearest.map((each) => routes[index]?.get(each?.url ?? "")).find(Boolean) ?? [];

    const view = (node: NavNode, path: number[], isOnRoute: boolean): NavView => {
      const isCurrent = (isOnRoute && node.url === page?.url) || undefined;
      if (!node.children) return isCurrent ? { ...node, isCurrent } : node;
      const { children, ...entry } = node;
      const group = { id: [index, ...path].join("-"), size: children.length };
      const isSection = path.length === 1;
      const isOpen = isOnRoute || isSection || (node.isOpen && children.length <= OTHER_LIST);
      const isHandful = children.length <= HANDFUL && !children.some((child) => child.children);
      if (!isOpen && !isHandful) return { ...entry, group };
      const next = isOnRoute ? route[path.length] : undefined;
      const [start, end] = partOf(children.length, isOnRoute ? (next ?? 0) : undefined);
      return {
        ...entry,
        isCurrent,
        group,
        isFolded: !isOpen || undefined,
        skipped: start,
        children: children
          .slice(start, end)
          .map((child, i) => view(child, [...path, start + i], start + i === next)),
      };
    };
    return (sidebars[index] ?? []).map((section, i) => view(section, [i], i === route[0]));
  }

  #build(): Trees {
    if (this.#trees) return this.#trees;
    const labels = this.#catalog.language().strings.sidebarGroups;
    const written = [...this.#files.values()].map((file) =>
      sidebarFromFile(file, this.#catalog, this.#standingOf, labels),
    );
    const listed = written.map(routesIn);
    const isLeftOut = ({ url, slug, isUnlisted }: Page): boolean =>
      slug !== SITE_MAP_SLUG && !isUnlisted && !listed.some((routes) => routes.has(url));
    const rest = sidebarFromPages(
      this.#catalog.pages().filter(isLeftOut),
      this.#database,
      this.#standingOf,
      this.#catalog,
    );
    const more = rest.length > 0 ? [{ label: labels.unlisted, children: rest }] : [];
    const sidebars = withLanguages(
      written.length > 0 ? written.map((sections) => [...sections, ...more]) : [rest],
      this.#catalog,
    );
    return (this.#trees = { sidebars, routes: sidebars.map(routesIn) });
  }
}

function routesIn(sections: NavNode[]): Map<string, number[]> {
  const routes = new Map<string, number[]>();
  const visit = (nodes: NavNode[], path: number[]): void =>
    nodes.forEach(({ url, children = [] }, index) => {
      if (url !== undefined && !routes.has(url)) routes.set(url, [...path, index]);
      visit(children, [...path, index]);
    });
  visit(sections, []);
  return routes;
}
