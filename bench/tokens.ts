// Imports and builds open-props at several times its size, each copy under names of its own.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PropdefRuns } from "./propdef.ts";
import { OPEN_PROPS } from "./sites.ts";

const SIZES = [1, 5, 10];
const sheet = readFileSync(OPEN_PROPS, "utf8");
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
      const { seconds, megabytes } = await new PropdefRuns(root).run(...args);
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
