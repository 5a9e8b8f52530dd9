import { expect, test } from "vitest";
import { contrastsOf } from "../../src/tokens/colors.ts";
import { styleOf, useSite } from "../support/browser.js";
import { config, fence, makeSite, page, REF } from "../support/sites.js";

const compat = (extra = "") => `__compat: { support: { press: { version_added: 3.2${extra} } } }`;
const cells = (text) => `|${Array.from({ length: 9 }, (_, n) => text(n)).join("|")}|`;
const LONG = "Filler.\n\n".repeat(60);

const site = useSite(() =>
  makeSite({
    ...config('{ editUrl: "https://git.example/edit" }'),
    "data/properties/glow.yaml": "syntax: none | soft || <length [0,∞]>#{1,2} && <ring>",
    "data/types.yaml": "ring: { syntax: thin | thick }",
    "data/support.yaml": `targets:\n  press: { name: Press }\ncss:\n  properties:\n    glow:\n      ${compat(', partial_implementation: true, notes: "Only <b>black</b>."')}\n      one:\n        ${compat()}\n        two:\n          ${compat()}\n          three:\n            ${compat()}`,
    ...page(`${REF}/Properties/top`, "{{csssyntax}}", "page-type: css-property"),
    ...page(`${REF}/Selectors/:is`, "Matches any.", "page-type: css-pseudo-class"),
    ...page(
      "Guide",
      `## First\n\n${fence("css", "top: 0;")}${LONG}## Syntax\n\nThe lighthouse is painted.\n\n${LONG}`,
      "title: A guide",
    ),
    ...page(
      "Wide",
      `${cells((n) => `Column${n}`)}\n${cells(() => "-")}\n${cells((n) => `\`unbreakable_name_${n}\``)}\n\n{{Compat("css.properties.top")}}\n\n{{CSSSerializationTable}}`,
    ),
    ...page(
      "Drawn",
      `<svg id="axis" height="30"><text y="20">axis</text><path d="M0 25h90" stroke="black"/></svg> <svg id="icon" height="30"><text y="20">icon</text><path d="M0 25h90" stroke="currentColor"/></svg>

<span id="inked" style="color: navy">Navy</span> <span id="tinted" style="background: #ffe">Tinted</span> <span id="night" style="background-color: #123">Night</span> <span id="red" style="color: red">Red</span>

<svg id="chalk" height="30"><text y="20" fill="#fff">chalk</text></svg>

<div style="background: #000"><svg id="board" height="30"><text y="20" fill="#fff">board</text><path d="M0 25h90" stroke="red"/></svg></div>

<table><tr><td id="cell" bgcolor="#ffe">Cell</td></tr></table>`,
    ),
    ...page("Fill", "", "browser-compat: css.properties.fill"),
    ...page("Table", "{{CSSSyntaxTable}}"),
    ...Object.assign(
      {},
      ...Array.from({ length: 40 }, (_, n) =>
        page(`${REF}/Values/k${n + 10}`, "", "page-type: css-keyword"),
      ),
    ),
    "content/_redirects.txt":
      "/en-US/docs/Old_guide\t/en-US/docs/Guide\n/tabbed\t/guide/?tab=2#syntax",
  }),
);
const GLOW = "web/css/reference/properties/glow/";

test("without scripts, the compat table has headers, words, and notes within reach", async () => {
  const tab = await site.open(GLOW, { javaScriptEnabled: false });
  const table = tab.locator("[data-block=compat]");
  expect(await table.locator("caption").textContent()).toBe("Support for css.properties.glow");
  expect(await table.getByRole("rowheader").allTextContents()).toEqual([
    "glow",
    "one",
    "two",
    "three",
  ]);
  expect(await table.getByRole("columnheader", { name: "Press" }).count()).toBe(1);
  expect(await table.getByRole("cell", { name: "Supported 3.2", exact: true }).count()).toBe(3);
  expect(await table.getByText("Only black.").isVisible()).toBe(false);
  await table.getByRole("button", { name: "Partial support 3.2 has notes" }).click();
  expect(await table.getByText("Only black.").isVisible()).toBe(true);
});

test("an old URL keeps its query and fragment, and arrives without scripts too", async () => {
  await (await site.open("old_guide/?a=1#syntax")).waitForURL(`${site.url}guide/?a=1#syntax`);
  await (await site.open("tabbed/?a=1#x")).waitForURL(`${site.url}guide/?tab=2&a=1#syntax`);
  const plain = await site.open("old_guide/", { javaScriptEnabled: false });
  await expect.poll(() => plain.url()).toBe(`${site.url}guide/`);
});

test("the 404 page recovers MDN's spelling, and suggests near names", async () => {
  await (
    await site.open(`en-US/docs/${REF}/Selectors/:is?a=1#x`)
  ).waitForURL(`${site.url}web/css/reference/selectors/_colon_is/?a=1#x`);
  await (await site.open("en-US/docs/Web/CSS/glow?a=1")).waitForURL(`${site.url}${GLOW}?a=1`);
  const tab = await site.open("web/css/glwo/");
  expect(await tab.locator("page-finder a").first().getAttribute("href")).toBe(`/ref/${GLOW}`);
});

test("search opens from the keyboard, puts names first, and finds words", async () => {
  const tab = await site.open("table/");
  await tab.keyboard.type("/is");
  await expect.poll(() => tab.getByRole("option").first().textContent()).toContain(":is()");
  await tab.keyboard.press("Escape");
  await tab.keyboard.press("Control+k");
  await tab.getByRole("combobox").fill("k1");
  await tab.getByRole("option", { name: "k11" }).waitFor();
  await tab.keyboard.press("ArrowDown");
  expect(await tab.getByRole("option", { selected: true }).textContent()).toContain("k11");
  await tab.getByRole("combobox").fill("thick");
  await tab.getByRole("option", { name: /glow.*Keywords/ }).waitFor();
  await tab.getByRole("combobox").fill("painting lighth");
  await tab.keyboard.press("Enter");
  await tab.waitForURL(`${site.url}guide/#syntax`);
});

test("the diagram and the value box load on demand, and explain a value", async () => {
  const tab = await site.open(GLOW);
  const hasGrammars = () => tab.seen.requests.some((url) => url.endsWith("grammars.json"));
  expect(hasGrammars()).toBe(false);
  await tab.getByText("Railroad diagram").click();
  await tab.locator(".railroad svg").first().waitFor();
  expect(await tab.locator(".railroad .note").allTextContents()).toEqual([
    "one or more, each once, in any order",
    "all, each once, in any order",
    "1 to 2 times",
  ]);
  expect(await tab.locator(".railroad a", { hasText: "<length" }).getAttribute("href")).toMatch(
    /Values\/length$/,
  );

  await tab.getByText("Test a value").click();
  const [input, box] = [tab.getByLabel("glow:"), tab.locator(".value-box")];
  await input.fill("thick 2px");
  expect(await box.locator("li").allTextContents()).toEqual([
    "thick matches <ring> › keyword",
    "2px matches <length [0,∞]>",
  ]);
  expect(await box.textContent()).toContain("This browser rejects it.");
  await input.fill("soft loud");
  expect(await box.locator("mark").textContent()).toBe("loud");
  await box.getByRole("button", { name: "soft" }).click();
  expect(await box.textContent()).toContain("The grammar accepts");
  expect([hasGrammars(), tab.seen.errors]).toEqual([true, []]);
});

test("the rest of the sidebar is reachable with and without scripts", async () => {
  const tab = await site.open("guide/");
  const sidebar = tab.getByRole("navigation", { name: "Site" });
  expect(await sidebar.getByText("k49").count()).toBe(0);
  await sidebar.getByText("Keywords").click();
  await sidebar.getByRole("link", { name: "k49" }).click();
  // Until the page's script has loaded, the link leads to the site map.
  await tab.waitForURL("**/k49/");
  await sidebar.getByRole("link", { name: "Show 15 earlier" }).click();
  await sidebar.getByRole("link", { name: "k10" }).waitFor();
  expect(await sidebar.locator("[aria-current]").textContent()).toBe("k49");

  const plain = await site.open("guide/", {
    javaScriptEnabled: false,
    viewport: { width: 375, height: 700 },
  });
  await plain.getByRole("button", { name: "Menu" }).click();
  await plain.getByRole("link", { name: "Keywords" }).click();
  expect(await plain.locator(":target a").count()).toBe(40);
});

test("contents follow the scroll, code copies, and the page links to its source", async () => {
  const tab = await site.open("guide/", { permissions: ["clipboard-read", "clipboard-write"] });
  await tab.locator("pre").hover();
  await tab.getByRole("button", { name: "Copy" }).click();
  expect(await tab.evaluate(() => navigator.clipboard.readText())).toBe("top: 0;");
  await tab.locator("#syntax").evaluate((node) => node.scrollIntoView());
  await expect.poll(() => tab.locator(".contents [aria-current]").textContent()).toBe("Syntax");
  expect(await tab.getByRole("link", { name: "Edit this page" }).getAttribute("href")).toBe(
    "https://git.example/edit/guide/index.md",
  );
  await tab.emulateMedia({ media: "print" });
  expect(await tab.locator(".site-header:visible, .sidebar:visible").count()).toBe(0);
});

test("a chosen theme holds before any script file has loaded", async () => {
  const tab = await site.open("guide/");
  await tab.getByRole("button", { name: "light and dark" }).click();
  await tab.route("**/*.js", (route) => route.abort());
  await tab.reload();
  expect(await styleOf(tab.locator("html"), "color-scheme")).toBe("dark");
});

test("a long table filters as the reader types", async () => {
  const tab = await site.open("table/");
  await tab.getByLabel("Filter").fill("soft");
  expect(await tab.locator("tbody th:visible").allTextContents()).toEqual(["glow"]);
});

test("every column of a table fits on A4", async () => {
  const tab = await site.open("wide/", { viewport: { width: 700, height: 1000 } });
  await tab.emulateMedia({ media: "print" });
  const ends = await tab
    .locator("table")
    .evaluateAll((tables) => tables.map((table) => table.getBoundingClientRect().right <= 700));
  expect(ends).toEqual([true, true, true]);
});

test.each(["light", "dark"])(
  "what an author drew or colored is legible in %s",
  async (colorScheme) => {
    const tab = await site.open("drawn/", { colorScheme });
    const contrasts = await tab.locator("article [id]").evaluateAll((nodes) => {
      const groundOf = (node) => {
        const color = getComputedStyle(node).backgroundColor;
        return color.startsWith("rgba") ? groundOf(node.parentElement) : color;
      };
      return nodes.map((node) => {
        const text = node.querySelector("text");
        return [
          node.id,
          text ? getComputedStyle(text).fill : getComputedStyle(node).color,
          groundOf(node),
        ];
      });
    });
    expect(contrasts).toHaveLength(9);
    const lightness = (color) => contrastsOf(color)[1].ratio;
    for (const [id, ...colors] of contrasts) {
      const [low, high] = colors.map(lightness).sort((a, b) => a - b);
      expect(high / low, id).toBeGreaterThan(3);
    }
    expect(await styleOf(tab.locator("#chalk"), "print-color-adjust")).toBe("exact");
    expect(await styleOf(tab.locator("#icon"), "background-color")).toBe("rgba(0, 0, 0, 0)");
  },
);

test("a date that is only the earliest known one says so", async () => {
  const banner = (await site.open("fill/")).locator("[data-block=baseline]");
  expect(await banner.innerText()).toMatch(/since \w+ \d+ or earlier\./);
});
