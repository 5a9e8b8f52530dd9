import { existsSync, readFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { listFiles, realPath } from "../source/files.ts";
import { PACKAGE_ROOT } from "../source/package.ts";
import type { Command } from "./command.ts";
import { editing } from "./edit.ts";
import { manifestFiles } from "./init-manifest.ts";
import { shownPath } from "./report.ts";

const TEMPLATE = join(PACKAGE_ROOT, "template");
const WORKFLOW = ".github/workflows/deploy.yml";

/** The template is written for npm, whose `ci` cannot read pnpm's lock file. */
const forPnpm = (workflow: string): string =>
  workflow
    .replace(
      /^( *- run: )npm ci$/m,
      "$1npm install --global pnpm@12\n$1pnpm install --frozen-lockfile",
    )
    .replaceAll("npx ", "pnpm exec ");

export const command: Command = {
  usage: "[SITE]",
  summary:
    "Start a site: a themed token, a custom property with its own page, and a deploy workflow",
  example: "propdef init my-reference",
  maxPositionals: 1,
  flags: {},
  async run(input) {
    const [folder = "."] = input.positionals;
    const root = resolve(folder);
    const isPnpm = existsSync(join(root, "pnpm-lock.yaml"));
    const hasManifest = existsSync(join(root, "package.json"));
    const files = listFiles(TEMPLATE, []).map((source) => {
      // npm leaves some hidden files out of a package, so the template spells their dot as `dot-`.
      const path = source.replace(/^dot-/, ".");
      const content = readFileSync(join(TEMPLATE, source));
      return [path, isPnpm && path === WORKFLOW ? forPnpm(String(content)) : content] as const;
    });
    const manifest = manifestFiles(root).filter(
      ([path]) => !hasManifest || path === "package.json",
    );
    const wanted = new Map(
      [...files, ...manifest].map(([path, content]) => [join(root, path), content]),
    );
    const allows = (file: string): boolean =>
      wanted.has(join(root, relative(realPath(root), file)));
    const created = await editing({ root, allows }, input, (apply) => {
      const missing = new Map([...wanted].filter(([file]) => !existsSync(file)));
      apply(missing);
      return missing;
    });
    const lines = [...wanted.keys()].map(
      (file) => `${created.has(file) ? "created" : "kept   "} ${shownPath(file)}`,
    );
    const run = `${isPnpm ? "pnpm exec" : "npx"} propdef`;
    const steps = [
      folder === "." ? [] : `cd ${folder}`,
      hasManifest ? [] : `${isPnpm ? "pnpm" : "npm"} install`,
      `${run} dev`,
    ].flat();
    const advice = [
      `For a design system's own files: ${run} data import tokens.css custom-elements.json`,
      "`generatedPath` in astro.config.mjs then puts their pages under a path such as tokens/.",
    ];
    console.log(`${lines.join("\n")}\n\n${advice.join("\n")}\n\nNext: ${steps.join(" && ")}`);
    return 0;
  },
};
