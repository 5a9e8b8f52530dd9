import { nearest } from "../../source/nearest.ts";
import type { Prelude } from "../declarations.ts";
import type { Reason } from "../engine/reason.ts";
import type { SheetSource } from "../expand.ts";
import type { Verdict } from "../match.ts";
import { matcherFor, matcherOf } from "../matchers.ts";
import { atRuleOf } from "./declaration.ts";
import { isPrefixed } from "./pseudos.ts";

export type PreludeKind = "selector" | "at-rule" | "syntax";

const rejected = (length: number, reason: Reason): Verdict => ({
  outcome: "rejected",
  offset: 0,
  length,
  reason,
});

function selectorVerdict(text: string, within: string[], database: SheetSource): Verdict {
  const atRules = within.map(atRuleOf);
  const isKeyframe = /^@(-\w+-)?keyframes$/.test(atRules.at(-1) ?? "");
  // An example may show a keyframe by itself.
  if (isKeyframe || (within.length === 0 && /^[\w\s,.-]*\d%[\w\s,.%-]*$/.test(text)))
    return matcherOf("<keyframe-selector>#", database)(text);
  const isNested = atRules.some(
    (name) => name === undefined || name === "@scope" || name === "@mixin",
  );
  return matcherOf(isNested ? "<relative-selector>#" : "<complex-selector>#", database)(text);
}

function atRuleVerdict(
  text: string,
  name: string,
  { sign, within }: Prelude,
  database: SheetSource,
): Verdict | undefined {
  const record = database.atRule(name);
  if (!record) {
    if (isPrefixed(name)) return undefined;
    const suggestion = nearest(name, database.atRuleNames(), 2);
    return rejected(name.length, { kind: "unknownName", what: "at-rule", name, suggestion });
  }
  // An example may show such a rule by itself.
  const parent = atRuleOf(within.at(-1) ?? "") ?? "";
  if (record.for && within.length > 0 && !record.for.includes(parent))
    return rejected(name.length, { kind: "onlyInside", other: record.for.join(" | ") });

  const matches = matcherFor({ kind: "at-rule", name }, database);
  const endings = { "{": ["{}"], ";": [";", ""] }[sign] ?? ["{}", ";"];
  const verdicts = endings.flatMap((ending) => matches?.(text + ending) ?? []);
  const verdict = verdicts.find(({ outcome }) => outcome !== "rejected") ?? verdicts[0];
  const isShort = verdict?.outcome === "rejected" && verdict.offset >= text.length;
  return isShort
    ? { ...verdict, offset: text.length, length: 0, reason: { kind: "endsTooSoon" } }
    : verdict;
}

/** The verdict on a selector, an at-rule's start or stray text, with offsets into `code`. */
export function judgePrelude(
  prelude: Prelude,
  code: string,
  database: SheetSource,
): { kind: PreludeKind; verdict: Verdict } | undefined {
  const { start, end, sign, within } = prelude;
  const text = code.slice(start, end);
  const name = atRuleOf(text);
  const kind = name ? "at-rule" : sign === "{" ? "selector" : "syntax";
  let verdict: Verdict | undefined;
  if (name) verdict = atRuleVerdict(text, name, prelude, database);
  else if (sign === "{") verdict = selectorVerdict(text, within, database);
  // Outside a block, an example may be a lone value or selector.
  else if (within.length > 0 && sign !== "")
    verdict = rejected(text.length, { kind: "notDeclaration" });
  if (verdict?.outcome === "rejected") verdict = { ...verdict, offset: start + verdict.offset };
  return verdict && { kind, verdict };
}
