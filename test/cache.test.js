import fc from "fast-check";
import { cpSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Cache } from "../src/cache/cache.ts";
import { codeFingerprint } from "../src/cache/code-fingerprint.ts";
import { LookupTracker, readsFiles } from "../src/cache/tracking.ts";
import { Compiler } from "../src/markdown/compiler.ts";
import { openProject } from "../src/project/config-file.ts";
import { editionsOf, loadSite, lookupsOf, pagesOf } from "../src/site/site.ts";
import { FileMemo } from "../src/source/file-memo.ts";
import { viewOf } from "../src/view/view.ts";
import {
  config,
  fence,
  makeSite,
  page,
  propdef,
  read,
  REF,
  REPOSITORY,
  snapshot,
  start,
  SVG,
  token,
  writeFiles,
} from "./support/sites.js";
import { translated } from "./support/translations.js";

const LINKS =
  '{{cssxref("glow")}} [b](/en-US/docs/Guide/B#x1) [old](/en-US/docs/Old) {{Own}}\n\n{{SubpagesWithSummaries}}\n\n{{CSS_Ref}}';
const SAMPLE = `${fence("css", "p { mask: url(dot.svg) }")}{{EmbedLiveSample}}`;
const configured = (title) =>
  config(
    `{ title: "${title}", locales: { de: "de" }, macros: [defineMacro({ name: "Own", expand: own })] }`,
    'import { own } from "./own.mjs";',
  );
const fileOfB = (slug, body, title) => ({
  "content/guide/b/index.md": `---\nslug: ${slug}\ntitle: ${title}\n---\n${body}`,
});

const SITE = {
  ...configured("Site"),
  "own.mjs": 'export const own = () => "own";',
  ...page("Guide", LINKS),
  ...page("Guide/A", SAMPLE),
  ...fileOfB("Guide/B", "About b.", "B"),
  ...page(
    `${REF}/Properties/halo`,
    "{{cssinfo}}\n\n{{csssyntax}}",
    "page-type: css-shorthand-property",
  ),
  "content/guide/a/dot.svg": SVG,
  ...page("Terms", "[Licence](/LICENSE)"),
  "content/LICENSE": "Free.",
  ...translated("de/guide/index.md", "slug: Guide", LINKS),
  ...translated("de/guide/b/index.md", "slug: Guide/B", "Über b.\n\n## y1"),
  ...token("--ink", { default: "teal", groups: ["Inks"] }),
  ...token("--link", { default: "var(--ink)", groups: ["Inks"] }),
  // With enough pages, a few that change are stored apart from the rest.
  ...Object.assign(...Array.from({ length: 30 }, (_, n) => page(`More/${n}`, `Filler ${n}.`))),
  "data/properties/glow.yaml": "syntax: none\ninitial: none",
  "data/properties/halo.yaml": "syntax: <'glow'>\nlonghands: [glow]",
};

const EDITS = {
  text: (n) => fileOfB("Guide/B", `Text ${n}.\n\n## x${n}`, "B"),
  title: (n) => fileOfB("Guide/B", "About b.", `Title ${n}`),
  slug: (n) => fileOfB(`Guide/B${n}`, "About b.", "B"),
  add: (n) => page(`${REF}/Properties/glow`, `Written ${n}.`, "page-type: css-property"),
  delete: () => ({ "content/guide/b/index.md": null }),
  record: (n) => ({ "data/properties/glow.yaml": `syntax: v${n}\ninitial: v${n}` }),
  stage: (n) => ({
    "data/properties/--tint.yaml": "syntax: <color>\nexamples: [red, blue]\ndemo: own",
    "data/stages/own.yaml": `html: <img src="own.svg" alt="${n}">`,
    "data/stages/own.svg": SVG,
  }),
  picture: (n) => ({ "data/stages/own.svg": SVG.replace('r="20"', `r="1${n}"`) }),
  redirect: (n) => ({ "content/_redirects.txt": `/en-US/docs/Old\t/en-US/docs/Guide/A#x${n}` }),
  image: (n) => ({ "content/guide/a/dot.svg": SVG.replace('r="20"', `r="1${n}"`) }),
  config: (n) => configured(`Site ${n}`),
  translation: (n) => translated("de/guide/a/index.md", "slug: Guide/A", `Neu ${n}.\n\n${SAMPLE}`),
  untranslate: () => ({ "de/guide/b/index.md": null }),
  strings: (n) => ({ "de/_strings.yaml": `layout:\n  search: Finde ${n}` }),
  token: (n) => token("--ink", { default: `#00${n}`, groups: ["Inks"] }),
  group: (n) => token("--link", { default: "var(--ink)", groups: [`Links ${n}`] }),
  sidebar: (n) => ({ "sidebars/main.yaml": `sidebar:\n  - { link: /Guide, title: Start ${n} }` }),
  macro: (n) => ({ "own.mjs": `export const own = () => "own ${n}";` }),
};

/** These leave the catalog and the records as they are, which lets a build skip the most. */
const SMALL_EDITS = [
  (n) => page(`More/${n % 3}`, ["Zebra quokka.", "Quokka zebra yak.", "Filler 2."][n >> 2]),
  (n) => page("Guide/A", `${"Word ".repeat(n * 40)}\n\n${n % 2 ? SAMPLE : ""}`),
  (n) => translated("de/guide/index.md", "slug: Guide", `Xylofon ${n}. ${LINKS}`),
  (n) => ({ "content/LICENSE": n % 2 ? "\0" : `Free ${n}.` }),
  EDITS.image,
];

const warnings = ({ stderr }) => stderr.split("\n").filter((line) => line.includes(" warning "));

async function buildAfresh(root, env) {
  const out = join(makeSite(), "out");
  const result = await start(root, ["build", "--out", out, "--no-cache"], env).finished;
  expect(result.stdout).toMatch(/^Built (\d+) pages .*\(\1 compiled/);
  return { files: snapshot(out), warnings: warnings(result) };
}

test("after any run of edits, a cached build is byte for byte a cold one", async () => {
  const all = [...Object.values(EDITS), ...SMALL_EDITS];
  const edits = fc.tuple(
    fc.shuffledSubarray(all, { minLength: all.length }),
    fc.infiniteStream(fc.constantFrom(...SMALL_EDITS)),
    fc.infiniteStream(fc.nat(9)),
  );
  const property = fc.asyncProperty(edits, async ([order, small, numbers]) => {
    const root = makeSite(SITE);
    await propdef(root, "build");
    for (const edit of [...small.take(12), ...order]) {
      const files = edit(numbers.next().value);
      writeFiles(root, files);
      const [cached, cold] = await Promise.all([propdef(root, "build"), buildAfresh(root)]);
      expect(
        { files: snapshot(join(root, "dist")), warnings: warnings(cached) },
        Object.keys(files).join(),
      ).toEqual(cold);
    }
  });
  await fc.assert(property, { seed: 20261218, numRuns: 1, endOnFailure: true });
}, 600_000);

test("a look-up that is not known to read files gives the same result once the site's are gone", async () => {
  const root = makeSite(SITE);
  const { settings, extensions } = await openProject(root);
  const site = await loadSite(settings, new Cache(settings));
  const trackerOf = (data) => new LookupTracker((locale) => lookupsOf(data, locale));
  const [tracker, compiler] = [trackerOf(site), new Compiler(extensions, settings.parser)];
  const answers = new Map();
  for (const each of pagesOf(site).values()) {
    const lookups = tracker.track(answers, each.locale);
    viewOf(each, await compiler.compile(each, lookups), lookups, settings);
  }

  rmSync(root, { recursive: true });
  const later = trackerOf(structuredClone(site));
  const changed = [...answers].flatMap(([call, old]) => (later.replay(call) === old ? [] : call));
  expect(changed.length).toBeGreaterThan(1);
  expect(changed.filter((call) => !readsFiles(call))).toEqual([]);
});

test("a file that had to give way to somebody else's is written once that is gone", async () => {
  const root = makeSite(page("Guide"));
  await propdef(root, "build");
  writeFiles(root, { "dist/old/index.html": "Theirs.", ...EDITS.redirect(1) });
  await propdef(root, "build");
  expect(read(root, "dist/old/index.html")).toBe("Theirs.");
  writeFiles(root, { "dist/old/index.html": null });
  await propdef(root, "build");
  expect(read(root, "dist/old/index.html")).toContain("location.replace");
});

test("a file that could not be read once is read again", async () => {
  const root = makeSite({
    ...page("Guide"),
    "data/properties/glow.yaml": "syntax: none",
    "data/stages/own.yaml": "html: <p>",
    "sidebars/main.yaml": "sidebar: [/Guide]",
    "hiccup.mjs": `import fs from "node:fs"; import { syncBuiltinESMExports } from "node:module";
      const { readFileSync } = fs;
      fs.readFileSync = (path, ...rest) => {
        if (!/[\\\\/](guide.index\\.md|(glow|own|main)\\.yaml)$/.test(path)) return readFileSync(path, ...rest);
        throw Object.assign(new Error("EIO: i/o error"), { code: "EIO", syscall: "read" });
      };
      syncBuiltinESMExports();`,
  });
  const { stderr } = await start(root, ["build"], { NODE_OPTIONS: "--import ./hiccup.mjs" })
    .finished;
  expect(stderr.match(/EIO/g)).toHaveLength(4);
  expect(await propdef(root, "build")).toMatchObject({ code: 0 });
});

test("a running process does not remember a passing read error either", () => {
  const file = join(makeSite({ "a.md": "" }), "a.md");
  const memo = new FileMemo();
  const read = (...rules) =>
    memo.get(file, () => ({ diagnostics: rules.map((rule) => ({ rule })) }));
  read("unreadable");
  expect(read("yaml").diagnostics).toEqual([{ rule: "yaml" }]);
  expect(read().diagnostics).toEqual([{ rule: "yaml" }]);
});

test("a site's fingerprint sees all of it: no map or set lies inside another", async () => {
  const root = makeSite(SITE);
  const { settings } = await openProject(root);
  const site = await loadSite(settings, new Cache(settings));
  const nested = (value, isInside) => {
    if (typeof value !== "object" || value === null) return [];
    const isCollection = value instanceof Map || value instanceof Set;
    if (isCollection && isInside) return [value];
    const members = isCollection ? [...value.values()] : Object.values(value);
    return members.flatMap((each) => nested(each, isInside || isCollection));
  };
  const editions = editionsOf(site).map(({ catalog, database }) => [catalog, database]);
  expect(editions.length).toBeGreaterThan(1);
  expect(nested(editions, false)).toEqual([]);
});

test("search stays right after a build of which only a part could be cached", async () => {
  const [root, cache] = [makeSite({ ...SITE, ...page("Zero", "Zero.") }), makeSite()];
  const buildWith = (text) => {
    for (let n = 0; n < 10; n++) writeFiles(root, page(`More/${n}`, text));
    return start(root, ["build"], { PROPDEF_CACHE_DIR: cache }).finished;
  };
  await buildWith("Filler.");
  const whole = readdirSync(cache).find((name) => /^pages-(?!.*-changes)/.test(name));
  const old = read(cache, whole);
  await buildWith("Filler zebra.");
  writeFiles(cache, { [whole]: old });
  await buildWith("Filler.");
  expect(snapshot(join(root, "dist"))).toEqual((await buildAfresh(root)).files);
});

test("a checkout uses what was made with the package only until its sources are edited", async () => {
  const checkout = makeSite();
  for (const name of ["bin", "data", "lib", "package.json", "scripts", "src"])
    cpSync(join(REPOSITORY, name), join(checkout, name), { recursive: true });
  symlinkSync(join(REPOSITORY, "node_modules"), join(checkout, "node_modules"), "junction");
  const root = makeSite(page("Guide", '{{cssinfo("left")}}\n\n{{Compat("css.properties.left")}}'));
  const cache = makeSite();
  const build = async () => {
    const launcher = join(checkout, "bin/propdef.js");
    await start(root, ["build"], { PROPDEF_CACHE_DIR: cache }, launcher).finished;
    return read(root, "dist/guide/index.html");
  };
  const madeHere = () => readdirSync(cache).filter((name) => /^(theme-stock|support)/.test(name));
  const edit = (path, from, to) =>
    writeFiles(checkout, { [path]: read(checkout, path).replace(from, to) });

  expect(await build()).not.toContain("Edited");
  expect(madeHere()).toEqual([]);
  edit("data/properties/left.yaml", /^initial: .*/m, "initial: Edited-record");
  expect(await build()).toContain("Edited-record");
  edit("src/components/Footer.astro", "</footer>", "Edited component$&");
  edit(
    "src/support/extract.ts",
    "{ name, type, preview_name, releases: O",
    "{ name: 'Edited data', type, releases: O",
  );
  expect(await build()).toMatch(/Edited data.*Edited component/s);
  expect(madeHere()).toHaveLength(2);
});

test.each([
  ['import { x } from "./lib/a.mjs";', "lib/a.mjs"],
  ['import "./lib/a.mjs";', "b.mjs"],
  ["await import('./lib/c')", "lib/c.ts"],
  ['import { x } from "./lib/c.js";', "lib/c.ts"],
  ['readFileSync(new URL("./names.json", import.meta.url))', "names.json"],
  ['import "./site.css";', "fonts/a.woff2"],
  ['import x from "@team/installed/deep.js";', "node_modules/@team/installed/package.json"],
  ['import "./site.css";', "été (1).png"],
  ['import "./site.css";', "set.png"],
  ['import.meta.glob("./notes/*.txt")', "notes/new.txt"],
  ['import x from "linked";', "packages/linked/index.js"],
])("a site's code `%s` depends on %s", (code, edited) => {
  const root = makeSite({
    "entry.mjs": code,
    "lib/a.mjs": 'export * from "../b.mjs";',
    "b.mjs": "",
    "lib/c.ts": "",
    "names.json": "[]",
    "site.css":
      '@font-face { src: url(fonts/a.woff2) } p { mask: url("été (1).png"), image-set("set.png" 1x) }',
    "été (1).png": "",
    "set.png": "",
    "fonts/a.woff2": "",
    "node_modules/@team/installed/package.json": "{}",
    "packages/linked/index.js": "",
  });
  symlinkSync(join(root, "packages/linked"), join(root, "node_modules/linked"), "junction");
  const current = () => codeFingerprint([join(root, "entry.mjs")]);
  const before = current();
  writeFiles(root, { "unrelated.mjs": "1" });
  expect(current()).toBe(before);
  writeFiles(root, { [edited]: '{ "version": "2" }' });
  expect(current()).not.toBe(before);
});

test("an edit compiles only the pages that depend on it", async () => {
  const root = makeSite(SITE);
  await propdef(root, "build");
  expect((await propdef(root, "build")).stdout).toContain("(0 compiled, 0 of");
  writeFiles(root, EDITS.image(1));
  expect((await propdef(root, "build")).stdout).toContain("(1 compiled, 2 of");
  expect((await propdef(root, "build")).stdout).toContain("(0 compiled, 0 of");
});

test("two cold builds are the same, with one thread or many and any cache folder", async () => {
  const root = makeSite(SITE);
  expect(await buildAfresh(root, { PROPDEF_THREADS: "4", PROPDEF_CACHE_DIR: makeSite() })).toEqual(
    await buildAfresh(root, { PROPDEF_THREADS: "1" }),
  );
});

test("a damaged cache or output is made again", async () => {
  const [root, cache] = [makeSite(SITE), makeSite()];
  const build = () => start(root, ["build"], { PROPDEF_CACHE_DIR: cache }).finished;
  await build();
  const whole = snapshot(join(root, "dist"));
  const damages = [
    (bytes) => bytes.subarray(0, bytes.length >> 1),
    (bytes) => bytes.toString().replaceAll("Guide", "Gxide"),
  ];
  for (const damage of damages) {
    for (const entry of readdirSync(cache, { recursive: true, withFileTypes: true }).filter(
      (each) => each.isFile(),
    )) {
      const file = join(entry.parentPath, entry.name);
      writeFileSync(file, damage(readFileSync(file)));
    }
    expect((await build()).code).toBe(0);
    expect(snapshot(join(root, "dist"))).toEqual(whole);
  }
  writeFiles(root, { "dist/guide/index.html": "scribble" });
  rmSync(join(root, "dist/guide/a"), { recursive: true });
  await build();
  expect(snapshot(join(root, "dist"))).toEqual(whole);
});
