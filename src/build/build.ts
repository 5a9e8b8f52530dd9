import { readFileSync } from "node:fs";
import { Cache } from "../cache/cache.ts";
import { inputOf } from "../cache/page-cache.ts";
import type { BuiltPage } from "../cache/stored-build.ts";
import { prefixOf } from "../catalog/host.ts";
import { outputPathIn, placeOfPage } from "../catalog/locales.ts";
import type { Page } from "../catalog/page.ts";
import { checkFragments } from "../checks/fragments.ts";
import { checkRecordPages } from "../checks/record-pages.ts";
import { CHECK_RULES } from "../checks/rule-names.ts";
import { checkTokenRecords } from "../checks/token-records.ts";
import { HalfChanged, unfinishedIn } from "../commit/recover.ts";
import { sourcesOf } from "../commit/sources.ts";
import { isDiskFull, writeProblem } from "../commit/write-problem.ts";
import { writeSystemFiles } from "../output/finish.ts";
import { assertSafeOutput } from "../output/output-guard.ts";
import { withOutput, type Output } from "../output/output.ts";
import { indexedPages } from "../output/site-files.ts";
import { withoutDrafts, type Project } from "../project/project.ts";
import { loadSite, lookupsOf, pagesOf, splitSite } from "../site/site.ts";
import {
  errorAt,
  failureIn,
  FILE_START,
  hasErrors,
  type InputError,
  type Diagnostic,
} from "../source/diagnostic.ts";
import { realPath } from "../source/files.ts";
import { append } from "../source/lists.ts";
import { reportable } from "../source/reports.ts";
import { bundleTheme } from "../theme/theme.ts";
import { Pool } from "../threads/pool.ts";
import type { BuildJob, PageOutcome } from "./page-builder.ts";
import { openPageCache, publishSearch, publishSiteFiles } from "./reuse.ts";

export interface BuildOptions {
  outDir: string;
  useCache?: boolean;
  /** Astro has just written its own pages to the folder: add to them. */
  isShared?: boolean;
  /** The folder will not be built into again, so its pages are not worth remembering. */
  isTemporary?: boolean;
  onProgress?: (done: number, total: number) => void;
  onNotice?: (message: string) => void;
}

export interface BuildResult {
  diagnostics: Diagnostic[];
  /** Whether the output has some old files and some new, and could not be put back. */
  isMixed?: boolean;
  /** Absent when there are errors. */
  counts?: { pages: number; compiled: number; files: number; written: number };
  /** The pages that belong in a sitemap. Absent when there are errors. */
  urls?: string[];
  /** Milliseconds by phase. `compile`, `render` and `write` are summed over all threads. */
  phases: Record<string, number>;
}

/** An error at the output folder, unless its cause is in another file. */
function buildFailure(out: string, cause: unknown): Diagnostic {
  const { file, path, code } = cause as Partial<InputError & NodeJS.ErrnoException>;
  const other = isDiskFull(code) ? undefined : (file ?? path);
  return other && other !== out
    ? failureIn(other, cause)
    : errorAt(out, FILE_START, "output", writeProblem(cause));
}

/** Builds a site. With errors, the output folder stays as it was unless the result says otherwise. */
export async function buildSite(project: Project, options: BuildOptions): Promise<BuildResult> {
  const out = realPath(options.outDir);
  const result: BuildResult = { diagnostics: [], phases: {} };
  try {
    if (!options.isShared) assertSafeOutput(out, project.settings);
    const prefix = prefixOf(project.settings);
    await withOutput(out, { ...options, prefix }, (output) =>
      buildInto(output, withoutDrafts(project), options, result),
    );
  } catch (cause) {
    result.isMixed = cause instanceof HalfChanged;
    result.diagnostics.push(buildFailure(out, cause));
  }
  return {
    ...result,
    diagnostics: reportable(result.diagnostics, [...project.settings.rulesOff, ...CHECK_RULES]),
  };
}

async function buildInto(
  output: Output,
  project: Project,
  { useCache, isTemporary, onProgress }: BuildOptions,
  result: BuildResult,
): Promise<void> {
  const { settings, extensions } = project;
  const { diagnostics, phases } = result;
  let lapStart = performance.now();
  const lap = (phase: string): void => {
    phases[phase] = performance.now() - lapStart;
    lapStart = performance.now();
  };

  const cache = new Cache(settings, useCache);
  const bundling = bundleTheme(settings, cache);
  const renderer = bundling.then((theme) => theme.renderer);
  // Its failure is reported where it is awaited.
  renderer.catch(() => undefined);
  const {
    data: site,
    ownRecords,
    diagnostics: loadProblems,
  } = splitSite(await loadSite(settings, cache));
  append(diagnostics, loadProblems, unfinishedIn(sourcesOf(settings)));
  if (hasErrors(diagnostics)) return;
  lap("load");

  const lookups = lookupsOf(site);
  const pageCache = openPageCache(project, site, cache, output);
  const pages = pagesOf(site);
  const built = new Map<string, BuiltPage>();
  const inputs = new Map<Page, string>();
  for (const [folder, page] of pages) {
    const path = outputPathIn(page, settings);
    if (output.isForeign(path)) {
      const message = `The output has another \`${output.folders.prefix}${path}\`, which propdef did not write. Remove that, or change this slug.`;
      if (page.file) diagnostics.push(errorAt(page.file, FILE_START, "output-clash", message));
      continue;
    }
    const input = inputOf(page);
    const reused = pageCache.reuse(folder, input);
    if (reused) {
      built.set(folder, reused);
      output.keep(reused.outputs);
    } else inputs.set(page, input);
  }
  lap("cache");

  let done = 0;
  const job = { site, folders: output.folders };
  const pool = new Pool<BuildJob, PageOutcome>(project, "build/page-builder");
  await pool.run(job, [...inputs.keys()], renderer, (page, outcome) => {
    onProgress?.(++done, inputs.size);
    if (!outcome.built) return void diagnostics.push(outcome.error);
    built.set(placeOfPage(page), outcome.built);
    pageCache.add(placeOfPage(page), inputs.get(page) ?? "", outcome.answers, outcome.built);
    for (const file of outcome.files) output.add(file);
    for (const [phase, spent] of Object.entries(outcome.milliseconds))
      phases[phase] = (phases[phase] ?? 0) + spent;
  });
  for (const [folder, { file }] of pages) {
    const page = built.get(folder);
    if (page && file)
      append(
        diagnostics,
        page.diagnostics,
        checkFragments(file, page.anchors.links, (other) => built.get(other)?.anchors.ids),
      );
  }
  if (hasErrors(diagnostics)) return;
  lap("pages");

  append(diagnostics, checkRecordPages(ownRecords, lookups, extensions.macros));
  append(diagnostics, checkTokenRecords(ownRecords, lookups.database));
  await writeSystemFiles(output, settings);
  for (const [path, file] of new Map(built.values().flatMap(({ textCopies }) => textCopies)))
    output.write(path, readFileSync(file));
  append(diagnostics, publishSiteFiles(output, site, await bundling, pageCache));
  lap("site files");
  publishSearch(output, site, built, pageCache);
  lap("search");
  result.counts = { pages: built.size, compiled: inputs.size, ...output.commit() };
  result.urls = indexedPages(site).map(({ url }) => url);
  if (!isTemporary) pageCache.save();
  cache.prune();
  lap("commit");
}
