// Node loads a few large modules much sooner than the 750 small ones that a build needs.
import { globSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { isAbsolute, join, relative, sep } from "node:path";
import { build } from "rolldown";
import { isLibCurrent, noteSources } from "../bin/lib-sources.js";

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
  /^(astro|vite|satteri|shiki|postcss|playwright-core|@sparticuz|@humanwhocodes)(\/|$)/;

const pathOf = (file) => relative(ROOT, file).replaceAll(sep, "/");

function licenceOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const texts = globSync("[Ll][Ii][Cc][Ee][Nn][CcSs][Ee]*", { cwd: folder }).map((file) =>
    readFileSync(join(folder, file), "utf8").trim(),
  );
  return [`${name} ${version} (${license})`, ...texts].join("\n\n");
}

/** Writes the scripts of lib/, with the libraries that they use, unless they are up to date. */
export async function bundleCode() {
  if (isLibCurrent()) return;
  const source = join(ROOT, "src");
  const entries = globSync(ENTRIES, { cwd: source }).map((path) => join(source, path));
  rmSync(join(LIB, "chunks"), { recursive: true, force: true });
  const files = [];
  await build({
    cwd: ROOT,
    input: Object.fromEntries(entries.map((file) => [pathOf(file).slice(4, -3), file])),
    platform: "node",
    external: EXTERNAL,
    plugins: [{ name: "sources", moduleParsed: ({ id }) => void files.push(id) }],
    // One folder down, like the sources: `source/package.ts` finds the package from there.
    output: { dir: LIB, chunkFileNames: "chunks/[name]-[hash].js" },
  });

  const packageOf = (path) => /^(.*\/)?node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0];
  const paths = files.filter(isAbsolute).map(pathOf).sort();
  const packages = [...new Set(paths.flatMap((path) => packageOf(path) ?? []))];
  const licences = packages.map((folder) => licenceOf(join(ROOT, folder)));
  writeFileSync(join(LIB, "LICENSES.txt"), `${licences.join(`\n\n${"=".repeat(80)}\n\n`)}\n`);
  noteSources([
    pathOf(import.meta.filename),
    ...paths.filter((path) => !packageOf(path)),
    ...packages.map((folder) => `${folder}/package.json`),
  ]);
}
