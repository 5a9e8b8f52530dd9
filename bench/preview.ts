import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { launchBrowser, offlineContext } from "../src/verify/browser.ts";
import { median } from "./measure.ts";

const SAVES = 15;

/** A page to watch, below the site's address, and a way to put a word on it by saving a file. */
export interface Watched {
  url: string;
  save(word: string): void;
}

export interface PreviewTimes {
  /** Seconds from start to the page in a browser. */
  firstPage: number;
  /** Median milliseconds from a save to its word there. */
  update: number;
}

/** `command` starts a preview, and prints its address. */
export async function timePreview(
  [program = "", ...args]: string[],
  options: { cwd: string; env: NodeJS.ProcessEnv },
  watched: Watched,
): Promise<PreviewTimes> {
  const browser = await launchBrowser();
  const tab = await (await offlineContext(browser)).newPage();
  // An author's browser is open already, and does not take a core to start up.
  await sleep(2000);
  const started = performance.now();
  const server = spawn(program, args, { ...options, stdio: ["ignore", "pipe", "ignore"] });
  try {
    const [line] = (await once(server.stdout, "data")) as [Buffer];
    await tab.goto(`${/http\S+/.exec(String(line))?.[0]}${watched.url}`, {
      waitUntil: "commit",
      timeout: 120_000,
    });
    await tab.locator("h1").waitFor();
    const firstPage = (performance.now() - started) / 1000;

    await tab.waitForLoadState("networkidle");
    const times: number[] = [];
    for (let save = 0; save < SAVES; save++) {
      const word = `Saved${Date.now()}x`;
      const shown = tab.waitForFunction((text) => document.body.textContent.includes(text), word);
      await sleep(250);
      const saved = performance.now();
      watched.save(word);
      await shown;
      times.push(performance.now() - saved);
    }
    return { firstPage, update: median(times) };
  } finally {
    server.kill();
    await browser.close();
  }
}
