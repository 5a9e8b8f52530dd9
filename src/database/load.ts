import { resolve } from "node:path";
import type { Diagnostic } from "../source/diagnostic.ts";
import { append } from "../source/lists.ts";
import { BUNDLED_DATA } from "../source/package.ts";
import type { DatabaseData } from "./database.ts";
import { readLayer, type Layer } from "./layer.ts";
import type { RecordEntry } from "./record-file.ts";
import { checkRelations } from "./relations.ts";
import type { AnyRecord, AtRuleRecord } from "./schema.ts";
import { readStages, type Stages } from "./stages.ts";
import { notationOf, type Subject } from "./subject.ts";
import { ANY_VALUE, mergeAlternatives } from "./syntax.ts";
import { readThemes } from "./themes.ts";

export interface OwnRecord extends RecordEntry {
  /** Those that its file has. */
  fields: string[];
}

export interface LoadedDatabase {
  data: DatabaseData;
  /** The site's own records, with the bundled fields underneath filled in. */
  own: OwnRecord[];
  diagnostics: Diagnostic[];
}

let bundled: { layer: Layer; problems: Diagnostic[] } | undefined;

/** Beneath another site they are a part of propdef, and like its code are read once in a process. */
function bundledLayer(diagnostics: Diagnostic[]): Layer {
  const problems: Diagnostic[] = [];
  bundled ??= { layer: readLayer(BUNDLED_DATA, problems), problems };
  append(diagnostics, bundled.problems);
  return bundled.layer;
}

/** Reads the bundled records and lays those of `folder`, a site's `data/`, over them. */
export function loadDatabase(
  folder?: string,
  isBundled = folder !== undefined && resolve(folder) === BUNDLED_DATA,
): LoadedDatabase {
  const diagnostics: Diagnostic[] = [];

  const merged: Layer = new Map(isBundled ? [] : bundledLayer(diagnostics));
  const own: OwnRecord[] = [];
  const replacedGrammars = new Map<string, string | undefined>();
  for (const [key, entry] of folder === undefined ? [] : readLayer(folder, diagnostics)) {
    const base = merged.get(key)?.record;
    const record = overlay(base, entry.record);
    const layered = { ...entry, record, fields: Object.keys(entry.record) };
    if (base && base.syntax !== record.syntax)
      replacedGrammars.set(notationOf(entry.subject), base.syntax);
    merged.set(key, layered);
    own.push(layered);
  }
  const folders = [isBundled ? [] : BUNDLED_DATA, folder ?? []].flat();
  const data = indexRecords(merged.values(), own, readStages(folders, diagnostics));
  if (folder !== undefined) data.themes = readThemes(folder, diagnostics);
  data.replacedGrammars = replacedGrammars;
  if (!isBundled)
    data.ownFields = new Map(own.map(({ subject, fields }) => [notationOf(subject), fields]));
  // A record that failed to load would show up again as an unknown longhand.
  if (diagnostics.every(({ severity }) => severity !== "error")) {
    append(diagnostics, checkRelations(own, data.properties));
  }
  return { data, own, diagnostics };
}

function overlay(base: AnyRecord | undefined, own: AnyRecord): AnyRecord {
  const record = { ...base, ...own };
  if ("deprecation" in own)
    record.status = [...new Set([...(record.status ?? []), "deprecated" as const])];
  const isReplaced = record.syntax !== base?.syntax;
  // What was said of all the values of one grammar does not hold for another.
  if (base?.proseRules && !own.proseRules && (isReplaced || own.newValues))
    record.proseRules = base.proseRules.filter(
      ({ term, only, also }) => term ?? !(only ?? (isReplaced && also)),
    );
  if (own.newValues === undefined) return record;
  const syntax =
    record.syntax === undefined
      ? mergeAlternatives(own.newValues)
      : mergeAlternatives(record.syntax, own.newValues);
  const extendedBy = [...new Set([...(base?.extendedBy ?? []), ...(own.extendedBy ?? [])])];
  return { ...record, syntax, extendedBy };
}

function indexRecords(
  entries: Iterable<RecordEntry>,
  own: RecordEntry[],
  stages: Stages,
): DatabaseData {
  const data: DatabaseData = {
    properties: new Map(),
    atRules: new Map(),
    types: new Map(),
    functions: new Map(),
    selectors: new Map(),
    elements: new Map(),
    themes: new Map(),
    ownFiles: new Map(own.map(({ subject, file }) => [notationOf(subject), file])),
    stages,
  };
  for (const { subject, record } of entries) addRecord(data, subject, record);
  addElementProperties(data);
  return data;
}

/** A name that only elements list gets a record, and so a page that says which they are. */
function addElementProperties({ elements, properties, ownFiles }: DatabaseData): void {
  for (const [tag, element] of elements) {
    const file = ownFiles.get(notationOf({ kind: "element", name: tag })) ?? "";
    for (const name of Object.keys(element.properties ?? {})) {
      if (properties.has(name)) continue;
      properties.set(name, { syntax: ANY_VALUE });
      ownFiles.set(name, file);
    }
  }
}

/** A copy of the database with one more record. */
export function withRecord(data: DatabaseData, subject: Subject, record: AnyRecord): DatabaseData {
  const copy = structuredClone(data);
  addRecord(copy, subject, record);
  return copy;
}

function addRecord(
  data: DatabaseData,
  { kind, name, atRule = "" }: Subject,
  record: AnyRecord,
): void {
  if (kind === "property") data.properties.set(name, record);
  else if (kind === "selector") data.selectors.set(name, record);
  else if (kind === "element") data.elements.set(name, record);
  else if (kind === "at-rule") data.atRules.set(name, { ...record });
  else if (kind === "descriptor") {
    const rule: AtRuleRecord = data.atRules.get(atRule) ?? {};
    data.atRules.set(atRule, { ...rule, descriptors: { ...rule.descriptors, [name]: record } });
  } else {
    const byName = kind === "type" ? data.types : data.functions;
    byName.set(name, [...(byName.get(name) ?? []), record]);
  }
}
