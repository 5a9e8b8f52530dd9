// Makes lib/: the types, the bundled code, and the work that is the same for every site.
import { execFileSync } from "node:child_process";
import { existsSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { ensureNode } from "../bin/packaged-node.js";

// npm also runs this in an installed copy that a site links to, which has its lib/ and no compiler.
if (!existsSync("tsconfig.build.json")) process.exit(0);

// What needs the newer Node must be loaded after this line, with `import()`.
await ensureNode();

rmSync("lib", { recursive: true, force: true });
const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
execFileSync(process.execPath, [tsc, "--project", "tsconfig.build.json"], { stdio: "inherit" });

const { bundleCode } = await import("./bundle.js");
await bundleCode();
const { packageAhead } = await import("../lib/build/package-ahead.js");
await packageAhead();
