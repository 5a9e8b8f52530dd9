import { join } from "node:path";
import { splitAddress } from "../catalog/address.ts";
import { isWebUrl } from "../catalog/redirects.ts";
import { folderOf } from "../catalog/slug.ts";
import type { FileChanges } from "../commit/sources.ts";
import type { Project } from "../project/project.ts";
import { lookupsOf, type Site } from "../site/site.ts";
import { InputError } from "../source/diagnostic.ts";
import { editedFiles } from "./fix.ts";
import { redirectsWith, withReadmes } from "./redirect-edits.ts";
import { followRelocation, type Referrer } from "./relocate.ts";
import { companionsOf, slugNamed, subtreeAt } from "./subtree.ts";
import { translatedRedirects, translationsOf } from "./translations.ts";

export interface DeletePlan {
  slugs: string[];
  /** The files of their translations, which go with them. */
  translations: string[];
  changes: FileChanges;
  /** The links into the deleted pages from pages that stay. */
  referrers: Referrer[];
  /** Those of them that a redirect does not rewrite. */
  left: Referrer[];
  /** The records of the deleted pages, which stay. */
  records: string[];
}

/** What it takes to delete a page. With a redirect, links to it are pointed at that. */
export async function planDelete(
  project: Project,
  site: Site,
  argument: string,
  options: { redirect?: string; isRecursive: boolean },
): Promise<DeletePlan> {
  const { contentDir, redirectsFile = join(contentDir, "_redirects.txt") } = site.settings;
  const lookups = lookupsOf(site);
  const refuse = (reason: string): never => {
    throw new InputError("delete", `${reason} Nothing was changed.`);
  };
  const { slug, pages } = subtreeAt(argument, lookups);
  const below = pages.filter((page) => folderOf(page.slug) !== folderOf(slug));
  if (below.length > 0 && !options.isRecursive)
    refuse(
      `\`${slug}\` has pages below it, such as \`${below[0]?.slug}\`. Add \`--recursive\` to delete them too.`,
    );

  let destination = options.redirect;
  if (destination !== undefined && !isWebUrl(destination)) {
    const { path } = splitAddress(destination);
    const target = lookups.catalog.toSlug(slugNamed(path, lookups)).slug;
    if (target === undefined || pages.some((page) => page.slug === target))
      refuse(`\`${path}\` is not a page that stays. Redirect to one, or to a full URL.`);
    destination = target + destination.slice(path.length);
  }

  // Left behind, a translation would pass for that of the page which the redirect leads to.
  const translations = translationsOf(pages, site);
  const doomed = new Set([
    ...pages.flatMap(({ file }) => [file, ...companionsOf(file, contentDir)]),
    ...translations.flatMap(({ file, locale }) => [file, ...companionsOf(file, locale.dir)]),
  ]);
  const relocation = {
    pages: new Map(pages.map((page) => [folderOf(page.slug), { slug: destination ?? page.slug }])),
    branches: new Map<string, string>(),
    files: new Map<string, string>(),
    outputOf: (file: string) => file,
    settings: site.settings,
  };
  const { edits, referrers, left, usedFiles } = await followRelocation(
    project,
    site,
    lookups,
    relocation,
  );
  const changes: FileChanges =
    destination === undefined ? new Map<string, null>() : editedFiles(edits);
  // An image that a remaining page shows stays where it is.
  const kept = new Set(usedFiles.flatMap(({ user, file }) => (doomed.has(user) ? [] : file)));
  for (const file of doomed) if (!kept.has(file)) changes.set(file, null);
  if (destination !== undefined) {
    for (const [file, list] of translatedRedirects(translations, () => destination, site))
      changes.set(file, list);
    changes.set(
      redirectsFile,
      redirectsWith(
        redirectsFile,
        withReadmes(new Map(pages.map((page) => [page.slug, destination])), site.catalog),
        site.settings,
      ),
    );
  }
  return {
    slugs: pages.map((page) => page.slug),
    translations: translations.map(({ file }) => file),
    changes,
    referrers: referrers.filter(({ file }) => !doomed.has(file)),
    left: left.filter(({ file }) => !doomed.has(file)),
    records: pages.flatMap(({ subject }) => (subject && lookups.database.ownFile(subject)) ?? []),
  };
}
