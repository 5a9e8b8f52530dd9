import { escapeText } from "entities/escape";
import { toHtml } from "hast-util-to-html";
import { sortedByName } from "../catalog/nav-node.ts";
import { deriveField, type DerivedField } from "../database/derive.ts";
import { code } from "../html/hast.ts";
import type { Strings } from "../languages/strings.ts";
import { derivedValue, nameList } from "./definition-rows.ts";
import { block, type Macro, type MacroContext } from "./macro.ts";

export interface DataTableProps {
  caption: string;
  columns: string[];
  /** HTML. The first cell of a row is its heading. */
  rows: string[][];
}

/** The properties that the site has pages for; all of them if it has none. */
export function listedProperties({ database, catalog }: MacroContext): string[] {
  const all = database.subjects().filter(({ kind }) => kind === "property");
  const onSite = all.filter((subject) => catalog.pageOf(subject));
  return sortedByName(
    (onSite.length > 0 ? onSite : all).map(({ name }) => name),
    (name) => name,
  );
}

interface View {
  name: string;
  caption: keyof Strings["propertyTables"]["captions"];
  columns: (DerivedField | "syntax")[];
  /** Lists only the properties for which this field says something that does not match `except`. */
  only?: { field: DerivedField; except?: RegExp };
}

const VIEWS: View[] = [
  {
    name: "CSSSyntaxTable",
    caption: "syntax",
    columns: ["syntax", "initial", "inherited", "media"],
  },
  {
    name: "CSSAnimationTable",
    caption: "animation",
    columns: ["animationType"],
    only: { field: "animationType", except: /^(not animatable|none)$/i },
  },
  {
    name: "CSSSerializationTable",
    caption: "serialization",
    columns: ["appliesTo", "computed", "canonicalOrder"],
  },
  {
    name: "CSSPercentageTable",
    caption: "percentages",
    columns: ["percentages"],
    only: { field: "percentages" },
  },
];

/** Tables over the whole database, one row for each property: `{{CSSSyntaxTable}}`. */
export const propertyTables: Macro[] = VIEWS.map(({ name, caption, columns, only }) => ({
  names: [name],
  parameters: [],
  isBlock: true,
  expand(_, context) {
    const { database } = context;
    const words = context.strings.propertyTables;
    const isListed = (property: string): boolean =>
      !only ||
      deriveField(database, property, only.field).some(
        ({ value }) => typeof value === "string" && !only.except?.test(value),
      );
    const cell = (property: string, column: View["columns"][number]): string => {
      if (column === "syntax") return toHtml(code(database.property(property)?.syntax ?? ""));
      const value = derivedValue(property, column, context);
      return value?.parts ? escapeText(words.asLonghands) : (value?.html ?? "");
    };
    const rows = listedProperties(context)
      .filter(isListed)
      .map((property) => [
        nameList([property], context),
        ...columns.map((column) => cell(property, column)),
      ]);
    const labels = columns.map((column) =>
      column === "syntax" ? words.syntax : context.strings.fields[column],
    );
    return block<DataTableProps>("DataTable", {
      caption: words.captions[caption],
      columns: [words.property, ...labels],
      rows,
    });
  },
}));
