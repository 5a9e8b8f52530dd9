import type { Status } from "../database/schema.ts";
import { isShipped } from "./cell.ts";
import { subfeatures, type Compat, type Feature } from "./data.ts";
import type { Support } from "./support.ts";

export interface FeatureRow {
  name: string;
  depth: number;
  compat: Compat;
  status: Status[];
}

const MAX_ROWS = 100;

export function statusOf({ status }: Compat = {}): Status[] {
  const found: Status[] = [];
  if (status?.experimental) found.push("experimental");
  if (status?.deprecated) found.push("deprecated");
  if (status?.standard_track === false) found.push("non-standard");
  return found;
}

/** A feature and its descendants, depth first. */
export function allRows(name: string, feature: Feature, depth = 0): FeatureRow[] {
  const compat = feature.__compat;
  const below = subfeatures(feature).flatMap(([key, child]) =>
    allRows(key, child, depth + (compat ? 1 : 0)),
  );
  return compat ? [{ name, depth, compat, status: statusOf(compat) }, ...below] : below;
}

/** Cuts a long table down, starting with the rows that the fewest readers need. */
export function fitRows(rows: FeatureRow[]): FeatureRow[] {
  const expendable: ((row: FeatureRow) => boolean)[] = [
    ({ depth }) => depth >= 2,
    ({ status }) => status.includes("non-standard"),
    ({ status }) => status.includes("deprecated"),
    ({ status }) => status.includes("experimental"),
  ];
  const fitted = expendable.reduce(
    (kept, isExpendable) =>
      kept.length > MAX_ROWS ? kept.filter((row) => row.depth === 0 || !isExpendable(row)) : kept,
    rows,
  );
  return fitted.slice(0, MAX_ROWS);
}

/** The names of the table's targets that ship a feature, and how many targets there are. */
export function shippedIn(
  compat: Compat | undefined,
  support: Support,
): { names: string[]; total: number } {
  const columns = support.columns(new Set(Object.keys(compat?.support ?? {})));
  const shipping = columns.filter((target) => isShipped(compat?.support?.[target.id], target));
  return { names: shipping.map(({ name }) => name), total: columns.length };
}
