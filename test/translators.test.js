import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { parse } from "yaml";
import {
  build,
  check,
  commitAll,
  config,
  makeSite,
  page,
  propdef,
  read,
  snapshot,
  SVG,
  writeFiles,
} from "./support/sites.js";
import { translated } from "./support/translations.js";

const CONFIG = config('{ locales: { de: "de" } }');
const textOf = (name) =>
  `${name} is a page.\n\nIt has enough text for git to know it again.\n\nAnd some more.`;
const german = (name, commit, body = "Text.") =>
  translated(
    `de/${name.toLowerCase()}/index.md`,
    `slug: ${name}${commit ? `\nl10n:\n  sourceCommit: ${commit}` : ""}`,
    body,
  );

async function succeeds(root, ...args) {
  const { code, stdout, stderr } = await propdef(root, ...args);
  expect(code, stderr).toBe(0);
  return stdout;
}

describe("the status of translations", () => {
  let root;
  beforeAll(() => {
    const names = [
      "Same",
      "Edited",
      "Before",
      "Earlier",
      "Undated",
      "Unfetched",
      "Lacking",
      "Forged",
    ];
    root = makeSite(Object.assign({ ...CONFIG }, ...names.map((name) => page(name, textOf(name)))));
    writeFiles(root, page("Same", "[a](/en-US/docs/Earlier#b)"));
    const commit = commitAll(root);
    writeFiles(root, {
      ...page("Same", "[a](/en-US/docs/Rewritten#b)"),
      "content/before/index.md": null,
      "content/earlier/index.md": null,
      ...page("Moved", textOf("Before")),
      ...page("Rewritten", "All new."),
      ...page("Later", "Written since."),
      "content/_redirects.txt": "/Earlier\t/Rewritten\n",
    });
    commitAll(root);
    writeFiles(root, {
      ...page("Edited", textOf("Edited").replace("some more", "<b>less</b>")),
      ...Object.assign(
        {},
        ...["Same", "Edited", "Moved", "Rewritten", "Later"].map((name) => german(name, commit)),
      ),
      ...german("Undated"),
      ...german("Unfetched", "1".repeat(40)),
      ...german("Forged", "--output=x"),
    });
  });

  test("the command gives each page's state, following moves", async () => {
    const rows = JSON.parse(await succeeds(root, "translations", "--format", "json"));
    expect(
      Object.fromEntries(rows.map(({ slug, state, reason }) => [slug, reason ?? state])),
    ).toEqual({
      Same: "current",
      Moved: "current",
      Edited: "stale",
      Rewritten: "stale",
      Lacking: "missing",
      Undated: expect.stringContaining("no `l10n.sourceCommit`"),
      Unfetched: expect.stringContaining("lacks its commit"),
      Later: expect.stringContaining("does not have the original"),
      Forged: expect.stringContaining("not a commit's hash"),
    });
  });

  test("for a page, it shows what has changed", async () => {
    const { code, stdout } = await propdef(root, "translations", "de/edited/index.md", "--strict");
    expect(code).toBe(1);
    expect(stdout).toMatch(
      /^de +stale +Edited +de\/edited\/index.md\n@@.*\n \n-And some more.\n\+And <b>less<\/b>.\n/,
    );
    expect(stdout).toContain("de: 1 stale, 0 unknown, 0 missing, 0 current.");
  });

  test("the page shows the same, and a rebuild follows the history", async () => {
    const statusPage = async () =>
      read((await build(root)).out, "de/translation_status/index.html");
    const inState = (html, state) =>
      new RegExp(`data-state="${state}"[^]*?</section>`)
        .exec(html)[0]
        .match(/(?<=<a href=")[^"]+/g);
    const html = await statusPage();
    expect(inState(html, "stale")).toEqual(["/de/edited/", "/de/rewritten/"]);
    expect(inState(html, "missing")).toEqual(["/lacking/"]);
    expect(html).toContain("<ins>+And &lt;b&gt;less&lt;/b&gt;.");
    execFileSync("git", ["checkout", "content/edited"], { cwd: root, stdio: "pipe" });
    expect(inState(await statusPage(), "current")).toEqual([
      "/de/edited/",
      "/de/moved/",
      "/de/same/",
    ]);
  });

  test("without a repository, every state is unknown", async () => {
    const bare = makeSite({ ...page("A"), ...german("A", "1".repeat(40)) });
    expect(
      await succeeds(bare, "translations", "--content", "content", "--locale", "de=de"),
    ).toContain("in no git repository");
  });
});

test("ordinary pages stay current through moves that rewrite their relative links", async () => {
  const root = makeSite({
    ...CONFIG,
    "content/README.md": "# Home\n\n[a](guides/Start.md#top)",
    "content/guides/Start.md": "# Start\n\n[home](../README.md) [b](b.md) ![c](c.svg)",
    "content/guides/b.md": "# B\n\n[a](Start.md)",
    "content/guides/c.svg": SVG,
  });
  const head = `---\nl10n:\n  sourceCommit: "${commitAll(root)}"\n---\n`;
  writeFiles(root, { "de/README.md": head, "de/guides/Start.md": head, "de/guides/b.md": head });
  await succeeds(root, "move", "guides/Start", "intro");
  writeFiles(root, { "content/guides/b.md": "# B\n\n[a](../README.md)" });
  const rows = JSON.parse(await succeeds(root, "translations", "--format", "json"));
  expect(Object.fromEntries(rows.map(({ slug, state }) => [slug, state]))).toEqual({
    "": "current",
    intro: "current",
    "guides/b": "stale",
  });
});

test("`--strings` prints what a language lacks, in the form that its file takes", async () => {
  const root = makeSite({ ...page("A"), "it/_strings.yaml": "layout:\n  search: Cerca\n" });
  const print = () => succeeds(root, "translations", "--locale", "it=it", "--strings");
  const lacking = parse(await print());
  expect(lacking.layout.search).toBeUndefined();
  expect(lacking.search.found).toEqual({ one: "{count} result", other: "{count} results" });
  writeFiles(root, {
    "it/_strings.yaml": JSON.stringify({
      ...lacking,
      layout: { ...lacking.layout, search: "Cerca" },
    }),
  });
  expect(await print()).toBe("");
});

test("`new` starts the translation of a page or of a record, and overwrites neither", async () => {
  const root = makeSite({
    ...CONFIG,
    ...page(
      "Guides/One",
      "[a](/en-US/docs/Guides/One) https://example.org/en-US/docs/A",
      "title: One\npage-type: guide",
    ),
    "data/properties/glow.yaml": "syntax: auto\nsummary: Glows.\nvalues:\n  auto: By itself.\n",
    "de/_records.yaml": "# Kept.\ntop:\n  summary: Oben.",
  });
  const commit = commitAll(root);
  await succeeds(root, "new", "Guides/One", "--locale", "de");
  expect(read(root, "de/guides/one/index.md")).toBe(
    `---\ntitle: One\nslug: Guides/One\nl10n:\n  sourceCommit: ${commit}\n---\n\n[a](/de/docs/Guides/One) https://example.org/en-US/docs/A\n`,
  );
  await succeeds(root, "new", "glow", "--locale", "de");
  expect(read(root, "de/_records.yaml")).toBe(
    "# Kept.\ntop:\n  summary: Oben.\nglow:\n  summary: Glows.\n  values:\n    auto: By itself.\n",
  );
  const before = snapshot(join(root, "de"));
  for (const name of ["Guides/One", "glow"])
    expect((await propdef(root, "new", name, "--locale", "de")).stderr).toContain("left as it is");
  expect(snapshot(join(root, "de"))).toEqual(before);
});

describe("pages that go", () => {
  // As MDN has them: in two checkouts, which start at different depths.
  const LINKS =
    "[a](/de/docs/Web/CSS/Old#x) [b](/en-US/docs/Web/CSS/Old) [c](/de/web/css/old/) ![d](/de/web/css/old/own.svg)";
  const checkouts = () =>
    makeSite({
      ...translated("en/css/old/index.md", "slug: Web/CSS/Old", "## X"),
      ...translated("en/css/other/index.md", "slug: Web/CSS/Other"),
      "en/css/old/shared.svg": SVG,
      "en/css/_redirects.txt": "/en-US/docs/Web/CSS/Older\t/en-US/docs/Web/CSS/Old\n",
      ...translated(
        "de/web/css/older/index.md",
        "slug: Web/CSS/Older",
        "## Y\n\n![a](own.svg) ![b](shared.svg)",
      ),
      "de/web/css/older/own.svg": SVG,
      ...translated("de/web/css/other/index.md", "slug: Web/CSS/Other", LINKS),
      "de/_redirects.txt": "/de/docs/Alt\t/de/docs/Web/CSS/Old\n",
    });
  const FLAGS = ["--content", "en/css", "--locale", "de=de"];

  test("`move` takes translations along, with their files, links and redirects", async () => {
    const root = checkouts();
    const said = await succeeds(root, "move", "Web/CSS/Old", "Web/CSS/New", ...FLAGS);
    expect(said).toContain("Moved 1 page and 1 translation");
    expect(said).not.toContain("cannot be rewritten");
    expect(snapshot(join(root, "de"))).toEqual({
      "_redirects.txt": ["Alt", "Web/CSS/Old", "Web/CSS/Older"]
        .map((from) => `/de/docs/${from}\t/de/docs/Web/CSS/New\n`)
        .join(""),
      "web/css/new/index.md":
        "---\nslug: Web/CSS/New\n---\n## Y\n\n![a](own.svg) ![b](shared.svg)\n",
      "web/css/new/own.svg": SVG,
      "web/css/other/index.md": `---\nslug: Web/CSS/Other\n---\n${LINKS.replaceAll("Old", "New").replaceAll("old", "new")}\n`,
    });
    await succeeds(root, "check", "--strict", ...FLAGS);
  });

  test("`delete` takes them too, and says so", async () => {
    const root = checkouts();
    expect(
      await succeeds(root, "delete", "Web/CSS/Old", "--redirect", "Web/CSS/Other", ...FLAGS),
    ).toContain("Deleted de/web/css/older/index.md");
    expect(existsSync(join(root, "de/web/css/older/index.md"))).toBe(false);
    expect(read(root, "de/web/css/other/index.md")).toContain("[a](/de/docs/Web/CSS/Other#x)");
    expect(read(root, "de/_redirects.txt")).toContain("/de/docs/Alt\t/de/docs/Web/CSS/Other\n");
  });

  test("translations without a slug move to their original's new path", async () => {
    const root = makeSite({
      ...CONFIG,
      "content/a.md": "# A\n\n[b](b.md)",
      "content/b.md": "# B",
      "de/a.md": "# A\n\n[b](b.md)",
    });
    await succeeds(root, "move", "a", "deep/a");
    expect(read(root, "de/deep/a.md")).toBe("# A\n\n[b](../b.md)");
    expect(await check(root)).toEqual([]);
  });
});
