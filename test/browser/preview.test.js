import { once } from "node:events";
import { get } from "node:http";
import { afterAll, beforeAll, expect, test } from "vitest";
import { frameOf, styleOf, useBrowser } from "../support/browser.js";
import { config, fence, makeSite, page, start, SVG, token, writeFiles } from "../support/sites.js";

const body = (text, color = "teal") =>
  `${"Filler.\n\n".repeat(60)}${text}\n\n![Dot](dot.svg)\n\n${fence("html", '<p>Hi</p><img src="dot.svg" alt="">')}${fence("css", `p { color: ${color} }`)}{{EmbedLiveSample}}\n\n{{cssinfo("glow")}}\n\n{{csssyntax("glow")}}`;

const root = makeSite({
  ...config(
    "{ samples: { css: ['./kit.css'] }, remarkPlugins: [() => (_, file) => void console.log(`compiled ${file.path}`)] }",
  ),
  ...page("Guide", body("First.")),
  ...page("Untouched", "## Far off\n\nA lighthouse."),
  ...page("Linking", "[a](/untouched/#far-off)\n[b](/changing/#later)"),
  ...page("Changing"),
  "content/plans.md": "---\ndraft: true\n---\n[Terms](LICENSE)",
  "content/LICENSE": "Free.",
  ...page("Advice", fence("css example-bad", "top: 0;")),
  "content/guide/dot.svg": SVG,
  "data/properties/glow.yaml": "syntax: none | soft\ninitial: none",
  ...page("Themed", `${fence("html", "<p>Hi</p>")}{{EmbedLiveSample}}\n\n{{CSSPreview("--ink")}}`),
  ...token("--ink", { default: "teal" }),
  "kit.css": "p { color: var(--ink) }",
  "secret.txt": "TOP-SECRET",
});
const open = useBrowser();
let server;
let url;

beforeAll(async () => {
  server = start(root, ["dev", "--port", "0", "--base", "/ref/"]);
  await once(server.child.stdout, "data");
  [url] = /http\S+/.exec(server.output.stdout);
});
afterAll(() => server?.child.kill());

async function openLive(path) {
  const tab = await open(url + path);
  await tab.waitForLoadState("networkidle");
  const shows = (selector) =>
    expect.poll(() => tab.locator(selector).first().textContent({ timeout: 2000 }));
  return { tab, shows };
}

test("a redirect keeps the query", async () => {
  const response = await fetch(`${url}Guide?from=mail`, { redirect: "manual" });
  expect(response.headers.get("location")).toBe("/ref/guide/?from=mail");
});

test("left idle, it finds words and checks fragments on other pages, and a save compiles no other page", async () => {
  const { tab, shows } = await openLive("linking/");
  const found = (query) =>
    expect.poll(async () => {
      await tab.getByRole("combobox").fill("");
      await tab.getByRole("combobox").fill(query);
      return tab.getByRole("option").first().getAttribute("href", { timeout: 1000 });
    });
  await shows("#pd-problems").toMatch(/1 problem.*index\.md:5:5 warning .*has no #later/s);
  await tab.getByRole("button", { name: "Search" }).click();
  await found("lighthouse").toBe("/ref/untouched/#far_off");

  writeFiles(root, page("Changing", "## Later\n\nA windmill."));
  await found("windmill").toBe("/ref/changing/#later");
  expect(await tab.locator("#pd-problems").isHidden()).toBe(true);
  writeFiles(root, page("Changing"));
  await shows("#pd-problems").toContain("has no #later");
  expect(server.output.stdout.match(/compiled .*untouched/g)).toHaveLength(1);
  await tab.close();
});

test("a page that is slow to load learns of what changed meanwhile", async () => {
  const [watcher, late] = [await openLive("linking/"), await openLive("plans/")];
  await watcher.shows("#pd-problems").toContain("has no #later");
  const { promise: released, resolve: release } = Promise.withResolvers();
  await late.tab.route("**/client/preview.ts*", (route) => released.then(() => route.fallback()));
  await late.tab.goto(`${url}linking/`, { waitUntil: "commit" });
  await late.shows("#pd-problems").toContain("has no #later");

  writeFiles(root, page("Changing", "## Later"));
  await watcher.shows("#pd-problems").toContain("0 problems");
  await late.shows("#pd-problems").toContain("has no #later");
  release();
  await late.shows("#pd-problems").toContain("0 problems");
  await Promise.all([watcher.tab.close(), late.tab.close()]);
});

test("a gallery changes only in the rows of the tokens that change", async () => {
  const shade = (name, value) => token(name, { default: value, groups: ["Shades"] });
  writeFiles(root, { ...shade("--a", "1px"), ...shade("--b", "2px"), ...shade("--c", "3px") });
  const path = "web/css/reference/groups/shades/";
  await expect.poll(async () => (await fetch(url + path)).text()).toContain("--c");
  const { tab, shows } = await openLive(path);
  const rows = tab.locator("[data-block=gallery] > ul > li");
  await rows.evaluateAll((all) => all.forEach((row) => (row.wasThere = true)));

  writeFiles(root, { ...shade("--b", "22px"), "data/properties/--c.yaml": null });
  await shows("[data-block=gallery]").toMatch(/--a.*1px.*--b.*22px(?!.*--c)/s);
  expect(await rows.evaluateAll((all) => all.map((row) => row.wasThere))).toEqual([
    true,
    undefined,
  ]);
  writeFiles(root, { ...shade("--b", "2px"), ...shade("--c", "3px") });
  await shows("[data-block=gallery]").toMatch(/--a.*--b\D*2px.*--c.*3px/s);
  await tab.close();
});

test("a draft is shown, and says that it is one", async () => {
  const { tab, shows } = await openLive("plans/");
  await shows("[data-block=draft]").toContain("only the preview");
  await tab.getByRole("link", { name: "Terms" }).click();
  await shows("body").toBe("Free.");
  await tab.close();
});

test("scripts and styles have their words in the preview too", async () => {
  const { tab } = await openLive("advice/");
  await tab.getByRole("button", { name: "Copy" }).waitFor();
  const verdict = await tab
    .locator("pre")
    .evaluate((block) => getComputedStyle(block, "::before").content);
  expect(verdict).toBe(`"✕ Don't"`);
  await tab.close();
});

test("a saved token shows in its picture and in samples, and so does the samples' style sheet", async () => {
  const { tab, shows } = await openLive("themed/");
  const inSample = (property) =>
    expect.poll(async () => styleOf((await frameOf(tab)).locator("p"), property));
  await inSample("color").toBe("rgb(0, 128, 128)");
  writeFiles(root, token("--ink", { default: "red" }));
  await shows(".resolved code").toBe("red");
  await inSample("color").toBe("rgb(255, 0, 0)");
  writeFiles(root, { "kit.css": "p { top: 1px }" });
  await inSample("top").toBe("1px");
  await tab.close();
});

test("saves update the open page and keep its place; a broken file shows its error and recovers", async () => {
  const { tab, shows } = await openLive("guide/");
  const frame = await frameOf(tab);
  await expect.poll(() => frame.locator("img").evaluate((image) => image.naturalWidth)).toBe(40);
  await tab.evaluate(() => scrollTo(0, 2000));

  writeFiles(root, page("Guide", body("Second. {{nope}}", "red")));
  await shows("article").toContain("Second.");
  await shows("#pd-problems").toMatch(/content\/guide\/index\.md:124:9 warning There is no macro/);
  await expect.poll(() => styleOf(frame.locator("p"), "color")).toBe("rgb(255, 0, 0)");

  writeFiles(root, { "content/guide/index.md": "---\nslug: Guide\ntitle: [a\nstatus: [" });
  await shows("#pd-problems").toContain("index.md:1:1 error");
  writeFiles(root, {
    ...page("Guide", body("Third.")),
    "data/properties/glow.yaml": "syntax: none\ninherted: yes",
  });
  await shows("#pd-problems").toContain("glow.yaml:2:1 error");
  writeFiles(root, { "data/properties/glow.yaml": "syntax: none | soft\ninitial: soft" });
  await shows("[data-block=formal-definition]").toContain("soft");
  await expect.poll(() => tab.locator("#pd-problems").isHidden()).toBe(true);

  writeFiles(root, {
    "sidebars/main.yaml": "sidebar:\n  - { title: Fresh group, children: [/Guide] }",
  });
  await shows(".sidebar").toContain("Fresh group");
  writeFiles(root, { "content/guide/dot.svg": SVG.replace('width="40"', 'width="80"') });
  await expect
    .poll(() => tab.locator("article img").evaluate((image) => image.naturalWidth))
    .toBe(80);
  expect(await tab.evaluate(() => scrollY)).toBe(2000);
  expect(tab.seen.errors).toEqual([]);
});

test("an open page follows adding, renaming and deleting", async () => {
  const { tab, shows } = await openLive("later/");
  await shows("h1").toBe("Page not found");
  writeFiles(root, page("Later", "Here now."));
  await shows("article").toContain("Here now.");
  await tab.waitForLoadState("networkidle");
  writeFiles(root, { "content/later/index.md": "---\nslug: Renamed\n---\nMoved." });
  await tab.waitForURL(`${url}renamed/`);
  await shows("article").toContain("Moved.");
  await tab.waitForLoadState("networkidle");
  writeFiles(root, { "content/later/index.md": null });
  await shows("h1").toBe("Page not found");
});

test("name search, the value box and the editor work in the preview", async () => {
  const { tab } = await openLive("guide/");
  await tab.getByText("Test a value").click();
  await tab.getByRole("button", { name: "soft" }).click();
  await tab.getByRole("button", { name: "Edit" }).click();
  await tab.getByLabel("CSS code").waitFor();
  await tab.getByRole("button", { name: "Search" }).click();
  await tab.getByRole("combobox").fill("glow");
  expect(await tab.getByRole("option").first().getAttribute("href")).toBe(
    "/ref/web/css/reference/properties/glow/",
  );
  expect(tab.seen.errors).toEqual([]);
});

test("requests cannot read outside the site's folders", async () => {
  const { port } = new URL(url);
  const fetchRaw = (path, headers) =>
    new Promise((resolve) =>
      get({ host: "127.0.0.1", port, path, headers }, async (response) =>
        resolve((await response.toArray()).join("")),
      ),
    );
  for (const path of [
    "/ref/../secret.txt",
    "/ref/guide/..%2f..%2fsecret.txt",
    "/ref/secret.txt",
    `/@fs${root}/secret.txt`,
    `/ref/@fs${root}/secret.txt?raw`,
  ]) {
    expect(await fetchRaw(path), path).not.toContain("TOP-SECRET");
  }
  expect(await fetchRaw("/ref/guide/dot.svg")).toContain("<circle");
  expect(await fetchRaw("/ref/guide/dot.svg", { host: "other.example" })).not.toContain("<circle");
});

test("a record's page says how to write one by hand, follows its stage, and is found by its terms", async () => {
  writeFiles(root, {
    "data/properties/--tint.yaml":
      "syntax: <color>\nterms: [wash of paint]\nexamples: [red, 1px]\ndemo: own",
    "data/stages/own.yaml": "html: <p>One</p>",
  });
  const path = "web/css/reference/properties/--tint/";
  await expect.poll(async () => (await fetch(url + path)).status).toBe(200);
  const { tab, shows } = await openLive(path);
  await shows("[data-block=authoring]").toContain("propdef new -- '--tint'");
  await shows("#pd-problems").toMatch(/--tint\.yaml:3:\d+ warning .*1px does not fit/);
  writeFiles(root, { "data/stages/own.yaml": "html: <p>Two</p>" });
  await (await frameOf(tab)).getByText("Two").waitFor();
  await tab.keyboard.press("Control+k");
  await tab.getByRole("combobox").fill("paint wash");
  await shows("dialog a").toContain("--tint");
  await tab.close();
});
