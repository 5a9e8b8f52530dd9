import { afterAll, beforeAll, expect } from "vitest";
import { launchBrowser, offlineContext } from "../../src/verify/browser.ts";
import { serveFolder } from "../../src/verify/static-server.ts";
import { build } from "./sites.js";

/** For `useBrowser`: a reader whose system is dark. Playwright's `colorScheme` would reach into every frame. */
export const DARK_SYSTEM = { flags: ["--blink-settings=preferredColorScheme=0"] };

/** Returns a function that opens a tab, which can reach nothing but loopback. */
export function useBrowser(launchOptions) {
  let browser;
  beforeAll(async () => (browser = await launchBrowser(launchOptions)));
  afterAll(() => browser?.close());
  return async (url, options) => {
    const tab = await (
      await offlineContext(browser, { viewport: { width: 1400, height: 900 }, ...options })
    ).newPage();
    const seen = { errors: [], requests: [] };
    tab.on("pageerror", ({ message }) => seen.errors.push(message));
    tab.on("request", (request) => seen.requests.push(request.url()));
    await tab.goto(url);
    return Object.assign(tab, { seen });
  };
}

/** Builds a site under `/ref/`, serves it from a plain static server, and opens paths of it. */
export function useSite(makeRoot, options = {}) {
  const openUrl = useBrowser();
  const site = { open: (path, tabOptions) => openUrl(site.url + path, tabOptions) };
  let server;
  beforeAll(async () => {
    const { diagnostics, out } = await build(makeRoot(), { base: "/ref/", ...options });
    expect(diagnostics).toEqual([]);
    server = await serveFolder(out, "/ref/");
    Object.assign(site, { out, url: `${server.origin}/ref/` });
  });
  afterAll(() => server?.close());
  return site;
}

export const styleOf = (locator, property) =>
  locator.evaluate((node, name) => getComputedStyle(node).getPropertyValue(name), property);

/** The nth frame of the page, scrolled to so that it loads. */
export async function frameOf(tab, index = 0) {
  const frame = tab.locator("iframe").nth(index);
  // Playwright's own scrolling waits for the element, and fails if an edit replaces it meanwhile.
  await frame.evaluate((node) => node.scrollIntoViewIfNeeded());
  return frame.contentFrame();
}
