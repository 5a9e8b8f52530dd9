import { valueBox as words } from "virtual:propdef/strings";
import { isRules, structureOf } from "../grammar/declarations.ts";
import type { SheetSource } from "../grammar/expand.ts";
import type { Verdict } from "../grammar/match.ts";
import { judgeSheet } from "../grammar/sheet/sheet.ts";
import { probeOf, rejectedParts } from "../samples/acceptance.ts";
import { browserVerdict, explain } from "./verdict.ts";

function worstOf(css: string, length: number, database: SheetSource): Verdict {
  const verdicts = judgeSheet(css, database).map(({ verdict }) => verdict);
  const worst =
    verdicts.find(({ outcome }) => outcome === "rejected") ??
    verdicts.find(({ outcome }) => outcome === "undecided");
  // A brace in what the reader typed can leave the one that was added without a partner.
  if (worst?.outcome === "rejected" && worst.offset >= length)
    return { outcome: "rejected", offset: length, length: 0, reason: { kind: "endsTooSoon" } };
  return worst ?? { outcome: "accepted", parts: [] };
}

/** Tests a selector, the start of an at-rule, or whole rules. */
export function testRules(typed: string, database: SheetSource): HTMLElement[] {
  const verdict = worstOf(isRules(typed) ? typed : `${typed} {}`, typed.length, database);
  const endings = structureOf(typed).includes("{") ? [""] : [" {}", ";"];
  const isAccepted = endings.some((ending) => {
    const css = typed.replace(/;$/, "") + ending;
    return isRules(css) && rejectedParts(probeOf(css)).length === 0;
  });
  return [
    ...explain(verdict, typed, [words.acceptedRule, words.rejectedRule]),
    browserVerdict(isAccepted),
  ];
}
