import type { z } from "zod";
import { errorAt, failureIn, type Diagnostic } from "../source/diagnostic.ts";
import { append } from "../source/lists.ts";
import { quoteLiterals } from "../source/literals.ts";
import type { YamlPath } from "../source/loosen.ts";
import { readText } from "../source/text.ts";
import { locateInYaml, readYaml } from "../source/yaml.ts";
import { GRAMMAR_FIELDS } from "./prose-rules.ts";
import {
  atRuleSchema,
  elementSchema,
  LITERAL_COLLECTIONS,
  LITERAL_FIELDS,
  propertySchema,
  selectorsFileSchema,
  valuesFileSchema,
  type AnyRecord,
} from "./schema.ts";
import type { Subject } from "./subject.ts";
import { syntaxProblem } from "./syntax.ts";

/** One record, and where in its file it stands. */
export interface RecordEntry {
  subject: Subject;
  record: AnyRecord;
  file: string;
  path: YamlPath;
}

/** A file holds one named record, or (with no name) every record of its kind. */
export interface RecordFileRole {
  kind: Exclude<Subject["kind"], "descriptor">;
  name?: string;
}

/** What a path below `data/` holds, or nothing if it is not a record file. */
export function roleOf(path: string): RecordFileRole | undefined {
  const [, folder, stem = ""] = /^(?:([^/]+)\/)?([^/]+)\.ya?ml$/i.exec(path) ?? [];
  // Custom property names are the only ones in which case matters.
  const name = stem.startsWith("--") ? stem.replaceAll("_star_", "*") : stem.toLowerCase();
  switch ((folder ? `${folder}/` : name).toLowerCase()) {
    case "properties/":
      return { kind: "property", name };
    case "at-rules/":
      return { kind: "at-rule", name: name.replace(/^@?/, "@") };
    case "elements/":
      return { kind: "element", name };
    case "types":
      return { kind: "type" };
    case "functions":
      return { kind: "function" };
    case "selectors":
      return { kind: "selector" };
    default:
      return undefined;
  }
}

/** A type may be keyed with its brackets, and a function without its parentheses. */
export function nameFromKey(kind: Subject["kind"], key: string): string {
  if (kind === "selector") return key;
  const bare = key.replace(/^<(.+)>$/, "$1");
  return kind === "function" ? bare.replace(/(\(\))?$/, "()") : bare;
}

export function readRecordText(file: string): string {
  return quoteLiterals(readText(file), LITERAL_FIELDS, LITERAL_COLLECTIONS);
}

/** A problem at one field of a record. */
export function errorInRecord(entry: RecordEntry, field: YamlPath, message: string): Diagnostic {
  const at = locateInYaml(readRecordText(entry.file), [...entry.path, ...field]);
  return errorAt(entry.file, at, "record", message);
}

export function warningInRecord(
  entry: RecordEntry,
  field: YamlPath,
  rule: string,
  message: string,
): Diagnostic {
  return { ...errorInRecord(entry, field, message), severity: "warning", rule };
}

/** Every grammar in a record, with the field that holds it. */
export function grammarsOf(record: AnyRecord): { field: YamlPath; syntax: string }[] {
  const inProse = (record.proseRules ?? []).flatMap((rule, index) =>
    GRAMMAR_FIELDS.map((name) => ({ field: ["proseRules", index, name], syntax: rule[name] })),
  );
  const own = (["syntax", "newValues"] as const).map((name) => ({
    field: [name],
    syntax: record[name],
  }));
  return [...own, ...inProse].flatMap(({ field, syntax }) =>
    syntax === undefined ? [] : { field, syntax },
  );
}

export function readRecordFile(
  file: string,
  role: RecordFileRole,
): { entries: RecordEntry[]; diagnostics: Diagnostic[] } {
  const diagnostics: Diagnostic[] = [];
  try {
    const entries = parseEntries(file, role, diagnostics).filter((entry) => {
      const problems = grammarsOf(entry.record).flatMap(({ field, syntax }) => {
        const problem = syntaxProblem(syntax);
        return problem ? [errorInRecord(entry, field, problem)] : [];
      });
      append(diagnostics, problems);
      return problems.length === 0;
    });
    return { entries, diagnostics };
  } catch (cause) {
    return { entries: [], diagnostics: [failureIn(file, cause)] };
  }
}

function parseEntries(
  file: string,
  role: RecordFileRole,
  diagnostics: Diagnostic[],
): RecordEntry[] {
  const { kind, name = "" } = role;
  const text = readRecordText(file);
  const read = <Schema extends z.ZodType>(schema: Schema): z.output<Schema> | undefined =>
    readYaml(schema, { file, text, rule: "record" }, diagnostics);
  const entry = (subject: Subject, record: AnyRecord, ...path: YamlPath): RecordEntry => ({
    subject,
    record,
    file,
    path,
  });

  if (kind === "property" || kind === "element") {
    const record = kind === "element" ? read(elementSchema) : read(propertySchema);
    return record ? [entry({ kind, name }, record)] : [];
  }
  if (kind === "at-rule") {
    const whole = read(atRuleSchema);
    if (!whole) return [];
    const { descriptors = {}, ...record } = whole;
    return [
      entry({ kind, name }, record),
      ...Object.entries(descriptors).map(([key, descriptor]) =>
        entry({ kind: "descriptor", name: key, atRule: name }, descriptor, "descriptors", key),
      ),
    ];
  }
  if (kind === "selector") {
    const selectors = Object.entries(read(selectorsFileSchema) ?? {});
    return selectors.map(([key, record]) => entry({ kind, name: key }, record, key));
  }
  return Object.entries(read(valuesFileSchema) ?? {}).flatMap(([key, records]) =>
    records.map((record, index) =>
      entry({ kind, name: nameFromKey(kind, key) }, record, key, index),
    ),
  );
}
