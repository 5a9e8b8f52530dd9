import type { BuiltPage } from "../cache/stored-build.ts";
import { LookupTracker, type Answers } from "../cache/tracking.ts";
import { outputPathIn } from "../catalog/locales.ts";
import { NOT_FOUND_SLUG } from "../catalog/slug.ts";
import { anchorsOf } from "../checks/fragments.ts";
import { Compiler } from "../markdown/compiler.ts";
import { textCopiesOf } from "../markdown/links.ts";
import { stageFile, type OutputFolders, type StagedFile } from "../output/staging.ts";
import { searchEntryOf } from "../search/page-entry.ts";
import { pageFailure } from "../site/page-failure.ts";
import { lookupsOf, type SiteData } from "../site/site.ts";
import { FILE_START, warningAt, type Diagnostic } from "../source/diagnostic.ts";
import { reportable } from "../source/reports.ts";
import type { PageWork } from "../threads/page-queue.ts";
import { blockNames } from "../view/component-names.ts";
import { pageJson } from "../view/page-json.ts";
import { viewOf } from "../view/view.ts";
import { pageDrawer } from "./page-drawer.ts";

export interface BuildJob {
  site: SiteData;
  folders: OutputFolders;
}

export type PageOutcome =
  | {
      built: BuiltPage;
      files: StagedFile[];
      answers: Answers;
      milliseconds: Record<"compile" | "render" | "write", number>;
    }
  | { built?: undefined; error: Diagnostic };

/** Returns a function that compiles, draws and stages a page. Compiling need not wait for `renderer`. */
export const work: PageWork<BuildJob, PageOutcome> = ({ site, folders }, extensions, renderer) => {
  const compiler = new Compiler(extensions, site.settings.parser);
  const tracker = new LookupTracker((locale) => lookupsOf(site, locale));
  const known = blockNames(site.settings);
  const draw = pageDrawer(renderer, site.settings.root);

  return async (page) => {
    const answers: Answers = new Map();
    const lookups = tracker.track(answers, page.locale);
    try {
      const started = performance.now();
      const compiled = await compiler.compile(page, lookups);
      const { ids, links, diagnostics } = compiled;
      for (const part of compiled.parts) {
        if (typeof part === "string" || known.has(part.component)) continue;
        const message = `A macro asks for the component \`${part.component}\`. Name its file under \`components\` in the config.`;
        diagnostics.push(
          warningAt(page.file ?? site.settings.root, FILE_START, "macro-failed", message),
        );
      }
      const facts = {
        anchors: anchorsOf(ids, links, page.locale),
        textCopies: textCopiesOf(links),
        search: searchEntryOf(page, compiled),
        diagnostics: reportable(diagnostics),
      };
      const view = viewOf(page, compiled, lookups, site.settings);
      const compile = performance.now() - started;

      const { html, milliseconds: render } = await draw(page, view);
      const drawn = performance.now();
      const path = outputPathIn(page, site.settings);
      const outputs = [{ path, html }, ...compiled.samples];
      if (site.settings.pageJson && page.slug !== NOT_FOUND_SLUG)
        outputs.push({
          path: path.replace(/html$/, "json"),
          html: pageJson(view, compiled, String(html), lookups),
        });
      const files = outputs.map((each) => stageFile(folders, each.path, each.html));
      const built: BuiltPage = { ...facts, outputs: files.map(({ path, stamp }) => [path, stamp]) };
      return {
        built,
        files,
        answers,
        milliseconds: { compile, render, write: performance.now() - drawn },
      };
    } catch (cause) {
      return { error: pageFailure(page, cause, site.settings.root) };
    }
  };
};
