import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { isPagePath } from "../src/catalog/load.ts";
import { readPageHead } from "../src/catalog/read-page.ts";
import { urlOf } from "../src/catalog/slug.ts";
import { listFiles } from "../src/source/files.ts";
import { PACKAGE_ROOT } from "../src/source/package.ts";
import { launchBrowser, offlineContext } from "../src/verify/browser.ts";
import { write } from "./corpus.ts";
import { measure, median, type Measurement } from "./measure.ts";

const LAUNCHER = join(PACKAGE_ROOT, "bin/propdef.js");
const SAVES = 15;

/** propdef on one site, with a cache folder of its own. */
export class PropdefRuns {
  readonly #site: string;
  readonly #env: NodeJS.ProcessEnv;
  /** The page that is edited: MDN's `left`, or else the middle one. */
  readonly #page: { file: string; url: string };
  #edits = 0;

  constructor(site: string) {
    this.#site = site;
    this.#env = { PROPDEF_CACHE_DIR: join(site, ".cache") };
    const paths = listFiles(join(site, "content"), []).filter(
      (path) => isPagePath(path) && !path.startsWith("Copy_"),
    );
    const path =
      paths.find((each) => each.endsWith("properties/left/index.md")) ??
      paths[paths.length >> 1] ??
      "";
    const file = join(site, "content", path);
    this.#page = { file, url: urlOf(readPageHead(file, path).slug, { base: "", urlEnding: "/" }) };
  }

  buildCold(): Promise<Measurement> {
    for (const name of ["dist", ".cache"])
      rmSync(join(this.#site, name), { recursive: true, force: true });
    return this.#run("build", "--no-cache", "--timings");
  }

  rebuildAfterPageEdit(): Promise<Measurement> {
    appendFileSync(this.#page.file, `\nEdit ${++this.#edits}.\n`);
    return this.#run("build");
  }

  rebuildAfterRecordEdit(): Promise<Measurement> {
    write(join(this.#site, "data/properties/left.yaml"), `computed: edit ${++this.#edits}\n`);
    return this.#run("build");
  }

  checkCold(): Promise<Measurement> {
    return this.#run("check", "--no-cache");
  }

  /** The median size of the built pages, without the copies, whose URLs are longer. */
  bytesPerPage(): number {
    const files = listFiles(join(this.#site, "dist"), [])
      .filter((path) => path.endsWith("index.html") && !path.startsWith("copy_"))
      .map((path) => join(this.#site, "dist", path));
    const pages = files.filter((file) => readFileSync(file).includes("<article"));
    return median(pages.map((file) => statSync(file).size));
  }

  /** Seconds from start to the first page in a browser, and median milliseconds from a save to its text there. */
  async preview(): Promise<{ firstPage: number; update: number }> {
    const browser = await launchBrowser();
    const tab = await (await offlineContext(browser)).newPage();
    // An author's browser is open already, and does not take a core to start up.
    await sleep(2000);
    const started = performance.now();
    const server = spawn(process.execPath, [LAUNCHER, "dev", "--port", "0"], {
      cwd: this.#site,
      env: { ...process.env, ...this.#env },
      stdio: ["ignore", "pipe", "ignore"],
    });
    try {
      const [line] = (await once(server.stdout, "data")) as [Buffer];
      await tab.goto(`${/http\S+/.exec(String(line))?.[0]}${this.#page.url}`, {
        waitUntil: "commit",
        timeout: 120_000,
      });
      await tab.locator("h1").waitFor();
      const firstPage = (performance.now() - started) / 1000;

      await tab.waitForLoadState("networkidle");
      const times: number[] = [];
      for (let save = 0; save < SAVES; save++) {
        const mark = `Saved${++this.#edits}x`;
        const shown = tab.waitForFunction((text) => document.body.textContent.includes(text), mark);
        await sleep(250);
        const saved = performance.now();
        appendFileSync(this.#page.file, `\n${mark}\n`);
        await shown;
        times.push(performance.now() - saved);
      }
      return { firstPage, update: median(times) };
    } finally {
      server.kill();
      await browser.close();
    }
  }

  #run(...args: string[]): Promise<Measurement> {
    return measure([process.execPath, LAUNCHER, ...args], this.#site, this.#env);
  }
}
