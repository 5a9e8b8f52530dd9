import axe from "axe-core";
import { expect, test } from "vitest";
import { frameOf, styleOf, useSite } from "../support/browser.js";
import { build, config, fence, makeSite, page, SVG, token } from "../support/sites.js";

const DRAWN = {
  ink: ["oklch(0.5 0.1 200)", "background-color", "oklch(0.5 0.1 200)"],
  "ink-hsl": ["0 100% 50%", "background-color", "rgb(255, 0, 0)"],
  gap: ["calc(2 * 1.5rem)", "width", "48px"],
  pull: ["-4px", "width", "4px"],
  radius: ["0.5rem", "border-top-left-radius", "8px"],
  "font-size": ["2rem", "font-size", "32px"],
  "font-weight": ["700", "font-weight", "700"],
  face: ['"Some Face", serif', "font-family", '"Some Face", serif'],
  lift: ["0 1px 2px red", "box-shadow", "rgb(255, 0, 0) 0px 1px 2px 0px"],
  sky: [
    "linear-gradient(red, blue)",
    "background-image",
    "linear-gradient(rgb(255, 0, 0), rgb(0, 0, 255))",
  ],
  snap: ["ease-in", "transition-timing-function", "ease-in"],
};
const HOSTILE = [
  "url(https://stranger.example/a.png)",
  'image-set("https://stranger.example/a.png" 1x)',
  "u\\72l(https://stranger.example/a.png)",
  "red; position: fixed; inset: 0",
  'red" onmouseover="alert(1)',
  "</style><script>alert(1)</script>",
  "red } body { display: none",
  "0 0 0 9999px red",
  "99999px",
];
const PREVIEWS = ["image", "color", "shadow", "font-size", "length", "border"];

const site = useSite(() =>
  makeSite(
    Object.assign(
      {
        ...config(
          `{ generatedPath: "tokens", rules: { "token-value": false }, samples: { css: ["kit/kit.css"], js: ["./old.js", "./new.js"] } }`,
        ),
        "node_modules/kit/kit.css": '@import "./more.css";',
        "node_modules/kit/more.css": ".kit { --text: teal; mask-image: url(dot.svg) }",
        "node_modules/kit/dot.svg": SVG,
        "old.js": 'var word = "classic";',
        "new.js":
          'import { tag } from "./tag.js"; customElements.define(tag, class extends HTMLElement {});',
        "tag.js": 'export const tag = "my-card";',
        ...token("--base", { groups: ["Themed"], default: "#000", themes: { dark: "#fff" } }),
        ...token("--text", { groups: ["Themed"], default: "var(--base)" }),
        ...token("--both", { groups: ["Schemes"], default: "light-dark(#000, #fff)" }),
        ...page(
          "Sample",
          fence(
            "html",
            '<p>A</p><p data-theme="dark">B</p><p class="kit">C</p><my-card></my-card>',
          ) +
            fence("css", "p { color: var(--text) }") +
            fence(
              "js",
              "document.body.dataset.seen = [word, document.querySelector('my-card').matches(':defined'), document.styleSheets.length];",
            ) +
            "{{EmbedLiveSample}}",
        ),
      },
      ...Object.entries(DRAWN).map(([name, [value]]) =>
        token(`--${name}`, { groups: ["Drawn"], default: value }),
      ),
      ...PREVIEWS.flatMap((preview) =>
        HOSTILE.map((value, n) =>
          token(`--a-${preview}-${n}`, { groups: ["Hostile"], preview, default: value }),
        ),
      ),
    ),
  ),
);

test("each kind of token is drawn with its value, without scripts", async () => {
  const tab = await site.open("tokens/drawn/", { javaScriptEnabled: false });
  for (const [name, [, property, expected]] of Object.entries(DRAWN)) {
    const row = tab
      .getByRole("listitem")
      .filter({ has: tab.getByRole("link", { name: `--${name}`, exact: true }) });
    expect(await styleOf(row.locator('[data-block="preview"]'), property), name).toBe(expected);
  }
  expect(await tab.locator("main svg path").getAttribute("d")).toContain("C42 100");
  expect(await tab.locator("[data-copy]:visible").count()).toBe(0);
});

test.each(["--text", "--both"])(
  "the themes of %s stand side by side, whatever the reader's theme",
  async (name) => {
    const tab = await site.open(`tokens/${name}/`, {
      colorScheme: "dark",
      viewport: { width: 375, height: 700 },
    });
    const previews = await tab.locator('[data-block="preview"]').all();
    expect(await Promise.all(previews.map((each) => styleOf(each, "background-color")))).toEqual([
      "rgb(0, 0, 0)",
      "rgb(255, 255, 255)",
    ]);
    const [light, dark] = await Promise.all(previews.map((each) => each.boundingBox()));
    expect(light.y).toBe(dark.y);
    expect(await tab.locator('[data-block="token"]').innerText()).toMatch(
      /21.00:1 on white[^]*1.00:1 on black[^]*1.00:1 on white/,
    );
  },
);

test("a click copies a token", async () => {
  const tab = await site.open("tokens/themed/", {
    permissions: ["clipboard-read", "clipboard-write"],
  });
  await tab.getByRole("button", { name: "Copy var(--text)" }).click();
  await tab.getByText("Copied").waitFor();
  expect(await tab.evaluate(() => navigator.clipboard.readText())).toBe("var(--text)");
});

test("a stranger's value draws inside its box, and does nothing else", async () => {
  const tab = await site.open("tokens/hostile/", { viewport: { width: 375, height: 700 } });
  await tab.waitForLoadState("networkidle");
  expect(tab.seen.requests.filter((url) => !url.startsWith(site.url))).toEqual([]);
  const found = await tab.evaluate(() => ({
    width: document.documentElement.scrollWidth,
    handlers: document.querySelectorAll("[onmouseover], main script:not([src], [type=module])")
      .length,
    boxes: [...document.querySelectorAll('[data-block="preview"]')].map((node) => ({
      position: getComputedStyle(node).position,
      isClipped: /strict|paint/.test(getComputedStyle(node.parentElement).contain),
      isSmall: node.parentElement.offsetHeight < 200,
    })),
  }));
  expect(found).toMatchObject({ width: 375, handlers: 0 });
  expect(new Set(found.boxes.map(JSON.stringify))).toEqual(
    new Set(['{"position":"static","isClipped":true,"isSmall":true}']),
  );
  expect(await tab.locator("main").innerText()).toContain("</style><script>alert(1)</script>");
});

test("samples have the tokens and their themes, and the site's own styles and scripts", async () => {
  const tab = await site.open("sample/");
  const frame = await frameOf(tab);
  await expect.poll(() => frame.locator("body").getAttribute("data-seen")).toBe("classic,true,1");
  const colors = await Promise.all(
    (await frame.locator("p").all()).map((each) => styleOf(each, "color")),
  );
  expect(colors).toEqual(["rgb(0, 0, 0)", "rgb(255, 255, 255)", "rgb(0, 128, 128)"]);
  expect(await styleOf(frame.locator(".kit"), "mask-image")).toMatch(/^url\("data:/);

  await tab.getByRole("button", { name: "Edit" }).click();
  await tab.getByLabel("CSS code").fill("p { background: var(--text) }");
  await expect
    .poll(() => styleOf(frame.locator(".kit"), "background-color"))
    .toBe("rgb(0, 128, 128)");
  expect(tab.seen.errors).toEqual([]);
});

test("a script that cannot be bundled stops the build, and is named", async () => {
  const root = makeSite({
    ...config('{ samples: { js: ["./a.js"] } }'),
    "a.js": 'import "./lost.js";',
    ...page("Guide"),
  });
  expect((await build(root)).diagnostics).toMatchObject([
    { file: "a.js", severity: "error", message: expect.stringContaining("lost.js") },
  ]);
});

test.each([
  ["light", 375],
  ["dark", 1400],
])("token pages are accessible in %s at %i px", async (colorScheme, width) => {
  for (const path of ["", "tokens/drawn/", "tokens/--text/", "tokens/--base/"]) {
    const tab = await site.open(path, { colorScheme, viewport: { width, height: 800 } });
    await tab.evaluate(axe.source);
    const { violations } = await tab.evaluate(() => window.axe.run());
    expect(
      violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`),
      path,
    ).toEqual([]);
    expect(await tab.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  }
});
