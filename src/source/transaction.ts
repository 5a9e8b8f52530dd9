import { hash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, relative } from "node:path";
import { z } from "zod";
import { errorAt, FILE_START, InputError, type Diagnostic } from "./diagnostic.ts";
import { isInside } from "./files.ts";

/** New content by absolute path; `null` deletes the file. */
export type FileChanges = Map<string, string | Buffer | null>;

const JOURNAL = ".propdef-undo";
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];
/** `written` is a digest of the new content, to tell it from what somebody saved there later. */
const stepsSchema = z.array(
  z.object({ path: z.string(), existed: z.boolean(), written: z.string().optional() }),
);

const digestOf = (content: string | Buffer): string => hash("sha1", content);

/** An error if a command was killed half-way, so that half a site is never checked or published. */
export function interruptionIn(root: string): Diagnostic[] {
  const list = join(root, JOURNAL, "steps.json");
  const message =
    "A command was killed while it changed files. Run `propdef check --fix` to undo what it began.";
  return existsSync(list) ? [errorAt(join(root, JOURNAL), FILE_START, "interrupted", message)] : [];
}

/**
 * Makes all the changes, which must lie below `root`, or none. New and old versions wait in a
 * journal folder, so a run that is killed half-way is undone by `undoInterrupted` in the next.
 */
export function applyChanges(root: string, changes: FileChanges): void {
  if (changes.size === 0) return;
  mkdirSync(root, { recursive: true });
  undoInterrupted(root);
  const journal = join(root, JOURNAL);
  const steps = [...changes].map(([file, content]) => {
    assertWritable(root, file);
    const written = content === null ? undefined : digestOf(content);
    return { path: relative(root, file), existed: existsSync(file), written };
  });
  mkdirSync(journal);
  // With a listener, Ctrl+C cannot end the process in the middle of this.
  const wait = (): void => undefined;
  for (const signal of SIGNALS) process.on(signal, wait);
  try {
    [...changes].forEach(([file, content], index) => {
      const mode = statSync(file, { throwIfNoEntry: false })?.mode;
      if (content !== null) writeFileSync(join(journal, `new-${index}`), content, { mode });
    });
    writeFileSync(join(journal, "draft.json"), JSON.stringify(steps));
    renameSync(join(journal, "draft.json"), join(journal, "steps.json"));
    [...changes].forEach(([file, content], index) => {
      if (existsSync(file)) renameSync(file, join(journal, `old-${index}`));
      if (content === null) return;
      mkdirSync(dirname(file), { recursive: true });
      renameSync(join(journal, `new-${index}`), file);
    });
    rmSync(join(journal, "steps.json"));
  } finally {
    undoInterrupted(root);
    for (const signal of SIGNALS) process.off(signal, wait);
  }
  for (const [file, content] of changes) if (content === null) removeEmptyFolders(root, file);
}

/**
 * Restores the files of an unfinished `applyChanges`, and returns whether there was one. A file that
 * has been edited since stays, and its old version goes beside it as `.orig`.
 */
export function undoInterrupted(root: string): boolean {
  const journal = join(root, JOURNAL);
  const list = join(journal, "steps.json");
  const isUnfinished = existsSync(list);
  const steps = isUnfinished ? stepsSchema.parse(JSON.parse(readFileSync(list, "utf8"))) : [];
  for (const [index, { path, existed, written }] of steps.entries()) {
    const [file, old] = [join(root, path), join(journal, `old-${index}`)];
    assertWritable(root, file);
    const isEdited = existsSync(file) && digestOf(readFileSync(file)) !== written;
    if (existsSync(old)) {
      mkdirSync(dirname(file), { recursive: true });
      renameSync(old, isEdited ? `${file}.orig` : file);
    } else if (!existed && !isEdited && existsSync(file)) {
      rmSync(file);
      removeEmptyFolders(root, file);
    }
  }
  rmSync(journal, { recursive: true, force: true });
  return isUnfinished;
}

function assertWritable(root: string, file: string): void {
  let existing = file;
  while (!existsSync(existing)) existing = dirname(existing);
  if (!isInside(root, file) || !isInside(realpathSync(root), realpathSync(existing))) {
    throw new InputError("outside-folder", `${file} is not inside ${root}. Nothing was changed.`);
  }
  if (existing === file && statSync(file).isDirectory()) {
    throw new InputError("unwritable", `${file} is a folder. Move it away. Nothing was changed.`);
  }
}

function removeEmptyFolders(root: string, file: string): void {
  for (let folder = dirname(file); folder !== root; folder = dirname(folder)) {
    if (!existsSync(folder)) continue;
    if (readdirSync(folder).length > 0) return;
    rmdirSync(folder);
  }
}
