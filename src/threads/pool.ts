import { availableParallelism } from "node:os";
import type { Worker } from "node:worker_threads";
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

interface Helper {
  worker: Worker;
  /** Rejects if the thread fails, also before it has work. */
  failure: Promise<never>;
}

/** Works through pages on this thread and on as many more as the machine and the work are good for. */
export class Pool<Job, Outcome> {
  readonly #project: Project;
  readonly #module: string;
  readonly #helpers: Helper[] = [];

  /** `module`, such as `build/page-builder`, does the work. */
  constructor(project: Project, module: string) {
    this.#project = project;
    this.#module = module;
  }

  /** Starts threads for about this many pages. They can load their code while the site is being read. */
  expect(pages: number): void {
    const { extensions, configFile } = this.#project;
    while (this.#helpers.length < threadCount(this.#project, pages) - 1) {
      const worker = startThread("threads/page-thread", {
        module: this.#module,
        configFile: hasExtensions(extensions) ? configFile : undefined,
      });
      const failure = new Promise<never>((_, reject) => worker.on("error", reject));
      failure.catch(() => undefined);
      this.#helpers.push({ worker, failure });
    }
  }

  async run(
    job: Job,
    pages: Page[],
    renderer: Promise<string>,
    onPage: (page: Page, outcome: Outcome) => void,
  ): Promise<void> {
    if (pages.length === 0) return;
    const counter = new Int32Array(new SharedArrayBuffer(4));
    const groups = [...Map.groupBy(pages, ({ slug }) => slug).values()];
    const queue = { module: this.#module, job, groups, counter };
    const { promise: finished, resolve, reject } = Promise.withResolvers<undefined>();
    let remaining = pages.length;
    const report = ({ group, member, outcome }: Done): void => {
      onPage(groups[group]?.[member] as Page, outcome as Outcome);
      if (--remaining === 0) resolve(undefined);
    };

    this.expect(pages.length);
    for (const { worker, failure } of this.#helpers) {
      failure.catch(reject);
      worker.on("message", report).postMessage(queue);
    }
    renderer.then(
      (file) => this.#helpers.forEach(({ worker }) => worker.postMessage(file)),
      reject,
    );
    const ownShare = workThrough(queue, this.#project.extensions, renderer, report);
    try {
      await Promise.all([finished, ownShare]);
    } finally {
      Atomics.store(counter, 0, groups.length);
      await Promise.allSettled([ownShare, this.close()]);
    }
  }

  /** Ends the threads, which `run` does too. */
  async close(): Promise<void> {
    await Promise.all(this.#helpers.splice(0).map(({ worker }) => worker.terminate()));
  }
}
