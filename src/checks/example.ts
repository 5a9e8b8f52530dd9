import type { RecordEntry } from "../database/record-file.ts";
import { notationOf, type Subject } from "../database/subject.ts";
import { structureOf } from "../grammar/declarations.ts";
import { createMatcher } from "../grammar/match.ts";
import { matcherFor } from "../grammar/matchers.ts";
import { ruleOf } from "../grammar/root.ts";
import type { Lookups } from "../macros/macro.ts";
import { isFeature, readExample } from "../samples/example.ts";
import { usageOf } from "../samples/scene.ts";
import { explained, problemsIn } from "./css-problems.ts";

const MEND = "Correct the example, or the grammar.";
const PAIRS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

function hasPairedBrackets(code: string): boolean {
  const expected: string[] = [];
  for (const [sign] of structureOf(code).matchAll(/[()[\]{}]/g)) {
    if (PAIRS[sign]) expected.push(PAIRS[sign]);
    else if (expected.pop() !== sign) return false;
  }
  return expected.length === 0;
}

function isUsedIn(code: string, subject: Subject): boolean {
  const name = usageOf(subject).replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
  // A feature may have `min-` or `max-` after any vendor's prefix. No name is part of a longer one.
  const spelled = isFeature(subject) ? name.replace(/^(-\w+-)?/, "$1(min-|max-)?") : name;
  const before = /^[\w-]/.test(name) ? "(?<![\\w-])" : "";
  const after = /\w$/.test(name) ? "(?![\\w-])" : "";
  return new RegExp(before + spelled + after, "i").test(structureOf(code));
}

/** What is wrong with one of a record's examples or choices. A choice need not name its subject. */
export function exampleProblem(
  written: string,
  { subject, record }: RecordEntry,
  lookups: Lookups,
  isChoice = false,
): string | undefined {
  const { form, code } = readExample(written);
  const { kind, name } = subject;
  const [notation, shown] = [notationOf(subject), code.replace(/\s+/g, " ").slice(0, 90)];
  if (!hasPairedBrackets(code))
    return `The brackets of \`${shown}\` do not pair. Add the one that is missing.`;
  if (form !== "rules" && ["selector", "at-rule", "element"].includes(kind))
    return `\`${shown}\` is not a whole rule. Write one, with its \`{ … }\` or \`;\`.`;

  const rule = ruleOf(subject, record);
  const misfit = (text: string): string | undefined => {
    if (!rule) return undefined;
    const matches =
      kind === "property" || kind === "descriptor"
        ? matcherFor(subject, lookups.database)
        : createMatcher(rule, lookups.database, { namesParts: false });
    const verdict = matches?.(text);
    if (verdict?.outcome !== "rejected") return undefined;
    return `\`${shown}\` does not match the grammar of \`${notation}\`. ${explained(verdict, text, MEND)}`;
  };
  const setting = { subject, lookups, mend: MEND };
  const asInFence = (css: string): string | undefined => problemsIn(css, setting)[0]?.message;
  if (form === "value" && misfit(code) && !misfit(JSON.stringify(code)) && /\s|^\W/.test(code))
    return `\`${shown}\` does not match the grammar of \`${notation}\`. If it is a CSS string, write it with two pairs of quotes: \`'"${shown}"'\`.`;
  if (form === "value")
    return (kind === "property" && asInFence(`${name}: ${code};`)) || misfit(code);

  if (!isChoice && kind !== "type" && !name.includes("*") && !isUsedIn(code, subject))
    return `\`${shown}\` does not use \`${notation}\`. Write an example that does.`;
  return asInFence(form === "rules" ? code : `${code};`);
}
