import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { checkSite, type CheckResult } from "../build/check.ts";
import { Cache } from "../cache/cache.ts";
import { sourcesOf } from "../commit/sources.ts";
import { editedFiles } from "../editing/fix.ts";
import { slugNamed } from "../editing/subtree.ts";
import { findConfigFile } from "../project/config-file.ts";
import type { Project } from "../project/project.ts";
import { loadSite, lookupsOf } from "../site/site.ts";
import type { Diagnostic } from "../source/diagnostic.ts";
import { isFolder, isInside } from "../source/files.ts";
import { FORMAT_FLAG, reporterFor } from "./check-formats.ts";
import { Refusal, UsageError, type Command, type CommandInput } from "./command.ts";
import { editing, type Apply } from "./edit.ts";
import { PARSER_FLAG, projectFrom, SITE_FLAGS } from "./project.ts";
import { counted, exitCodeFor, shownPath, tally } from "./report.ts";

const isSite = (path: string): boolean =>
  isFolder(join(path, "content")) ||
  isFolder(join(path, "data")) ||
  findConfigFile(path) !== undefined;

/** What is no file or folder names a page, as for `move`: that stands for its file and its record's. */
async function filesNamed(names: string[], { settings }: Project): Promise<string[]> {
  const lookups = names.every(existsSync)
    ? undefined
    : lookupsOf(await loadSite(settings, new Cache(settings)));
  return names.flatMap((name) => {
    if (!lookups || existsSync(name)) return resolve(name);
    const { file, subject } = lookups.catalog.page(slugNamed(name, lookups)) ?? {};
    const files = [file ?? [], (subject && lookups.database.ownFile(subject)) ?? []].flat();
    if (files.length > 0) return files;
    throw new UsageError(`${shownPath(resolve(name))} does not exist.`);
  });
}

async function findProblems(
  input: CommandInput,
): Promise<{ diagnostics: Diagnostic[]; summary: string }> {
  const [first, ...rest] = input.positionals;
  const namesSite =
    first !== undefined && !input.has("content") && !input.has("root") && isSite(first);
  const project = await projectFrom(input, namesSite ? first : undefined);
  const named = await filesNamed(namesSite ? rest : input.positionals, project);
  const sources = sourcesOf(project.settings);
  const { root } = sources;
  const outside = named.find((path) => !isInside(root, path));
  if (outside)
    throw new UsageError(`${shownPath(outside)} is not part of the site in ${shownPath(root)}.`);

  const options = { only: named.length > 0 ? named : undefined, useCache: !input.has("no-cache") };
  const check = (): Promise<CheckResult> => checkSite(project, options);
  const mend = async (apply: Apply): Promise<CheckResult | undefined> => {
    const found = await check();
    const { fixes: edits } = found;
    if (edits.length === 0) return found;
    const changes = editedFiles(edits);
    apply(changes);
    console.error(`Mended ${counted(edits.length, "link")} in ${counted(changes.size, "file")}.`);
    return undefined;
  };
  const unmended = input.has("fix") ? await editing(sources, input, mend) : undefined;
  const { diagnostics, fixes, pages } = unmended ?? (await check());
  const mendable = fixes.length;
  const summary = `Checked ${counted(pages, "page")}: ${tally(diagnostics)}.${mendable > 0 ? ` \`--fix\` mends ${mendable} of them.` : ""}`;
  return { diagnostics, summary };
}

export const command: Command = {
  usage: "[SITE] [FILE…]",
  summary: "Check pages and records, without building",
  example: "propdef check --fix",
  maxPositionals: Infinity,
  flags: {
    ...SITE_FLAGS,
    ...PARSER_FLAG,
    ...FORMAT_FLAG,
    fix: { help: "Mend redirected and ill-cased links" },
    strict: { help: "Exit with 1 on warnings too" },
    "no-cache": { help: "Reuse nothing from earlier runs" },
  },
  async run(input) {
    const report = reporterFor(input);
    const { diagnostics, summary } = await findProblems(input).catch((cause: unknown) => {
      if (cause instanceof Refusal)
        return { diagnostics: cause.diagnostics, summary: "Nothing was checked." };
      throw cause;
    });
    report(diagnostics, summary);
    return exitCodeFor(diagnostics, input.has("strict"));
  },
};
