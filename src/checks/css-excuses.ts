import { usualCompatKey, type Subject } from "../database/subject.ts";
import type { Problem, Reason } from "../grammar/engine/reason.ts";
import { rootRule } from "../grammar/root.ts";
import { isPrefixed } from "../grammar/sheet/pseudos.ts";
import type { Judgement } from "../grammar/sheet/sheet.ts";
import { wordsOf } from "../grammar/vocabulary.ts";
import type { Lookups } from "../macros/macro.ts";
import { isPlaceholder } from "./css-placeholders.ts";
import type { Setting } from "./css-problems.ts";
import { shipsKeyword } from "./shipped.ts";

const FEATURE_QUERY = /^@supports/i;

/** A feature query may well ask for a property of tomorrow, or for math as one browser once typed it. */
const isFairQuestion = ({ kind, suggestion }: Reason): boolean =>
  kind === "adds" || (kind === "unknownName" && suggestion === undefined);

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
  const word = value.toLowerCase();
  if (!/^[\w-]+$/.test(word) || !shipsKeyword(subject, word, lookups)) return false;
  const root = rootRule(subject, lookups.database);
  const words = root && wordsOf(root, lookups.database);
  return !words?.has(word) && !words?.has(`${word}()`);
}

/** Examples have gaps, and browsers have CSS that no specification does. Neither is a fault. */
export function isExcused(
  judgement: Judgement,
  problem: Problem,
  code: string,
  setting: Setting,
): boolean {
  const [{ offset, length, reason }, { lookups }] = [problem, setting];
  if (isPlaceholder(judgement, problem, code, setting)) return true;
  if (FEATURE_QUERY.test(code.slice(judgement.start, judgement.end)) && isFairQuestion(reason))
    return true;
  if (reason.kind === "unknownName") return isInCompatData(reason, lookups);
  if (judgement.kind !== "value") return false;
  const { subject, declaration } = judgement;
  return (
    isPrefixed(code.slice(offset, offset + length)) ||
    isUnspecifiedKeyword(subject, declaration.value, lookups)
  );
}
