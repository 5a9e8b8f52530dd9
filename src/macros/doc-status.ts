import { sortedByName } from "../catalog/nav-node.ts";
import { kindName, pageTypeFor } from "../catalog/page-kind.ts";
import { compatKeysOf, notationOf } from "../database/subject.ts";
import { baselineOf } from "../support/baseline.ts";
import { shippedIn } from "../support/rows.ts";
import { nameList } from "./definition-rows.ts";
import { block, type Macro } from "./macro.ts";
import type { DataTableProps } from "./property-tables.ts";

const BASELINE_WORDS = {
  high: "Widely available",
  low: "Newly available",
  limited: "Limited",
  discouraged: "Deprecated",
  removal: "To be removed",
};

/** What has a record but no authored page, the most widely supported first: `{{CSSDocStatus}}`. */
export const docStatus: Macro = {
  names: ["CSSDocStatus"],
  parameters: [],
  isBlock: true,
  expand(_, context) {
    const { database, catalog, support } = context;
    const subjects = database
      .subjects()
      .filter(
        (subject) =>
          subject.kind !== "type" || (catalog.pageOf(subject) ?? database.record(subject)?.mdn),
      );
    const unwritten = subjects.filter((subject) => catalog.pageOf(subject)?.file === undefined);
    const rows = sortedByName(unwritten, ({ name }) => name)
      .map((subject) => {
        const keys = compatKeysOf(subject, database.record(subject));
        const { names, total } = shippedIn(support.feature(keys[0] ?? "")?.__compat, support);
        const level = baselineOf(keys, support)?.level;
        const cells = [
          nameList([notationOf(subject)], context),
          kindName(pageTypeFor(subject, database)),
          total > 0 ? `${names.length} of ${total}` : "no data",
          level ? BASELINE_WORDS[level] : "",
        ];
        return { cells, weight: names.length * 2 + Number(level === "high") };
      })
      .sort((a, b) => b.weight - a.weight);
    const caption = `${unwritten.length} of ${subjects.length} names have no authored page`;
    return block<DataTableProps>("DataTable", {
      caption,
      columns: ["Name", "Kind", "Supported in", "Baseline"],
      rows: rows.map(({ cells }) => cells),
    });
  },
};
