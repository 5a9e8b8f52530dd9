import type { OwnRecord } from "../database/load.ts";
import { warningInRecord } from "../database/record-file.ts";
import { notationOf, recordPathOf, subjectOf } from "../database/subject.ts";
import { findDeclarations } from "../grammar/declarations.ts";
import { strayTermFinder, undescribedTerms } from "../grammar/described.ts";
import { ruleOf } from "../grammar/root.ts";
import { GLOBAL_KEYWORDS, isKeyword, wordsOf } from "../grammar/vocabulary.ts";
import type { Lookups } from "../macros/macro.ts";
import { demoSubjectOf } from "../samples/content.ts";
import { openEndProblem } from "../samples/markup.ts";
import { sceneOf } from "../samples/scene.ts";
import { fileNamesIn } from "../samples/urls.ts";
import type { Diagnostic } from "../source/diagnostic.ts";
import type { YamlPath } from "../source/loosen.ts";
import { didYouMean } from "../source/nearest.ts";
import { problemsIn } from "./css-problems.ts";
import { exampleProblem } from "./example.ts";
import { isSupportedValue } from "./shipped.ts";

type Problem = [field: YamlPath, message: string];

function exampleProblems(entry: OwnRecord, lookups: Lookups): Problem[] {
  return (entry.record.examples ?? []).flatMap((example, index): Problem[] => {
    const message = exampleProblem(example, entry, lookups);
    return message ? [[["examples", index], message]] : [];
  });
}

function valueProblems({ subject, record }: OwnRecord, lookups: Lookups): Problem[] {
  const { database } = lookups;
  const [rule, name] = [ruleOf(subject, record), notationOf(subject)];
  if (!rule) return [];
  const straysIn = strayTermFinder(rule, database);
  const described = Object.entries(record.values ?? {}).flatMap(([key, text]): Problem[] => {
    if (text === "") return [[["values", key], `\`${key}\` has no text. Say what it does.`]];
    return straysIn(key).map((term) => [
      ["values", key],
      `\`${term}\` is described, but the grammar of \`${name}\` does not have it.${didYouMean(term, wordsOf(rule, database), 2) || " Remove it, or add it to `syntax`."}`,
    ]);
  });
  if (subject.kind !== "property" && subject.kind !== "descriptor") return described;
  const missing = undescribedTerms(rule, database)
    .filter(
      ({ term }) =>
        isKeyword(term) &&
        !GLOBAL_KEYWORDS.includes(term) &&
        isSupportedValue(subject, term, lookups),
    )
    .map(({ term, rule: owner }): Problem => {
      const isShared = owner !== rule && owner.record?.values !== undefined;
      const where = isShared
        ? `here, or for \`${owner.label}\` in ${recordPathOf(subjectOf(owner.label))}`
        : "here";
      return [
        ["values"],
        `\`${term}\` is in the grammar and is supported, but \`values\` leaves it out. Describe it ${where}.`,
      ];
    });
  return [...described, ...missing];
}

function demoProblems(entry: OwnRecord, lookups: Lookups): Problem[] {
  const subject = demoSubjectOf(entry, lookups);
  const { database } = lookups;
  const scene = subject && sceneOf(subject, database).scene;
  if (!subject || !scene) return [];
  const { choices = [], css = "" } = scene.demo;
  const setting = { subject, lookups, mend: "Correct it." };
  const files = fileNamesIn({ ...scene.code, css: [scene.code.css, ...scene.choices].join("\n") });
  const bare = findDeclarations(css)
    .filter(({ within }) => within.length === 0)
    .map(({ name }) => `\`${name}\` stands in no rule. Write \`${scene.target} { … }\` around it.`);
  return [
    ...choices.flatMap((choice, index): Problem[] => {
      const message = exampleProblem(choice, entry, lookups, true);
      return message ? [[["demo", "choices", index], message]] : [];
    }),
    ...[...bare, ...problemsIn(css, setting).map(({ message }) => message)].map(
      (message): Problem => [["demo", "css"], message],
    ),
    ...[openEndProblem(scene.code.html) ?? []]
      .flat()
      .map((message): Problem =>
        scene.demo.html === undefined
          ? [["demo"], `In the stage \`${scene.demo.stage}\`: ${message}`]
          : [["demo", "html"], message],
      ),
    ...files
      .filter((name) => database.stageFile(name) === undefined)
      .map((name): Problem => [
        ["demo"],
        `The demo names \`${name}\`, which is not in data/stages/. Put it there, or correct the name.`,
      ]),
  ];
}

const CHECKS = [
  { field: "examples", rule: "record-example", problemsOf: exampleProblems },
  { field: "values", rule: "record-values", problemsOf: valueProblems },
  { field: "demo", rule: "record-demo", problemsOf: demoProblems },
];

/** What a site wrote in `examples`, `values` and `demo` agrees with its grammars and stages. */
export function checkRecordContent(entries: readonly OwnRecord[], lookups: Lookups): Diagnostic[] {
  return entries.flatMap((entry) =>
    CHECKS.filter(({ field }) => entry.fields.includes(field)).flatMap(({ rule, problemsOf }) =>
      problemsOf(entry, lookups).map(([field, message]): Diagnostic =>
        warningInRecord(entry, field, rule, message),
      ),
    ),
  );
}
