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
import { InputError } from "./diagnostic.ts";
import { isInside } from "./files.ts";

/** New content by absolute path; `null` deletes the file. */
export type FileChanges = Map<string, string | Buffer | null>;

const JOURNAL = ".propdef-undo";
const stepsSchema = z.array(z.object({ path: z.string(), existed: z.boolean() }));

/**
 * Makes all the changes, which must lie below `root`, or none. New and old versions wait in a
 * journal folder, so a run that is killed half-way is undone by `undoInterrupted` in the next.
 */
export function applyChanges(root: string, changes: FileChanges): void {
  if (changes.size === 0) return;
  mkdirSync(root, { recursive: true });
  undoInterrupted(root);
  const journal = join(root, JOURNAL);
  const steps = [...changes.keys()].map((file) => {
    assertWritable(root, file);
    return { path: relative(root, file), existed: existsSync(file) };
  });
  mkdirSync(journal);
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
  }
  for (const [file, content] of changes) if (content === null) removeEmptyFolders(root, file);
}

/** Restores the files of an unfinished `applyChanges`. Returns whether there was one. */
export function undoInterrupted(root: string): boolean {
  const journal = join(root, JOURNAL);
  const list = join(journal, "steps.json");
  const isUnfinished = existsSync(list);
  const steps = isUnfinished ? stepsSchema.parse(JSON.parse(readFileSync(list, "utf8"))) : [];
  for (const [index, { path, existed }] of steps.entries()) {
    const [file, old] = [join(root, path), join(journal, `old-${index}`)];
    assertWritable(root, file);
    if (existsSync(old)) renameSync(old, file);
    else if (!existed && existsSync(file)) {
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
