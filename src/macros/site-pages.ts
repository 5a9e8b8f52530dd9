import { localeFolder } from "../catalog/locales.ts";
import type { NavNode } from "../catalog/nav-node.ts";
import { block, type Macro } from "./macro.ts";

export interface SiteMapProps {
  sidebars: NavNode[][];
}

export interface PageFinderProps {
  /** The folders of the site's translations. */
  locales?: string[];
}

/** Every sidebar in full, for readers without scripts: `{{SiteMap}}`. */
export const siteMap: Macro = {
  names: ["SiteMap"],
  parameters: [],
  isBlock: true,
  expand: (_, { navigation }) =>
    block<SiteMapProps>("SiteMap", { sidebars: navigation.sidebars() }),
};

/** For the page with the slug `404`: finds the page that an address meant. `{{PageFinder}}` */
export const pageFinder: Macro = {
  names: ["PageFinder"],
  parameters: [],
  isBlock: true,
  expand: (_, { catalog }) =>
    block<PageFinderProps>("PageFinder", {
      locales: catalog
        .versionsOf("")
        .slice(1)
        .map(({ tag }) => localeFolder(tag)),
    }),
};

/** These once chose a page's sidebar, and print nothing. */
export const sidebarMarks: Macro = {
  names: ["CSSRef", "HTMLSidebar", "MDNSidebar"],
  parameters: ["unused?"],
  expand: () => [],
};
