import { Database } from "../database/database.ts";
import type { AnyRecord, AtRuleRecord, ValueRecord } from "../database/schema.ts";

type Entries<Record> = [name: string, record: Record][];

/** The site's grammars as the browser loads them, on demand. */
export interface GrammarBundle {
  properties: Entries<AnyRecord>;
  atRules: Entries<AtRuleRecord>;
  types: Entries<ValueRecord[]>;
  functions: Entries<ValueRecord[]>;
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
    types: [],
    functions: [],
    selectors: [],
  };
  for (const { kind, name } of database.subjects()) {
    if (kind === "property") bundle.properties.push([name, grammarOf(database.property(name))]);
    if (kind === "selector") bundle.selectors.push([name, grammarOf(database.selector(name))]);
    if (kind === "type" || kind === "function")
      bundle[`${kind}s`].push([name, database.definitions(name).map(grammarOf)]);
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

export const sourceFromBundle = (bundle: GrammarBundle): Database =>
  new Database({
    properties: new Map(bundle.properties),
    atRules: new Map(bundle.atRules),
    types: new Map(bundle.types),
    functions: new Map(bundle.functions),
    selectors: new Map(bundle.selectors),
    ownFiles: new Map(),
    stages: { scenes: new Map(), files: new Map() },
  });
