import { spawnSync } from "node:child_process";
import { posix } from "node:path";

/** What git prints. Nothing where there is no git, or no repository. */
function git(folder: string, args: string[], input?: string): Buffer | undefined {
  // A partial clone would fetch each missing commit, one at a time.
  const env = { ...process.env, GIT_NO_LAZY_FETCH: "1" };
  const { status, stdout } = spawnSync("git", args, {
    cwd: folder,
    env,
    input,
    maxBuffer: Infinity,
  });
  return status === 0 ? stdout : undefined;
}

/** The history of the files in a folder. Paths are below that folder. */
export class GitHistory {
  readonly #folder: string;
  /** The folder's own path in the repository. Absent outside one. */
  readonly #prefix: string | undefined;
  #renames: [from: string, to: string][] | undefined;

  constructor(folder: string) {
    this.#folder = folder;
    this.#prefix = git(folder, ["rev-parse", "--show-prefix"])?.toString().replace(/\n$/, "");
  }

  get exists(): boolean {
    return this.#prefix !== undefined;
  }

  /** Those of the hashes that name a commit here. */
  known(hashes: readonly string[]): Set<string> {
    const found = this.#objects(hashes.map((hash) => `${hash}^{commit}`));
    return new Set(hashes.filter((_, index) => found[index] !== undefined));
  }

  /** The bytes of each file as a commit has it. Nothing for one that it lacks. */
  read(files: readonly { commit: string; path: string }[]): (Buffer | undefined)[] {
    return this.#objects(
      files.map(({ commit, path }) => `${commit}:${posix.join(this.#prefix ?? "", path)}`),
    );
  }

  /** The paths that git knows a file to have had, the latest first. */
  formerPaths(path: string): string[] {
    const paths = [path];
    for (const [from, to] of (this.#renames ??= this.#readRenames()))
      if (to === paths.at(-1)) paths.push(from);
    return paths.slice(1);
  }

  /** The checked-out commit, if it has the file as it is now. */
  headWith(path: string): string | undefined {
    const status = git(this.#folder, [
      "--literal-pathspecs",
      "status",
      "--porcelain",
      "--ignored",
      "--",
      path,
    ]);
    return status?.length === 0
      ? git(this.#folder, ["rev-parse", "HEAD"])?.toString().trim()
      : undefined;
  }

  /** The latest first: those not yet committed, then the log's. Only this folder is read, for speed. */
  #readRenames(): [string, string][] {
    const options = [
      "--find-renames",
      "--diff-filter=R",
      "--name-status",
      "--relative",
      "-z",
      "--",
      ".",
    ];
    const lists = [
      ["diff", "HEAD"],
      ["log", "--format=", "--no-show-signature"],
    ].map((command) => git(this.#folder, [...command, ...options])?.toString() ?? "");
    return Array.from(
      lists.join("").matchAll(/R\d+\0([^\0]+)\0([^\0]+)\0/g),
      ([, from = "", to = ""]) => [from, to],
    );
  }

  /** One process answers for all names, each with a line that ends in its size and then its bytes. */
  #objects(names: readonly string[]): (Buffer | undefined)[] {
    const input = names.map((name) => `${name.replace(/[\r\n]/g, "")}\n`).join("");
    const output =
      this.exists && input ? git(this.#folder, ["cat-file", "--batch"], input) : undefined;
    let at = 0;
    return names.map(() => {
      if (!output) return undefined;
      const end = output.indexOf("\n", at);
      const [, size] = /^[\da-f]+ [a-z]+ (\d+)$/.exec(output.toString("utf8", at, end)) ?? [];
      at = end + 1 + (size === undefined ? 0 : Number(size) + 1);
      return size === undefined ? undefined : output.subarray(end + 1, at - 1);
    });
  }
}
