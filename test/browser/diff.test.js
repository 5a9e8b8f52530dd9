import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { launchBrowser } from "../../src/verify/browser.ts";
import { DARK_SYSTEM, frameOf, styleOf } from "../support/browser.js";
import { commitAll, fence, makeSite, page, propdef, SVG, writeFiles } from "../support/sites.js";

test("opened from disk, the report runs both sides' demos and samples, with their files and the reader's theme", async () => {
  const demo = (width) =>
    page(
      "A",
      [
        '{{InteractiveExample("Demo")}}',
        fence("css interactive-example-choice", `width: ${width};`),
        fence("html interactive-example", '<img id="example-element" srcset="dot.svg 1x" alt="">'),
        "## Sample",
        fence("css", ":root { color-scheme: light dark } p { color: light-dark(navy, yellow) }"),
        fence(
          "js",
          'import { word } from "./word.js"; document.body.innerHTML = `<p>${word}</p>`;',
        ),
        "{{EmbedLiveSample}}",
      ].join("\n"),
    );
  const root = makeSite({
    ...demo("11px"),
    "content/a/dot.svg": SVG,
    "content/a/word.js": "export const word = 7;",
  });
  commitAll(root);
  writeFiles(root, demo("22px"));
  const out = join(makeSite(), "report");
  await propdef(root, "diff", "--out", out);

  const browser = await launchBrowser(DARK_SYSTEM);
  try {
    const tab = await browser.newPage({ offline: true, colorScheme: null });
    await tab.goto(pathToFileURL(join(out, "index.html")).href);
    const imageIn = (index) =>
      tab
        .locator("iframe")
        .nth(index)
        .contentFrame()
        .locator("img")
        .evaluate((image) => [image.style.width, image.naturalWidth]);
    await expect.poll(() => imageIn(0)).toEqual(["11px", 40]);
    await expect.poll(() => imageIn(1)).toEqual(["22px", 40]);
    const word = (await frameOf(tab, 2)).getByText("7");
    expect(await styleOf(word, "color")).toBe("rgb(255, 255, 0)");
  } finally {
    await browser.close();
  }
});
