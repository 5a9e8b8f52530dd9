import { mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { BrowserContext } from "playwright-core";
import { buildSite } from "../build/build.ts";
import { inspectAuthoredPages } from "../editing/authored-pages.ts";
import { withoutDrafts, type Project } from "../project/project.ts";
import { lookupsOf } from "../site/site.ts";
import { hasErrors, type Diagnostic } from "../source/diagnostic.ts";
import { append } from "../source/lists.ts";
import { blankTab, launchBrowser, offlineContext } from "../verify/browser.ts";
import { contactSheets } from "../verify/contact-sheets.ts";
import { verifyDemos } from "../verify/demos.ts";
import { verifyExamples } from "../verify/examples.ts";
import { Expectation } from "../verify/expectation.ts";
import { verifyRecords } from "../verify/records.ts";
import { verifySamples, type SampleToLoad } from "../verify/samples.ts";
import { STAGE_SIZE } from "../verify/stage-tab.ts";
import { serveFolder } from "../verify/static-server.ts";
import { FORMAT_FLAG, reporterFor } from "./check-formats.ts";
import { Refusal, type Command } from "./command.ts";
import { progressReporter } from "./progress.ts";
import { CONTENT_FLAG, projectFrom, validSite, withScratchFolder } from "./project.ts";
import { counted, exitCodeFor } from "./report.ts";

function loadSamples(
  project: Project,
  samples: SampleToLoad[],
  context: BrowserContext,
): Promise<Diagnostic[]> {
  return withScratchFolder(async (folder) => {
    const outDir = join(folder, "site");
    const { diagnostics } = await buildSite(project, { outDir, isTemporary: true });
    if (hasErrors(diagnostics)) throw new Refusal(diagnostics);
    const { base, hostBase } = project.settings;
    const server = await serveFolder(outDir, hostBase);
    return verifySamples(
      context,
      server.origin + base,
      samples,
      progressReporter("Loading samples"),
    ).finally(server.close);
  });
}

function writeSheets(folder: string, sheets: Buffer[]): void {
  mkdirSync(folder, { recursive: true });
  for (const [index, png] of sheets.entries())
    writeFileSync(join(folder, `demos-${String(index + 1).padStart(2, "0")}.png`), png);
}

export const command: Command = {
  usage: "[SITE]",
  summary: "Compare the records with a real browser, and try every example, demo and sample in it",
  example: "propdef verify --strict",
  maxPositionals: 1,
  flags: {
    ...CONTENT_FLAG,
    ...FORMAT_FLAG,
    sheets: { value: "DIR", help: "Also write pictures of each demo's choices to this folder" },
    strict: {
      help: "Exit with 1 on anything but a disagreement between specification and browser",
    },
  },
  async run(input) {
    const report = reporterFor(input);
    const sheets = input.option("sheets");
    const project = withoutDrafts(await projectFrom(input, input.positionals[0]));
    const site = await validSite(project);
    const lookups = lookupsOf(site);
    const samples: SampleToLoad[] = [];
    for await (const { file, samples: own } of inspectAuthoredPages(project, site))
      append(
        samples,
        own.map(({ path, at, html }) => ({
          path,
          at,
          file,
          hasSchemes: /prefers-color-scheme|light-dark\(/i.test(html),
        })),
      );

    const browser = await launchBrowser({ showsScrollbars: true });
    try {
      const version = Number.parseInt(browser.version());
      const context = await offlineContext(browser);
      const [tab, browserName] = [await blankTab(context), `Chromium ${version}`];
      const run = { tab, browserName, expectation: new Expectation(lookups, version) };
      const { diagnostics, compared } = await verifyRecords(lookups.database, tab, browserName);
      const examples = await verifyExamples(site.ownRecords, lookups.database, run);
      const demos = await verifyDemos(site.ownRecords, lookups, {
        ...run,
        context: await offlineContext(browser, { viewport: STAGE_SIZE }),
        onProgress: progressReporter("Trying demos"),
      });
      append(
        diagnostics,
        examples.diagnostics,
        demos.flatMap((demo) => demo.diagnostics),
      );
      if (sheets !== undefined) writeSheets(resolve(sheets), await contactSheets(demos, tab));
      if (samples.length > 0) append(diagnostics, await loadSamples(project, samples, context));
      const ours = diagnostics.filter(({ rule }) => rule !== "spec-disagreement");
      const shown = demos.filter(({ choices }) => choices.length > 0).length;
      const tried =
        examples.tried + demos.length > 0
          ? `, tried ${counted(examples.tried, "example")} and ${shown} of ${counted(demos.length, "demo")},`
          : "";
      const work = `Compared ${counted(compared, "property", "properties")} with ${browserName}${tried} and loaded ${counted(samples.length, "sample")}`;
      report(
        diagnostics,
        `${work}: ${counted(ours.length, "problem")}, and ${counted(diagnostics.length - ours.length, "disagreement")} between specification and browser.`,
      );
      return exitCodeFor(ours, input.has("strict"));
    } finally {
      await browser.close();
    }
  },
};
