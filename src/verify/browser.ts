import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import type { Browser, BrowserContext, BrowserContextOptions, Page } from "playwright-core";
import { InputError } from "../source/diagnostic.ts";

const COMMANDS = [
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "microsoft-edge",
];
const USUAL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
];

/** From `PROPDEF_CHROMIUM`, else from PATH, else the one inside `@sparticuz/chromium`. */
export async function findChromium(): Promise<string> {
  const asked = process.env.PROPDEF_CHROMIUM;
  if (asked) {
    if (existsSync(asked)) return asked;
    throw new InputError(
      "browser",
      `PROPDEF_CHROMIUM names ${asked}, which does not exist. Set it to a Chromium or Chrome program.`,
    );
  }
  const folders = (process.env.PATH ?? "").split(delimiter);
  const installed = [
    ...COMMANDS.flatMap((name) => folders.map((folder) => join(folder, name))),
    ...USUAL_PLACES,
  ].find(existsSync);
  if (installed) return installed;
  const packaged =
    process.platform === "linux"
      ? await import("@sparticuz/chromium").catch(() => undefined)
      : undefined;
  if (packaged) return packaged.default.executablePath();
  throw new InputError(
    "browser",
    "No Chromium was found. Install Chromium or Chrome, set PROPDEF_CHROMIUM to its path, or on Linux run `npm install @sparticuz/chromium`.",
  );
}

export async function launchBrowser({
  showsScrollbars = false,
  flags = [],
}: { showsScrollbars?: boolean; flags?: string[] } = {}): Promise<Browser> {
  const executablePath = await findChromium();
  const { chromium } = await import("playwright-core");
  // No name but localhost resolves, for requests that routing does not see.
  const args = [
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
    "--disable-quic",
    ...flags,
  ];
  const ignoreDefaultArgs = showsScrollbars ? ["--hide-scrollbars"] : [];
  return chromium.launch({ executablePath, args, ignoreDefaultArgs }).catch((cause: unknown) => {
    const reason = String(cause).split("\n")[0];
    throw new InputError(
      "browser",
      `${executablePath} did not start (${reason}). Set PROPDEF_CHROMIUM to a Chromium that runs here.`,
    );
  });
}

export const isLoopback = (url: URL): boolean =>
  ["localhost", "127.0.0.1", "[::1]"].includes(url.hostname);

/** An empty page that counts as secure: browsers keep some of CSS from any other. */
export async function blankTab(context: BrowserContext): Promise<Page> {
  const [tab, url] = [await context.newPage(), "http://localhost/"];
  await tab.route(url, (route) =>
    route.fulfill({ contentType: "text/html", body: "<!doctype html>" }),
  );
  await tab.goto(url);
  return tab;
}

/** A context in which every request that is not to this machine fails. */
export async function offlineContext(
  browser: Browser,
  options?: BrowserContextOptions,
): Promise<BrowserContext> {
  const context = await browser.newContext(options);
  await context.route(
    (url) => !isLoopback(url),
    (route) => route.abort(),
  );
  return context;
}
