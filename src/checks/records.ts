import type { Database } from "../database/database.ts";
import { grammarsOf, warningInRecord, type RecordEntry } from "../database/record-file.ts";
import { notationOf, recordPathOf, subjectOf } from "../database/subject.ts";
import { expandGrammar, referencesOf } from "../grammar/expand.ts";
import { isPrimitive } from "../grammar/match.ts";
import { ruleOf } from "../grammar/root.ts";
import type { Diagnostic } from "../source/diagnostic.ts";
import type { YamlPath } from "../source/loosen.ts";
import { didYouMean } from "../source/nearest.ts";
import { matcherFor } from "../grammar/matchers.ts";

/** Each record's initial value matches its own grammar, and all that its grammar refers to exists. */
export function checkRecords(entries: readonly RecordEntry[], database: Database): Diagnostic[] {
  return entries.flatMap((entry) => {
    const { subject, record } = entry;
    const warnings: Diagnostic[] = [];
    const warn = (rule: string, field: YamlPath, message: string): void => {
      warnings.push(warningInRecord(entry, field, rule, message));
    };

    // `syntax` has been given what `newValues` adds.
    const references = grammarsOf({ ...record, newValues: undefined }).flatMap(
      ({ field, syntax }) => referencesOf(syntax).map((label) => ({ field, label })),
    );
    for (const { field, label } of references) {
      const wanted = subjectOf(label);
      if (database.record(wanted) || (wanted.kind === "type" && isPrimitive(wanted.name))) continue;
      const names = database
        .subjects()
        .flatMap((each) => (each.kind === wanted.kind ? notationOf(each) : []));
      const mend =
        didYouMean(notationOf(wanted), names, 2) || ` Define it in ${recordPathOf(wanted)}.`;
      warn(
        "unknown-type",
        record.newValues?.includes(label.slice(0, -1)) ? ["newValues"] : field,
        `\`${label}\` has no record.${mend}`,
      );
    }
    record.proseRules?.forEach(({ term = "" }, index) => {
      // What a selector holds is not all in its grammar.
      const rule = term && subject.kind !== "selector" ? ruleOf(subject, record) : undefined;
      if (!rule) return;
      const used = expandGrammar(rule, database).flatMap(({ syntax }) => referencesOf(syntax));
      for (const label of referencesOf(term).filter((each) => !used.includes(each))) {
        const mend = didYouMean(label, used, 2) || " Name a type that it has, or remove the rule.";
        warn(
          "unknown-type",
          ["proseRules", index, "term"],
          `The grammar does not use \`${label}\`.${mend}`,
        );
      }
    });
    const initial = "initial" in record ? record.initial : undefined;
    if (
      typeof initial === "string" &&
      matcherFor(subject, database)?.(initial).outcome === "rejected"
    ) {
      const mend = `Correct one of them. For words, write \`initial: { text: … }\`; for a CSS string, \`initial: '"…"'\`.`;
      warn(
        "initial-value",
        ["initial"],
        `The initial value \`${initial}\` does not match \`${record.syntax}\`. ${mend}`,
      );
    }
    return warnings;
  });
}
