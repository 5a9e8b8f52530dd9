import type { Status } from "../database/schema.ts";
import type { Subject } from "../database/subject.ts";

export const PAGE_TYPES = [
  "guide",
  "how-to",
  "landing-page",
  "listing-page",
  "css-property",
  "css-shorthand-property",
  "css-type",
  "css-function",
  "css-keyword",
  "css-at-rule",
  "css-at-rule-descriptor",
  "css-media-feature",
  "css-selector",
  "css-combinator",
  "css-pseudo-class",
  "css-pseudo-element",
  "css-module",
  "custom-element",
] as const;

export type PageType = (typeof PAGE_TYPES)[number];

/** All that the catalog knows of a page: its front matter, completed from its record. */
export interface Page {
  /** As written, such as `Web/CSS/Reference/Selectors/:hover`. The home page's is empty. */
  slug: string;
  /** With the base. */
  url: string;
  /** The absolute path of the Markdown file; a generated page has none. */
  file?: string;
  /** Only backticks are markup. */
  title: string;
  /** Plain text for navigation. */
  shortTitle: string;
  description?: string;
  type: PageType;
  /** What the page documents, if it is a reference page. */
  subject?: Subject;
  status: Status[];
  /** Keys into the compat data. */
  compat: string[];
  specUrls: string[];
  sidebars: string[];
  /** Its place in generated sidebars. */
  order?: number;
  /** Whether generated sidebars leave it out. */
  isUnlisted?: boolean;
  isDraft?: boolean;
  /** Whether nothing in its front matter is MDN's, so that it was likely written for another tool. */
  isOrdinary?: boolean;
  /** Whether the title is the first heading of its text. */
  isTitledByHeading?: boolean;
  /** For a page without a file: what it is made from. */
  generator?:
    | "record"
    | "listing"
    | "helper-types"
    | "home"
    | "site-map"
    | "not-found"
    | "gallery"
    | "translation-status";
  /** The group of tokens that a gallery shows. The index of galleries has none. */
  group?: string;
  /** The tag of the translation that it belongs to. A page in the site's own language has none. */
  locale?: string;
  /** What it is a translation of. */
  original?: Pick<Page, "slug" | "url" | "file" | "generator" | "shortTitle">;
  /** Whether it stands in no list and no sitemap: a translation without a place, or the status page. */
  isApart?: boolean;
  /** The language of a translation's title, where that was left as the original has it. */
  titleLang?: string;
}

export const plainTitle = (title: string): string => title.replaceAll("`", "");

/** Whether the page's short title is a piece of CSS. */
export const isCodeName = (page: Page): boolean =>
  page.subject !== undefined || page.type === "css-keyword";

/** The piece of CSS that a page is listed under, if its short title is just that. No translation changes it. */
export const cssNameOf = (page: Page): string | undefined => {
  const { shortTitle } = page.original && !page.isApart ? page.original : page;
  return isCodeName(page) && !/\s/.test(shortTitle) ? shortTitle : undefined;
};
