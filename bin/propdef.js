#!/usr/bin/env node
import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import module from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import v8 from "node:v8";

const launcher = fileURLToPath(import.meta.url);
const [major, minor] = process.versions.node.split(".").map(Number);

/** The `node` package is an optional dependency, for hosts whose own Node is too old for Astro. */
function packagedNode() {
  try {
    const folder = dirname(module.createRequire(launcher).resolve("node/package.json"));
    return ["bin/node", "bin/node.exe"].map((path) => join(folder, path)).find(existsSync);
  } catch {
    return undefined;
  }
}

function runUnder(node) {
  const stdio = ["inherit", "inherit", "inherit", "ipc"];
  const child = spawn(node, [launcher, ...process.argv.slice(2)], { stdio });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"])
    process.on(signal, () => child.kill(signal));
  child.on("exit", (code) => process.exit(code ?? 1));
}

if (major > 22 || (major === 22 && minor >= 18)) {
  // A launcher that is killed outright must not leave a build or a server behind.
  process.on("disconnect", () => process.exit(1)).channel?.unref();
  // V8's top tier takes more time from busy cores than it wins back within a build.
  v8.setFlagsFromString("--no-turbofan");
  process.env.NODE_COMPILE_CACHE ??= module.enableCompileCache().directory ?? "";
  // Node runs TypeScript everywhere but in node_modules, where the compiled copy is used.
  const isInstalled = /[\\/]node_modules[\\/]/.test(launcher);
  const { main } = await import(isInstalled ? "../lib/cli/main.js" : "../src/cli/main.ts");
  process.exitCode = await main(process.argv.slice(2));
} else if (!process.send && packagedNode()) {
  runUnder(packagedNode());
} else {
  console.error(
    `propdef needs Node 22.18 or later, and this is ${process.version}. Install a newer Node, or run \`npm install node@24\` in this project.`,
  );
  process.exitCode = 1;
}
