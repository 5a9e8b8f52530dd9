// Node loads a few large modules much sooner than the 750 small ones that a build needs.
import { globSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { isAbsolute, join, relative, sep } from "node:path";
import { build } from "rolldown";
import { forgetSources, isLibCurrent, noteSources } from "../bin/lib-sources.js";

const ROOT = join(import.meta.dirname, "..");
const LIB = join(ROOT, "lib");

/** The modules that are loaded by name, and so keep their paths. */
const ENTRIES = [
  "index.ts",
  "cli/main.ts",
  "*/*-thread.ts",
  "build/{page-builder,page-checker,package-ahead}.ts",
];

/** Packages that are shared with the site, have files beside their code, or are seldom loaded. */
const EXTERNAL =
  /^(astro|vite|vfile|satteri|shiki|postcss|playwright-core|@sparticuz|@humanwhocodes)(\/|$)/;

const pathIn = (folder, file) => relative(folder, file).replaceAll(sep, "/");
const packageOf = (path) => /^(.*\/)?node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0];

function licenceOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const texts = readdirSync(folder)
    .filter((file) => /^licen[cs]e/i.test(file))
    .map((file) => readFileSync(join(folder, file), "utf8").trim());
  return [`${name} ${version} (${license})`, ...texts].join("\n\n");
}

/**
 * Writes the scripts of lib/, with the libraries that they use, unless they are up to date.
 * Earlier chunks stay, since a running command may still load them.
 */
export async function bundleCode() {
  if (isLibCurrent()) return;
  forgetSources();
  const source = join(ROOT, "src");
  const entries = globSync(ENTRIES, { cwd: source }).map((path) => join(source, path));
  // As they were bundled, so that an edit in the meantime outdates the bundle.
  const texts = new Map();
  const packages = new Set();
  const note = (text, file) => {
    if (!isAbsolute(file)) return;
    const path = pathIn(ROOT, file);
    if (packageOf(path)) packages.add(packageOf(path));
    else texts.set(path, text);
  };
  await build({
    cwd: ROOT,
    input: Object.fromEntries(
      entries.map((file) => [pathIn(source, file).replace(/\.ts$/, ""), file]),
    ),
    platform: "node",
    // Node reads none either.
    tsconfig: false,
    external: EXTERNAL,
    plugins: [{ name: "sources", transform: note }],
    // One folder down, like the sources: `source/package.ts` finds the package from there.
    output: { dir: LIB, chunkFileNames: "chunks/[name]-[hash].js" },
  });

  const folders = [...packages].sort();
  const licences = folders.map((folder) => licenceOf(join(ROOT, folder)));
  writeFileSync(join(LIB, "LICENSES.txt"), `${licences.join(`\n\n${"=".repeat(80)}\n\n`)}\n`);
  for (const path of ["scripts/bundle.js", ...folders.map((each) => `${each}/package.json`)])
    texts.set(path, readFileSync(join(ROOT, path)));
  noteSources(new Map([...texts].sort(([a], [b]) => (a < b ? -1 : 1))));
}
