// Imports and builds open-props at several times its size, each copy under names of its own.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../src/source/package.ts";
import { measure } from "./measure.ts";

const SIZES = [1, 5, 10];
const sheet = readFileSync(
  join(PACKAGE_ROOT, "node_modules/open-props/open-props.min.css"),
  "utf8",
);
const scratch = mkdtempSync(join(tmpdir(), "propdef-bench-"));

try {
  for (const size of SIZES) {
    const root = join(scratch, String(size));
    mkdirSync(root);
    const copies = Array.from({ length: size }, (_, n) =>
      sheet.replace(/--[a-z]+/g, `$&${"x".repeat(n)}`),
    );
    writeFileSync(join(root, "tokens.css"), copies.join("\n"));
    const run = async (...args: string[]): Promise<string> => {
      const command = [process.execPath, join(PACKAGE_ROOT, "bin/propdef.js"), ...args];
      const { seconds, megabytes } = await measure(command, root, {
        PROPDEF_CACHE_DIR: join(root, ".cache"),
      });
      return `${seconds.toFixed(1)} s, ${Math.round(megabytes)} MB`;
    };
    const [first, again] = [await run("data", "import", "tokens.css"), await run("data", "import")];
    console.log(
      `${size}×: import ${first}; again ${again}; build ${await run("build")}; check ${await run("check")}`,
    );
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
