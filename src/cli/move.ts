import { sourcesOf } from "../commit/sources.ts";
import { planMove } from "../editing/move.ts";
import { UsageError, type Command } from "./command.ts";
import { DRY_RUN_FLAG, editing } from "./edit.ts";
import { projectFrom, SITE_FLAGS, validSite } from "./project.ts";
import { counted, printPlaces } from "./report.ts";

export const command: Command = {
  usage: "FROM TO",
  summary: "Move a page and those below it, rewrite links to them and add redirects",
  example: "propdef move Guides/Old_name Guides/New_name",
  maxPositionals: 2,
  takesDashedNames: true,
  flags: { ...SITE_FLAGS, ...DRY_RUN_FLAG },
  async run(input) {
    const [from, to] = input.positionals;
    if (from === undefined || to === undefined)
      throw new UsageError("Give the page's slug, file or CSS name, and its new slug.");
    const project = await projectFrom(input);
    return editing(sourcesOf(project.settings), input, async (apply) => {
      const { moves, renames, changes, linkCount, translationCount, left } = await planMove(
        project,
        await validSite(project),
        from,
        to,
      );
      apply(changes);
      for (const [old, slug] of moves) console.log(`${old} → ${slug}`);
      for (const [old, name] of renames)
        console.log(
          `At its new slug, the page for \`${old}\` documents \`${name}\`. Correct its text and record, or move it back.`,
        );
      const along = translationCount > 0 ? ` and ${counted(translationCount, "translation")}` : "";
      const [pages, links] = [counted(moves.size, "page") + along, counted(linkCount, "link")];
      console.log(
        input.has("dry-run")
          ? `Would move ${pages} and rewrite ${links}.`
          : `Moved ${pages}, with redirects, and rewrote ${links}.`,
      );
      printPlaces(`${counted(left.length, "reference")} cannot be rewritten. Look at:`, left);
      return 0;
    });
  },
};
