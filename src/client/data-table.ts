import { tableFilter } from "virtual:propdef/strings";
import { fill, plural } from "../languages/fill.ts";
import { folded } from "../search/fold.ts";
import { defineWidget, langOf } from "./dom.ts";

defineWidget("data-table", (table) => {
  const [input, output] = [table.querySelector("input"), table.querySelector("output")];
  if (output) Object.assign(output, langOf("tableFilter"));
  let rows: { row: HTMLTableRowElement; text: string }[] | undefined;
  input?.addEventListener("input", () => {
    rows ??= Array.from(table.querySelectorAll<HTMLTableRowElement>("tbody tr"), (row) => ({
      row,
      text: Array.from(row.cells, (cell) => folded(cell.textContent)).join(" "),
    }));
    const words = folded(input.value).split(/\s+/);
    for (const { row, text } of rows) row.hidden = !words.every((word) => text.includes(word));
    const [shown, count] = [rows.filter(({ row }) => !row.hidden).length, rows.length];
    if (output) output.value = fill(plural(tableFilter.shown, count), { shown, count });
  });
});
