import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSite } from "../build/build.ts";
import { Cache } from "../cache/cache.ts";
import { outputPathIn } from "../catalog/locales.ts";
import type { Page } from "../catalog/page.ts";
import { inFolder } from "../catalog/slug.ts";
import { withoutDrafts, type Project } from "../project/project.ts";
import { loadSite, pagesOf } from "../site/site.ts";
import type { Diagnostic } from "../source/diagnostic.ts";
import { snapshotOf } from "./page-snapshot.ts";
import type { PageChange } from "./report.ts";

/** A base that no text has by chance, so that the report can make every URL relative. */
export const DIFF_BASE = "/propdef-diff/";

/** The report has addresses of its own, whatever the site's are. */
const LAYOUT = {
  base: DIFF_BASE,
  hostBase: DIFF_BASE,
  urlEnding: "/",
  isFileFormat: false,
  host: undefined,
} as const;

export interface Comparison {
  changes: PageChange[];
  /** How many more pages differ only outside their article: in the sidebar, say. */
  framesOnly: number;
  outs: { before: string; after: string };
  errors: Diagnostic[];
}

/** Builds both versions of a site below `folder`, and compares what readers would get. */
export async function compareSites(
  before: Project,
  after: Project,
  folder: string,
): Promise<Comparison> {
  const outs = { before: join(folder, "before"), after: join(folder, "after") };
  const pages = new Map<string, Pick<Page, "slug" | "locale">>();
  const comparison: Comparison = { changes: [], framesOnly: 0, outs, errors: [] };
  for (const [project, outDir] of [
    [before, outs.before],
    [after, outs.after],
  ] as const) {
    const settings = { ...withoutDrafts(project).settings, ...LAYOUT };
    const { diagnostics } = await buildSite(
      { ...project, settings },
      { outDir, isTemporary: true },
    );
    comparison.errors = diagnostics.filter(({ severity }) => severity === "error");
    if (comparison.errors.length > 0) return comparison;
    for (const [place, { slug, locale, generator }] of pagesOf(
      await loadSite(settings, new Cache(settings)),
    ))
      if (generator !== "site-map" && generator !== "translation-status")
        pages.set(place, { slug, locale });
  }

  for (const page of pages.values()) {
    const path = outputPathIn(page, LAYOUT);
    // What stands at a removed page's address may be a redirect, which has no article.
    const [old, fresh] = [outs.before, outs.after].map((out) => snapshotOf(out, path, DIFF_BASE));
    if (old?.signature !== fresh?.signature) {
      comparison.changes.push({
        slug: inFolder(page.locale ?? "", page.slug),
        kind: !old ? "added" : !fresh ? "removed" : "changed",
        before: old,
        after: fresh,
      });
    } else if (!readFileSync(join(outs.before, path)).equals(readFileSync(join(outs.after, path))))
      comparison.framesOnly++;
  }
  return comparison;
}
