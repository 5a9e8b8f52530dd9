import { setImmediate as nextTurn } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import type { Page } from "../catalog/page.ts";
import type { Extensions } from "../markdown/compiler.ts";
import { moduleFile } from "./thread.ts";

/** What a module exports as `work`. Each thread calls it once, and the result for each of its pages. */
export type PageWork<Job, Outcome> = (
  job: Job,
  extensions: Extensions,
  renderer: Promise<string>,
) => (page: Page) => Promise<Outcome>;

/** Pages that several threads work through. Each takes the next group by raising the shared counter. */
export interface PageQueue<Job = unknown> {
  /** The module that does the work, such as `build/page-builder`. */
  module: string;
  job: Job;
  /** A page with its translations, which have much of the same code and data to work out. */
  groups: Page[][];
  counter: Int32Array;
}

export interface Done {
  group: number;
  member: number;
  outcome: unknown;
}

/** How many pages a thread may have compiled while Astro is still bundling the components. */
const MAX_WAITING = 300;

async function loadWork(module: string): Promise<PageWork<unknown, unknown>> {
  const url = pathToFileURL(moduleFile(module)).href;
  return ((await import(url)) as { work: PageWork<unknown, unknown> }).work;
}

/** One thread's share of the queue. */
export async function workThrough(
  { module, job, groups, counter }: PageQueue,
  extensions: Extensions,
  renderer: Promise<string>,
  report: (done: Done) => void,
): Promise<void> {
  const work = (await loadWork(module))(job, extensions, renderer);
  let room = MAX_WAITING;
  // From then on, a page that waited would only outlive the collector's cheap young generation.
  renderer.then(
    () => (room = 0),
    () => undefined,
  );
  const waiting = new Set<Promise<void>>();
  const take = (): number => Atomics.add(counter, 0, 1);
  for (let next = take(); next < groups.length; next = take()) {
    const group = next;
    for (const [member, page] of (groups[group] ?? []).entries()) {
      const task: Promise<void> = work(page).then((outcome) => {
        waiting.delete(task);
        report({ group, member, outcome });
      });
      waiting.add(task);
      while (waiting.size > room) await Promise.race(waiting);
      await nextTurn();
    }
  }
  await Promise.all(waiting);
}
