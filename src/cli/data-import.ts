import { existsSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { list } from "postcss";
import { sourcesOf } from "../commit/sources.ts";
import { Database } from "../database/database.ts";
import { loadDatabase } from "../database/load.ts";
import { readThemes } from "../database/themes.ts";
import { factsIn } from "../importers/design-system/facts.ts";
import { completed } from "../importers/design-system/inference.ts";
import {
  LEDGER_FILE,
  ledgerText,
  readLedger,
  type Ledger,
} from "../importers/design-system/ledger.ts";
import { planImport } from "../importers/design-system/plan.ts";
import { readSource } from "../importers/design-system/read-source.ts";
import {
  failureIn,
  FILE_START,
  hasErrors,
  warningAt,
  type Diagnostic,
} from "../source/diagnostic.ts";
import { attempt } from "../source/files.ts";
import { reportable } from "../source/reports.ts";
import type { Settings } from "../source/settings.ts";
import { readText } from "../source/text.ts";
import { Refusal, UsageError, type Command, type CommandInput } from "./command.ts";
import { DRY_RUN_FLAG, editing, type Apply } from "./edit.ts";
import { printConclusion, printFindings } from "./import-report.ts";
import { projectFrom, recordsToEdit, ROOT_FLAG } from "./project.ts";
import { printDiagnostics } from "./report.ts";

/** The files of earlier imports, then those named now. */
function filesToRead(
  { root }: Settings,
  { files }: Ledger,
  input: CommandInput,
  warn: (message: string) => void,
): Ledger["files"] {
  const named = input.positionals.map((path) => relative(root, resolve(path)).replaceAll(sep, "/"));
  const prefix = input.option("prefix")?.replace(/^-+|-+$/g, "");
  const earlier = (input.has("only") ? [] : files).filter(({ path }) => {
    const isLost = named.length > 0 && !named.includes(path) && !existsSync(resolve(root, path));
    if (isLost)
      warn(
        `\`${path}\` was imported before, and is forgotten now that it is gone. If it is only not installed, install it and name it again.`,
      );
    return !isLost;
  });
  const paths = [...new Set([...earlier.map(({ path }) => path), ...named])];
  if (paths.length === 0)
    throw new UsageError("Name a style sheet, a file of tokens or a custom-elements.json.");
  return paths.map((path) => ({
    path,
    prefix:
      (named.includes(path) ? prefix : undefined) ??
      files.find((each) => each.path === path)?.prefix,
  }));
}

function rolesFrom({ roles }: Ledger, input: CommandInput): Ledger["roles"] {
  const given = (["theme", "component"] as const).flatMap((role) =>
    list
      .comma(input.option(role) ?? "")
      .flatMap((selector) => (selector ? [[selector, role] as const] : [])),
  );
  return given.length > 0 ? { ...roles, ...Object.fromEntries(given) } : roles;
}

function importFiles(settings: Settings, input: CommandInput, apply: Apply): number {
  const diagnostics: Diagnostic[] = [];
  const { folder, layer } = recordsToEdit(settings);
  const ledgerFile = join(folder, LEDGER_FILE);
  let ledger: Ledger;
  try {
    ledger = readLedger(ledgerFile);
  } catch (cause) {
    throw new Refusal([failureIn(ledgerFile, cause)]);
  }
  const stored = { folder, layer, ledger, themes: readThemes(folder, diagnostics) };
  const files = filesToRead(settings, ledger, input, (message) =>
    diagnostics.push(warningAt(ledgerFile, FILE_START, "import", message)),
  );
  const sources = files.flatMap(({ path, prefix }) =>
    readSource(path, { file: resolve(settings.root, path), prefix, diagnostics }),
  );
  if (hasErrors(diagnostics)) throw new Refusal(diagnostics);

  const roles = rolesFrom(ledger, input);
  const facts = factsIn(sources, roles ?? {}, diagnostics);
  const written = layer
    .entries()
    .filter(([key]) => !ledger.records[key])
    .map(([key, { record }]) => [key, record] as const);
  const known = { grammars: new Database(loadDatabase().data), tokens: new Map(written) };
  const plan = planImport(
    completed(sources, facts, known, diagnostics),
    facts,
    stored,
    input.has("prune"),
  );
  const { outcomes, records } = plan;
  const text = ledgerText({ version: 1, files, roles, themes: [...facts.themes.keys()], records });
  const count = plan.files.size;
  if (text !== attempt(() => readText(ledgerFile, Infinity))) plan.files.set(ledgerFile, text);
  apply(plan.files);

  printDiagnostics(reportable(diagnostics));
  printFindings(outcomes, facts, files.length);
  printConclusion(outcomes, count, input);
  return input.has("check") && outcomes.length > 0 ? 1 : 0;
}

export const command: Command = {
  usage: "[FILE…]",
  summary:
    "Make records from style sheets, token JSON and custom-elements.json, or bring them up to date",
  example: "propdef data import tokens.css custom-elements.json",
  maxPositionals: Infinity,
  flags: {
    ...ROOT_FLAG,
    ...DRY_RUN_FLAG,
    check: { help: "Change nothing, and fail if the records are behind their sources" },
    prune: { help: "Delete the unedited records of tokens and elements that are gone" },
    only: { help: "Forget the files of earlier imports, and read just these" },
    theme: { value: "SELECTORS", help: "Take these classes or attributes for themes, from now on" },
    component: { value: "SELECTORS", help: "Take these for components, from now on" },
    prefix: { value: "WORD", help: "Start the names of tokens from JSON with --WORD-" },
  },
  async run(input) {
    const { settings } = await projectFrom(input, undefined, false);
    return editing(sourcesOf(settings), input, (apply) => importFiles(settings, input, apply));
  },
};
