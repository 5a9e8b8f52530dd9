import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { stringify } from "yaml";
import { splitFrontMatter } from "../catalog/front-matter.ts";
import { isPagePath } from "../catalog/load.ts";
import { subjectOfPage, usualSlugOf } from "../catalog/page-kind.ts";
import type { Page } from "../catalog/page.ts";
import {
  folderOf,
  inFolder,
  lastSegment,
  parentSlug,
  portableName,
  slugFromPath,
  slugProblem,
} from "../catalog/slug.ts";
import type { FileChanges } from "../commit/sources.ts";
import { notationOf } from "../database/subject.ts";
import type { Lookups } from "../macros/macro.ts";
import type { Project } from "../project/project.ts";
import { lookupsOf, type Site } from "../site/site.ts";
import { InputError, type TextEdit } from "../source/diagnostic.ts";
import { isInside } from "../source/files.ts";
import { pointFinder } from "../source/lines.ts";
import { readText } from "../source/text.ts";
import { editedFiles } from "./fix.ts";
import { pageCalled, subjectCalled } from "./names.ts";
import { directoryFor, spelledAsOnDisk } from "./placement.ts";
import { redirectsWith, withReadmes } from "./redirect-edits.ts";
import { followRelocation, type Referrer } from "./relocate.ts";
import type { Relocation } from "./relocation.ts";
import { companionsOf, ownsDirectory, slugFromArgument, subtreeAt } from "./subtree.ts";
import { mirrorOf, translatedRedirects, translationsOf } from "./translations.ts";

export interface MovePlan {
  /** New slugs by old. */
  moves: Map<string, string>;
  /** What pages now document, by what they did: the slug's last step says that. */
  renames: Map<string, string>;
  changes: FileChanges;
  translationCount: number;
  linkCount: number;
  /** The places that still name an old address, in the files as they will be called. */
  left: Referrer[];
}

/** Rewrites the `slug` line, if the page has one. */
function slugEdit(file: string, slug: string): TextEdit | undefined {
  const text = readText(file);
  const head = text.slice(0, splitFrontMatter(text).bodyStart);
  if (/^["']?slug["']? *:.*\n+[ \t]+[^\s#]/im.test(head))
    throw new InputError(
      "move",
      `${file} has its slug on several lines. Put it on one. Nothing was changed.`,
    );
  const match = /(?<=^["']?slug["']? *:[^\S\n]+)\S.*?(?=([ \t]+#.*|[ \t]*)$)/im.exec(head);
  const replacement = stringify(slug, { lineWidth: 0, schema: "failsafe" }).trim();
  return match
    ? { ...pointFinder(text)(match.index), length: match[0].length, replacement }
    : undefined;
}

/** The slug that a destination stands for. It is a CSS name only if the page was called by one. */
function newSlug(from: string, to: string, contentDir: string, lookups: Lookups): string {
  const { catalog, database } = lookups;
  const page = catalog.page(from) ? undefined : pageCalled(from, lookups);
  const subject = page && /^(--|\P{Lu}*$)/u.test(to) ? subjectCalled(to, database) : undefined;
  if (page?.subject && subject) {
    const usual = usualSlugOf(
      page.subject.kind === "element" ? { ...subject, kind: "element" } : subject,
      database,
    );
    const isSibling =
      subject.atRule === page.subject.atRule &&
      [subject.kind, "element"].includes(page.subject.kind);
    return isSibling ? inFolder(parentSlug(page.slug), lastSegment(usual)) : catalog.placed(usual);
  }
  const isFile =
    isInside(contentDir, resolve(to)) && (isPagePath(to) || !isInside(contentDir, resolve()));
  if (isFile) return slugFromPath(catalog.pathOf(resolve(to)));
  return slugFromArgument(isPagePath(to) ? slugFromPath(to) : to, catalog);
}

/** What it takes to move a page and all below it. */
export async function planMove(
  project: Project,
  site: Site,
  from: string,
  destination: string,
): Promise<MovePlan> {
  const { contentDir, redirectsFile = join(contentDir, "_redirects.txt") } = site.settings;
  const lookups = lookupsOf(site);
  const refuse = (reason: string): never => {
    throw new InputError("move", `${reason} Nothing was changed.`);
  };
  const { slug: root, pages } = subtreeAt(from, lookups);
  const to = newSlug(from, destination, contentDir, lookups);
  const depth = root.split("/").length;
  const newDirectory = directoryFor(to, site, lookups.catalog);
  const owners = new Map<string, string>();
  const relocation: Relocation = {
    pages: new Map([[folderOf(root), { slug: to }]]),
    branches: new Map(),
    files: new Map(),
    settings: site.settings,
    outputOf(file) {
      const [directory = contentDir, folder = ""] =
        [...owners].findLast(([each]) => isInside(each, file)) ?? [];
      return join(folder, relative(directory, file)).replaceAll(sep, "/");
    },
  };

  const [moves, renames] = [new Map<string, string>(), new Map<string, string>()];
  const edits = pages.flatMap((page) => {
    const below = page.slug.split("/").slice(depth);
    const asked = [...to.split("/"), ...below];
    const edit = slugEdit(page.file, asked.join("/"));
    // Without a `slug` line, the path is the slug.
    const steps = edit ? asked : spelledAsOnDisk(contentDir, asked);
    const slug = steps.join("/");
    const problem =
      slugProblem(slug) ??
      (/#/.test(to) || folderOf(to) === ""
        ? "is not a page's slug. Give one without `#`"
        : undefined);
    if (problem) refuse(`The slug \`${slug}\` ${problem}.`);
    if (slug === page.slug) refuse(`The page is at \`${slug}\` already.`);
    const occupant = lookups.catalog.page(slug)?.file;
    if (occupant !== undefined && !pages.some(({ file }) => file === occupant))
      refuse(`\`${slug}\` is taken by ${occupant}. Choose another slug.`);

    const directory = edit
      ? join(newDirectory, folderOf(below.join("/")), ".")
      : join(contentDir, steps.map(portableName).join(sep));
    const file = ownsDirectory(page.file)
      ? join(directory, basename(page.file))
      : `${directory.replace(/[\\/]$/, "")}.md`;
    relocation.files.set(page.file, file);
    for (const each of companionsOf(page.file, contentDir))
      relocation.files.set(each, join(directory, relative(dirname(page.file), each)));
    owners.set(directory, folderOf(slug));

    const subject = subjectOfPage(slug, page.type, page.title, lookups.database);
    const isRenamed =
      subject &&
      (lastSegment(slug) !== lastSegment(page.slug) ||
        (subject.atRule && parentSlug(slug) !== parentSlug(page.slug)));
    relocation.pages.set(folderOf(page.slug), {
      slug,
      name: isRenamed ? notationOf(subject) : undefined,
    });
    if (isRenamed && page.subject && notationOf(page.subject) !== notationOf(subject))
      renames.set(notationOf(page.subject), notationOf(subject));
    moves.set(page.slug, slug);
    for (
      let [old, next] = [page.slug, slug];
      old.split("/").length >= depth && old !== "";
      [old, next] = [parentSlug(old), parentSlug(next)]
    )
      if (!relocation.branches.has(folderOf(old))) relocation.branches.set(folderOf(old), next);
    return edit ? { file: page.file, edit } : [];
  });
  const translations = translationsOf(pages, site);
  const newSlugOf = ({ slug }: Page): string => moves.get(slug) ?? slug;
  for (const { locale, file: old, original } of translations) {
    const moved = relocation.files.get(original.file) ?? original.file;
    const file = mirrorOf(moved, locale, lookupsOf(site, locale.tag).catalog);
    const edit = slugEdit(old, newSlugOf(original));
    if (edit) edits.push({ file: old, edit });
    relocation.files.set(old, file);
    const directory = ownsDirectory(file) ? dirname(file) : file.replace(/\.md$/i, "");
    for (const each of companionsOf(old, locale.dir))
      relocation.files.set(each, join(directory, relative(dirname(old), each)));
    owners.set(directory, folderOf(newSlugOf(original)));
  }
  const taken = [...relocation.files.values()].find(
    (file) => existsSync(file) && !relocation.files.has(file),
  );
  if (taken) refuse(`${taken} exists already. Move it away, or choose another slug.`);

  const { edits: links, left } = await followRelocation(project, site, lookups, relocation);
  const edited = editedFiles([...edits, ...links]);
  const changes: FileChanges = new Map(edited);
  for (const old of relocation.files.keys()) changes.set(old, null);
  for (const [old, file] of relocation.files)
    changes.set(file, edited.get(old) ?? readFileSync(old));
  changes.set(
    redirectsFile,
    redirectsWith(redirectsFile, withReadmes(moves, site.catalog), site.settings),
  );
  for (const [file, list] of translatedRedirects(translations, newSlugOf, site))
    changes.set(file, list);
  return {
    moves,
    renames,
    translationCount: translations.length,
    changes,
    linkCount: new Set(links.map(({ file, edit }) => `${file}:${edit.line}:${edit.column}`)).size,
    left: left.map((each) => ({ ...each, file: relocation.files.get(each.file) ?? each.file })),
  };
}
