import { splitAddress } from "../catalog/address.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { locateInFrontMatter } from "../catalog/front-matter.ts";
import { hasScheme } from "../catalog/links.ts";
import type { CatalogData } from "../catalog/load.ts";
import { PAGE_TYPES } from "../catalog/page.ts";
import { slugInPath } from "../catalog/redirects.ts";
import {
  ENTRY_FIELDS,
  ENTRY_TYPES,
  sidebarText,
  type SidebarEntry,
  type SidebarFile,
} from "../catalog/sidebar-file.ts";
import { warningAt, type Diagnostic } from "../source/diagnostic.ts";
import type { YamlPath } from "../source/loosen.ts";
import { didYouMean } from "../source/nearest.ts";
import { readText } from "../source/text.ts";
import { locateInYaml } from "../source/yaml.ts";

const CORRECT_IT = " Correct it, or remove it.";
/** For one sidebar: finding each place means parsing the file again. */
const MAX_REPORTS = 50;

/** A slug that the site lacks goes to MDN, which has only `Web/` in common with any site. */
function isStray(slug: string, catalog: Catalog): boolean {
  const target = catalog.toSlug(slug);
  if (target.flaw ?? target.slug !== undefined) return target.flaw === "missing";
  const [top = ""] = slug.split("/");
  return top.toLowerCase() !== "web" && catalog.below(top, 0).length > 0;
}

function noPage(slug: string, catalog: Catalog): string {
  const slugs = catalog.pages().map((page) => page.slug);
  return `The site has no page \`${slug}\`.${didYouMean(slug, slugs) || CORRECT_IT}`;
}

function* entryProblems(
  item: string | SidebarEntry,
  at: YamlPath,
  catalog: Catalog,
): Generator<[YamlPath, string]> {
  const entry: SidebarEntry = typeof item === "string" ? { link: item } : item;
  const { type, link, path, tags = [], children = [] } = entry;
  // MDN's other trees have fields of their own, so only a likely slip is worth a word.
  for (const key of Object.keys(entry).filter((each) => !ENTRY_FIELDS.includes(each))) {
    const hint = didYouMean(key, ENTRY_FIELDS);
    if (hint) yield [[...at, key], `Unknown field \`${key}\`.${hint}`];
  }
  if (type !== undefined && !ENTRY_TYPES.some((each) => each.toLowerCase() === type.toLowerCase()))
    yield [[...at, "type"], `Unknown type \`${type}\`. The types are ${ENTRY_TYPES.join(", ")}.`];
  for (const tag of tags.filter((each) => !PAGE_TYPES.some((known) => known === each)))
    yield [
      [...at, "tags"],
      `Unknown page type \`${tag}\`.${didYouMean(tag, PAGE_TYPES) || CORRECT_IT}`,
    ];

  const slug = link === undefined || hasScheme(link) ? "" : splitAddress(slugInPath(link)).path;
  if (isStray(slug, catalog)) yield [[...at, "link"], noPage(slug, catalog)];
  if (path !== undefined && catalog.below(catalog.branchAt(path), 0).length === 0)
    yield [[...at, "path"], `The site has no pages below \`${path}\`.${CORRECT_IT}`];
  for (const [index, child] of children.entries())
    yield* entryProblems(child, [...at, "children", index], catalog);
}

function checkSidebar({ file, entries }: SidebarFile, catalog: Catalog): Diagnostic[] {
  return entries
    .flatMap((entry, index) => [...entryProblems(entry, ["sidebar", index], catalog)])
    .slice(0, MAX_REPORTS)
    .map(([path, message]) =>
      warningAt(file, locateInYaml(sidebarText(file), path, "key"), "sidebar", message),
    );
}

/** Sidebars and the site's own redirects lead to pages, and pages name sidebars that exist. */
export function checkNavigation(
  { sidebars, redirects, pages }: CatalogData,
  catalog: Catalog,
  ownRedirectsFile: string | undefined,
): Diagnostic[] {
  const diagnostics = [...sidebars.values()].flatMap((each) => checkSidebar(each, catalog));
  for (const { file, sidebars: names } of sidebars.size > 0 ? pages.values() : []) {
    const name = names.find((each) => !sidebars.has(each.toLowerCase()));
    if (file === undefined || name === undefined) continue;
    const message = `There is no sidebar \`${name}\`.${didYouMean(name, sidebars.keys()) || CORRECT_IT}`;
    diagnostics.push(
      warningAt(file, locateInFrontMatter(readText(file), "sidebar"), "sidebar", message),
    );
  }
  if (ownRedirectsFile === undefined) return diagnostics;
  for (const { to, line } of redirects.values()) {
    const { path: slug } = splitAddress(to);
    if (!hasScheme(to) && isStray(slug, catalog))
      diagnostics.push(
        warningAt(ownRedirectsFile, { line, column: 1 }, "redirect", noPage(slug, catalog)),
      );
  }
  return diagnostics;
}
