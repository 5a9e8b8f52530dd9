import type { BrowserContext } from "playwright-core";
import type { OwnRecord } from "../database/load.ts";
import { warningInRecord } from "../database/record-file.ts";
import { notationOf } from "../database/subject.ts";
import { isRules } from "../grammar/declarations.ts";
import type { Lookups } from "../macros/macro.ts";
import { probeOf, rejectedParts } from "../samples/acceptance.ts";
import { demoSubjectOf } from "../samples/content.ts";
import { frameOf, sceneOf, type Scene } from "../samples/scene.ts";
import type { Diagnostic } from "../source/diagnostic.ts";
import type { Expectation } from "./expectation.ts";
import { findAlike } from "./looks.ts";
import { StageTab, type Look } from "./stage-tab.ts";

export interface TriedDemo {
  name: string;
  /** Those that the browser accepts. None where the compat data has it lack the subject. */
  choices: { css: string; look: Look }[];
  diagnostics: Diagnostic[];
}

export interface DemoRun {
  /** Its viewport must be `STAGE_SIZE`. */
  context: BrowserContext;
  browserName: string;
  expectation: Expectation;
  tabs?: number;
  onProgress?: (done: number, total: number) => void;
}

interface Outcome {
  choices: TriedDemo["choices"];
  problems: string[];
}

const quoted = (css: string): string => `\`${css.replace(/\s+/g, " ").slice(0, 70)}\``;

async function tryDemo(
  { subject }: OwnRecord,
  scene: Scene,
  tab: StageTab,
  { database, files }: Lookups,
  { browserName, expectation }: DemoRun,
): Promise<Outcome> {
  await tab.load(frameOf(scene, notationOf(subject), database, files));
  const problems: string[] = [];
  const needed = [
    ...(scene.choices.some((css) => !isRules(css)) ? [["target", scene.target]] : []),
    ...(scene.action && scene.on !== scene.target ? [["on", scene.on]] : []),
  ];
  for (const [field, selector = ""] of needed)
    if (!(await tab.boxOf(selector)))
      problems.push(
        `Nothing on the stage matches \`${selector}\`. Correct the demo's \`${field}\`.`,
      );

  const choices: TriedDemo["choices"] = [];
  for (const css of problems.length > 0 ? [] : scene.choices) {
    const [part] = await tab.page.evaluate(rejectedParts, probeOf(css));
    if (part === undefined) choices.push({ css, look: await tab.try(css, scene) });
    else if (!expectation.excuses(subject, css))
      problems.push(
        `${browserName} rejects \`${part}\`, so that choice shows nothing. Correct it, or leave it out of \`choices\`. CSS that no browser has can have no demo.`,
      );
  }

  const after = scene.action ? `, even after the action \`${scene.action}\`` : "";
  const mend =
    "Give the demo the `css` or `action` that brings out the difference, or `choices` that differ.";
  const looks = choices.map(({ look }) => look);
  // A lone choice must at least differ from none.
  if (looks.length === 1) looks.push(await tab.try("", scene));
  for (const [earlier, later] of await findAlike(looks, tab.page)) {
    const [one, other] = [choices[earlier]?.css ?? "", choices[later]?.css];
    const fault = other === undefined ? "changes nothing" : `and ${quoted(other)} look the same`;
    problems.push(`${quoted(one)} ${fault} in ${browserName}${after}. ${mend}`);
  }
  for (const error of tab.errors)
    problems.push(`The demo's script failed: ${error.replace(/\.$/, "")}. Mend its \`js\`.`);
  return { choices, problems };
}

/** Tries each choice of each demo as a reader would, and reports those that cannot be told apart. */
export async function verifyDemos(
  entries: readonly OwnRecord[],
  lookups: Lookups,
  run: DemoRun,
): Promise<TriedDemo[]> {
  const { database } = lookups;
  const demos = entries.flatMap((entry) => {
    const [{ fields }, subject] = [entry, demoSubjectOf(entry, lookups)];
    const isOwn = ["demo", "examples", "aliasOf"].some((field) => fields.includes(field));
    const { scene, problem } = isOwn && subject ? sceneOf(subject, database) : {};
    return (scene ?? problem) ? { entry, scene, problem } : [];
  });
  const waiting = demos.entries();
  const tried: TriedDemo[] = [];
  let done = 0;

  const work = async (): Promise<void> => {
    let tab: StageTab | undefined;
    for (const [index, { entry, scene, problem = "" }] of waiting) {
      tab ??= await StageTab.open(run.context);
      let { choices, problems }: Outcome = { choices: [], problems: [problem] };
      try {
        if (scene)
          ({ choices, problems } = await withinTime(tryDemo(entry, scene, tab, lookups, run)));
      } catch (cause) {
        const [reason] = (cause instanceof Error ? cause.message : String(cause)).split("\n");
        problems = [`The demo could not be tried: ${reason}. Check its \`html\` and \`js\`.`];
        await tab.page.close();
        tab = undefined;
      }
      const diagnostics = problems.map((message): Diagnostic =>
        warningInRecord(entry, ["demo"], "demo-fault", message),
      );
      tried[index] = { name: notationOf(entry.subject), choices, diagnostics };
      run.onProgress?.(++done, demos.length);
    }
    await tab?.page.close();
  };
  await Promise.all(Array.from({ length: run.tabs ?? 3 }, work));
  return tried;
}

const TIME_LIMIT = 120_000;

/** A scene's script may never return. */
function withinTime<Result>(work: Promise<Result>): Promise<Result> {
  const { promise, reject } = Promise.withResolvers<never>();
  const timer = setTimeout(
    () => reject(new Error(`it took over ${TIME_LIMIT / 1000} s`)),
    TIME_LIMIT,
  );
  return Promise.race([work, promise]).finally(() => clearTimeout(timer));
}
