import { availableParallelism } from "node:os";
import type { Page } from "../catalog/page.ts";
import { hasExtensions, type Project } from "../project/project.ts";
import { workThrough, type Done } from "./page-queue.ts";
import { startThread } from "./thread.ts";

/** A thread takes about as long to start as this many pages take to build. */
const PAGES_PER_THREAD = 150;
const MAX_THREADS = 8;

function threadCount({ extensions, configFile }: Project, pages: number): number {
  // Functions cannot be sent to a thread: it has to import them from the config.
  if (hasExtensions(extensions) && configFile === undefined) return 1;
  const asked = Number.parseInt(process.env.PROPDEF_THREADS ?? "");
  return asked > 0
    ? asked
    : Math.min(availableParallelism(), MAX_THREADS, Math.ceil(pages / PAGES_PER_THREAD));
}

/** Works through pages on this thread and on as many more as the machine and the work are good for. */
export class Pool<Job, Outcome> {
  readonly #project: Project;
  readonly #module: string;

  /** `module`, such as `build/page-builder`, does the work. */
  constructor(project: Project, module: string) {
    this.#project = project;
    this.#module = module;
  }

  async run(
    job: Job,
    pages: Page[],
    renderer: Promise<string>,
    onPage: (page: Page, outcome: Outcome) => void,
  ): Promise<void> {
    if (pages.length === 0) return;
    const { extensions, configFile } = this.#project;
    const helpers = Array.from({ length: threadCount(this.#project, pages.length) - 1 }, () =>
      startThread("threads/page-thread", {
        configFile: hasExtensions(extensions) ? configFile : undefined,
      }),
    );
    const counter = new Int32Array(new SharedArrayBuffer(4));
    const groups = [...Map.groupBy(pages, ({ slug }) => slug).values()];
    const queue = { module: this.#module, job, groups, counter };
    const { promise: finished, resolve, reject } = Promise.withResolvers<undefined>();
    let remaining = pages.length;
    const report = ({ group, member, outcome }: Done): void => {
      onPage(groups[group]?.[member] as Page, outcome as Outcome);
      if (--remaining === 0) resolve(undefined);
    };

    for (const helper of helpers)
      helper.on("error", reject).on("message", report).postMessage(queue);
    renderer.then((file) => helpers.forEach((helper) => helper.postMessage(file)), reject);
    const ownShare = workThrough(queue, extensions, renderer, report);
    try {
      await Promise.all([finished, ownShare]);
    } finally {
      Atomics.store(counter, 0, groups.length);
      await Promise.allSettled([ownShare, ...helpers.map((helper) => helper.terminate())]);
    }
  }
}
