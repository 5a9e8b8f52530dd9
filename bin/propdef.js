#!/usr/bin/env node
import { existsSync } from "node:fs";
import module from "node:module";
import { isLibCurrent } from "./lib-sources.js";
import { ensureNode } from "./packaged-node.js";
import { tuneV8 } from "./v8-settings.js";

const bundled = new URL("../lib/cli/main.js", import.meta.url);
const isInstalled = import.meta.url.includes("/node_modules/");

if (isInstalled && !existsSync(bundled)) {
  console.error(`This copy of propdef has no lib/, as its \`prepare\` script was not allowed to run.
Install a tarball, which needs no script: run \`npm ci && npm pack\` in a clone of propdef, then
\`npm install path/to/propdef-*.tgz\` here. Its README says how to allow the script for a git URL.`);
  process.exit(1);
}

await ensureNode();
tuneV8();
process.env.NODE_COMPILE_CACHE ??= module.enableCompileCache().directory ?? "";
// Node runs TypeScript everywhere but in node_modules. A checkout does so once it has been edited.
const entry =
  isInstalled || isLibCurrent() ? bundled : new URL("../src/cli/main.ts", import.meta.url);
const { main } = await import(entry.href);
process.exitCode = await main(process.argv.slice(2));
