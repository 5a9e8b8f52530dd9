import type { Database } from "./database.ts";
import type { PropertyRecord } from "./schema.ts";

/** In the order of a definition table's rows. */
export const DERIVED_FIELDS = [
  "initial",
  "appliesTo",
  "inherited",
  "percentages",
  "computed",
  "animationType",
  "canonicalOrder",
  "media",
] as const;
export type DerivedField = (typeof DERIVED_FIELDS)[number];

export interface FieldSource<Field extends DerivedField = DerivedField> {
  /** The property whose record gives the value. */
  name: string;
  value: PropertyRecord[Field];
}

/** A property's own value for a field or, lacking one, those of its longhands at any depth. */
export function deriveField<Field extends DerivedField>(
  database: Database,
  name: string,
  field: Field,
  seen = new Set<string>(),
): FieldSource<Field>[] {
  const record = database.property(name);
  if (!record || seen.has(name)) return [];
  seen.add(name);
  const sources = record.longhands ?? (record.aliasOf ? [record.aliasOf] : []);
  if (record[field] !== undefined || sources.length === 0) return [{ name, value: record[field] }];
  return sources.flatMap((source) => deriveField(database, source, field, seen));
}

/** Whether all the sources say the same. Specifications differ in capitals and closing stops. */
export function agree(sources: readonly FieldSource[]): boolean {
  const said = sources.map(({ value }) =>
    JSON.stringify(value ?? null)
      .toLowerCase()
      .replace(/\."$/, '"'),
  );
  return new Set(said).size <= 1;
}
