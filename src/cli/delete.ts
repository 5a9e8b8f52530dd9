import { sourcesOf } from "../commit/sources.ts";
import { planDelete } from "../editing/delete.ts";
import { UsageError, type Command } from "./command.ts";
import { DRY_RUN_FLAG, editing } from "./edit.ts";
import { projectFrom, SITE_FLAGS, validSite } from "./project.ts";
import { counted, printPlaces, shownPath } from "./report.ts";

export const command: Command = {
  usage: "SLUG",
  summary: "Delete a page, and list the pages that refer to it",
  example: "propdef delete Guides/Old --redirect Guides/New",
  maxPositionals: 1,
  takesDashedNames: true,
  flags: {
    ...SITE_FLAGS,
    redirect: { value: "TO", help: "Send readers and links to this page or URL" },
    recursive: { help: "Also delete the pages below it" },
    ...DRY_RUN_FLAG,
  },
  async run(input) {
    const [slug] = input.positionals;
    if (slug === undefined) throw new UsageError("Give the page's slug, file or CSS name.");
    const project = await projectFrom(input);
    const [redirect, isDry] = [input.option("redirect"), input.has("dry-run")];
    return editing(sourcesOf(project.settings), input, async (apply) => {
      const plan = await planDelete(project, await validSite(project), slug, {
        redirect,
        isRecursive: input.has("recursive"),
      });
      apply(plan.changes);
      for (const each of [...plan.slugs, ...plan.translations.map(shownPath)])
        console.log(`${isDry ? "Would delete" : "Deleted"} ${each}`);
      const advice =
        redirect === undefined
          ? "mend these, or use `--redirect`"
          : `written ones ${isDry ? "would" : "now"} lead to ${redirect}`;
      printPlaces(`${counted(plan.referrers.length, "link")} to it; ${advice}:`, plan.referrers);
      if (redirect !== undefined)
        printPlaces(`${plan.left.length} of them cannot be rewritten. Look at:`, plan.left);
      for (const file of new Set(plan.records))
        console.log(`The record in ${shownPath(file)} stays.`);
      return 0;
    });
  },
};
