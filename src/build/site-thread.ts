import { parentPort, workerData } from "node:worker_threads";
import type { Settings } from "../source/settings.ts";
import { Cache } from "./cache.ts";
import { loadSite } from "./site.ts";

const settings = workerData as Settings;
parentPort?.postMessage(await loadSite(settings, new Cache(settings)));
