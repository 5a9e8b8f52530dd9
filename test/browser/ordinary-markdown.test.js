import { expect, test } from "vitest";
import { styleOf, useSite } from "../support/browser.js";
import { fence, makeSite, SVG } from "../support/sites.js";

const FILLER = "Filler.\n\n".repeat(50);
const site = useSite(() =>
  makeSite({
    "content/README.md": `# Lib

[Here](#my-heading) [There](intro#Deep_End)

![Day](dot.svg#gh-light-mode-only) ![Night](dot.svg#gh-dark-mode-only)

- [x] Task
- Plain

${fence('css title="x.css" {2} showLineNumbers', "a {\n  top: 0;\n}")}
<label for="Size">Size</label> <input id="Size">

${FILLER}## My heading\n\n${FILLER}`,
    "astro.config.mjs": 'export default { build: { format: "file" } };',
    "content/dot.svg": SVG,
    "content/intro.md": `${FILLER}<h2 id="Deep_End">End</h2>\n\n${FILLER}`,
  }),
);

test("links land on their headings, and a label finds its field", async () => {
  const tab = await site.open("");
  await tab.getByText("Size").click();
  expect(await tab.evaluate(() => document.activeElement.tagName)).toBe("INPUT");
  for (const [link, heading] of [
    ["Here", "My heading"],
    ["There", "End"],
  ]) {
    await tab.getByRole("link", { name: link, exact: true }).click();
    const top = async () => (await tab.getByRole("heading", { name: heading }).boundingBox()).y;
    await expect.poll(top).toBeLessThan(120);
    expect(await top()).toBeGreaterThan(50);
  }
});

test("a task has a box and no bullet, and marked code is copied as it was written", async () => {
  const tab = await site.open("", { permissions: ["clipboard-read", "clipboard-write"] });
  const markers = ["Task", "Plain"].map((text) => styleOf(tab.getByText(text), "list-style-type"));
  expect(await Promise.all(markers)).toEqual(["none", "disc"]);
  expect(await tab.getByRole("checkbox", { name: "Done" }).isChecked()).toBe(true);
  await tab.getByRole("button", { name: "Copy" }).click();
  expect(await tab.evaluate(() => navigator.clipboard.readText())).toBe("a {\n  top: 0;\n}");
});

test("an image for one theme shows only in that", async () => {
  const tab = await site.open("", { colorScheme: "dark" });
  const shown = () => tab.locator("article img:visible").getAttribute("alt");
  expect(await shown()).toBe("Night");
  await tab.locator(".theme-button").click();
  expect(await shown()).toBe("Day");
});

test("where pages are files, a page's address as a folder still leads to it", async () => {
  const tab = await site.open("intro/#deep_end");
  await tab.waitForURL(`${site.url}intro.html#deep_end`);
});
