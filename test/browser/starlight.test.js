import { join } from "node:path";
import { expect, test } from "vitest";
import { astro, astroSite, INTEGRATION, OWN_CACHES, serve } from "../support/astro.js";
import { frameOf, styleOf, useBrowser } from "../support/browser.js";
import { propdef, read, REPOSITORY, snapshot, writeFiles } from "../support/sites.js";

const open = useBrowser();

/** The example, with `edit` applied to its config. */
function example(files = {}, edit = (config) => config) {
  const own = Object.entries(snapshot(join(REPOSITORY, "examples/starlight"))).filter(
    ([path]) => !/^(dist|node_modules|\.astro)/.test(path),
  );
  const root = astroSite({
    ...Object.fromEntries(own),
    "package.json": '{ "type": "module", "dependencies": { "@astrojs/starlight": "*" } }',
    ...files,
  });
  const config = read(root, "astro.config.mjs")
    .replace('"propdef"', INTEGRATION)
    .replace("export default {", `$& ${OWN_CACHES}`);
  writeFiles(root, { "astro.config.mjs": edit(config) });
  return root;
}

async function walkThrough({ origin, visit }) {
  const tab = await open(`${origin}/guides/install/`);
  await tab.getByRole("link", { name: "--lantern-ink" }).click();
  await tab.locator(".sidebar").getByRole("link", { name: "Theming" }).click();
  await tab.waitForURL(`${origin}/css/theming/`);
  await expect
    .poll(async () => styleOf((await frameOf(tab)).locator("p"), "color"))
    .toBe("rgb(72, 61, 139)");
  await tab.getByRole("button", { name: "Search" }).click();
  await tab.getByRole("combobox").fill("lantern-ink");
  expect(await tab.getByRole("option").first().getAttribute("href")).toBe("/css/--lantern-ink/");
  await tab.goto(`${origin}/css/skins/`);
  await tab.getByRole("link", { name: "Install Lantern" }).click();
  await tab.waitForURL(`${origin}/guides/install/`);

  expect(await visit("/")).toMatch(/^200 .*made-up design system/s);
  expect(await visit("/css/")).toMatch(/^200 .*<title>Lantern CSS<\/title>/s);
  expect(await visit("/nothing/")).toMatch(/^404 .*content="Starlight/s);
  expect(await visit("/theming/")).toMatch(/^404 .*content="Starlight/s);
}

test("the example builds, with the reference inside its prefix and in the site's sitemap", async () => {
  const root = example({ "reference/stray.md": "[Gone](/guides/gone/)" });
  const { code, stdout, stderr } = await astro(root, "build").finished;
  expect([code, (stdout + stderr).match(/\[propdef\] \S+:\d+:\d+.*/g)]).toEqual([
    0,
    [expect.stringMatching(/stray\.md:1:8 .*`\/guides\/gone\/`/)],
  ]);
  const written = read(root, "dist/.propdef-files").trim().split("\n");
  expect(written.filter((path) => !path.startsWith("css/"))).toEqual([".nojekyll"]);
  expect(written).toContain("css/404.html");
  expect(read(root, "dist/sitemap-0.xml").match(/(?<=docs\.example)[^<]+/g)).toEqual(
    expect.arrayContaining(["/", "/guides/install/", "/css/", "/css/theming/"]),
  );
  await walkThrough(await serve(root, "preview"));
  expect(await propdef(root, "check", "--strict")).toMatchObject({ code: 0 });
});

test("the example's dev server serves both, and has the reference's 404 inside the prefix", async () => {
  const server = await serve(example(), "dev");
  await server.visit("/guides/install/");
  await walkThrough(server);
  expect(await server.visit("/css/nothing/")).toMatch(/^404 .*Page not found · Lantern CSS/s);
  expect(server.output.stdout + server.output.stderr).not.toContain("[propdef]");
});

test("without a prefix, a page that both have is the site's, as its pages come and go", async () => {
  const root = example(
    { "reference/guides/install.md": "Ours.", "reference/later.md": "Ours." },
    (config) => config.replace('prefix: "css/",', ""),
  );
  const { visit } = await serve(root, "dev");
  expect(await visit("/")).toContain("made-up design system");
  expect(await visit("/guides/install/")).toContain("lantern.css");
  expect(await visit("/theming/")).toMatch(/^200 .*Install Lantern/s);
  expect(await visit("/later/")).toContain("Ours.");
  writeFiles(root, { "src/content/docs/later.md": "---\ntitle: Later\n---\nTheirs." });
  await expect.poll(() => visit("/later/")).toContain("Theirs.");

  const { code, stdout, stderr } = await astro(root, "build").finished;
  expect([code, stdout + stderr]).toEqual([0, expect.stringContaining("This page is left out")]);
  expect(read(root, "dist/guides/install/index.html")).toContain("lantern.css");
  expect(read(root, "dist/index.html")).toContain("made-up design system");
});

test("the preview works where every one of the site's URLs starts with a language", async () => {
  const root = example({ "src/content/docs/en/index.md": "---\ntitle: Hello\n---" }, (config) =>
    config.replace(
      /sidebar: .*/,
      'defaultLocale: "en", locales: { en: { label: "English" }, de: { label: "Deutsch" } },',
    ),
  );
  const { visit } = await serve(root, "dev");
  expect(await visit("/en/")).toMatch(/^200 .*Hello/s);
  expect(await visit("/css/theming/")).toMatch(/^200 .*Install Lantern/s);
});
