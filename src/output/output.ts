import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Outputs } from "../cache/stored-build.ts";
import { WORK_FOLDER } from "../commit/lock.ts";
import { withTransaction, type Transaction } from "../commit/transaction.ts";
import { InputError } from "../source/diagnostic.ts";
import { foldCase, foldersOf, isSpelledAsOnDisk, statsOf } from "../source/files.ts";
import { assertOwnOutput, OUTPUT_LIST } from "./output-guard.ts";
import { outputStamp, placeOf, stageFile, type OutputFolders, type StagedFile } from "./staging.ts";

/** What stands at each path, whatever its case: the site must work on any disk. */
type Taken = Map<string, "file" | "folder">;

function take(taken: Taken, path: string): Taken {
  const folded = foldCase(path);
  for (const folder of foldersOf(folded).reverse()) {
    if (taken.get(folder) === "folder") break;
    taken.set(folder, "folder");
  }
  return taken.set(folded, "file");
}

/** A build's files. The output folder is not touched until `commit`. */
export class Output {
  readonly folders: OutputFolders;
  readonly #transaction: Transaction;
  /** Whether each file has changed, by path. */
  readonly #files = new Map<string, boolean>();
  #taken: Taken | undefined;
  readonly #previous: Set<string>;
  readonly #previousFolded: Set<string>;
  readonly #listStamp: string | undefined;

  constructor(out: string, transaction: Transaction, prefix = "") {
    const isEmpty = readdirSync(out).every((name) => name.startsWith(WORK_FOLDER));
    this.folders = { out, staging: transaction.staging, prefix, isEmpty };
    this.#transaction = transaction;
    const list = join(out, OUTPUT_LIST);
    this.#listStamp = outputStamp(list);
    const listed = this.#listStamp ? readFileSync(list, "utf8").split(/\r?\n/) : [];
    this.#previous = new Set(listed.filter((path) => !/(^|[\\/])\.{0,2}([\\/]|$)/.test(path)));
    this.#previousFolded = new Set(this.#previous.values().map(foldCase));
  }

  /** Whether the path is taken: by this build, or by a file in the folder that propdef did not write. */
  has(path: string): boolean {
    const folded = foldCase(placeOf(path, this.folders));
    const taken = (this.#taken ??= this.#files.keys().reduce(take, new Map() as Taken));
    return (
      taken.has(folded) ||
      foldersOf(folded).some((folder) => taken.get(folder) === "file") ||
      this.isForeign(path)
    );
  }

  isForeign(given: string): boolean {
    const [{ out, isEmpty }, path] = [this.folders, placeOf(given, this.folders)];
    const stats = isEmpty || this.#previous.has(path) ? undefined : statsOf(join(out, path));
    if (!stats) return false;
    if (stats.isDirectory())
      return readdirSync(join(out, path)).some((name) => this.isForeign(`/${path}/${name}`));
    // Where the disk ignores case, `pic.png` finds the `Pic.png` of the last build.
    return !this.#previousFolded.has(foldCase(path)) || isSpelledAsOnDisk(out, path);
  }

  /** Whether files of the last build are still there, unchanged. */
  isIntact(outputs: Outputs): boolean {
    return outputs.every(([path, stamp]) => outputStamp(`${this.folders.out}/${path}`) === stamp);
  }

  /** Counts in files of the last build. */
  keep(outputs: Outputs): void {
    for (const [path] of outputs) this.add({ path, isChanged: false });
  }

  write(path: string, content: string | Buffer): StagedFile {
    const mayKeep = this.#previous.has(placeOf(path, this.folders));
    const file = stageFile(this.folders, path, content, mayKeep);
    this.add(file);
    return file;
  }

  /** Counts in a file that a worker has staged. */
  add({ path, isChanged }: Pick<StagedFile, "path" | "isChanged">): void {
    this.#files.set(path, isChanged);
    if (this.#taken) take(this.#taken, path);
  }

  /** Of the files so far, in order. */
  paths(): string[] {
    return [...this.#files.keys()].sort();
  }

  /** Makes the staged files the output. Returns how many there are, and how many were written. */
  commit(): { files: number; written: number } {
    if (outputStamp(join(this.folders.out, OUTPUT_LIST)) !== this.#listStamp)
      throw new InputError(
        "output",
        "Something else cleared this folder during the build. Build again.",
      );
    const paths = this.paths();
    const changed = paths.filter((path) => this.#files.get(path));
    const list = stageFile(this.folders, `/${OUTPUT_LIST}`, `${paths.join("\n")}\n`);
    this.#transaction.commit(
      list.isChanged ? [...changed, OUTPUT_LIST] : changed,
      [...this.#previous].filter((path) => !this.#files.has(path) && path !== OUTPUT_LIST),
    );
    return { files: paths.length, written: changed.length };
  }
}

interface OutputOptions {
  /** The reference's folder in the output, such as `css/`. */
  prefix?: string;
  /** Astro has just written its own pages to the folder: add to them. */
  isShared?: boolean;
  /** Hears of waiting for another command, and of undoing a killed one. */
  onNotice?: (message: string) => void;
}

/** Runs `work` as the only command that writes to the folder `out`, which is a real path. */
export function withOutput<Result>(
  out: string,
  { prefix, isShared, onNotice }: OutputOptions,
  work: (output: Output) => Promise<Result> | Result,
): Promise<Result> {
  const aside = { folder: dirname(out), prefix: `.${basename(out)}` };
  return withTransaction(
    { root: out, aside, marker: OUTPUT_LIST },
    (transaction) => {
      if (!isShared) assertOwnOutput(out);
      return work(new Output(out, transaction, prefix));
    },
    onNotice,
  );
}
