import type { Database } from "../database/database.ts";
import { compatKeysOf, notationOf, type Subject } from "../database/subject.ts";
import { labelIn, siteTitleIn, type Language } from "../languages/language.ts";
import type { Settings } from "../source/settings.ts";
import { hostFolders } from "./host.ts";
import { PageIds } from "./ids.ts";
import { sortedByName } from "./nav-node.ts";
import { displayName, pageTypeFor, usualSlugOf } from "./page-kind.ts";
import { plainTitle, type Page } from "./page.ts";
import {
  folderOf,
  GROUPS_SLUG,
  HELPER_TYPES_SLUG,
  NOT_FOUND_SLUG,
  REFERENCE,
  SITE_MAP_SLUG,
  slugProblem,
  underPath,
  urlOf,
} from "./slug.ts";

/** Each listing's step in a slug, and the key of its title. */
const CATEGORIES = [
  ["Properties", "properties"],
  ["Selectors", "selectors"],
  ["At-rules", "atRules"],
  ["Values", "values"],
  ["Elements", "elements"],
] as const;

/** A type that only names part of another grammar: too slight for a page of its own. */
function isHelperType(subject: Subject, database: Database): boolean {
  const { mdn, compat, status, groups, summary, terms, examples, demo } =
    database.record(subject) ?? {};
  const hasContent = summary ?? terms ?? examples ?? demo;
  return subject.kind === "type" && !(mdn ?? compat?.[0] ?? status ?? groups ?? hasContent);
}

export interface GeneratedPages {
  pages: Page[];
  /** The types that share one page. */
  helperTypes: string[];
  /** The slug of each group's gallery, which may be that of an authored page. */
  galleries: Map<string, string>;
}

/** A slug for each group. Names that differ only in case or signs get a number. */
function gallerySlugs(groups: string[], path: string | undefined): Map<string, string> {
  const steps = new PageIds();
  const stepOf = (group: string): string =>
    group
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join("-")
      .slice(0, 60) ?? "group";
  for (const [category] of CATEGORIES) if (path !== undefined) steps.claim(category.toLowerCase());
  return new Map(
    sortedByName(groups, (group) => group).map((group) => [
      group,
      underPath(`${GROUPS_SLUG}/${steps.claim(stepOf(group))}`, path),
    ]),
  );
}

/** The pages that a site gets without writing them. */
export function generatedPages(
  authored: readonly Page[],
  database: Database,
  settings: Settings,
  language: Language,
): GeneratedPages {
  const placed = (slug: string): string => underPath(slug, settings.generatedPath);
  const taken = new Set([...authored.map(({ slug }) => folderOf(slug)), ...hostFolders(settings)]);
  const documented = new Set(
    authored.flatMap(({ subject }) => (subject ? notationOf(subject) : [])),
  );
  const titles = language.strings.pageTitles;
  const pages: Page[] = [];
  const add = (
    generator: Page["generator"],
    slug: string,
    title: string,
    more?: Partial<Page>,
  ): boolean => {
    if (taken.has(folderOf(slug)) || slugProblem(slug)) return false;
    taken.add(folderOf(slug));
    const empty = { status: [], compat: [], specUrls: [], sidebars: [] };
    const names = { slug, url: urlOf(slug, settings), title, shortTitle: plainTitle(title) };
    pages.push({ ...names, type: "listing-page", generator, ...empty, ...more });
    return true;
  };

  const helperTypes: string[] = [];
  const writtenSlugs = new Set(taken);
  for (const subject of settings.generatePages ? database.subjects() : []) {
    if (!database.ownFile(subject) || documented.has(notationOf(subject))) continue;
    if (isHelperType(subject, database)) {
      helperTypes.push(subject.name);
      continue;
    }
    const record = database.record(subject);
    const slug = placed(usualSlugOf(subject, database));
    const facts = { type: pageTypeFor(subject, database), subject, status: record?.status ?? [] };
    const page = { ...facts, compat: compatKeysOf(subject, record) };
    const title = `\`${displayName(subject)}\``;
    const isValue = subject.kind === "type" || subject.kind === "function";
    // A type or function steps aside for another thing of its name; other pages are replaced.
    if (!add("record", slug, title, page) && (isValue || !writtenSlugs.has(folderOf(slug)))) {
      add("record", `${slug}_${subject.name.endsWith("()") ? "function" : "value"}`, title, page);
    }
  }
  if (helperTypes.length > 0 && !add("helper-types", placed(HELPER_TYPES_SLUG), titles.helperTypes))
    helperTypes.length = 0;

  const galleries = gallerySlugs(
    settings.generatePages ? database.tokenGroups() : [],
    settings.generatedPath,
  );
  for (const [group, slug] of galleries) {
    const { label, lang } = labelIn(language, group, settings.lang);
    add("gallery", slug, label, { group, titleLang: lang });
  }
  if (galleries.size > 0 && placed(GROUPS_SLUG)) add("gallery", placed(GROUPS_SLUG), titles.tokens);

  for (const [category, key] of CATEGORIES) {
    const slug = placed(`${REFERENCE}/${category}`);
    if (pages.some((page) => page.slug.startsWith(`${slug}/`))) add("listing", slug, titles[key]);
  }
  add("home", "", siteTitleIn(language, settings), {
    type: "landing-page",
    description: language.description ?? settings.description,
  });
  add("site-map", SITE_MAP_SLUG, titles.siteMap);
  add("not-found", NOT_FOUND_SLUG, titles.notFound);
  return { pages, helperTypes, galleries };
}
