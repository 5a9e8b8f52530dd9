import { escapeText } from "entities/escape";
import { sortedByName } from "../catalog/nav-node.ts";
import { pageTypeFor } from "../catalog/page-kind.ts";
import { compatKeysOf, notationOf } from "../database/subject.ts";
import { fill, plural } from "../languages/fill.ts";
import { baselineOf } from "../support/baseline.ts";
import { shippedIn } from "../support/rows.ts";
import { nameList } from "./definition-rows.ts";
import { block, type Macro } from "./macro.ts";
import type { DataTableProps } from "./property-tables.ts";

/** What has a record but no authored page, the most widely supported first: `{{CSSDocStatus}}`. */
export const docStatus: Macro = {
  names: ["CSSDocStatus"],
  parameters: [],
  isBlock: true,
  expand(_, context) {
    const { database, catalog, support } = context;
    const words = context.strings.docStatus;
    const levels = { ...context.strings.baseline.levels, limited: words.limited };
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
        const texts = [
          context.strings.kinds[pageTypeFor(subject, database)],
          total > 0 ? fill(words.share, { supporting: names.length, total }) : words.noData,
          level ? levels[level] : "",
        ];
        const cells = [nameList([notationOf(subject)], context), ...texts.map(escapeText)];
        return { cells, weight: names.length * 2 + Number(level === "high") };
      })
      .sort((a, b) => b.weight - a.weight);
    const caption = fill(plural(words.caption, subjects.length), {
      unwritten: unwritten.length,
      count: subjects.length,
    });
    return block<DataTableProps>("DataTable", {
      caption,
      columns: [words.name, words.kind, words.supportedIn, words.baseline],
      rows: rows.map(({ cells }) => cells),
    });
  },
};
