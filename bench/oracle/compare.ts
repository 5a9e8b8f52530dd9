import type { Page } from "playwright-core";
import type { Database } from "../../src/database/database.ts";
import { notationOf, type Subject } from "../../src/database/subject.ts";
import { tokensOf } from "../../src/grammar/engine/tokens.ts";
import { rootRule } from "../../src/grammar/root.ts";
import { judgeSheet } from "../../src/grammar/sheet/sheet.ts";
import { accepts, sheetOf, type Question } from "./chromium.ts";
import { Generator } from "./generate.ts";
import type { Refusal } from "./leniencies.ts";
import { mutate } from "./mutate.ts";
import { Random } from "./random.ts";

export interface Comparison {
  subjects: number;
  /** How many Chromium takes, and how many it refuses though it knows every word in them. */
  valid: number;
  invalid: number;
  /** Chromium takes these, and propdef does not. */
  refused: Refusal[];
  /** Of the invalid ones, those that propdef takes. */
  passed: (Question & { sheet: string })[];
}

export interface Plan {
  seed: number;
  /** How many values to generate for each subject. Each is also mutated twice. */
  rounds: number;
  only?: RegExp;
  /** Keywords to try by themselves on every property and descriptor. */
  words?: string[];
}

function questionsOn(
  subject: Subject,
  database: Database,
  plan: Plan,
  generator: Generator,
  random: Random,
): Question[] {
  const { kind, name, atRule } = subject;
  const root = rootRule(subject, database);
  if (kind === "type" || kind === "function" || kind === "element" || name.startsWith("--"))
    return [];
  // A rule that nests in another has no prelude.
  if (kind === "at-rule" && database.atRule(name)?.for) return [];
  if (!root || (kind === "selector" && !name.startsWith(":"))) return [];
  const write = (): string =>
    kind === "selector"
      ? random.pick(["", "a", "a > "]) +
        generator.pseudo(name) +
        (random.oneIn(2) ? generator.pseudo() : "")
      : generator.write(root).replace(kind === "at-rule" ? /^@\S+ ?|\s*[{;].*/g : /^$/, "");
  const texts = Array.from({ length: plan.rounds }, write).flatMap((text) => [
    text,
    mutate(text, random),
    mutate(text, random),
  ]);
  const words = kind === "property" || kind === "descriptor" ? (plan.words ?? []) : [];
  return [...new Set([...texts, ...words])]
    .filter((text) => text !== "" && !tokensOf(text).broken)
    .map((text) => ({ kind, name, atRule, text }));
}

const wordsIn = (text: string): string[] =>
  tokensOf(text).tokens.flatMap(({ kind, key }) =>
    kind === "ident" || kind === "function" ? key : [],
  );

const supportedPseudos = (database: Database, tab: Page): Promise<string[]> =>
  tab.evaluate(
    (names) =>
      names.filter((name) =>
        ["(a)", "(1)", "(*)", "(select)"].some((each) =>
          CSS.supports(`selector(${name.replace("()", each)})`),
        ),
      ),
    database.selectorNames().filter((name) => /^:+[a-z]/.test(name)),
  );

/** Generates CSS for all that Chromium supports, and asks both it and propdef about each piece. */
export async function compare(database: Database, tab: Page, plan: Plan): Promise<Comparison> {
  const result: Comparison = { subjects: 0, valid: 0, invalid: 0, refused: [], passed: [] };
  const random = new Random(plan.seed);
  const generator = new Generator(database, random, await supportedPseudos(database, tab));
  for (const subject of database.subjects()) {
    if (plan.only && !plan.only.test(notationOf(subject))) continue;
    const questions = questionsOn(subject, database, plan, generator, random).map((each) => ({
      ...each,
      sheet: sheetOf(each),
    }));
    if (questions.length === 0) continue;
    const answers = await tab.evaluate(accepts, questions);
    if (
      !answers.includes(true) ||
      (subject.kind === "selector" && !generator.pseudos.includes(subject.name))
    )
      continue;
    // Chromium takes the descriptor of this name for the property of a draft.
    if (subject.name === "size" && subject.kind === "property") continue;
    result.subjects++;
    // Most of what Chromium refuses and the grammar takes has a keyword that it does not have yet.
    const known = new Set(
      questions.flatMap(({ text }, index) => (answers[index] ? wordsIn(text) : [])),
    );
    questions.forEach((question, index) => {
      if (answers[index] === null) return;
      if (!answers[index] && !wordsIn(question.text).every((word) => known.has(word))) return;
      const verdicts = judgeSheet(question.sheet, database).map(({ verdict }) => verdict);
      const problem = verdicts.find((verdict) => verdict.outcome === "rejected");
      result[answers[index] ? "valid" : "invalid"]++;
      if (answers[index] && problem) result.refused.push({ ...question, problem });
      if (!answers[index] && !problem) result.passed.push(question);
    });
  }
  return result;
}
