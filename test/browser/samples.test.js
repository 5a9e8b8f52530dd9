import { describe, expect, test } from "vitest";
import { DARK_SYSTEM, frameOf, styleOf, useBrowser, useSite } from "../support/browser.js";
import { fence, makeSite, page, SVG, token } from "../support/sites.js";

const sample = (slug, { html = "<p>Text</p>", css = "", js = "", height = 60 }) =>
  page(
    slug,
    `${fence("html", html)}${fence("css", css)}${js && fence("js", js)}{{EmbedLiveSample("", "", ${height})}}\n\n{{LiveSampleLink("sect", "Open")}}`,
  );
const choice = (css) => fence("css interactive-example-choice", css);

const AT = "/en-US/docs/Ways";
const OPTED_IN = ":root { color-scheme: light dark } p { color: light-dark(navy, yellow) }";
/** Each names a picture of its own, which the browser must then load. */
const WAYS = {
  html: [
    (url) => `<img alt="" srcset="${url} 1x,${url} 2x">`,
    (url) => `<picture><source srcset='${url}'><img alt=""></picture>`,
    (url) => `<img alt="it's" src = "${url}?a=1&amp;b=2">`,
    (url) => `<link rel="preload" as="image" imagesrcset="${url} 1x">`,
    (url) => `<table background=${url}><tr><td>Cell</table>`,
    (url) => `<p style="background: url(&quot;${url}&quot;)">Text</p>`,
    (url) => `<svg><image href="${url}"/></svg>`,
    (url) => `<script>new Image().src = "${url}"</script>`,
  ],
  css: [
    (url) => `image-set("${url}" 1x, "${url}" type("image/svg+xml") 2x)`,
    (url) => `-webkit-image-set(url(${url}) 1x)`,
    (url) => `URL( ${url.replace(".", "\\.")} )`,
  ],
};
const pictures = Object.entries(WAYS).flatMap(([kind, ways]) =>
  ways.map((_, n) => `${kind}${n}.svg`),
);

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
    ...sample("Ways", {
      html: WAYS.html.map((way, n) => way(`${AT}/html${n}.svg`)).join("\n"),
      css: `body { background: ${WAYS.css.map((way, n) => way(`${AT}/css${n}.svg`)).join()} }`,
    }),
    ...Object.fromEntries(pictures.map((name) => [`content/ways/${name}`, SVG])),
    ...sample("Cors", {
      html: '<link rel="stylesheet" href="kit/outer.css"><p>Text</p><img crossorigin src="dot.svg" alt=""><svg><use href="dot.svg#dot"/></svg><video><track default src="words.vtt"></video>',
      css: '@import "/en-US/docs/Cors/plain.css";',
      js: 'fetch("words.vtt").then((answer) => answer.text()).then((text) => (document.title = text));',
    }),
    "content/cors/kit/outer.css": '@import "inner.css";',
    "content/cors/kit/inner.css": 'p { mask-image: image-set("../dot.svg" 1x) }',
    "content/cors/plain.css": "p { color: teal }",
    "content/cors/dot.svg": SVG.replace("<circle", '<circle id="dot"'),
    "content/cors/words.vtt": "WEBVTT",
    ...sample("Modules", {
      html: '<p></p><b></b><i></i><script type="module" src="lib/entry.js"></script><script type="module">import { count } from "/en-US/docs/Modules/word.js"; document.querySelector("b").append(count())</script>',
      js: 'import { word, count } from "./word.js";\nconst { default: list } = await import("./list.json", { with: { type: "json" } });\ndocument.querySelector("p").append(word(), count(), list);',
    }),
    "content/modules/word.js": 'export * from "./lib/ring.js"; export const start = "caf";',
    "content/modules/lib/ring.js":
      'import { start } from "../word.js"; let n = 0; export const word = () => `${start}é`, count = () => ++n;',
    "content/modules/lib/entry.js":
      'import { word } from "./ring.js"; document.querySelector("i").append(word(), new URL("a.svg", import.meta.url).pathname);',
    "content/modules/list.json": '["!"]',
    ...sample("Opted", { css: OPTED_IN }),
    ...sample("Asks", { css: "@media (prefers-color-scheme: dark) { p { color: teal } }" }),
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

test("every way of naming a file leads to it, under a base", async () => {
  const tab = await site.open("ways/");
  const loaded = () =>
    pictures.filter((name) =>
      tab.seen.requests.some((url) => url.startsWith(`${site.url}ways/${name}`)),
    );
  await expect.poll(loaded).toEqual(pictures);
  expect(tab.seen.requests.filter((url) => url.includes("/en-US/"))).toEqual([]);
});

test("what a browser fetches with CORS loads too, also from a style sheet beside the page", async () => {
  const frame = await frameOf(await site.open("cors/"));
  const state = () =>
    frame
      .locator("p")
      .evaluate((node) => [
        getComputedStyle(node).color,
        getComputedStyle(node).maskImage.includes("data:image/svg"),
        document.querySelector("img").naturalWidth,
        document.querySelector("use").getBBox().width,
        document.querySelector("track").readyState === HTMLTrackElement.LOADED,
        document.title,
      ]);
  await expect.poll(state).toEqual([TEAL, true, 40, 40, true, "WEBVTT"]);
});

test("modules beside the page run once each, in a ring too, and after an edit", async () => {
  const tab = await site.open("modules/");
  const frame = await frameOf(tab);
  const texts = () => frame.locator("p, b, i").allTextContents();
  await expect.poll(texts).toEqual(["café2!", "1", "café/ref/modules/lib/a.svg"]);
  await tab.getByRole("button", { name: "Edit" }).click();
  expect(await tab.getByLabel("HTML code").textContent()).toContain('src="lib/entry.js"');
  await tab.getByRole("tab", { name: "JS" }).click();
  await retype(
    tab,
    tab.getByLabel("JS code"),
    'import { word } from "./word.js"; document.querySelector("p").append(word())',
  );
  await expect.poll(texts).toEqual(["café", "1", "café/ref/modules/lib/a.svg"]);
  expect(tab.seen.errors).toEqual([]);
});

test("a script runs after HTML that is left open", async () => {
  const tab = await site.open("origin/");
  await tab.getByRole("button", { name: "Edit" }).click();
  await tab.getByRole("tab", { name: "HTML" }).click();
  const endings = ['<span class="chip"', '<a title="x', "<!-- note", "<textarea>", "<template>"];
  for (const [n, ending] of endings.entries()) {
    await retype(tab, tab.getByLabel("HTML code"), `<p id="p${n}"></p>${ending}`);
    const paragraph = (await frameOf(tab)).locator(`#p${n}`);
    await expect.poll(() => paragraph.allTextContents(), { message: ending }).toEqual(["null"]);
  }
});

describe("for a dark reader", () => {
  const open = useBrowser(DARK_SYSTEM);
  const openDark = (url, options) => open(url, { colorScheme: null, ...options });
  const themed = useSite(() =>
    makeSite({
      ...token("--ink", { default: "navy", themes: { dark: "yellow" } }),
      ...sample("Plain", { css: "p { color: var(--ink) }" }),
      ...sample("Opted", { css: ":root { color-scheme: light dark } p { color: var(--ink) }" }),
    }),
  );
  const demos = useSite(() =>
    makeSite({
      ...page(
        "Choices",
        `{{InteractiveExample("Demo")}}\n${choice("color: light-dark(navy, yellow);")}${choice("color: teal;")}${fence("html interactive-example", '<p id="example-element">Text</p>')}`,
      ),
      "data/stages/open.yaml": JSON.stringify({
        html: '<p class="subject">Text</p><span class="chip"',
        css: ".subject { color: var(--glow) }",
        js: 'scene.querySelector("p").textContent = "Ran";',
      }),
      ...token("--glow", { examples: ["light-dark(navy, yellow)", "teal"], demo: "open" }),
    }),
  );
  const STAGED = "web/css/reference/properties/--glow/";
  const [NAVY, YELLOW] = ["rgb(0, 0, 128)", "rgb(255, 255, 0)"];
  const color = (tab) =>
    expect.poll(async () => styleOf((await frameOf(tab)).locator("p"), "color"));
  const margin = (tab) => expect.poll(() => styleOf(tab.locator(".result"), "background-color"));

  test("a sample follows the system and the site's switch, in its page and by itself", async () => {
    const tab = await openDark(`${site.url}opted/`);
    await color(tab).toBe(YELLOW);
    await margin(tab).toBe("rgb(18, 18, 18)");
    await tab.locator(".theme-button").click();
    await color(tab).toBe(NAVY);
    await margin(tab).toBe("rgb(255, 255, 255)");
    await color(await openDark(`${site.url}asks/`)).toBe(TEAL);
    await color(await openDark(`${site.url}opted/sample.sect.html`)).toBe(YELLOW);
  });

  test.each(["choices/", STAGED])("a demo follows the system and the switch: %s", async (path) => {
    const tab = await openDark(demos.url + path);
    const ground = async () => styleOf((await frameOf(tab)).locator("html"), "background-color");
    await color(tab).toBe(YELLOW);
    expect(await ground()).toBe("rgb(26, 28, 32)");
    await tab.locator(".theme-button").click();
    await color(tab).toBe(NAVY);
    expect(await ground()).toBe("rgb(255, 255, 255)");
  });

  test("a stage's script runs after HTML that is left open", async () => {
    const frame = await frameOf(await openDark(demos.url + STAGED));
    await expect.poll(() => frame.locator(".scene").innerText()).toBe("Ran");
  });

  test("one that does not opt in is black on white, until an edit does", async () => {
    const tab = await openDark(`${site.url}tabbed/`);
    await expect
      .poll(() => styleOf(tab.locator("iframe"), "background-color"))
      .toBe("rgb(255, 255, 255)");
    expect(await styleOf((await frameOf(tab)).locator("body"), "color")).toBe("rgb(0, 0, 0)");
    await tab.getByRole("tabpanel").click();
    await retype(tab, tab.getByLabel("CSS code"), OPTED_IN);
    await color(tab).toBe(YELLOW);
  });

  test("tokens are dark only on a dark canvas, with scripts or without", async () => {
    await color(await openDark(`${themed.url}opted/`)).toBe(YELLOW);
    const tab = await openDark(`${themed.url}plain/`);
    await expect.poll(() => styleOf(tab.locator("iframe"), "color-scheme")).toBe("light");
    await color(tab).toBe(NAVY);
    await color(await openDark(`${themed.url}plain/sample.sect.html`)).toBe(NAVY);
    const plain = await openDark(`${themed.url}plain/`, { javaScriptEnabled: false });
    expect(await styleOf(plain.locator("iframe"), "color-scheme")).toBe("light");
  });
});
