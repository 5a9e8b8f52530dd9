import type { Page } from "../catalog/page.ts";
import { folderOf, outputPathOf } from "../catalog/slug.ts";
import { checkFragments } from "../checks/fragments.ts";
import { CHECK_RULES } from "../checks/rule-names.ts";
import {
  errorAt,
  failureIn,
  FILE_START,
  hasErrors,
  type Diagnostic,
} from "../source/diagnostic.ts";
import { editRoot } from "../source/edit-root.ts";
import { interruptionIn } from "../source/transaction.ts";
import { Cache } from "./cache.ts";
import { codeFingerprint } from "./code-fingerprint.ts";
import { fingerprint } from "./fingerprint.ts";
import { writeSearchIndex, writeSiteFiles } from "./finish.ts";
import { assertSafeOutput, realPath } from "./output-guard.ts";
import { Output } from "./output.ts";
import { inputOf, PageCache, type BuiltPage } from "./page-cache.ts";
import { runPages } from "./pool.ts";
import { hasExtensions, type Project } from "./project.ts";
import { loadSite, lookupsOf, reportable, splitSite } from "./site.ts";
import { bundleTheme, themeFingerprint } from "./theme.ts";
import { LookupTracker } from "./tracking.ts";

export interface BuildOptions {
  outDir: string;
  useCache?: boolean;
  /** Astro has just written its own pages to the folder: add to them. */
  isShared?: boolean;
  /** The folder will not be built into again, so its pages are not worth remembering. */
  isTemporary?: boolean;
  onProgress?: (done: number, total: number) => void;
}

export interface BuildResult {
  diagnostics: Diagnostic[];
  /** Absent when errors kept the last output as it was. */
  counts?: { pages: number; compiled: number; files: number; written: number };
  /** Milliseconds by phase. `compile`, `render` and `write` are summed over all threads. */
  phases: Record<string, number>;
}

/** Builds a site. With errors, or if it is killed, the output folder stays as it was. */
export async function buildSite(project: Project, options: BuildOptions): Promise<BuildResult> {
  const out = realPath(options.outDir);
  const result: BuildResult = { diagnostics: [], phases: {} };
  let output: Output | undefined;
  try {
    if (!options.isShared) assertSafeOutput(out, project.settings);
    output = new Output(out);
    await buildInto(output, project, options, result);
  } catch (cause) {
    const isWrite = cause instanceof Error && "syscall" in cause;
    const message = `The build stopped: ${isWrite ? cause.message : ""}. Check the path, its permissions and the free space.`;
    result.diagnostics.push(
      isWrite ? errorAt(out, FILE_START, "output", message) : failureIn(out, cause),
    );
  } finally {
    output?.discard();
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
  const { settings, extensions, configFile } = project;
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
  const { data: site, diagnostics: loadProblems } = splitSite(await loadSite(settings, cache));
  diagnostics.push(...loadProblems, ...interruptionIn(editRoot(settings)));
  if (hasErrors(diagnostics)) return;
  lap("load");

  const lookups = lookupsOf(site);
  // Code that is in no file cannot be told from other code, so its pages are never reused.
  const ownCode = configFile
    ? codeFingerprint([configFile])
    : hasExtensions(extensions) && Math.random();
  const key = fingerprint([themeFingerprint(settings), settings, site.ownSupport, ownCode]);
  const pageCache = new PageCache(
    cache,
    `pages-${fingerprint(output.folders.out)}`,
    key,
    new LookupTracker(lookups),
  );
  const built = new Map<string, BuiltPage>();
  const inputs = new Map<Page, string>();
  for (const [folder, page] of site.catalog.pages) {
    if (output.isForeign(outputPathOf(page.slug))) {
      const message = `The output has another \`${outputPathOf(page.slug)}\`, which propdef did not write. Remove that, or change this slug.`;
      if (page.file) diagnostics.push(errorAt(page.file, FILE_START, "output-clash", message));
      continue;
    }
    const input = inputOf(page);
    const reused = pageCache.reuse(page.slug, input, ({ outputs }) =>
      outputs.every(([path, stamp]) => output.isIntact(path, stamp)),
    );
    if (reused) built.set(folder, reused);
    else inputs.set(page, input);
    for (const [path] of reused?.outputs ?? []) output.add({ path, isChanged: false });
  }
  lap("cache");

  let done = 0;
  const job = { site, folders: output.folders };
  await runPages(
    project,
    { kind: "build", job, pages: [...inputs.keys()] },
    renderer,
    (page, outcome) => {
      onProgress?.(++done, inputs.size);
      if (!outcome.built) return void diagnostics.push(outcome.error);
      built.set(folderOf(page.slug), outcome.built);
      pageCache.add(page.slug, inputs.get(page) ?? "", outcome.answers, outcome.built);
      for (const file of outcome.files) output.add(file);
      for (const [phase, spent] of Object.entries(outcome.milliseconds))
        phases[phase] = (phases[phase] ?? 0) + spent;
    },
  );
  for (const [folder, { file }] of site.catalog.pages) {
    const page = built.get(folder);
    if (page && file)
      diagnostics.push(
        ...page.diagnostics,
        ...checkFragments(file, page.anchors.links, (other) => built.get(other)?.anchors.ids),
      );
  }
  if (hasErrors(diagnostics)) return;
  lap("pages");

  diagnostics.push(...writeSiteFiles(output, site, lookups, await bundling));
  lap("site files");
  const unlisted = { row: ["", []], words: "" } satisfies BuiltPage["search"];
  writeSearchIndex(
    output,
    lookups.catalog.pages().map(({ slug }) => built.get(folderOf(slug))?.search ?? unlisted),
  );
  lap("search");
  result.counts = { pages: built.size, compiled: inputs.size, ...output.commit() };
  if (!isTemporary) pageCache.save();
  cache.prune();
  lap("commit");
}
