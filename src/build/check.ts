import { Cache } from "../cache/cache.ts";
import { placeOfPage } from "../catalog/locales.ts";
import type { Page } from "../catalog/page.ts";
import { withoutEchoes } from "../checks/echoes.ts";
import { checkFragments } from "../checks/fragments.ts";
import { checkNavigation } from "../checks/navigation.ts";
import { checkRecordContent } from "../checks/record-content.ts";
import { checkRecordPages } from "../checks/record-pages.ts";
import { checkRecords } from "../checks/records.ts";
import { checkTokenRecords } from "../checks/token-records.ts";
import { unfinishedIn } from "../commit/recover.ts";
import { sourcesOf } from "../commit/sources.ts";
import { ownRedirectsFile } from "../output/redirect-files.ts";
import type { Project } from "../project/project.ts";
import { loadSite, lookupsOf, pagesOf, splitSite, type SiteData } from "../site/site.ts";
import { hasErrors, type Diagnostic, type TextEdit } from "../source/diagnostic.ts";
import { isInside } from "../source/files.ts";
import { append } from "../source/lists.ts";
import { capped, distinct } from "../source/reports.ts";
import { Pool } from "../threads/pool.ts";
import type { CheckOutcome } from "./page-checker.ts";

export interface CheckOptions {
  /** Files and folders to report on. Absent: all. */
  only?: string[];
  useCache?: boolean;
}

export interface CheckResult {
  diagnostics: Diagnostic[];
  /** Also those of reports that are left out for their number. */
  fixes: { file: string; edit: TextEdit }[];
  pages: number;
}

/** Runs every check without building. */
export async function checkSite(
  project: Project,
  { only, useCache }: CheckOptions = {},
): Promise<CheckResult> {
  const { settings } = project;
  const loaded = await loadSite(settings, new Cache(settings, useCache));
  const { data: site, ownRecords, diagnostics } = splitSite(loaded);
  const isLoaded = !hasErrors(diagnostics);
  const isWanted = (file: string | undefined): boolean =>
    file !== undefined && (only?.some((path) => isInside(path, file)) ?? true);
  const outcomes = new Map<string, CheckOutcome>();
  const pool = new Pool<SiteData, CheckOutcome>(project, "build/page-checker");
  const check = (queued: Page[]): Promise<void> =>
    pool.run(site, queued, Promise.resolve(""), (page, outcome) =>
      outcomes.set(placeOfPage(page), outcome),
    );

  const pages = pagesOf(site);
  const wanted = [...pages.values()].filter(({ file }) => isWanted(file));
  await check(wanted);
  // Other pages are read only for their ids.
  const linked = new Set(
    outcomes.values().flatMap(({ anchors }) => (anchors?.links ?? []).map(placeOfPage)),
  );
  await check(
    [...linked].flatMap((folder) => (outcomes.has(folder) ? [] : (pages.get(folder) ?? []))),
  );

  for (const page of wanted) {
    const outcome = outcomes.get(placeOfPage(page));
    const fragments = checkFragments(
      page.file ?? "",
      outcome?.anchors?.links ?? [],
      (folder) => outcomes.get(folder)?.anchors?.ids,
    );
    append(diagnostics, outcome?.diagnostics ?? [], fragments);
  }
  const lookups = lookupsOf(site);
  const { catalog, database } = lookups;
  // A page or sidebar that failed to load would show up again as a missing one.
  if (isLoaded)
    append(diagnostics, checkNavigation(site.catalog, catalog, ownRedirectsFile(settings)));
  const records = ownRecords.filter(({ file }) => isWanted(file));
  append(
    diagnostics,
    checkRecords(records, database),
    checkTokenRecords(records, database),
    checkRecordContent(records, lookups),
    checkRecordPages(records, lookups, project.extensions.macros),
    unfinishedIn(sourcesOf(settings)),
  );
  const found = new Set(withoutEchoes(diagnostics, settings));
  // Where a wanted file only echoes an error, that error is wanted in its place.
  const hasEchoes = diagnostics.some((each) => isWanted(each.file) && !found.has(each));
  const all = distinct(
    [...found].filter(
      ({ file, severity }) => isWanted(file) || (hasEchoes && severity === "error"),
    ),
    settings.rulesOff,
  );
  return {
    diagnostics: capped(all),
    fixes: all.flatMap(({ file, fix }) => (fix ? { file, edit: fix } : [])),
    pages: wanted.length,
  };
}
