import { existsSync, readFileSync } from "node:fs";
import { basename, join, relative, resolve } from "node:path";
import { listFiles } from "../source/files.ts";
import { PACKAGE_ROOT } from "../source/package.ts";
import { applyChanges, type FileChanges } from "../source/transaction.ts";
import type { Command } from "./command.ts";
import { shownPath } from "./report.ts";

const TEMPLATE = join(PACKAGE_ROOT, "template");

function manifestFor(root: string): string {
  const name =
    basename(root)
      .toLowerCase()
      .replace(/[^a-z\d]+/g, "-")
      .replace(/^-|-$/g, "") || "css-reference";
  const scripts = Object.fromEntries(
    ["dev", "check", "build"].map((script) => [script, `propdef ${script}`]),
  );
  const dependencies = { propdef: `file:${relative(root, PACKAGE_ROOT).replaceAll("\\", "/")}` };
  return `${JSON.stringify({ name, private: true, type: "module", scripts, dependencies }, null, 2)}\n`;
}

export const command: Command = {
  usage: "[SITE]",
  summary: "Start a site: one custom property with its record and page, and a deploy workflow",
  example: "propdef init my-reference",
  maxPositionals: 1,
  flags: {},
  run({ positionals: [folder = "."] }) {
    const root = resolve(folder);
    // npm leaves some hidden files out of a package, so the template spells their dot as `dot-`.
    const files = listFiles(TEMPLATE, []).map(
      (path) => [path.replace(/^dot-/, "."), readFileSync(join(TEMPLATE, path))] as const,
    );
    const changes: FileChanges = new Map();
    const lines = [...files, ["package.json", manifestFor(root)] as const].map(
      ([path, content]) => {
        const file = join(root, path);
        if (existsSync(file)) return `kept    ${shownPath(file)}`;
        changes.set(file, content);
        return `created ${shownPath(file)}`;
      },
    );
    applyChanges(root, changes);
    const steps = [
      folder === "." ? [] : `cd ${folder}`,
      changes.has(join(root, "package.json")) ? "npm install" : [],
      "npx propdef dev",
    ].flat();
    console.log(`${lines.join("\n")}\n\nNext: ${steps.join(" && ")}`);
    return 0;
  },
};
