import { relative, sep } from "node:path";
import { styleText } from "node:util";
import type { Diagnostic, Point } from "../source/diagnostic.ts";
import { compareText, isInside } from "../source/files.ts";

/** Relative to the working folder where that is shorter to read. */
export function shownPath(file: string): string {
  const route = relative(process.cwd(), file).replaceAll(sep, "/");
  return isInside(process.cwd(), file) || route.length < file.length ? route || "." : file;
}

export function sortDiagnostics(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.toSorted(
    (a, b) => compareText(a.file, b.file) || a.line - b.line || a.column - b.column,
  );
}

export function formatDiagnostic(
  diagnostic: Diagnostic,
  stream: NodeJS.WriteStream = process.stderr,
): string {
  const { file, line, column, severity, rule, message } = diagnostic;
  const label = styleText(severity === "error" ? "red" : "yellow", severity, { stream });
  const tag = styleText("dim", `[${rule}]`, { stream });
  return `${shownPath(file)}:${line}:${column} ${label} ${printable(message)} ${tag}`;
}

/** Text from a stranger's page must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t]+/gu, " ");
}

export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  for (const each of sortDiagnostics(diagnostics)) console.error(formatDiagnostic(each));
}

/** A field of a record, before and after a command. */
export function shownChange(change: { field: string; before: unknown; after: unknown }): string {
  const show = (value: unknown): string =>
    value === undefined
      ? "(nothing)"
      : printable(typeof value === "string" ? value : JSON.stringify(value));
  return `  ${printable(change.field)}:\n    - ${show(change.before)}\n    + ${show(change.after)}`;
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count.toLocaleString("en")} ${count === 1 ? noun : plural}`;
}

/** Such as "1 error, 2 warnings". */
export function tally(diagnostics: readonly Diagnostic[]): string {
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  const warnings = counted(diagnostics.length - errors, "warning");
  return errors > 0 ? `${counted(errors, "error")}, ${warnings}` : warnings;
}

export function exitCodeFor(diagnostics: readonly Diagnostic[], isStrict: boolean): number {
  return diagnostics.some(({ severity }) => isStrict || severity === "error") ? 1 : 0;
}

/** A heading and the places below it, unless there are none. */
export function printPlaces(heading: string, places: readonly (Point & { file: string })[]): void {
  if (places.length > 0) console.log(heading);
  for (const { file, line, column } of places)
    console.log(`  ${shownPath(file)}:${line}:${column}`);
}
