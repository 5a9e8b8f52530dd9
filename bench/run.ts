import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { PACKAGE_ROOT } from "../src/source/package.ts";
import { barePages, copySite } from "./corpus.ts";
import { median, type Measurement } from "./measure.ts";
import { hugo, starlight, type Peer } from "./peers.ts";
import type { PreviewTimes } from "./preview.ts";
import { PropdefRuns } from "./propdef.ts";
import { bundledSite, tokenSite, translatedSite } from "./sites.ts";

const { positionals, values: flags } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: "string", default: "3" },
    locale: { type: "string" },
    "no-peers": { type: "boolean" },
    "no-starlight": { type: "boolean" },
    "no-scale": { type: "boolean" },
  },
});
if (positionals.length !== 1) {
  console.error(
    "Usage: npm run bench -- DIR [--locale TAG=DIR] [--runs 3] [--no-peers] [--no-starlight] [--no-scale]\nDIR is a folder of pages, such as files/en-us/web/css in a checkout of mdn/content.",
  );
  process.exit(2);
}

const given = (path = ""): string => resolve(process.env.INIT_CWD ?? ".", path);
const source = given(positionals[0]);
const scratch = mkdtempSync(join(tmpdir(), "propdef-bench-"));
process.once("exit", () => rmSync(scratch, { recursive: true, force: true }));

// In a checkout, an edit may have outdated what every installed copy has ready.
execFileSync(process.execPath, ["scripts/compile.js"], { cwd: PACKAGE_ROOT, stdio: "inherit" });
const pages = barePages(source);
const peers: Peer[] = flags["no-peers"]
  ? []
  : [
      flags["no-starlight"] ? [] : await starlight(join(scratch, "starlight"), pages),
      hugo(join(scratch, "hugo"), pages) ?? [],
    ].flat();
copySite(source, join(scratch, "site"), 1);
const propdef = new PropdefRuns(join(scratch, "site"));
const bundled = bundledSite(join(scratch, "bundled"));
const tokens = await tokenSite(join(scratch, "tokens"));
const [, tag, dir] = /^([^=]+)=(.+)$/.exec(flags.locale ?? "") ?? [];
const translated =
  tag && translatedSite(join(scratch, "translated"), source, { tag, dir: given(dir) });

const COLD = "propdef, cold build";
const tasks: [string, () => Promise<Measurement>][] = [
  ...peers.map(({ name, buildCold }): [string, () => Promise<Measurement>] => [
    `${name}, cold build`,
    buildCold,
  ]),
  [COLD, () => propdef.buildCold()],
  ["propdef, rebuild after a page edit", () => propdef.rebuildAfterPageEdit()],
  ["propdef, rebuild after a record edit", () => propdef.rebuildAfterRecordEdit()],
  ["propdef, cold check", () => propdef.checkCold()],
  ["propdef, cold build of the bundled site", () => bundled.buildCold()],
];
const previewTasks: [string, () => Promise<PreviewTimes>][] = [
  ["a page", () => propdef.preview()],
  ["a token gallery", () => tokens.runs.preview(tokens.watched)],
];
if (translated) {
  tasks.push([`propdef, cold build with ${tag}`, () => translated.runs.buildCold()]);
  previewTasks.push(["a translation", () => translated.runs.preview(translated.watched)]);
}
const results = new Map<string, Measurement[]>();
const previews = new Map<string, PreviewTimes[]>();
// In turn, so that a slow spell of the machine falls on all alike.
for (let run = 1; run <= Number(flags.runs); run++) {
  for (const [name, task] of tasks) {
    const measurement = await task();
    results.set(name, [...(results.get(name) ?? []), measurement]);
    console.error(`run ${run}: ${name}: ${measurement.seconds.toFixed(1)} s`);
  }
  for (const [name, task] of previewTasks)
    previews.set(name, [...(previews.get(name) ?? []), await task()]);
}

const medianOf = (name: string, field: "seconds" | "megabytes"): number =>
  median(results.get(name)?.map((each) => each[field]) ?? []);
console.log(
  `${pages.length} pages; medians of ${flags.runs} runs; ${availableParallelism()} × ${cpus()[0]?.model}; Node ${process.version}\n`,
);
const hugoName = [...results.keys()].find((name) => name.startsWith("Hugo"));
console.log(
  "| Job | Wall time | Against Hugo | Against propdef's cold build | Peak memory |\n|---|---|---|---|---|",
);
for (const name of results.keys()) {
  const seconds = medianOf(name, "seconds");
  const against = (other?: string): string =>
    other ? `${(seconds / medianOf(other, "seconds")).toFixed(2)}×` : "";
  console.log(
    `| ${name} | ${seconds.toFixed(1)} s | ${against(hugoName)} | ${against(COLD)} | ${medianOf(name, "megabytes").toFixed(0)} MB |`,
  );
}
const phases = (results.get(COLD) ?? []).map(
  ({ stdout }) => JSON.parse(stdout.slice(stdout.indexOf("{"))) as Record<string, number>,
);
const phaseTimes = Object.keys(phases[0] ?? {}).map(
  (phase) => `${phase} ${(median(phases.map((each) => each[phase] ?? 0)) / 1000).toFixed(1)} s`,
);
console.log(
  `\nPhases (compile, render and write are parts of pages, summed over threads): ${phaseTimes.join(", ")}`,
);
for (const [name, times] of previews)
  console.log(
    `Preview of ${name}: first shown in ${median(times.map((each) => each.firstPage)).toFixed(1)} s, a save in ${median(times.map((each) => each.update)).toFixed(0)} ms`,
  );

if (!flags["no-scale"]) {
  copySite(source, join(scratch, "tenfold"), 10);
  const tenfold = new PropdefRuns(join(scratch, "tenfold"));
  const { seconds, megabytes } = await tenfold.buildCold();
  const time = `${seconds.toFixed(1)} s (${(seconds / medianOf(COLD, "seconds")).toFixed(1)}×)`;
  const memory = `${megabytes.toFixed(0)} MB (${(megabytes / medianOf(COLD, "megabytes")).toFixed(1)}×)`;
  const bytes = `${tenfold.bytesPerPage().toFixed(0)} bytes a page (${propdef.bytesPerPage().toFixed(0)} at one time)`;
  console.log(
    `Ten times the pages, one run: ${time}, ${memory}, ${bytes}, a save shown in ${(await tenfold.preview()).update.toFixed(0)} ms`,
  );
}
