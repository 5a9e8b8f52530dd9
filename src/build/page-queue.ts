import { setImmediate as nextTurn } from "node:timers/promises";
import type { Page } from "../catalog/page.ts";
import type { Extensions } from "../markdown/compiler.ts";
import type { BuildJob, PageOutcome } from "./page-builder.ts";
import type { CheckOutcome } from "./page-checker.ts";
import type { SiteData } from "./site.ts";

export interface Jobs {
  build: { job: BuildJob; outcome: PageOutcome };
  check: { job: { site: SiteData }; outcome: CheckOutcome };
}

/** Pages that several threads work through. Each takes the next one by raising the shared counter. */
export interface PageQueue<Kind extends keyof Jobs = keyof Jobs> {
  kind: Kind;
  job: Jobs[Kind]["job"];
  pages: Page[];
  counter: Int32Array;
}

/** How many pages a thread may have compiled while Astro is still bundling the components. */
const MAX_WAITING = 300;

export async function loadWork(
  kind: keyof Jobs,
): Promise<
  (
    job: BuildJob,
    extensions: Extensions,
    renderer: Promise<string>,
  ) => (page: Page) => Promise<unknown>
> {
  return kind === "build"
    ? (await import("./page-builder.ts")).pageBuilder
    : (await import("./page-checker.ts")).pageChecker;
}

/** One thread's share of the queue. */
export async function workThrough(
  { kind, job, pages, counter }: PageQueue,
  extensions: Extensions,
  renderer: Promise<string>,
  report: (index: number, outcome: unknown) => void,
): Promise<void> {
  const work = (await loadWork(kind))(job as BuildJob, extensions, renderer);
  const waiting = new Set<Promise<void>>();
  for (
    let index = Atomics.add(counter, 0, 1);
    index < pages.length;
    index = Atomics.add(counter, 0, 1)
  ) {
    const [at, page] = [index, pages[index] as Page];
    const task: Promise<void> = work(page).then((outcome) => {
      waiting.delete(task);
      report(at, outcome);
    });
    waiting.add(task);
    await (waiting.size > MAX_WAITING ? Promise.race(waiting) : nextTurn());
  }
  await Promise.all(waiting);
}
