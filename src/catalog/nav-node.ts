import type { Status } from "../database/schema.ts";
import { compareText } from "../source/files.ts";
import { isCodeName, type Page } from "./page.ts";

/** An entry of a sidebar. The top level holds sections. */
export interface NavNode {
  label: string;
  url?: string;
  isCode?: boolean;
  /** The language of the label, if that is not the reader's. */
  lang?: string;
  /** The language of the page, if that has no translation. */
  hreflang?: string;
  status?: Status[];
  /** Whether a group starts open even without the current page in it. */
  isOpen?: boolean;
  /** Whether a group holds what few readers need: drafts, or legacy names. */
  isApart?: boolean;
  children?: NavNode[];
}

export function pageNode(page: Page, isCode = isCodeName(page)): NavNode {
  const status = page.status.length > 0 ? page.status : undefined;
  return { label: page.shortTitle, url: page.url, isCode: isCode || undefined, status };
}

/** Files `é` under E, and ignores case, leading symbols and vendor prefixes: `::-moz-range` sorts under R. */
export const sortName = (name: string): string =>
  name
    .toLowerCase()
    .normalize("NFD")
    .replace(/^[^\p{L}\d-]*(-(webkit|moz|ms|o)-|-+)?/u, "");

const SIZE =
  /(?<=^|-)(?:(\d+)x-?|(x+)-?|(extra-))?(s|sm|small|l|lg|large)$|(?<=-)(?:m|md|medium|base)$/;

/** Puts `2` before `10` and, at the end of a token's name, `small` before `medium` before `2x-large`. */
function sortKey(name: string): string {
  const rankOf = (_: string, times = "", marks = "", extra = "", size = "m"): string => {
    const steps = 1 + (Number(times) || marks.length || Math.sign(extra.length));
    return String(500 + steps * ("sml".indexOf(size.charAt(0)) - 1));
  };
  const ranked = name.startsWith("--") ? sortName(name).replace(SIZE, rankOf) : sortName(name);
  return ranked.replace(/(?<![.\d])\d+/g, (digits) =>
    // Scales go on below zero as `00`, then `000`.
    /^00+$/.test(digits) ? `/${9 - digits.length}` : digits.padStart(12, "0"),
  );
}

export function sortedByName<Item>(items: readonly Item[], nameOf: (item: Item) => string): Item[] {
  return items
    .map((item) => ({ item, name: nameOf(item), key: sortKey(nameOf(item)) }))
    .sort(
      (a, b) =>
        compareText(a.key, b.key) || a.name.length - b.name.length || compareText(a.name, b.name),
    )
    .map(({ item }) => item);
}

/** Pages that give their place come first. */
export const byShortTitle = (pages: readonly Page[]): Page[] =>
  sortedByName(pages, (page) => page.shortTitle).sort(
    ({ order: a = Number.MAX_VALUE }, { order: b = Number.MAX_VALUE }) => a - b,
  );
