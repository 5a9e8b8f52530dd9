import type { Facts } from "../importers/design-system/facts.ts";
import type { Outcome } from "../importers/design-system/plan.ts";
import type { CommandInput } from "./command.ts";
import { counted, printable, shownChange } from "./report.ts";

export function printFindings(
  outcomes: readonly Outcome[],
  { tokens, elements, themes }: Facts,
  files: number,
): void {
  for (const { name, state, changes } of outcomes) {
    console.log(printable(state.padEnd(8) + name));
    for (const change of changes) console.log(shownChange(change));
  }
  const found = [
    tokens.size > 0 ? counted(tokens.size, "token") : [],
    elements.size > 0 ? counted(elements.size, "element") : [],
    themes.size > 0
      ? `the ${themes.size > 1 ? "themes" : "theme"} ${[...themes.keys()].join("; ")}`
      : [],
  ];
  console.log(printable(`Found in ${counted(files, "file")}: ${found.flat().join(", ")}.`));
}

/** `count` is of the files that change. */
export function printConclusion(
  outcomes: readonly Outcome[],
  count: number,
  input: CommandInput,
): void {
  const gone = outcomes.filter(({ state }) => state === "gone").length;
  if (gone > 0)
    console.log(
      `No source has ${counted(gone, "record")} any more. Delete such records, or give them \`status: deprecated\`. \`--prune\` deletes those that nobody has edited.`,
    );
  if (outcomes.length === 0) console.log("The records are up to date.");
  else if (input.has("check"))
    console.log("The records are behind their sources. Run `propdef data import`.");
  else
    console.log(`${input.has("dry-run") ? "Would change" : "Changed"} ${counted(count, "file")}.`);
}
