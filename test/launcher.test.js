import { appendFileSync, chmodSync, cpSync, readdirSync, symlinkSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join, posix } from "node:path";
import { pathToFileURL } from "node:url";
import ts from "typescript";
import { describe, expect, onTestFinished, test } from "vitest";
import { beforeWriting } from "./support/faults.js";
import { makeSite, read, REPOSITORY, start, writeFiles } from "./support/sites.js";

const manifest = JSON.parse(read(REPOSITORY, "package.json"));
const { packages: locked } = JSON.parse(read(REPOSITORY, "package-lock.json"));
const NODE_PACKAGE = Object.keys(manifest.optionalDependencies).find((name) => {
  const { os, cpu } = locked[`node_modules/${name}`];
  return String(os) === process.platform && String(cpu) === process.arch;
});

const LIB = {
  "node_modules/propdef/lib/cli/main.js":
    'export const main = (args) => (console.log(process.env.RUN_BY ?? "host", ...args), 3);',
};
const packaged = (name, version = "24.21.0", shell = "/bin/sh") => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ version, bin: { node: "bin/node" } }),
  [`node_modules/${name}/bin/node`]: `#!${shell}\nRUN_BY=${name} exec "${process.execPath}" "$@"`,
});

/** Runs an installed launcher among `files`, on a Node that gives its version as `version`. */
function launch(version, files) {
  const root = makeSite({
    "node_modules/propdef/package.json": '{ "type": "module" }',
    "host.cjs": `if (!process.env.RUN_BY) {
      Object.defineProperty(process.versions, "node", { value: "${version}" });
      Object.defineProperty(process, "version", { value: "v${version}" });
    }`,
    ...files,
  });
  for (const path of Object.keys(files)) chmodSync(join(root, path), 0o755);
  const bin = join(root, "node_modules/propdef/bin");
  cpSync(join(REPOSITORY, "bin"), bin, { recursive: true });
  const env = { NODE_OPTIONS: "--require ./host.cjs" };
  return start(root, ["build", "a b"], env, join(bin, "propdef.js")).finished;
}

const ranBy = (node) => ({ code: 3, stdout: `${node} build a b\n`, stderr: "" });
const refusal = (pattern) => ({ code: 1, stdout: "", stderr: expect.stringMatching(pattern) });

describe("the launcher", () => {
  const SUPPORTED = ["22.23.4", "22.24.0", "24.0.0", "26.1.0"];
  const CAPABLE = ["22.18.0", "22.22.9", "22.23.3", "23.6.0", "23.11.1"];
  const UNFIT = ["20.19.0", "22.17.1", "23.5.0"];

  test.each(SUPPORTED)("stays on Node %s", async (version) => {
    expect(await launch(version, { ...LIB, ...packaged(NODE_PACKAGE) })).toEqual(ranBy("host"));
  });

  test.each([...CAPABLE, ...UNFIT])("leaves Node %s for the packaged one", async (version) => {
    const files = { ...LIB, ...packaged(NODE_PACKAGE) };
    expect(await launch(version, files)).toEqual(ranBy(NODE_PACKAGE));
  });

  test.each(CAPABLE)("runs on Node %s with a warning if there is no other", async (version) => {
    const stderr = expect.stringContaining(`this is v${version}. Install Node 24`);
    expect(await launch(version, LIB)).toEqual({ ...ranBy("host"), stderr });
  });

  test.each(UNFIT)("says what to install on Node %s if there is no other", async (version) => {
    const line = `^propdef needs .* v${version}\\. .*\`npm install .*${NODE_PACKAGE}@24\`.*\n$`;
    expect(await launch(version, LIB)).toEqual(refusal(new RegExp(line)));
  });

  test("takes the `node` package, if its script has run and it is new enough", async () => {
    expect(await launch("20.19.0", { ...LIB, ...packaged("node") })).toEqual(ranBy("node"));
    const withoutProgram = Object.fromEntries(Object.entries(packaged("node")).slice(0, 1));
    for (const files of [withoutProgram, packaged("node", "20.19.0")])
      expect(await launch("20.19.0", { ...LIB, ...files })).toEqual(refusal(/^propdef needs/));
  });

  test("says so if the packaged Node does not start", async () => {
    const files = { ...LIB, ...packaged(NODE_PACKAGE, "24.21.0", "/no/such/loader") };
    expect(await launch("20.19.0", files)).toEqual(refusal(/^.*does not start here.*\n$/));
  });

  test.runIf(process.versions.v8.startsWith("13."))(
    "keeps the young generation at 12 MB a half, in threads too",
    async () => {
      const grown = `() => {
        const alive = Array.from({ length: 3e6 }, () => ({}));
        const spaces = process.getBuiltinModule("v8").getHeapSpaceStatistics();
        console.log(spaces.find((each) => each.space_name === "new_space").space_size / 2 ** 21, alive.length);
      }`;
      const { stdout, stderr } = await launch(process.versions.node, {
        "node_modules/propdef/lib/cli/main.js": `import { Worker } from "node:worker_threads";
          const grown = ${grown};
          export const main = () => (grown(), void new Worker("(" + grown + ")()", { eval: true }));`,
      });
      expect({ stdout, stderr }).toEqual({ stdout: "12 3000000\n".repeat(2), stderr: "" });
    },
  );

  test("says why lib/ is missing, and what to type", async () => {
    expect(await launch("24.0.0", {})).toEqual(refusal(/^This copy .* no lib\/.*\n.*npm pack/));
  });
});

describe("the package", () => {
  const installed = Object.entries(locked).filter(([path, { dev }]) => path && !dev);

  test("needs no install script, and has no native program twice", () => {
    const scripted = installed.filter(([, { hasInstallScript }]) => hasInstallScript);
    // fsevents comes built, and its script does nothing.
    expect(scripted.map(([path]) => path).filter((path) => !path.endsWith("/fsevents"))).toEqual(
      [],
    );
    const native = installed
      .filter(([, { cpu }]) => cpu)
      .map(([path]) => path.split("node_modules/").at(-1));
    expect(native).toContain(NODE_PACKAGE);
    expect(native).toEqual([...new Set(native)]);
  });

  test("declares all that it imports, as pnpm requires", () => {
    const files = readdirSync(join(REPOSITORY, "src"), { recursive: true });
    const imported = files
      .filter((path) => /\.(ts|astro)$/.test(path))
      .flatMap(
        (path) => ts.preProcessFile(read(REPOSITORY, `src/${path}`), true, true).importedFiles,
      )
      .map(({ fileName }) => fileName)
      .filter((id) => !isBuiltin(id) && !/^(\.|virtual:)/.test(id))
      .map((id) => /^(@[^/]+\/)?[^/]+/.exec(id)[0]);
    const undeclared = [...new Set(imported)].filter(
      (name) => !manifest.dependencies[name] && !manifest.dependencies[`@types/${name}`],
    );
    // `verify` takes this browser if a site has it, and else says how to get one.
    expect(undeclared).toEqual(["@sparticuz/chromium"]);
  });
});

describe("a checkout", () => {
  test("runs its bundle until a source or a bundled library changes", async () => {
    const checkout = makeSite({
      "package.json": '{ "type": "module" }',
      "src/cli/main.ts": 'export const main = (): number => (console.log("sources"), 0);',
      "lib/cli/main.js": 'export const main = () => (console.log("bundle"), 0);',
      "node_modules/library/package.json": '{ "version": "1.0.0" }',
    });
    cpSync(join(REPOSITORY, "bin"), join(checkout, "bin"), { recursive: true });
    const { noteSources } = await import(pathToFileURL(join(checkout, "bin/lib-sources.js")).href);
    const sources = ["src/cli/main.ts", "node_modules/library/package.json"];
    const ran = async () =>
      (await start(checkout, [], {}, join(checkout, "bin/propdef.js")).finished).stdout.trim();

    expect(await ran()).toBe("sources");
    for (const path of sources) {
      noteSources(new Map(sources.map((each) => [each, read(checkout, each)])));
      expect(await ran()).toBe("bundle");
      appendFileSync(join(checkout, path), " ");
      expect(await ran()).toBe("sources");
    }
  });

  test("takes no bundle for current that failed, or whose source was saved meanwhile", async () => {
    const main = "src/cli/main.ts";
    const checkout = makeSite({ "package.json": '{ "type": "module" }', [main]: "export {};" });
    for (const name of ["bin", "scripts"])
      cpSync(join(REPOSITORY, name), join(checkout, name), { recursive: true });
    symlinkSync(join(REPOSITORY, "node_modules"), join(checkout, "node_modules"), "junction");
    const load = (path) => import(pathToFileURL(join(checkout, path)).href);
    const [{ bundleCode }, { isLibCurrent }] = await Promise.all(
      ["scripts/bundle.js", "bin/lib-sources.js"].map(load),
    );
    await bundleCode();
    expect(isLibCurrent()).toBe(true);

    writeFiles(checkout, { [main]: "const (" });
    await expect(bundleCode()).rejects.toThrow();
    writeFiles(checkout, { [main]: "export {};" });
    expect(isLibCurrent()).toBe(false);

    // The licences are written once the code is bundled.
    onTestFinished(beforeWriting(/LICENSES/, () => appendFileSync(join(checkout, main), "\n")));
    await bundleCode();
    expect(isLibCurrent()).toBe(false);
  });

  test("watches every source that its commands import, and credits each bundled library", () => {
    const { paths } = JSON.parse(read(REPOSITORY, "lib/sources.json"));
    const own = paths.filter((path) => path.startsWith("src/"));
    const imported = own.flatMap((path) =>
      Array.from(
        read(REPOSITORY, path).matchAll(/^(?:im|ex)port (?!type )[^;]*from "(\.[^"]+)";/gm),
        ([, target]) => posix.join(path, "..", target),
      ),
    );
    expect(own).toContain("src/cli/main.ts");
    expect(imported.filter((path) => !own.includes(path))).toEqual([]);

    const licences = read(REPOSITORY, "lib/LICENSES.txt").split(/^={80}$/m);
    expect(licences).toHaveLength(paths.filter((path) => path.endsWith("/package.json")).length);
    expect(licences.filter((text) => !/copyright|public domain/i.test(text))).toEqual([]);
  });
});
