import type { Diagnostic } from "../source/diagnostic.ts";
import { capped } from "../source/reports.ts";

export interface Flag {
  /** The placeholder shown in help, such as `DIR`. A flag without one is a switch. */
  value?: string;
  help: string;
}

export interface CommandInput {
  positionals: string[];
  /** The value of a flag that takes one. */
  option(name: string): string | undefined;
  /** Every value of a flag that can be repeated. */
  options(name: string): string[];
  /** Whether a switch was given. */
  has(name: string): boolean;
}

export interface Command {
  /** What follows the command's name in help, such as `[SITE]`. */
  usage: string;
  summary: string;
  example: string;
  flags: Record<string, Flag>;
  maxPositionals: number;
  /** Whether `--brand-gap` is an argument, not an unknown option. */
  takesDashedNames?: boolean;
  /** Resolves to the exit code: 0 when done, 1 for errors. */
  run(input: CommandInput): Promise<number> | number;
}

/** The command line is wrong: exits with 2. */
export class UsageError extends Error {}

/** The site has errors that keep a command from starting: exits with 1. */
export class Refusal extends Error {
  readonly diagnostics: Diagnostic[];

  constructor(diagnostics: Diagnostic[]) {
    super("The site has errors");
    this.diagnostics = capped(diagnostics);
  }
}
