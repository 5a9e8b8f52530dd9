import type { Page } from "../catalog/page.ts";
import { folderOf } from "../catalog/slug.ts";
import { checkFragments } from "../checks/fragments.ts";
import { checkNavigation } from "../checks/navigation.ts";
import { checkRecordMacros } from "../checks/record-macros.ts";
import { checkRecords } from "../checks/records.ts";
import { hasErrors, type Diagnostic } from "../source/diagnostic.ts";
import { editRoot } from "../source/edit-root.ts";
import { isInside } from "../source/files.ts";
import { interruptionIn } from "../source/transaction.ts";
import { Cache } from "./cache.ts";
import type { CheckOutcome } from "./page-checker.ts";
import { loadWork } from "./page-queue.ts";
import { runPages } from "./pool.ts";
import type { Project } from "./project.ts";
import { ownRedirectsFile } from "./redirect-files.ts";
import { loadSite, lookupsOf, reportable, splitSite } from "./site.ts";

export interface CheckOptions {
  /** Files and folders to report on. Absent: all. */
  only?: string[];
  useCache?: boolean;
}

/** Runs every check without building. */
export async function checkSite(
  project: Project,
  { only, useCache }: CheckOptions = {},
): Promise<{ diagnostics: Diagnostic[]; pages: number }> {
  const { settings } = project;
  // The rules' code loads while a thread reads the compat data.
  const [loaded] = await Promise.all([
    loadSite(settings, new Cache(settings, useCache)),
    loadWork("check"),
  ]);
  const { data: site, ownRecords, diagnostics } = splitSite(loaded);
  const isLoaded = !hasErrors(diagnostics);
  const isWanted = (file: string | undefined): boolean =>
    file !== undefined && (only?.some((path) => isInside(path, file)) ?? true);
  const outcomes = new Map<string, CheckOutcome>();
  const check = (pages: Page[]): Promise<void> =>
    runPages(
      project,
      { kind: "check", job: { site }, pages },
      Promise.resolve(""),
      (page, outcome) => outcomes.set(folderOf(page.slug), outcome),
    );

  const wanted = [...site.catalog.pages.values()].filter(({ file }) => isWanted(file));
  await check(wanted);
  // Other pages are read only for their ids.
  const linked = new Set(
    outcomes
      .values()
      .flatMap(({ anchors }) => (anchors?.links ?? []).map(({ slug }) => folderOf(slug))),
  );
  await check(
    [...linked].flatMap((folder) =>
      outcomes.has(folder) ? [] : (site.catalog.pages.get(folder) ?? []),
    ),
  );

  for (const { slug, file = "" } of wanted) {
    const outcome = outcomes.get(folderOf(slug));
    const fragments = checkFragments(
      file,
      outcome?.anchors?.links ?? [],
      (folder) => outcomes.get(folder)?.anchors?.ids,
    );
    diagnostics.push(...(outcome?.diagnostics ?? []), ...fragments);
  }
  const { catalog, database } = lookupsOf(site);
  // A page or sidebar that failed to load would show up again as a missing one.
  if (isLoaded)
    diagnostics.push(...checkNavigation(site.catalog, catalog, ownRedirectsFile(settings)));
  const records = ownRecords.filter(({ file }) => isWanted(file));
  diagnostics.push(
    ...checkRecords(records, database),
    ...checkRecordMacros(records, catalog, project.extensions.macros),
    ...interruptionIn(editRoot(settings)),
  );
  return {
    diagnostics: reportable(
      diagnostics.filter(({ file }) => isWanted(file)),
      settings.rulesOff,
    ),
    pages: wanted.length,
  };
}
