import {
  appendFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join } from "node:path";
import { threadId } from "node:worker_threads";
import { attempt, isInside, statsOf } from "../source/files.ts";
import type { Settings } from "../source/settings.ts";
import { digest } from "./fingerprint.ts";

const HOUR = 60 * 60 * 1000;
const MAX_AGE = 14 * 24 * HOUR;

/** A folder of things that can be made again. Whatever in it is damaged is made again. */
export class Cache {
  readonly folder: string;
  readonly #reads: boolean;

  /** With `reads` off the cache is only filled, for the next run. */
  constructor({ root, contentDir }: Pick<Settings, "root" | "contentDir">, reads = true) {
    const inProject = join(root, "node_modules");
    const candidates = [
      process.env.PROPDEF_CACHE_DIR,
      existsSync(inProject) ? join(inProject, ".cache/propdef") : undefined,
      join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "propdef"),
    ];
    const usable = candidates.find(
      (folder) => folder && !isInside(contentDir, folder) && canCreate(folder),
    );
    // Astro works in here, and its relative imports go astray below a symbolic link.
    this.folder = realpathSync(usable ?? mkdtempSync(join(tmpdir(), "propdef-cache-")));
    this.#reads = reads;
  }

  /** The value that `write` stored under this name and key, if it is whole. */
  read(name: string, key: string): unknown {
    const file = join(this.folder, `${name}.json`);
    if (!this.#reads || !statsOf(file)?.isFile()) return undefined;
    const bytes = readFileSync(file);
    const body = bytes.subarray(bytes.indexOf("\n") + 1);
    const header = bytes.toString("utf8", 0, bytes.length - body.length);
    return header === `${key} ${digest(body)}\n` ? JSON.parse(body.toString()) : undefined;
  }

  /** A cache that cannot be written costs the next run time, and must not fail this one. */
  write(name: string, key: string, value: unknown): void {
    const body = Buffer.from(JSON.stringify(value));
    const draft = join(this.folder, `draft-${process.pid}-${threadId}`);
    attempt(() => {
      writeFileSync(draft, `${key} ${digest(body)}\n`);
      appendFileSync(draft, body);
      renameSync(draft, join(this.folder, `${name}.json`));
    });
  }

  /** What `read` gives, or else what `make` does, which is stored for the next run. */
  async readOrMake<Value>(name: string, key: string, make: () => Promise<Value>): Promise<Value> {
    const stored = this.read(name, key) as Value | undefined;
    if (stored !== undefined) return stored;
    const made = await make();
    this.write(name, key, made);
    return made;
  }

  /** Removes what no run has written for two weeks. */
  prune(): void {
    for (const name of readdirSync(this.folder).filter((each) =>
      /^(draft|pages|read|support|theme|preview)-/.test(each),
    )) {
      const path = join(this.folder, name);
      const age = Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Infinity);
      if (age > (name.startsWith("draft-") ? HOUR : MAX_AGE))
        attempt(() => rmSync(path, { recursive: true, force: true }));
    }
  }
}

function canCreate(folder: string): boolean {
  try {
    mkdirSync(folder, { recursive: true });
    rmSync(mkdtempSync(join(folder, "draft-")), { recursive: true });
    return true;
  } catch {
    return false;
  }
}
