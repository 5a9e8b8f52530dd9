import { notationOf, recordPathOf, type Subject } from "../database/subject.ts";
import type { Problem } from "../grammar/engine/reason.ts";
import { judgeSheet, type Judgement } from "../grammar/sheet/sheet.ts";
import { asMarkdown, problemInWords, shortened } from "../grammar/wording.ts";
import { en } from "../languages/en.ts";
import type { Lookups } from "../macros/macro.ts";
import { lookalikeIn } from "../source/lookalikes.ts";
import { isExcused } from "./css-excuses.ts";

const NEXT_DECLARATION = /(?<!\s)\s*\n[ \t]*([\w-]+)[ \t]*:/;
const MAX_GRAMMAR = 120;
/** How far along its line a character may be the cause of a problem. */
const NEARBY = 200;

/** Where some CSS stands. */
export interface Setting {
  /** What its page or record is about. */
  subject?: Subject;
  lookups: Lookups;
  /** The advice when no likely correction is known. */
  mend: string;
}

export interface CssProblem {
  kind: Judgement["kind"];
  offset: number;
  message: string;
}

/** What is wrong, and then what was probably meant or else `mend`. */
export function explained(problem: Problem, css: string, mend: string): string {
  const before = css
    .slice(Math.max(0, problem.offset - NEARBY), problem.offset)
    .replace(/^.*\n/s, "");
  const line = before + css.slice(problem.offset, problem.offset + NEARBY).replace(/\n.*/s, "");
  const lookalike = lookalikeIn(line.replace(/"[^"]*"|'[^']*'|\/\*.*/g, ""));
  const sentence = asMarkdown(problemInWords(problem, css, en));
  if (lookalike) return `${sentence} ${lookalike}`;
  return problem.reason.suggestion === undefined ? `${sentence} ${mend}` : sentence;
}

function openingOf(
  judgement: Judgement,
  { reason }: Problem,
  code: string,
  setting: Setting,
): string {
  if (judgement.kind === "syntax" || reason.kind === "unknownName") return "";
  const shown = shortened(code.slice(judgement.start, judgement.end).trimEnd());
  if (shown === "") return "A rule has no selector. ";
  if (judgement.kind !== "value" || (reason.kind !== "misfit" && reason.kind !== "endsTooSoon"))
    return `\`${shown}\` is invalid. `;
  const { syntax = "" } = setting.lookups.database.record(judgement.subject) ?? {};
  const grammar =
    syntax.length <= MAX_GRAMMAR
      ? `\`${syntax}\``
      : `the grammar of \`${notationOf(judgement.subject)}\``;
  return `\`${shown}\` does not match ${grammar}. `;
}

function worded(
  judgement: Judgement,
  problem: Problem,
  code: string,
  setting: Setting,
): CssProblem {
  const { kind } = judgement;
  let { mend } = setting;
  if (kind === "value") {
    const { name, value, valueStart } = judgement.declaration;
    const next = NEXT_DECLARATION.exec(value);
    const gap = valueStart + (next?.index ?? 0);
    if (next && gap < problem.offset && problem.offset < gap + next[0].length)
      return {
        kind,
        offset: gap,
        message: `The value of \`${name}\` runs on into \`${next[1]}\`. End it with \`;\`.`,
      };
    if (problem.reason.kind === "unknownName")
      mend = `Correct it, or give it a record in ${recordPathOf(judgement.subject)}.`;
  }
  const message = openingOf(judgement, problem, code, setting) + explained(problem, code, mend);
  return { kind, offset: problem.offset, message };
}

/** All that is wrong with a style sheet, or with bare declarations. */
export function problemsIn(code: string, setting: Setting): CssProblem[] {
  const { lookups, subject } = setting;
  return judgeSheet(code, lookups.database, subject).flatMap((judgement) => {
    const { verdict } = judgement;
    if (verdict.outcome !== "rejected" || isExcused(judgement, verdict, code, setting)) return [];
    return worded(judgement, verdict, code, setting);
  });
}
