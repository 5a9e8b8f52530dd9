import { appendFileSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { isPagePath } from "../src/catalog/load.ts";
import { readPageHead } from "../src/catalog/read-page.ts";
import { urlOf } from "../src/catalog/slug.ts";
import { listFiles } from "../src/source/files.ts";
import { PACKAGE_ROOT } from "../src/source/package.ts";
import { write } from "./corpus.ts";
import { measure, median, type Measurement } from "./measure.ts";
import { timePreview, type PreviewTimes, type Watched } from "./preview.ts";

const PROPDEF = [process.execPath, join(PACKAGE_ROOT, "bin/propdef.js")];

/** The page that is edited in a folder of pages: MDN's `left`, or else the middle one. */
export function pageIn(folder: string, base = ""): Watched {
  const paths = listFiles(folder, []).filter(
    (path) => isPagePath(path) && !path.startsWith("Copy_"),
  );
  const path =
    paths.find((each) => each.endsWith("properties/left/index.md")) ??
    paths[paths.length >> 1] ??
    "";
  const file = join(folder, path);
  return {
    url: urlOf(readPageHead(file, path).slug, { base, urlEnding: "/" }),
    save: (word) => appendFileSync(file, `\n${word}\n`),
  };
}

/** propdef on one site. Its output and a cache of its own go to `folder`. */
export class PropdefRuns {
  readonly #folder: string;
  readonly #site: string[];
  #edits = 0;

  /** `site` are the arguments that name the site. Without any, it is in `folder` too. */
  constructor(folder: string, site: string[] = []) {
    this.#folder = folder;
    this.#site = site;
  }

  buildCold(): Promise<Measurement> {
    for (const name of ["dist", ".cache"])
      rmSync(join(this.#folder, name), { recursive: true, force: true });
    return this.#build("--no-cache", "--timings");
  }

  rebuildAfterPageEdit(): Promise<Measurement> {
    pageIn(join(this.#folder, "content")).save(`Edit ${++this.#edits}.`);
    return this.#build();
  }

  rebuildAfterRecordEdit(): Promise<Measurement> {
    write(join(this.#folder, "data/properties/left.yaml"), `computed: edit ${++this.#edits}\n`);
    return this.#build();
  }

  checkCold(): Promise<Measurement> {
    return this.run("check", "--no-cache");
  }

  /** The median size of the built pages, without the copies, whose URLs are longer. */
  bytesPerPage(): number {
    const files = listFiles(join(this.#folder, "dist"), [])
      .filter((path) => path.endsWith("index.html") && !path.startsWith("copy_"))
      .map((path) => join(this.#folder, "dist", path));
    const pages = files.filter((file) => readFileSync(file).includes("<article"));
    return median(pages.map((file) => statSync(file).size));
  }

  preview(watched = pageIn(join(this.#folder, "content"))): Promise<PreviewTimes> {
    const command = [...PROPDEF, "dev", "--port", "0", ...this.#site];
    return timePreview(command, { cwd: this.#folder, env: this.#env() }, watched);
  }

  run(...args: string[]): Promise<Measurement> {
    return measure([...PROPDEF, ...args, ...this.#site], this.#folder, this.#env());
  }

  #build(...args: string[]): Promise<Measurement> {
    return this.run("build", "--out", join(this.#folder, "dist"), ...args);
  }

  #env(): NodeJS.ProcessEnv {
    return { ...process.env, PROPDEF_CACHE_DIR: join(this.#folder, ".cache") };
  }
}
