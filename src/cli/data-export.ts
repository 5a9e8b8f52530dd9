import { resolve, dirname } from "node:path";
import { asJson } from "../exporters/json.ts";
import { asCustomData } from "../exporters/vscode.ts";
import { lookupsOf } from "../site/site.ts";
import { realPath } from "../source/files.ts";
import { UsageError, type Command } from "./command.ts";
import { editing } from "./edit.ts";
import { projectFrom, validSite } from "./project.ts";
import { counted, shownPath } from "./report.ts";

const FORMATS = { json: asJson, vscode: asCustomData };

export const command: Command = {
  usage: "[SITE]",
  summary: "Print the site's own records, for an editor or another program",
  example: "propdef data export --format vscode --site https://tokens.example --out css-data.json",
  maxPositionals: 1,
  flags: {
    format: { value: "NAME", help: "json (default): resolved records; vscode: CSS custom data" },
    out: { value: "FILE", help: "Write to this file" },
    site: { value: "URL", help: "The site's origin, for links to its pages" },
    base: { value: "PATH", help: "The path that the site is served under" },
  },
  async run(input) {
    const format = input.option("format") ?? "json";
    if (format !== "json" && format !== "vscode")
      throw new UsageError("`--format` takes json or vscode.");
    const site = await validSite(await projectFrom(input, input.positionals[0]));
    const { site: origin, title } = site.settings;
    const lookups = lookupsOf(site);
    const subjects = lookups.database
      .subjects()
      .filter((subject) => lookups.database.ownFile(subject));
    const text = `${JSON.stringify(FORMATS[format](subjects, lookups, origin, title), null, 2)}\n`;
    if (format === "vscode" && origin === undefined)
      console.error(
        "An editor cannot follow these links yet. Give `--site`, or set `site` in the config.",
      );

    const out = input.option("out");
    if (out === undefined) {
      await new Promise((written) => process.stdout.write(text, written));
      return 0;
    }
    const file = resolve(out);
    const place = {
      root: dirname(file),
      allows: (each: string): boolean => each === realPath(file),
    };
    await editing(place, input, (apply) => apply(new Map([[file, text]])));
    console.log(`Wrote ${counted(subjects.length, "record")} to ${shownPath(file)}.`);
    return 0;
  },
};
