import { usualCompatKey, type Subject } from "../database/subject.ts";
import { structureOf } from "../grammar/declarations.ts";
import type { Problem, Reason } from "../grammar/engine/reason.ts";
import { rootRule } from "../grammar/root.ts";
import { isPrefixed } from "../grammar/sheet/pseudos.ts";
import type { Judgement } from "../grammar/sheet/sheet.ts";
import { wordsOf } from "../grammar/vocabulary.ts";
import type { Lookups } from "../macros/macro.ts";
import { shipsValue } from "./shipped.ts";

const PLACEHOLDER = /…|\.\.\.|(?<!type\(\s*)<[\w'-]+(\(\))?>/;
const VALUE_PLACEHOLDER = /^value\d*$| \| /;

function isPlaceholder(judgement: Judgement, code: string): boolean {
  const structure = structureOf(code.slice(judgement.start, judgement.end));
  const isTypeList = /^@function/i.test(structure) && !/…|\.\.\./.test(structure);
  if (PLACEHOLDER.test(structure) && !isTypeList) return true;
  if (judgement.kind !== "value") return false;
  const { name, value } = judgement.declaration;
  const isComment = value === "" && code.slice(judgement.start, judgement.end).includes("/*");
  return name === "property" || isComment || VALUE_PLACEHOLDER.test(structureOf(value));
}

/** Whether the compat data knows a name that has no record, and no record under another spelling. */
function isInCompatData(reason: Reason & { kind: "unknownName" }, { support }: Lookups): boolean {
  const { what, name, atRule, suggestion = "" } = reason;
  const kind = what.startsWith("pseudo") ? "selector" : what === "feature" ? "descriptor" : what;
  const keyOf = (each: string): string =>
    usualCompatKey({ kind: kind as Subject["kind"], name: each, atRule }) ?? "";
  return keyOf(name) !== keyOf(suggestion) && support.feature(keyOf(name)) !== undefined;
}

/** A keyword that some browser ships, and that the grammar has in no form. */
function isUnspecifiedKeyword(subject: Subject, value: string, lookups: Lookups): boolean {
  if (!/^[\w-]+$/.test(value) || !shipsValue(subject, value, lookups)) return false;
  const root = rootRule(subject, lookups.database);
  const [words, word] = [root && wordsOf(root, lookups.database), value.toLowerCase()];
  return !words?.has(word) && !words?.has(`${word}()`);
}

/** Examples have gaps, and browsers have CSS that no specification does. Neither is a fault. */
export function isExcused(judgement: Judgement, problem: Problem, code: string, lookups: Lookups): boolean {
  const { offset, length, reason } = problem;
  if (isPlaceholder(judgement, code)) return true;
  if (reason.kind === "unknownName") return isInCompatData(reason, lookups);
  if (judgement.kind !== "value") return false;
  const { subject, declaration } = judgement;
  return (
    isPrefixed(code.slice(offset, offset + length)) ||
    isUnspecifiedKeyword(subject, declaration.value, lookups)
  );
}
