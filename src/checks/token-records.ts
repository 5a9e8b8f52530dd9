import { isSelfContained, referencesIn } from "../database/css-text.ts";
import type { Database } from "../database/database.ts";
import { warningInRecord, type RecordEntry } from "../database/record-file.ts";
import type { ElementRecord, PropertyRecord } from "../database/schema.ts";
import { hasTokenValues, type TokenValue } from "../database/tokens.ts";
import { matcherFor } from "../grammar/matchers.ts";
import type { Diagnostic } from "../source/diagnostic.ts";
import type { YamlPath } from "../source/loosen.ts";
import { aliasProblems } from "../tokens/alias-problems.ts";
import { isPlace } from "../tokens/token-sheet.ts";

type Problem = [field: YamlPath, rule: string, message: string];

export const isDeprecated = (name: string, database: Database): boolean =>
  database.property(name)?.status?.includes("deprecated") === true;

export function deprecationAdvice(name: string, database: Database): string {
  return database.property(name)?.deprecation ?? "Use another token.";
}

function fieldOf(
  { themes = {}, overrides = [] }: PropertyRecord,
  { theme, on }: TokenValue,
): YamlPath {
  if (on !== undefined)
    return ["overrides", overrides.findIndex((each) => each.on === on), "value"];
  return Object.hasOwn(themes, theme) ? ["themes", theme] : ["default"];
}

function valueProblems(
  name: string,
  values: TokenValue[],
  at: (value: TokenValue) => YamlPath,
  database: Database,
): Problem[] {
  const hasRecord = (other: string): boolean => database.property(other) !== undefined;
  return [
    ...aliasProblems(name, values, hasRecord, () => database.tokenNames()).map(
      ({ value, message }): Problem => [at(value), "token-alias", message],
    ),
    ...values.flatMap((value) =>
      referencesIn(isDeprecated(name, database) ? "" : value.declared)
        .filter((used) => isDeprecated(used.name, database))
        .map((used): Problem => [
          at(value),
          "token-deprecated",
          `\`${name}\` uses \`${used.name}\`, which is deprecated. ${deprecationAdvice(used.name, database)}`,
        ]),
    ),
  ];
}

function tokenProblems({ subject, record }: RecordEntry, database: Database): Problem[] {
  const { name } = subject;
  const token: PropertyRecord = record;
  const values = database.tokenValues(name);
  const misfits = values.flatMap((value): Problem[] => {
    const { declared, resolved, on } = value;
    const problem = (message: string): Problem[] => [
      [fieldOf(token, value), "token-value", message],
    ];
    if (!isSelfContained(declared))
      return problem(
        `\`${declared.slice(0, 60)}\` is not one CSS value. Close what it opens, and leave out \`;\` and \`!important\`.`,
      );
    if (on !== undefined && !isPlace(on))
      return problem(`\`${on}\` is not a selector. Write one, alone or as \`@media print { a }\`.`);
    if (!resolved || matcherFor(subject, database)?.(resolved).outcome !== "rejected") return [];
    const what =
      declared === resolved ? `\`${resolved}\`` : `\`${declared}\` is \`${resolved}\`, which`;
    return problem(
      `${what} does not match \`${token.syntax}\`. Correct the value, or the \`syntax\`.`,
    );
  });
  return [...valueProblems(name, values, (value) => fieldOf(token, value), database), ...misfits];
}

const elementProblems = ({ properties = {} }: ElementRecord, database: Database): Problem[] =>
  Object.entries(properties).flatMap(([name, { default: value }]) =>
    value === undefined
      ? []
      : valueProblems(
          name,
          database.resolveValue(value),
          () => ["properties", name, "default"],
          database,
        ),
  );

/** Every token's values lead somewhere, fit its grammar, and use nothing deprecated. */
export function checkTokenRecords(
  entries: readonly RecordEntry[],
  database: Database,
): Diagnostic[] {
  return entries.flatMap((entry) => {
    const problems =
      entry.subject.kind === "element"
        ? elementProblems(entry.record, database)
        : hasTokenValues(entry.record)
          ? tokenProblems(entry, database)
          : [];
    return problems.map(([field, rule, message]) => warningInRecord(entry, field, rule, message));
  });
}
