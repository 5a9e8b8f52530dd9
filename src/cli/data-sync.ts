import { loadCatalog } from "../catalog/load.ts";
import { sourcesOf } from "../commit/sources.ts";
import { Database } from "../database/database.ts";
import { deriveField } from "../database/derive.ts";
import { readLayer } from "../database/layer.ts";
import { loadDatabase } from "../database/load.ts";
import { notationOf, type Subject } from "../database/subject.ts";
import { expandGrammar, ONLY_LINKED } from "../grammar/expand.ts";
import { rootRule } from "../grammar/root.ts";
import { readUpstream } from "../importers/upstream/packages.ts";
import { planSync, withCorrections, type RecordChange } from "../importers/upstream/plan.ts";
import { upstreamRecords } from "../importers/upstream/upstream-records.ts";
import { BUNDLED_DATA } from "../source/package.ts";
import type { Settings } from "../source/settings.ts";
import type { Command } from "./command.ts";
import { DRY_RUN_FLAG, editing, type Apply } from "./edit.ts";
import { projectFrom, recordsToEdit } from "./project.ts";
import { counted, shownChange, shownPath } from "./report.ts";

/** The authored pages that show a changed record: as their own, in a longhand or in their grammar. */
function pagesToReread(settings: Settings, changes: readonly RecordChange[]): string[] {
  const database = new Database(loadDatabase(settings.dataDir).data);
  const changed = new Set(changes.map(({ subject }) => notationOf(subject)));
  const regrammared = new Set(
    changes
      .filter(({ fields }) => fields.some(({ field }) => field === "syntax"))
      .map(({ subject }) => notationOf(subject)),
  );
  const isAffected = (subject: Subject): boolean => {
    const root = rootRule(subject, database);
    const constituents = root ? expandGrammar(root, database, ONLY_LINKED).slice(1) : [];
    const longhands =
      subject.kind === "property" ? deriveField(database, subject.name, "initial") : [];
    return (
      changed.has(notationOf(subject)) ||
      longhands.some(({ name }) => changed.has(name)) ||
      constituents.some(({ scope: [name = ""] }) => regrammared.has(name))
    );
  };
  return [...loadCatalog(settings, database, []).pages.values()].flatMap(({ file, subject }) =>
    file && subject && isAffected(subject) ? file : [],
  );
}

function sync(settings: Settings, isDry: boolean, apply: Apply): number {
  const { folder, layer } = recordsToEdit(settings);
  const upstream = withCorrections(upstreamRecords(readUpstream()), readLayer(BUNDLED_DATA, []));
  const { records, files } = planSync(folder, layer, upstream);
  const updated = records.filter(({ isNew }) => !isNew);
  for (const { key, isNew, fields } of isDry ? records : updated) {
    console.log(isNew ? `${key} (new)` : key);
    for (const change of isNew ? [] : fields) console.log(shownChange(change));
  }
  const pages = pagesToReread(settings, updated);
  apply(files);
  if (pages.length > 0)
    console.log(`\nPages to reread:\n${pages.map((file) => `  ${shownPath(file)}\n`).join("")}`);
  const [added, changed] = [counted(records.length - updated.length, "record"), updated.length];
  console.log(
    records.length === 0
      ? "The records are up to date."
      : isDry
        ? `Would add ${added} and change ${changed}.`
        : `Added ${added} and changed ${changed}.`,
  );
  return 0;
}

export const command: Command = {
  usage: "[SITE]",
  summary: "Bring the records in data/ up to date with the installed specification data",
  example: "propdef data sync --dry-run",
  maxPositionals: 1,
  flags: DRY_RUN_FLAG,
  async run(input) {
    const { settings } = await projectFrom(input, input.positionals[0], false);
    return editing(sourcesOf(settings), input, (apply) =>
      sync(settings, input.has("dry-run"), apply),
    );
  },
};
