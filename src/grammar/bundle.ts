import type { Database } from "../database/database.ts";
import type { AnyRecord, AtRuleRecord, ValueRecord } from "../database/schema.ts";
import { inScope, type SheetSource } from "./expand.ts";

type Entries<Record> = [name: string, record: Record][];

/** The site's grammars as the browser loads them, on demand. */
export interface GrammarBundle {
  properties: Entries<AnyRecord>;
  atRules: Entries<AtRuleRecord>;
  definitions: Entries<ValueRecord[]>;
  selectors: Entries<AnyRecord>;
}

const MATCHED_FIELDS = ["syntax", "proseRules", "for", "type", "aliasOf"];

/** A record with only what matching reads. */
function grammarOf<Kind extends AnyRecord>(record: Kind | undefined): Kind {
  const fields = Object.entries(record ?? {}).filter(([field]) => MATCHED_FIELDS.includes(field));
  return Object.fromEntries(fields) as Kind;
}

export function bundleOf(database: Database): GrammarBundle {
  const bundle: GrammarBundle = {
    properties: [],
    atRules: [],
    definitions: [],
    selectors: [],
  };
  for (const { kind, name } of database.subjects()) {
    if (kind === "property") bundle.properties.push([name, grammarOf(database.property(name))]);
    if (kind === "selector") bundle.selectors.push([name, grammarOf(database.selector(name))]);
    if (kind === "type" || kind === "function")
      bundle.definitions.push([name, database.definitions(name).map(grammarOf)]);
    if (kind !== "at-rule") continue;
    const record = database.atRule(name);
    const descriptors =
      record?.descriptors &&
      Object.fromEntries(
        Object.entries(record.descriptors).map(([key, each]) => [key, grammarOf(each)]),
      );
    bundle.atRules.push([name, { ...grammarOf(record), descriptors }]);
  }
  return bundle;
}

export function sourceFromBundle(bundle: GrammarBundle): SheetSource {
  const [properties, atRules] = [new Map(bundle.properties), new Map(bundle.atRules)];
  const [definitions, selectors] = [new Map(bundle.definitions), new Map(bundle.selectors)];
  const source: SheetSource = {
    property: (name) => properties.get(name),
    propertyNames: () => [...properties.keys()],
    definitions: (name) => definitions.get(name) ?? [],
    selector: (name) => selectors.get(name),
    selectorNames: () => [...selectors.keys()],
    atRule: (name) => atRules.get(name),
    atRuleNames: () => [...atRules.keys()],
    descriptor: (atRule, name) =>
      Object.entries(atRules.get(atRule)?.descriptors ?? {}).find(([key]) => key === name)?.[1],
    record({ kind, name, atRule = "" }) {
      if (kind === "descriptor") return source.descriptor(atRule, name);
      if (kind === "type" || kind === "function") return inScope(source.definitions(name), []);
      if (kind === "element") return undefined;
      return { property: properties, "at-rule": atRules, selector: selectors }[kind].get(name);
    },
  };
  return source;
}
