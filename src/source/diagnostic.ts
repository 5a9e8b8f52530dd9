/** A place in a file as saved. Both numbers start at 1; columns count UTF-16 units, as editors do. */
export interface Point {
  line: number;
  column: number;
}

/** Replaces `length` characters of one line. */
export interface TextEdit extends Point {
  length: number;
  replacement: string;
}

export interface Diagnostic extends Point {
  /** An absolute path; reporters shorten it. */
  file: string;
  /** An error makes a page or record unusable. Everything else is a warning. */
  severity: "error" | "warning";
  rule: string;
  /** What is wrong and how to mend it. */
  message: string;
  fix?: TextEdit;
}

export const FILE_START: Point = { line: 1, column: 1 };

export function errorAt(file: string, at: Point, rule: string, message: string): Diagnostic {
  return { file, line: at.line, column: at.column, severity: "error", rule, message };
}

export function warningAt(file: string, at: Point, rule: string, message: string): Diagnostic {
  return { ...errorAt(file, at, rule, message), severity: "warning" };
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === "error");
}

/** Input that the tool refuses, with a message that is fit to show without a stack trace. */
export class InputError extends Error {
  readonly rule: string;
  readonly at: Point;
  /** Where the fault is, if not in the file that was being worked on. */
  readonly file: string | undefined;

  constructor(rule: string, message: string, at: Point = FILE_START, file?: string) {
    super(message);
    this.rule = rule;
    this.at = at;
    this.file = file;
  }
}

/** Turns a refusal or a file system failure into an error about `file`; rethrows anything else. */
export function failureIn(file: string, cause: unknown): Diagnostic {
  if (cause instanceof InputError)
    return errorAt(cause.file ?? file, cause.at, cause.rule, cause.message);
  if (cause instanceof Error && "syscall" in cause) {
    const message = `Cannot read this file (${cause.message}). Check that it exists and is readable.`;
    return errorAt(file, FILE_START, "unreadable", message);
  }
  throw cause;
}
