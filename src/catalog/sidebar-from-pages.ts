import type { Database } from "../database/database.ts";
import type { AnyRecord } from "../database/schema.ts";
import { isCustomName } from "../database/tokens.ts";
import type { Catalog } from "./catalog.ts";
import { byShortTitle, pageNode, sortedByName, type NavNode } from "./nav-node.ts";
import type { Page, PageType } from "./page.ts";
import { byStanding, type GroupLabels, type StandingOf } from "./sidebar-by-standing.ts";
import { sidebarTitle } from "./sidebar-language.ts";
import { folderOf, parentSlug } from "./slug.ts";

const REFERENCE_GROUPS: [keyof GroupLabels, PageType[]][] = [
  ["selectors", ["css-selector", "css-combinator"]],
  ["pseudoClasses", ["css-pseudo-class"]],
  ["pseudoElements", ["css-pseudo-element"]],
  ["atRules", ["css-at-rule", "css-at-rule-descriptor", "css-media-feature"]],
  ["types", ["css-type"]],
  ["functions", ["css-function"]],
  ["keywords", ["css-keyword"]],
  ["elements", ["custom-element"]],
];

/** The topic of a property without a group. */
const NO_TOPIC = "Other";
/** Among more topics than this, one with a single property is not worth a group. */
const MANY_TOPICS = 12;

/** Of several groups, the one that the record's specification is named for: others only add values. */
function topicOf({ groups = [], spec = "" }: AnyRecord = {}): string {
  const topics = groups.map((group) => group.replace(/^CSS /, ""));
  const isOwn = (topic: string): boolean =>
    spec.includes(`/css-${topic.toLowerCase().slice(0, 3)}`);
  return topics.find(isOwn) ?? topics[0] ?? NO_TOPIC;
}

/** Sections made from page types and the groups of records. Each page is listed once. */
export function sidebarFromPages(
  listed: readonly Page[],
  database: Database,
  standingOf: StandingOf,
  catalog: Catalog,
): NavNode[] {
  const labels = catalog.language().strings.sidebarGroups;
  const byGallery = Map.groupBy(listed, ({ subject }) => {
    const isToken = subject?.kind === "property" && isCustomName(subject.name);
    const [first] = (isToken && database.record(subject)?.groups) || [];
    return first === undefined ? undefined : catalog.galleryOf(first);
  });
  const pages = (byGallery.get(undefined) ?? []).filter((page) => !byGallery.has(page));
  const galleries = byShortTitle([...byGallery.keys()].filter((page) => page !== undefined));
  const ofTypes = (types: PageType[]): Page[] =>
    byShortTitle(pages.filter(({ type }) => types.includes(type)));
  const group = (label: string, children: NavNode[]): NavNode[] =>
    children.length > 0 ? [{ label, children }] : [];

  const nest = (list: readonly Page[]): NavNode[] => nested(list, database, standingOf, labels);
  const byTopic = (properties: Page[]): NavNode[] => {
    const topicOfPage = ({ subject }: Page): string => topicOf(subject && database.record(subject));
    const all = Map.groupBy(properties, topicOfPage);
    const isSlight = (topic: string): boolean =>
      all.size > MANY_TOPICS && all.get(topic)?.length === 1;
    const topics = Map.groupBy(properties, (page) => {
      const topic = topicOfPage(page);
      return isSlight(topic) ? NO_TOPIC : topic;
    });
    if (topics.size < 2) return nest(properties);
    const named = [...topics].filter(([topic]) => topic !== NO_TOPIC);
    return [
      ...sortedByName(named, ([topic]) => topic).map(([topic, members]) => ({
        ...sidebarTitle(topic, {}, catalog),
        children: nest(members),
      })),
      ...group(labels.otherProperties, nest(topics.get(NO_TOPIC) ?? [])),
    ];
  };

  const properties = byStanding(
    ofTypes(["css-property", "css-shorthand-property"]),
    standingOf,
    labels,
    (members, standing) => (standing === "current" ? byTopic(members) : nest(members)),
  );
  const reference = [
    ...group(labels.properties, properties),
    ...REFERENCE_GROUPS.flatMap(([key, types]) => group(labels[key], nest(ofTypes(types)))),
  ];
  const overviews = ofTypes(["landing-page", "listing-page"]).filter(({ slug }) => slug !== "");
  return [
    ...group(
      labels.tokens,
      galleries.map((page) => ({
        ...pageNode(page),
        children: byShortTitle(byGallery.get(page) ?? []).map((each) => pageNode(each)),
      })),
    ),
    ...group(labels.reference, reference),
    ...group(labels.guides, [
      ...nest(ofTypes(["guide", "how-to"])),
      ...group(labels.modules, nest(ofTypes(["css-module"]))),
    ]),
    ...group(
      labels.indexes,
      overviews.map((page) => pageNode(page)),
    ),
  ];
}

/** The at-rule that one such as `@top-left` is written in. */
function hostOf({ subject }: Page, database: Database): string | undefined {
  const [host] = (subject?.kind === "at-rule" && database.atRule(subject.name)?.for) || [];
  // Rules that name each other would drop out of the list.
  return host === undefined || database.atRule(host)?.for?.length ? undefined : host;
}

/** Puts each page under its parent or host, where that is in the list too, and orders each level. */
function nested(
  pages: readonly Page[],
  database: Database,
  standingOf: StandingOf,
  labels: GroupLabels,
): NavNode[] {
  const folders = new Set(pages.map(({ slug }) => folderOf(slug)));
  const byParent = Map.groupBy(pages, (page) => {
    const [folder, host] = [folderOf(page.slug), hostOf(page, database)];
    if (!folder.includes("/")) return undefined;
    const parents = [host && folderOf(`${parentSlug(page.slug)}/${host}`), parentSlug(folder)];
    return parents.find((parent) => parent && parent !== folder && folders.has(parent));
  });
  const level = (members: Page[] = []): NavNode[] =>
    byStanding(members, standingOf, labels, (alike) =>
      alike.map((page) => {
        const below = byParent.get(folderOf(page.slug));
        return { ...pageNode(page), children: below && level(below) };
      }),
    );
  // Ordinary docs often have folders without an index.
  const byFolder = Map.groupBy(byParent.get(undefined) ?? [], ({ slug, isOrdinary, subject }) =>
    isOrdinary && !subject ? folderOf(parentSlug(slug)) : "",
  );
  if (byFolder.size < 2) return level(byParent.get(undefined));
  const groups = [...byFolder].flatMap(([folder, members]) =>
    folder
      ? { label: parentSlug(members[0]?.slug ?? "").replaceAll("_", " "), children: level(members) }
      : [],
  );
  return [...level(byFolder.get("")), ...sortedByName(groups, ({ label }) => label)];
}
