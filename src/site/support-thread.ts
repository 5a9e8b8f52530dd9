import { parentPort } from "node:worker_threads";
import { extractSupport } from "../support/extract.ts";

parentPort?.postMessage(extractSupport());
