import { resolve } from "node:path";
import { buildSite } from "../build/build.ts";
import type { Command } from "./command.ts";
import { progressReporter } from "./progress.ts";
import { PARSER_FLAG, projectFrom, SITE_FLAGS } from "./project.ts";
import { counted, exitCodeFor, printDiagnostics, shownPath, tally } from "./report.ts";

export const command: Command = {
  usage: "[SITE]",
  summary: "Build the site as static files",
  example: "propdef build --base /css/ --site https://example.org",
  maxPositionals: 1,
  flags: {
    ...SITE_FLAGS,
    ...PARSER_FLAG,
    out: { value: "DIR", help: "The output folder (default: dist)" },
    base: { value: "/x/", help: "The path that the site is served under" },
    site: { value: "URL", help: "The site's origin, for canonical URLs and the sitemap" },
    strict: { help: "Exit with 1 on warnings too" },
    "no-cache": { help: "Reuse nothing from earlier builds" },
    timings: { help: "Print the time of each phase, as JSON" },
  },
  async run(input) {
    const project = await projectFrom(input, input.positionals[0]);
    const outDir = resolve(input.option("out") ?? project.outDir);
    const { diagnostics, counts, isMixed, phases } = await buildSite(project, {
      outDir,
      useCache: !input.has("no-cache"),
      onProgress: progressReporter("Building pages"),
      onNotice: console.error,
    });
    printDiagnostics(diagnostics);
    if (counts) {
      const { pages, compiled, files, written } = counts;
      const work = `${compiled.toLocaleString("en")} compiled, ${written.toLocaleString("en")} of ${counted(files, "file")} written`;
      console.log(
        `Built ${counted(pages, "page")} in ${process.uptime().toFixed(1)} s to ${shownPath(outDir)} (${work}): ${tally(diagnostics)}.`,
      );
      if (project.settings.host)
        console.log("The site's own Astro pages are not included: `astro build` builds both.");
    } else {
      const state = isMixed ? "has some old files and some new: do not publish it" : "is as it was";
      console.error(`Not built: ${tally(diagnostics)}. ${shownPath(outDir)} ${state}.`);
    }
    if (input.has("timings"))
      console.log(
        JSON.stringify(phases, (_, value: unknown) =>
          typeof value === "number" ? Math.round(value) : value,
        ),
      );
    return exitCodeFor(diagnostics, input.has("strict"));
  },
};
