import { on } from "node:events";
import { parentPort, workerData } from "node:worker_threads";
import { loadWork, workThrough, type Jobs, type PageQueue } from "./page-queue.ts";

const { kind, configFile } = workerData as { kind: keyof Jobs; configFile?: string };

if (parentPort) {
  const port = parentPort;
  const messages = on(port, "message");
  const next = async (): Promise<unknown> => ((await messages.next()).value as unknown[])[0];
  await loadWork(kind);
  const extensions =
    configFile === undefined
      ? {}
      : (await (await import("./config-file.ts")).readConfig(configFile)).options;
  const queue = (await next()) as PageQueue;
  await workThrough(queue, extensions, next() as Promise<string>, (index, outcome) =>
    port.postMessage({ index, outcome }),
  );
}
