import axe from "axe-core";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { openSite } from "../../src/index.ts";
import { frameOf, useSite } from "../support/browser.js";
import { makeSite, REPOSITORY } from "../support/sites.js";

const site = useSite(() => REPOSITORY, { outDir: join(makeSite(), "out") });
const CONTENT = "web/css/reference/properties/content/";

const { catalog } = await openSite(REPOSITORY);
const kindOf = ({ type, generator }) => `${generator ?? "authored"} ${type}`;
const kinds = [...Map.groupBy([...catalog.pages(), catalog.page("404")], kindOf)].map(
  ([kind, [first]]) => [kind, first.url.slice(1)],
);

test.each(kinds)(
  "a page of the kind %s is accessible, fits a phone and stays on the site",
  async (_, path) => {
    for (const [colorScheme, width] of [
      ["light", 375],
      ["dark", 1400],
    ]) {
      const tab = await site.open(path, { colorScheme, viewport: { width, height: 800 } });
      await tab.evaluate(axe.source);
      const { violations } = await tab.evaluate(() =>
        window.axe.run({ iframes: false, resultTypes: ["violations"] }),
      );
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
      expect(await tab.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
        width,
      );
      expect([
        tab.seen.errors,
        tab.seen.requests.filter((url) => !url.startsWith(site.url)),
      ]).toEqual([[], []]);
      await tab.context().close();
    }
  },
);

test("on the content page, the alt-counter sample names its first link by a counter", async () => {
  const tab = await site.open(CONTENT);
  const index = await tab
    .locator("iframe")
    .evaluateAll((frames) => frames.findIndex(({ src }) => src.includes("alt-counter")));
  await (await frameOf(tab, index)).getByRole("link").first().waitFor();
  // Chromium's own accessibility tree, which works out counters as a screen reader gets them.
  const frame = await (await tab.locator("iframe").nth(index).elementHandle()).contentFrame();
  const session = await tab
    .context()
    .newCDPSession(frame)
    .catch(() => tab.context().newCDPSession(tab));
  const { frameTree } = await session.send("Page.getFrameTree");
  const { id } = [frameTree, ...(frameTree.childFrames ?? [])].find((each) =>
    each.frame.url.includes("alt-counter"),
  ).frame;
  const { nodes } = await session.send("Accessibility.getFullAXTree", { frameId: id });
  expect(nodes.find(({ role }) => role?.value === "link").name.value).toMatch(/^Chapter 1/);
});

test("a page's first load keeps to its budget", async () => {
  const tab = await site.open(CONTENT);
  await tab.waitForLoadState("networkidle");
  const gzipped = async (pattern) => {
    const urls = [...new Set(tab.seen.requests)].filter((url) => pattern.test(url));
    const sizes = await Promise.all(
      urls.map(async (url) => gzipSync(await (await fetch(url)).text()).length),
    );
    return sizes.reduce((sum, size) => sum + size);
  };
  expect(await gzipped(/(\/|\.css)$/)).toBeLessThan(40_000);
  expect(await gzipped(/assets\/.*\.js$/)).toBeLessThan(15_000);
});
