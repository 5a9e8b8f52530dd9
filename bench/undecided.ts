// Counts the verdicts on the CSS fences that `check` reads in a folder of pages.
//   node bench/undecided.ts DIR
import { globSync, readFileSync } from "node:fs";
import { Database } from "../src/database/database.ts";
import { loadDatabase } from "../src/database/load.ts";
import { judgeSheet } from "../src/grammar/sheet/sheet.ts";

const FENCE = /^ *(`{3,})css(?![\w-])(?!.*example-bad).*\n([^]*?)^ *\1/gm;

const familyOf = (term: string): string =>
  term.replace(/^--[\w-]+/, "--custom").replace(/^:*-[a-z]+-.*/, "-prefixed");

const database = new Database(loadDatabase().data);
const labels = globSync(`${process.argv[2]}/**/*.md`)
  .flatMap((file) =>
    Array.from(readFileSync(file, "utf8").matchAll(FENCE), ([, , code = ""]) => code),
  )
  .flatMap((code) => judgeSheet(code, database))
  .flatMap(({ kind, verdict }) =>
    verdict.outcome === "undecided"
      ? [kind, `${kind} undecided: ${"term" in verdict ? familyOf(verdict.term) : verdict.reason}`]
      : kind,
  );
for (const [label, { length }] of Map.groupBy(labels.sort(), String)) console.log(length, label);
