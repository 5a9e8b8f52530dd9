import { expect, test } from "vitest";
import { frameOf, styleOf, useSite } from "../support/browser.js";
import { fence, makeSite, page, SVG } from "../support/sites.js";

const sample = (slug, { html = "<p>Text</p>", css = "", js = "", height = 60 }) =>
  page(
    slug,
    `${fence("html", html)}${fence("css", css)}${js && fence("js", js)}{{EmbedLiveSample("", "", ${height})}}\n\n{{LiveSampleLink("sect", "Open")}}`,
  );
const choice = (css) => fence("css interactive-example-choice", css);

const site = useSite(() =>
  makeSite({
    ...sample("Layers", {
      html: '<p class="note">Text</p><svg></svg>',
      css: "@layer low { .note { color: teal } body { margin: 3px } svg { display: inline } }",
      js: "document.body.dataset.first = document.styleSheets[0].cssRules[0].name;",
    }),
    ...sample("Files", {
      html: '<div></div><p>Text</p><img src="dot.svg" alt="">',
      css: 'div { float: left; width: 40px; height: 40px; mask-image: url("dot.svg"); shape-outside: url(dot.svg) }\n@font-face { font-family: F; src: url(f.woff2) }',
    }),
    "content/files/dot.svg": SVG,
    "content/files/f.woff2": "not a real font",
    ...sample("Tricky", {
      html: '<a href="#x">Go</a><p id="x">Text</p>',
      css: ':target { color: teal } p::after { content: "</style>" }',
      js: 'const text = "</script><!-- <script>"; document.body.dataset.text = text;',
    }),
    ...sample("Tall", { css: "p { height: 500px; margin: 0 }" }),
    ...sample("Viewport", { css: "p { height: 100vh; margin: 20px }", height: 200 }),
    ...sample("Origin", { js: "document.querySelector('p').textContent = origin;" }),
    ...page(
      "Choices",
      `{{InteractiveExample("Demo")}}\n${choice("opacity: 0.4; rotate: sideways;")}${choice("color: teal;")}${choice("-moz-order: 1;\norder: 1;")}${fence("html interactive-example", '<section><p id="example-element">Text</p></section>')}`,
    ),
    ...page(
      "Tabbed",
      `{{InteractiveExample("Demo", "tabbed-shorter")}}\n${fence("css interactive-example", "p { color: teal }")}${fence("html interactive-example", "<p>Text</p>")}`,
    ),
  }),
);

const TEAL = "rgb(0, 128, 128)";
const RED = "rgb(255, 0, 0)";
const heightOf = async (tab) => (await tab.locator("iframe").boundingBox()).height;

async function retype(tab, editor, text) {
  await editor.click();
  await tab.keyboard.press("Control+A");
  await tab.keyboard.insertText(text);
}

test("frame defaults lose to layered rules, and the first style sheet is the author's", async () => {
  const frame = await frameOf(await site.open("layers/"));
  expect(await styleOf(frame.locator(".note"), "color")).toBe(TEAL);
  expect([
    await styleOf(frame.locator("body"), "margin"),
    await styleOf(frame.locator("svg"), "display"),
  ]).toEqual(["3px", "inline"]);
  expect(await frame.locator("body").getAttribute("data-first")).toBe("low");
});

test("files beside the page load without CORS headers, also after an edit", async () => {
  const tab = await site.open("files/");
  const frame = await frameOf(tab);
  const loaded = () =>
    frame.locator("div").evaluate(async (node) => {
      const font = [...document.styleSheets[0].cssRules].find(
        (rule) => rule instanceof CSSFontFaceRule,
      ).style.src;
      const urls = [
        getComputedStyle(node).maskImage,
        getComputedStyle(node).shapeOutside,
        font,
      ].map((value) => value.slice(5, -2));
      return [
        ...(await Promise.all(
          urls.map(async (url) => (await (await fetch(url)).text()).slice(0, 4)),
        )),
        document.querySelector("img").naturalWidth,
      ];
    });
  await expect.poll(loaded).toEqual(["<svg", "<svg", "not ", 40]);

  await tab.getByRole("button", { name: "Edit" }).click();
  expect(await tab.getByLabel("CSS code").textContent()).toContain('url("dot.svg")');
  await tab.keyboard.insertText("p { color: red }");
  await expect.poll(() => styleOf(frame.locator("p"), "color")).toBe(RED);
  await expect.poll(loaded).toEqual(["<svg", "<svg", "not ", 40]);
});

test(":target and closing tags in strings work, before and after an edit, and Reset undoes it", async () => {
  const tab = await site.open("tricky/");
  const frame = await frameOf(tab);
  await frame.getByText("Go").click();
  expect([
    await styleOf(frame.locator("p"), "color"),
    await styleOf(frame.locator("p"), "display"),
  ]).toEqual([TEAL, "block"]);
  expect(
    await frame.locator("p").evaluate((node) => getComputedStyle(node, "::after").content),
  ).toBe('"</style>"');

  await tab.getByRole("button", { name: "Edit" }).click();
  await retype(tab, tab.getByLabel("CSS code"), ":target { color: red } a { color: teal }");
  await expect.poll(() => styleOf(frame.locator("a"), "color")).toBe(TEAL);
  await frame.getByText("Go").click();
  expect(await styleOf(frame.locator("p"), "color")).toBe(RED);
  expect(await frame.locator("body").getAttribute("data-text")).toBe("</script><!-- <script>");

  await tab.getByRole("button", { name: "Reset" }).click();
  await expect.poll(() => styleOf(frame.locator("a"), "color")).not.toBe(TEAL);
  expect(await tab.getByLabel("CSS code").textContent()).toContain("color: teal }");
  expect(tab.seen.errors).toEqual([]);
});

test("a frame grows to fit, but not without end", async () => {
  const tall = await site.open("tall/");
  await expect.poll(() => heightOf(tall)).toBe(500);
  const viewport = await site.open("viewport/");
  // It tries once, sees that growing is no use, and goes back.
  await expect
    .poll(() => viewport.locator("iframe").evaluate((node) => node.style.height))
    .toBe("200px");
});

test("sample code has no origin: in its page, full-page, and with its file opened by itself", async () => {
  const tab = await site.open("origin/");
  await tab.getByRole("link", { name: "Open" }).click();
  await expect.poll(async () => (await tab.locator("live-sample").boundingBox()).height).toBe(900);
  expect(await (await frameOf(tab)).locator("p").textContent()).toBe("null");
  await tab.keyboard.press("Escape");
  expect(await tab.locator(".full-page").count()).toBe(0);
  await tab.getByRole("link", { name: "Open" }).click();
  await tab.locator(".full-page iframe").click();
  await tab.keyboard.press("Escape");
  await expect.poll(() => tab.locator(".full-page").count()).toBe(0);

  const direct = await site.open("origin/sample.sect.html");
  expect(await direct.locator("p").count()).toBe(0);
  expect(await (await frameOf(direct)).locator("p").textContent()).toBe("null");
});

test("choices restyle the element, and words say what the browser rejects", async () => {
  const tab = await site.open("choices/");
  const element = (await frameOf(tab)).locator("#example-element");
  await expect.poll(() => styleOf(element, "opacity")).toBe("0.4");
  expect(await tab.locator(".verdict").allTextContents()).toEqual([
    "This browser rejects “rotate: sideways”.",
    "",
    "",
  ]);

  await tab.getByRole("radio", { name: "opacity: 0.4" }).focus();
  await tab.keyboard.press("ArrowDown");
  expect(await tab.getByRole("radio", { checked: true, name: "color: teal;" }).count()).toBe(1);
  await expect.poll(() => element.getAttribute("style")).toBe("color: teal;");

  await tab.getByRole("button", { name: "Edit" }).press("Enter");
  await retype(tab, tab.getByLabel("Declarations", { exact: true }), "color: red; top: up");
  await expect.poll(() => styleOf(element, "color")).toBe(RED);
  expect(await tab.locator(".verdict").nth(1).textContent()).toBe(
    "This browser rejects “top: up”.",
  );
  await tab.keyboard.press("Tab");
  expect(await tab.locator(".cm-editor:focus-within").count()).toBe(0);

  await tab.getByRole("button", { name: "Reset" }).click();
  await expect.poll(() => styleOf(element, "opacity")).toBe("0.4");
  expect(tab.seen.errors).toEqual([]);
});

test("a tabbed demo has tabs and reruns on edits", async () => {
  const tab = await site.open("tabbed/");
  await tab.getByRole("tab", { name: "CSS" }).press("ArrowLeft");
  await tab.getByRole("tabpanel").click();
  await retype(tab, tab.getByLabel("HTML code"), "<p>Edited</p>");
  expect(await styleOf((await frameOf(tab)).getByText("Edited"), "color")).toBe(TEAL);
});

test("without scripts, a demo shows its code and its first state", async () => {
  const tab = await site.open("choices/", { javaScriptEnabled: false });
  expect(await tab.locator(".choice").count()).toBe(3);
  expect(await tab.getByRole("button", { name: "Edit" }).count()).toBe(0);
  // Playwright turns scripts off in a sandboxed frame only after that may have begun to load.
  await tab.goto(new URL(await tab.locator("iframe").getAttribute("src"), tab.url()).href);
  expect(await styleOf(tab.locator("#example-element"), "opacity")).toBe("0.4");
});
