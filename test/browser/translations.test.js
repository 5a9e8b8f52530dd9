import { once } from "node:events";
import axe from "axe-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { frameOf, styleOf, useBrowser, useSite } from "../support/browser.js";
import { makeSite, read, start, writeFiles } from "../support/sites.js";
import { translated, TRANSLATED_SITE } from "../support/translations.js";

const ORDER = "web/css/reference/properties/order/";
const site = useSite(() => makeSite(TRANSLATED_SITE));

async function searchIn(path) {
  const tab = await site.open(path);
  await tab.locator(".search-button").click();
  const box = tab.getByRole("combobox");
  const options = tab.getByRole("option");
  const finds = async (query, ...expected) => {
    await box.fill(query);
    const found = () =>
      options.evaluateAll((links) => links.map(({ pathname }) => pathname.slice("/ref/".length)));
    await expect
      .poll(async () => (await found()).slice(0, expected.length), { message: query })
      .toEqual(expected);
    await box.fill("");
    await expect.poll(() => options.count()).toBe(0);
  };
  return { tab, box, options, finds };
}

describe("search", () => {
  test("ignores accents, on either side", async () => {
    const { finds } = await searchIn("");
    for (const query of ["facade", "façade", "cafe\u0301", "ｃａｆｅ"])
      await finds(query, "guides/colors/");
    await finds("órder", ORDER);
  });

  test("in German has its own index, with other forms of a word and the untranslated pages", async () => {
    const { tab, box, options, finds } = await searchIn("de/");
    for (const query of ["grosse", "Größen ", "Fläche "]) await finds(query, "de/guides/colors/");
    await finds("Heiligenschein", "de/web/css/reference/properties/glow-spread/");
    await box.fill("zeppelin");
    await expect.poll(() => tab.getByRole("status").last().textContent()).toBe("1 Ergebnis");
    expect(await options.getAttribute("hreflang")).toBe("en");
    const indexes = tab.seen.requests.filter((url) => url.includes("/search/"));
    expect(indexes.filter((url) => !url.includes("/_propdef/de/search/"))).toEqual([]);
  });

  test("in Japanese finds any phrase, and a name from CSS first", async () => {
    const { finds } = await searchIn("ja/");
    for (const query of ["半透明", "景色", "背", "不透明度を指定", "使い方"])
      await finds(query, "ja/guides/colors/");
    await finds("order", `ja/${ORDER}`, "ja/guides/colors/");
  });

  test("leaves keys to an input method while it is composing", async () => {
    const { tab, box, options } = await searchIn("ja/");
    await box.fill("order");
    await expect.poll(() => options.count()).toBe(2);
    const session = await tab.context().newCDPSession(tab);
    await session.send("Input.imeSetComposition", {
      text: " ",
      selectionStart: 1,
      selectionEnd: 1,
    });
    await tab.evaluate(() =>
      addEventListener(
        "keydown",
        (event) => (window.last = [event.isComposing, event.defaultPrevented]),
      ),
    );
    await session.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key: "ArrowDown" });
    expect(await tab.evaluate(() => window.last)).toEqual([true, false]);
    expect(await options.first().getAttribute("aria-selected")).toBe("true");

    // Safari sends these after the composition has ended, and then acts on them.
    const late = (key) =>
      box.evaluate((input, name) => {
        input.dispatchEvent(
          new KeyboardEvent("keydown", { key: name, keyCode: 229, bubbles: true }),
        );
        if (name === "Enter") input.form.requestSubmit();
        else input.closest("dialog").requestClose();
        input.dispatchEvent(new KeyboardEvent("keyup", { key: name, bubbles: true }));
      }, key);
    await late("Enter");
    await late("Escape");
    await session.send("Input.insertText", { text: " " });
    await box.press("ArrowDown");
    expect(await options.nth(1).getAttribute("aria-selected")).toBe("true");
    await box.press("Enter");
    await tab.waitForURL("**/ja/guides/colors/**");
  });
});

test("an input method's keys neither open the search nor close a sample", async () => {
  const tab = await site.open(`de/${ORDER}#livesample_fullscreen=first_example`);
  const sample = tab.locator("live-sample.full-page");
  const press = (key, isComposing) =>
    sample.evaluate(
      (node, init) =>
        node.dispatchEvent(
          new KeyboardEvent("keydown", { ...init, bubbles: true, cancelable: true }),
        ),
      { key, isComposing },
    );
  expect(await press("/", true)).toBe(true);
  await press("Escape", true);
  expect(await sample.count()).toBe(1);
  await press("Escape", false);
  expect(await sample.count()).toBe(0);
});

test("the picker keeps the reader's place, from language to language", async () => {
  const tab = await site.open(`de/${ORDER}`);
  const switchTo = async (name, url) => {
    await tab.locator(".language-button").click();
    await tab.locator("#pd-languages").getByRole("link", { name }).click();
    await tab.waitForURL(site.url + url);
  };
  await tab.locator("#zweites_beispiel").evaluate((heading) => heading.scrollIntoView());
  await switchTo("العربية", `ar/${ORDER}#second_example`);
  await expect
    .poll(async () => (await tab.getByRole("heading", { name: "المثال الثاني" }).boundingBox()).y)
    .toBeLessThan(100);
  await switchTo("English", `${ORDER}#second_example`);
  expect(tab.seen.errors).toEqual([]);
});

test("without scripts the picker works, and says where a page is missing", async () => {
  const tab = await site.open("de/guides/colors/", { javaScriptEnabled: false });
  await tab.locator(".language-button").click();
  const arabic = tab.locator("#pd-languages a[hreflang=ar]");
  expect([await arabic.isVisible(), await arabic.getAttribute("href")]).toEqual([true, "/ref/ar/"]);
  expect(await arabic.textContent()).toContain("nicht übersetzt");
});

test("a page loads its own language's strings and no other's", async () => {
  const [german, english] = [await site.open(`de/${ORDER}`), await site.open(ORDER)];
  const tablesOf = ({ seen }) => seen.requests.filter((url) => url.endsWith("strings.js"));
  expect([tablesOf(german), tablesOf(english)]).toEqual([
    [`${site.url}_propdef/de/strings.js`],
    [],
  ]);
  expect(await german.locator(".copy").first().getAttribute("aria-label")).toBe("Abschreiben");
  expect(await english.locator(".copy").first().getAttribute("aria-label")).toBe("Copy");
  const mark = (link) => link.evaluate((node) => getComputedStyle(node, "::after").content);
  expect(await mark(german.getByRole("link", { name: "fehlt" }))).toBe('"Englisch"');
  const image = (await frameOf(german)).locator("img");
  await expect.poll(() => image.evaluate(({ naturalWidth }) => naturalWidth)).toBe(40);
});

test("an untranslated page's address leads to the original, and MDN's to the translation", async () => {
  await (await site.open("ar/guides/colors/")).waitForURL(`${site.url}guides/colors/`);
  await (await site.open("de/docs/Guides/Colors")).waitForURL(`${site.url}de/guides/colors/`);
});

describe("a right-to-left page", () => {
  test("is mirrored, but for its code", async () => {
    const tab = await site.open(`ar/${ORDER}`);
    const [sidebar, article, contents] = await Promise.all(
      [".sidebar", "article", ".contents"].map((each) => tab.locator(each).boundingBox()),
    );
    expect(contents.x).toBeLessThan(article.x);
    expect(article.x).toBeLessThan(sidebar.x);
    expect(await styleOf(tab.locator(".card.note"), "border-right-width")).toBe("3px");
    for (const code of ["pre.code", ".card code"])
      expect(await styleOf(tab.locator(code).first(), "direction")).toBe("ltr");
  });

  test("has the gap after a grammar's sign on the left", async () => {
    const tab = await site.open("de/web/css/reference/properties/glow-spread/");
    await tab.evaluate(() => (document.dir = "rtl"));
    const sign = tab.locator(".sign").first();
    expect(await styleOf(sign, "margin-left")).toBe(await styleOf(sign, "font-size"));
  });

  test("fits a phone, and opens its menu on the right", async () => {
    const tab = await site.open(`ar/${ORDER}`, { viewport: { width: 375, height: 700 } });
    expect(await tab.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
    await tab.locator(".menu-button").click();
    const { x, width } = await tab.locator(".sidebar").boundingBox();
    expect(x + width).toBe(375);
  });

  test("in a language without strings has every English word marked", async () => {
    const tab = await site.open(`ar/${ORDER}`);
    await tab.locator("[data-tool=values] summary").click();
    await tab.locator("[data-tool=values] input").fill("x");
    await tab.locator(".search-button").click();
    await tab.getByRole("combobox").fill("zeppelin");
    await tab.getByRole("option").waitFor();
    const unmarked = await tab.evaluate(() => {
      const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
      const words = new Set();
      while (walker.nextNode()) {
        const { parentElement, data } = walker.currentNode;
        if (
          parentElement.closest("[lang]").lang === "ar" &&
          !parentElement.closest("code, pre, script")
        )
          for (const word of data.match(/[a-z]{2,}/gi) ?? []) words.add(word);
      }
      return [...words];
    });
    const names =
      /^(order|Chrome|Edge|Firefox|Safari|Opera|Android|for|on|iOS|Samsung|Browser|Internet|WebView)$/;
    expect(unmarked.filter((word) => !names.test(word))).toEqual([]);
  });
});

test.each([`ar/${ORDER}`, `de/${ORDER}`, "ja/translation_status/"])(
  "%s passes axe",
  async (path) => {
    const tab = await site.open(path);
    await tab.locator(".language-button").click();
    await tab.evaluate(axe.source);
    const { violations } = await tab.evaluate(() => window.axe.run({ iframes: false }));
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  },
);

describe("the preview", () => {
  const open = useBrowser();
  let root, server, url;
  beforeAll(async () => {
    root = makeSite(TRANSLATED_SITE);
    server = start(root, ["dev", "--port", "0"]);
    await once(server.child.stdout, "data");
    [url] = /http:\/\/\S+\//.exec(server.output.stdout);
  });
  afterAll(() => (server.child.kill(), server.finished));

  test("shows translations with their files and marks, and follows edits to either page", async () => {
    const tab = await open(`${url}de/${ORDER}`);
    expect(await tab.getByRole("link", { name: "fehlt" }).getAttribute("hreflang")).toBe("en");
    await expect
      .poll(() => tab.locator(".copy").first().getAttribute("aria-label"))
      .toBe("Abschreiben");
    const image = (await frameOf(tab)).locator("img");
    await expect.poll(() => image.evaluate(({ naturalWidth }) => naturalWidth)).toBe(40);

    const edit = (path, old, text) =>
      writeFiles(root, { [path]: read(root, path).replace(old, text) });
    edit("de/order/index.md", "sortiert", "ordnet");
    await tab.getByText("ordnet").waitFor();
    edit(`content/${ORDER}index.md`, "Second example", "Other example");
    await tab.locator("#other_example").waitFor({ state: "attached" });
  });

  test("sends an untranslated page to its original, until it is translated", async () => {
    const landing = async () =>
      new URL((await fetch(`${url}de/guides/untranslated/`)).url).pathname;
    expect(await landing()).toBe("/guides/untranslated/");
    writeFiles(root, translated("de/new.md", "title: Neu\nslug: Guides/Untranslated"));
    await expect.poll(landing).toBe("/de/guides/untranslated/");
  });
});
