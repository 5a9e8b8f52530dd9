// Compares propdef's verdicts with Chromium's on generated and mutated CSS.
//   npm run oracle -- [--rounds 300] [--seed 1] [--only REGEXP] [--show 3] [--words]
import { parseArgs } from "node:util";
import { Database } from "../src/database/database.ts";
import { loadDatabase } from "../src/database/load.ts";
import { blankTab, launchBrowser, offlineContext } from "../src/verify/browser.ts";
import type { Question } from "./oracle/chromium.ts";
import { compare } from "./oracle/compare.ts";
import { leniencyOf } from "./oracle/leniencies.ts";

const { values: flags } = parseArgs({
  options: {
    rounds: { type: "string", default: "300" },
    seed: { type: "string", default: "1" },
    only: { type: "string" },
    show: { type: "string", default: "3" },
    words: { type: "boolean", default: false },
  },
});
const database = new Database(loadDatabase().data);

function everyKeyword(): string[] {
  const grammars = database.subjects().map((subject) => database.record(subject)?.syntax ?? "");
  return [...new Set(grammars.join(" ").match(/(?<![\w<'@:-])[a-z][\w-]*(?![\w(-])/gi))];
}

function list(title: string, questions: Question[]): void {
  console.log(`\n${title}`);
  const bySubject = Map.groupBy(questions, ({ atRule, name }) =>
    atRule ? `${atRule}/${name}` : name,
  );
  for (const [name, own] of bySubject) {
    const texts = own.map(({ text }) => text).sort((a, b) => a.length - b.length);
    console.log(`${name} (${own.length}): ${texts.slice(0, Number(flags.show)).join("  ¦  ")}`);
  }
}

const browser = await launchBrowser();
try {
  const { subjects, valid, invalid, refused, passed } = await compare(
    database,
    await blankTab(await offlineContext(browser)),
    {
      seed: Number(flags.seed),
      rounds: Number(flags.rounds),
      only: flags.only === undefined ? undefined : new RegExp(flags.only),
      words: flags.words ? everyKeyword() : [],
    },
  );
  console.log("Chromium is more lenient than the specifications:");
  const byLeniency = Map.groupBy(refused, leniencyOf);
  for (const [why, { length }] of byLeniency) if (why) console.log(`${why} (${length})`);
  list("Chromium takes these too, and propdef does not:", byLeniency.get(undefined) ?? []);
  list("propdef takes these, and Chromium does not:", passed);
  const share = (wrong: number, all: number): string =>
    `${(100 - (100 * wrong) / all).toFixed(2)}% of ${all}`;
  console.log(
    `\nChromium ${browser.version()}, ${subjects} subjects. propdef takes ${share(refused.length, valid)} that it takes, and refuses ${share(passed.length, invalid)} that it refuses.`,
  );
} finally {
  await browser.close();
}
