import type { Page } from "playwright-core";
import type { Database } from "../database/database.ts";

export interface LonghandDifference {
  name: string;
  /** What the browser sets and the record does not, and the reverse. */
  lacking: string[];
  extra: string[];
}

/** Runs in the browser. For each property that it has, the longhands that setting it sets. */
function expand(names: string[]): [string, string[]][] {
  const { style } = document.createElement("div");
  return names
    .filter((name) => CSS.supports(name, "initial"))
    .map((name) => {
      style.cssText = `${name}: initial`;
      return [name, Array.from(style)];
    });
}

/** A property's longhands, what it resets and what it is a legacy name for, at any depth. */
function partsOf(name: string, database: Database): string[] {
  const reached = new Set([name]);
  for (const each of reached) {
    const { longhands = [], resets = [], aliasOf } = database.property(each) ?? {};
    for (const part of [longhands, resets, aliasOf ?? []].flat()) reached.add(part);
  }
  return [...reached].slice(1);
}

/** How each of `names` that the browser has differs in its longhands. Those that only one side has at all do not count. */
export async function longhandDifferences(
  names: string[],
  database: Database,
  tab: Page,
): Promise<LonghandDifference[]> {
  const standard = database.propertyNames().filter((name) => !name.startsWith("--"));
  const inBrowser = new Map(await tab.evaluate(expand, standard));
  return names.flatMap((name) => {
    const set = inBrowser.get(name);
    if (!set || name === "all") return [];
    const recorded = new Set(partsOf(name, database).flatMap((part) => inBrowser.get(part) ?? []));
    // A property that sets only one is that one, or a name for it. Prefixed parts are the browser's own affair.
    const parts = set.length > 1 ? set.filter((part) => !part.startsWith("-")) : [];
    const lacking = parts.filter((part) => database.property(part) && !recorded.has(part));
    return { name, lacking, extra: [...recorded].filter((part) => !set.includes(part)) };
  });
}
