import { on } from "node:events";
import { parentPort, workerData } from "node:worker_threads";
import { workThrough, type PageQueue } from "./page-queue.ts";

const { configFile } = workerData as { configFile?: string };

if (parentPort) {
  const port = parentPort;
  const messages = on(port, "message");
  const next = async (): Promise<unknown> => ((await messages.next()).value as unknown[])[0];
  const extensions =
    configFile === undefined
      ? {}
      : (await (await import("../project/config-file.ts")).readConfig(configFile)).options;
  const queue = (await next()) as PageQueue;
  await workThrough(queue, extensions, next() as Promise<string>, (done) => port.postMessage(done));
}
