import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { useSite } from "../support/browser.js";
import { makeSite, page, REF } from "../support/sites.js";

const site = useSite(() =>
  makeSite({
    ...page("Filter", '{{CSSSyntax("filter")}}'),
    ...page("Media", '{{CSSSyntax("@media")}}'),
    ...page(
      `${REF}/Selectors/:hover`,
      "## Syntax\n\nOne.\n\n## Examples",
      "page-type: css-pseudo-class",
    ),
    "data/selectors.yaml": '"::marker":\n  groups: [Lists]',
  }),
);

async function openBox(path, title, options) {
  const tab = await site.open(path, options);
  await tab.getByText(title).click();
  const box = tab.locator(".value-box");
  const answer = async (css) => {
    await box.locator("input").fill(css);
    return box.locator("[aria-live]").innerText();
  };
  await box.waitFor();
  return { tab, box, answer };
}

test("a value's fault is named and marked, by rules that the page shows", async () => {
  const { tab, box, answer } = await openBox("filter/", "Test a value");
  expect(await tab.locator("formal-syntax").textContent()).toContain(
    "<blur()>: <length> must be 0 or more.",
  );
  expect(await answer("blur(-2px)")).toMatch(/rejects this value\. -2px breaks a rule of blur\(\)/);
  expect(await answer("blur(calc(2px + 1s))")).toContain("2px + 1s adds a length and a time.");
  expect(await box.locator("mark").textContent()).toBe("2px + 1s");
  expect(await answer("blur(calc(2px + 1em))")).toMatch(/grammar accepts[^]*browser accepts/);
});

test("all the script of a page with an open box is at most 60 KB, gzipped", async () => {
  const { tab } = await openBox("filter/", "Test a value");
  const scripts = tab.seen.requests.filter((url) => url.endsWith(".js"));
  const texts = await Promise.all(scripts.map(async (url) => (await fetch(url)).text()));
  expect(texts.join()).toContain("adds {first} and {second}");
  expect(texts.reduce((sum, text) => sum + gzipSync(text).length, 0)).toBeLessThan(60_000);
});

test("a selector's page tests selectors, also on a phone", async () => {
  const phone = { viewport: { width: 375, height: 700 } };
  const path = "web/css/reference/selectors/_doublecolon_marker/";
  const { tab, box, answer } = await openBox(path, "Test a selector", phone);
  await box.getByRole("button").first().click();
  expect(await box.innerText()).toMatch(/grammars accept[^]*browser accepts/);
  expect(await answer("li::markr")).toMatch(/Did you mean ::marker\?[^]*browser rejects/);
  expect(await answer(`li::marker ${"b".repeat(90)}`)).toContain("cannot follow");
  expect(await tab.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  expect(tab.seen.errors).toEqual([]);
});

test("an at-rule's page tests a prelude, or a whole rule", async () => {
  const { box, answer } = await openBox("media/", "Test a rule");
  expect(await answer("@media (width > 2em)")).toMatch(/grammars accept[^]*browser accepts/);
  expect(await answer("print, (hover)")).toMatch(/grammars accept[^]*browser accepts/);
  expect(await answer("@media (widht > 2em)")).toMatch(/Did you mean width\?[^]*browser rejects/);
  expect(await answer("@media print { a { top: red } }")).toContain("grammars reject");
  expect(await box.locator("mark").textContent()).toBe("red");
});

test("an authored selector's page gets the box under Syntax, without calling for it", async () => {
  const { tab, answer } = await openBox(
    "web/css/reference/selectors/_colon_hover/",
    "Test a selector",
  );
  expect(await tab.locator("article").innerText()).toMatch(/One\.\s+Test a selector[^]*Examples/);
  expect(await answer("a:hover")).toContain("grammars accept");
});
