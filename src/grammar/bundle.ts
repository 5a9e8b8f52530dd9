import type { ValueRecord } from "../database/schema.ts";
import type { GrammarSource } from "./expand.ts";

/** The site's grammars as the browser loads them, on demand. */
export interface GrammarBundle {
  properties: [name: string, syntax: string][];
  definitions: [name: string, definitions: ValueRecord[]][];
}

export function sourceFromBundle(bundle: GrammarBundle): GrammarSource {
  const [properties, definitions] = [new Map(bundle.properties), new Map(bundle.definitions)];
  return {
    property: (name) => (properties.has(name) ? { syntax: properties.get(name) } : undefined),
    definitions: (name) => definitions.get(name) ?? [],
  };
}
