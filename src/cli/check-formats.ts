import { relative, sep } from "node:path";
import type { Diagnostic } from "../source/diagnostic.ts";
import { readText } from "../source/text.ts";
import { UsageError, type CommandInput, type Flag } from "./command.ts";
import { formatDiagnostic, printable, shownPath, sortDiagnostics } from "./report.ts";

const EXCERPT_WIDTH = 100;

function linesOf(file: string): string[] {
  try {
    return readText(file).split("\n");
  } catch {
    return [];
  }
}

function text(diagnostics: readonly Diagnostic[]): string {
  const entries = [...Map.groupBy(diagnostics, ({ file }) => file)].flatMap(([file, own]) => {
    // What a skipped link leads to must not reach a log.
    const lines = own.some(({ rule }) => rule === "outside-folder") ? [] : linesOf(file);
    return own.map((diagnostic) => {
      const { line, column } = diagnostic;
      const start = column > EXCERPT_WIDTH / 2 ? column - 1 - EXCERPT_WIDTH / 4 : 0;
      const source = printable(
        lines[line - 1]?.slice(start, start + EXCERPT_WIDTH) ?? "",
      ).replaceAll("\t", " ");
      const gutter = String(line).padStart(6);
      const excerpt = `\n${gutter} | ${source}\n${" ".repeat(gutter.length)} | ${"^".padStart(column - start)}`;
      return formatDiagnostic(diagnostic, process.stdout) + (source.trim() ? excerpt : "");
    });
  });
  return entries.join("\n\n");
}

function json(diagnostics: readonly Diagnostic[]): string {
  const plain = diagnostics.map(({ file, line, column, severity, rule, message }) => ({
    file: shownPath(file),
    line,
    column,
    severity,
    rule,
    message,
  }));
  return JSON.stringify(plain, null, 2);
}

/** GitHub Actions shows these beside the lines of a pull request. */
function github(diagnostics: readonly Diagnostic[]): string {
  const commands = diagnostics.map(({ file, line, column, severity, rule, message }) => {
    const path = relative(process.env.GITHUB_WORKSPACE ?? ".", file).replaceAll(sep, "/");
    const [place, title] = [path, rule].map((value) =>
      value.replace(/[%\r\n:,]/g, encodeURIComponent),
    );
    return `::${severity} file=${place},line=${line},col=${column},title=${title}::${message.replace(/[%\r\n]/g, encodeURIComponent)}`;
  });
  return commands.join("\n");
}

const FORMATS = new Map(Object.entries({ text, json, github }));

export const FORMAT_FLAG: Record<string, Flag> = {
  format: { value: "NAME", help: "text (default), json or github" },
};

/** Prints findings as `--format` asks. Only text has its summary on standard output. */
export function reporterFor(
  input: CommandInput,
): (diagnostics: readonly Diagnostic[], summary: string) => void {
  const format = FORMATS.get(input.option("format") ?? "text");
  if (!format) throw new UsageError(`\`--format\` takes ${[...FORMATS.keys()].join(", ")}.`);
  return (diagnostics, summary) => {
    const report = format(sortDiagnostics(diagnostics));
    if (report) console.log(report);
    if (format === text) console.log(report ? `\n${summary}` : summary);
    else console.error(summary);
  };
}
