import type { Diagnostic } from "../source/diagnostic.ts";
import { didYouMean } from "../source/nearest.ts";
import { errorInRecord, type RecordEntry } from "./record-file.ts";
import type { PropertyRecord } from "./schema.ts";
import { isCustomName } from "./tokens.ts";

const TOKEN_VALUES = ["default", "themes", "overrides"];

type Properties = ReadonlyMap<string, PropertyRecord>;

/** The properties whose rows this one's are derived from. */
function sourcesOf(record: PropertyRecord | undefined): string[] {
  return [record?.longhands ?? [], record?.aliasOf ?? []].flat();
}

function routeTo(
  goal: string,
  from: string,
  all: Properties,
  seen: Set<string>,
): string[] | undefined {
  if (from === goal) return [from];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of sourcesOf(all.get(from))) {
    const route = routeTo(goal, next, all, seen);
    if (route) return [from, ...route];
  }
  return undefined;
}

/** Errors that only the merged database shows: no grammar, unknown longhands, cycles. */
export function checkRelations(entries: RecordEntry[], properties: Properties): Diagnostic[] {
  return entries.flatMap((entry) => {
    const { kind, name } = entry.subject;
    if (kind !== "property") return [];
    const record: PropertyRecord = entry.record;
    const errors: Diagnostic[] = [];
    if (record.syntax === undefined) {
      const mend = `Add its grammar, such as \`syntax: <length> | auto\`.`;
      const hint = didYouMean(
        name,
        properties.keys().filter((other) => other !== name),
      );
      errors.push(errorInRecord(entry, [], `\`${name}\` has no \`syntax\`. ${mend}${hint}`));
    }
    for (const field of isCustomName(name) ? [] : TOKEN_VALUES.filter((each) => each in record)) {
      const message = `Only a custom property has \`${field}\`. Start the file's name with \`--\`, or write \`initial\`.`;
      errors.push(errorInRecord(entry, [field], message));
    }
    for (const field of ["longhands", "resets", "aliasOf"] as const) {
      [record[field] ?? []].flat().forEach((other, index) => {
        const fail = (message: string): number =>
          errors.push(errorInRecord(entry, [field, index], message));
        const cycle = field === "resets" ? undefined : routeTo(name, other, properties, new Set());
        if (!properties.has(other)) {
          const mend =
            didYouMean(other, properties.keys()) || ` Create data/properties/${other}.yaml.`;
          fail(`\`${field}\` names \`${other}\`, which has no record.${mend}`);
        } else if (cycle) {
          fail(`\`${field}\` makes a cycle: ${[name, ...cycle].join(" → ")}. Remove one step.`);
        }
      });
    }
    return errors;
  });
}
