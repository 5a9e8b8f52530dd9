import type { Catalog } from "../catalog/catalog.ts";
import type { Database } from "../database/database.ts";
import type { RecordEntry } from "../database/record-file.ts";
import type { AnyRecord, Demo } from "../database/schema.ts";
import type { Subject } from "../database/subject.ts";
import { findDeclarations } from "../grammar/declarations.ts";
import { matcherFor } from "../grammar/matchers.ts";
import { readExample, type Example } from "./example.ts";

export type ContentField = "values" | "examples" | "demo";

/** The subject whose record has a field: a legacy name borrows from the property that it stands for. */
export function authorOf(subject: Subject, field: ContentField, database: Database): Subject {
  const record = subject.kind === "property" ? database.property(subject.name) : undefined;
  return record?.aliasOf && !record[field] ? { kind: "property", name: record.aliasOf } : subject;
}

/** Whether a field was written for another grammar than the subject has now. */
export const mayMisfit = (subject: Subject, field: ContentField, database: Database): boolean =>
  authorOf(subject, field, database) !== subject ||
  (database.changesGrammars() && database.isBundled(subject, field));

function fits({ form, code }: Example, subject: Subject, database: Database): boolean {
  const isRejected = (owner: Subject, value: string): boolean =>
    matcherFor(owner, database)?.(value).outcome === "rejected";
  if (form === "value") return !isRejected(subject, code);
  const { atRule = subject.name } = subject;
  return !findDeclarations(code).some(({ name, value }) =>
    isRejected(
      database.descriptor(atRule, name)
        ? { kind: "descriptor", name, atRule }
        : { kind: "property", name },
      value,
    ),
  );
}

const recordWith = (subject: Subject, field: ContentField, database: Database): AnyRecord =>
  database.record(authorOf(subject, field, database)) ?? {};

/** Leaves out what a site's narrower grammar does not take. Its own words stay, for `check` to judge. */
function usable(
  written: readonly string[],
  subject: Subject,
  field: ContentField,
  database: Database,
): Example[] {
  const examples = written.map(readExample);
  return mayMisfit(subject, field, database)
    ? examples.filter((example) => fits(example, subject, database))
    : examples;
}

export const examplesOf = (subject: Subject, database: Database): Example[] =>
  usable(recordWith(subject, "examples", database).examples ?? [], subject, "examples", database);

/** A record's demo in its long form, with the choices that it comes to. */
export function demoOf(
  subject: Subject,
  database: Database,
): { demo: Demo; choices: Example[] } | undefined {
  const written = recordWith(subject, "demo", database).demo;
  if (written === undefined) return undefined;
  const demo = typeof written === "string" ? { stage: written } : written;
  const choices = demo.choices
    ? usable(demo.choices, subject, "demo", database)
    : examplesOf(subject, database);
  return choices.length < 2 && mayMisfit(subject, "demo", database) ? undefined : { demo, choices };
}

/** What a record's demo is shown as. Of a name's definitions, only one that has a page shows its own. */
export function demoSubjectOf(
  { subject, record }: RecordEntry,
  { catalog, database }: { catalog: Catalog; database: Database },
): Subject | undefined {
  const scopes = "for" in record ? (record.for ?? []) : [];
  const paged = scopes.flatMap((scope) => catalog.pageOf({ ...subject, scope })?.subject ?? []);
  return [subject, ...paged].find((each) => database.record(each)?.demo === record.demo);
}
