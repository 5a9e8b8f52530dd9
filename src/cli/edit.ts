import type { Place } from "../commit/place.ts";
import { HalfChanged, unfinishedIn } from "../commit/recover.ts";
import { applyChanges, type FileChanges } from "../commit/sources.ts";
import { withTransaction } from "../commit/transaction.ts";
import { hasErrors, InputError } from "../source/diagnostic.ts";
import { Refusal, type CommandInput, type Flag } from "./command.ts";

export const DRY_RUN_FLAG: Record<string, Flag> = {
  "dry-run": { help: "Say what would change, and change nothing" },
};

export type Apply = (changes: FileChanges) => void;

/** The rules of the errors that come of writing. Each leaves it to the command to say what stands. */
const WRITE_RULES = ["locked", "unwritable", "outside-folder"];

/**
 * Runs a command that edits files. It holds the lock while it reads them too, so that it never plans
 * from what another is about to change. With `--dry-run` or `--check`, `apply` does nothing.
 */
export async function editing<Result>(
  place: Place,
  input: CommandInput,
  work: (apply: Apply) => Promise<Result> | Result,
): Promise<Result> {
  if (input.has("dry-run") || input.has("check")) {
    const unfinished = unfinishedIn(place);
    if (hasErrors(unfinished)) throw new Refusal(unfinished);
    return work(() => undefined);
  }
  let isStarted = false as boolean;
  const start = (apply: Apply): Promise<Result> | Result => {
    isStarted = true;
    return work(apply);
  };
  try {
    return await withTransaction(
      place,
      (transaction) => start((changes) => applyChanges(place, transaction, changes)),
      console.error,
    );
  } catch (cause) {
    if (!(cause instanceof InputError)) throw cause;
    if (cause instanceof HalfChanged) cause.message += " Until then, only some files are changed.";
    else if (WRITE_RULES.includes(cause.rule)) cause.message += " Nothing was changed.";
    if (isStarted || cause.rule !== "unwritable") throw cause;
    // A folder that cannot even be locked is no fault for a command that finds nothing to change.
    return work((changes) => {
      if (changes.size > 0) throw cause;
    });
  }
}
