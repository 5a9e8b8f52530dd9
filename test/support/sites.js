import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { buildSite } from "../../src/build/build.ts";
import { checkSite } from "../../src/build/check.ts";
import { folderOf } from "../../src/catalog/slug.ts";
import { openSite } from "../../src/index.ts";
import { openProject } from "../../src/project/config-file.ts";

export const REPOSITORY = join(import.meta.dirname, "../..");
export const LAUNCHER = join(REPOSITORY, "bin/propdef.js");
export const REF = "Web/CSS/Reference";
export const SVG =
  '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"><circle cx="20" cy="20" r="20"/></svg>';

/** Writes files by path; `null` removes one. */
export function writeFiles(root, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    if (content === null) rmSync(join(root, path), { force: true });
    else writeFileSync(join(root, path), content);
  }
}

export function makeSite(files = {}, name = "site-") {
  const root = mkdtempSync(join(process.env.PROPDEF_TEST_DIR, name));
  writeFiles(root, files);
  return root;
}

/** A page's file, to spread into `makeSite`. Without more front matter, its body starts on line 4. */
export const page = (slug, body = "", frontMatter = "") => ({
  [`content/${folderOf(slug)}/index.md`]: `---\nslug: "${slug}"\n${frontMatter && `${frontMatter}\n`}---\n${body}\n`,
});

/** A custom property's record, to spread into `makeSite`. */
export const token = (name, record) => ({
  [`data/properties/${name}.yaml`]: JSON.stringify({ syntax: "<declaration-value>", ...record }),
});

export const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n`;

export const config = (options, more = "") => ({
  "astro.config.mjs": `import { propdef, defineMacro } from "propdef";\n${more}\nexport default { integrations: [propdef(${options})] };`,
});

export const read = (root, path) => readFileSync(join(root, path), "utf8");

/** Every file below a folder, with its bytes. */
export function snapshot(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const paths = files.map((entry) => join(entry.parentPath, entry.name)).sort();
  return Object.fromEntries(
    paths.map((file) => [relative(folder, file), readFileSync(file, "latin1")]),
  );
}

const shortened = (root, diagnostics) =>
  diagnostics.map((each) => ({ ...each, file: relative(root, each.file) }));

/** Compiles `body` as a page of a site with `files`. */
export async function compile(body, files = {}, { slug = "Guide", frontMatter = "" } = {}) {
  const site = await openSite(makeSite({ ...page(slug, body, frontMatter), ...files }));
  const compiled = await site.compile(slug);
  return {
    ...compiled,
    html: compiled.parts.filter((part) => typeof part === "string").join(""),
    blocks: (name) =>
      compiled.parts.filter((part) => part.component === name).map((part) => part.props),
    rules: compiled.diagnostics.map(({ rule }) => rule),
  };
}

export async function check(files) {
  const root = typeof files === "string" ? files : makeSite(files);
  return shortened(root, (await checkSite(await openProject(root))).diagnostics);
}

export async function build(root, { base, site, ...options } = {}) {
  const outDir = options.outDir ?? join(root, "dist");
  const result = await buildSite(await openProject(root, { base, site }), { ...options, outDir });
  return { ...result, out: outDir, diagnostics: shortened(root, result.diagnostics) };
}

export function start(cwd, args, env = {}, program = LAUNCHER) {
  const child = spawn(process.execPath, [program, ...args], {
    cwd,
    env: { ...process.env, NO_COLOR: "1", ...env },
  });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"])
    child[name].on("data", (chunk) => (output[name] += chunk));
  return { child, output, finished: once(child, "close").then(([code]) => ({ code, ...output })) };
}

/** Runs the command line to its end. */
export const propdef = (cwd, ...args) => start(cwd, args).finished;

/** Makes the site a git repository with one more commit, and returns the hash of that. */
export function commitAll(root) {
  const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.org"];
  for (const args of [["init"], ["add", "."], ["commit", "-m", "Start"]])
    execFileSync("git", [...identity, ...args], { cwd: root, stdio: "pipe" });
  return execFileSync("git", ["rev-parse", "HEAD"], { cwd: root, encoding: "utf8" }).trim();
}
