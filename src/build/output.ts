import {
  copyFileSync,
  existsSync,
  linkSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, posix, relative, sep } from "node:path";
import { InputError } from "../source/diagnostic.ts";
import { compareText, isInside } from "../source/files.ts";
import { OUTPUT_LIST, realPath } from "./output-guard.ts";
import { outputStamp, stageFile, statsOf, type OutputFolders, type StagedFile } from "./staging.ts";

/** Up to this many changes are moved into place one by one, which takes a few milliseconds. */
const FEW_CHANGES = 200;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (cause) {
    return (cause as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** A build's files. The output folder is not touched until `commit`, so a failure leaves it whole. */
export class Output {
  readonly folders: OutputFolders;
  /** Whether each file has changed, by path. */
  readonly #files = new Map<string, boolean>();
  readonly #lowerCased = new Set<string>();
  readonly #previous: Set<string>;

  constructor(out: string) {
    // A mount point cannot be swapped, and files cannot be moved onto it from outside.
    const isMounted = existsSync(out) && statSync(out).dev !== statSync(dirname(out)).dev;
    const [parent, prefix] = isMounted
      ? [out, ".propdef-staging-"]
      : [dirname(out), `.${basename(out)}.propdef-staging-`];
    mkdirSync(parent, { recursive: true });
    for (const name of readdirSync(parent).filter((each) => each.startsWith(prefix))) {
      const [pid, role] = name.slice(prefix.length).split("-");
      if (isRunning(Number(pid)) && Number(pid) !== process.pid) continue;
      // A build was killed. Between the two moves of a swap, the last output stands under this name.
      if (role === "old" && !existsSync(out)) renameSync(join(parent, name), out);
      else rmSync(join(parent, name), { recursive: true, force: true });
    }
    this.folders = { out, staging: join(parent, prefix + process.pid) };
    const list = join(out, OUTPUT_LIST);
    const listed = existsSync(list) ? readFileSync(list, "utf8").split("\n") : [];
    this.#previous = new Set(listed.filter((path) => path && !/(^|[\\/])\.\.([\\/]|$)/.test(path)));
  }

  /** Whether the path is taken: by this build, or by a file in the folder that propdef did not write. */
  has(path: string): boolean {
    return this.#lowerCased.has(path.toLowerCase()) || this.isForeign(path);
  }

  isForeign(path: string): boolean {
    return !this.#previous.has(path) && existsSync(join(this.folders.out, path));
  }

  /** Whether a file of the last build is still there, unchanged. */
  isIntact(path: string, stamp: string): boolean {
    return outputStamp(join(this.folders.out, path)) === stamp;
  }

  write(path: string, content: string | Buffer): void {
    this.add(stageFile(this.folders, path, content));
  }

  /** Counts in a file that a worker has staged, or one that is kept from the last build. */
  add({ path, isChanged }: Pick<StagedFile, "path" | "isChanged">): void {
    this.#files.set(path, isChanged);
    this.#lowerCased.add(path.toLowerCase());
  }

  /** Makes the staged files the output. Returns how many there are, and how many were written. */
  commit(): { files: number; written: number } {
    const paths = [...this.#files.keys()].sort(compareText);
    const changed = paths.filter((path) => this.#files.get(path));
    const removed = [...this.#previous].filter((path) => !this.#files.has(path));
    const list = `${paths.join("\n")}\n`;
    const isSmall = existsSync(this.folders.out) && changed.length + removed.length <= FEW_CHANGES;
    if (isSmall || !this.#canSwap()) this.#moveIn(changed, removed, list);
    else this.#swap(list);
    return { files: paths.length, written: changed.length };
  }

  discard(): void {
    rmSync(this.folders.staging, { recursive: true, force: true });
  }

  #canSwap(): boolean {
    const { out, staging } = this.folders;
    if (!existsSync(out)) return true;
    const isOurs = (file: string): boolean =>
      file === OUTPUT_LIST || this.#previous.has(file.replaceAll(sep, "/"));
    const entries = readdirSync(out, { recursive: true, withFileTypes: true });
    const isAllOurs = entries.every(
      (entry) => entry.isDirectory() || isOurs(relative(out, join(entry.parentPath, entry.name))),
    );
    return isAllOurs && !isInside(out, staging) && !isInside(out, process.cwd());
  }

  #swap(list: string): void {
    const { out, staging } = this.folders;
    for (const [path, isChanged] of this.#files) {
      if (isChanged) continue;
      mkdirSync(dirname(join(staging, path)), { recursive: true });
      try {
        linkSync(join(out, path), join(staging, path));
      } catch {
        copyFileSync(join(out, path), join(staging, path));
      }
    }
    writeFileSync(join(staging, OUTPUT_LIST), list);
    if (existsSync(out)) renameSync(out, `${staging}-old`);
    renameSync(staging, out);
    rmSync(`${staging}-old`, { recursive: true, force: true });
  }

  #moveIn(changed: string[], removed: string[], list: string): void {
    const { out, staging } = this.folders;
    const escaping = [...changed, ...removed].find(
      (path) => !isInside(out, realPath(dirname(join(out, path)))),
    );
    if (escaping)
      throw new InputError(
        "output",
        `Nothing was written: a link leads ${escaping} out of this folder. Remove the link.`,
      );
    const leaving = new Set(removed);
    const isBlocked = (folder: string): boolean =>
      folder !== "." &&
      (isBlocked(posix.dirname(folder)) ||
        (!leaving.has(folder) && statsOf(join(out, folder))?.isDirectory() === false));
    const blocked = changed.find((path) => isBlocked(posix.dirname(path)));
    if (blocked)
      throw new InputError(
        "output",
        `Nothing was written: a file stands where ${blocked} needs a folder. Move that file away.`,
      );
    const moveIn = (path: string): void => {
      mkdirSync(dirname(join(out, path)), { recursive: true });
      renameSync(join(staging, path), join(out, path));
    };
    const remove = (path: string): void => {
      if (lstatSync(join(out, path), { throwIfNoEntry: false })?.isFile()) rmSync(join(out, path));
      for (let folder = posix.dirname(path); folder !== "."; folder = posix.dirname(folder)) {
        if (!existsSync(join(out, folder)) || readdirSync(join(out, folder)).length > 0) break;
        rmdirSync(join(out, folder));
      }
    };
    const writeList = (text: string): void => {
      if (stageFile(this.folders, OUTPUT_LIST, text).isChanged) moveIn(OUTPUT_LIST);
    };
    // New files are listed before they arrive, so that none is ever taken for somebody else's.
    writeList(list + removed.map((path) => `${path}\n`).join(""));
    removed.forEach(remove);
    changed.forEach(moveIn);
    writeList(list);
  }
}
