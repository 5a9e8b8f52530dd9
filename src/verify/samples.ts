import type { BrowserContext } from "playwright-core";
import { decodePath, encodePath } from "../catalog/slug.ts";
import { warningAt, type Diagnostic, type Point } from "../source/diagnostic.ts";
import { isLoopback } from "./browser.ts";

export interface SampleToLoad {
  /** Below the site's URL. */
  path: string;
  file: string;
  at: Point;
  /** Whether it may do something else for a dark reader. */
  hasSchemes: boolean;
}

const SCHEMES = ["light", "dark"] as const;
const TABS = 4;
const [LOAD_TIMEOUT, SETTLE_TIME] = [15_000, 50];

/** Loads each sample, and reports script errors and local files that fail. */
export async function verifySamples(
  context: BrowserContext,
  siteUrl: string,
  samples: readonly SampleToLoad[],
  onProgress: (done: number, total: number) => void,
): Promise<Diagnostic[]> {
  const diagnostics: Diagnostic[] = [];
  const waiting = samples.values();
  let done = 0;

  const load = async ({ path, file, at, hasSchemes }: SampleToLoad): Promise<void> => {
    const tab = await context.newPage();
    const [errors, failedFiles] = [new Set<string>(), new Set<string>()];
    let hasOutsideRequests = false;
    const noteFailure = (url: URL): void => {
      if (!isLoopback(url)) hasOutsideRequests = true;
      else if (url.pathname !== "/favicon.ico") failedFiles.add(decodePath(url.pathname));
    };
    tab.on("pageerror", ({ message }) => errors.add(message));
    tab.on(
      "response",
      (response) => response.status() >= 400 && noteFailure(new URL(response.url())),
    );
    tab.on(
      "requestfailed",
      (request) =>
        request.failure()?.errorText !== "net::ERR_ABORTED" && noteFailure(new URL(request.url())),
    );
    try {
      // Opened by itself, a sample puts itself in the same sandbox that it has on its page.
      for (const colorScheme of hasSchemes ? SCHEMES : SCHEMES.slice(0, 1)) {
        await tab.emulateMedia({ colorScheme });
        await tab.goto(siteUrl + encodePath(path), { timeout: LOAD_TIMEOUT });
        await tab.waitForTimeout(SETTLE_TIME);
      }
    } catch {
      errors.add(`it did not finish loading in ${LOAD_TIMEOUT / 1000} s`);
    }
    await tab.close();

    const mend = hasOutsideRequests
      ? "It also asked for files on other hosts, which `verify` blocks; if that is not the cause, mend its code."
      : "Mend its code.";
    for (const error of errors)
      diagnostics.push(
        warningAt(
          file,
          at,
          "sample-error",
          `The sample's script failed: ${error.replace(/\.$/, "")}. ${mend}`,
        ),
      );
    for (const url of failedFiles)
      diagnostics.push(
        warningAt(
          file,
          at,
          "sample-file",
          `The sample could not load ${url}. Put the file beside the page, or correct its name.`,
        ),
      );
    onProgress(++done, samples.length);
  };

  await Promise.all(
    Array.from({ length: TABS }, async () => {
      for (const sample of waiting) await load(sample);
    }),
  );
  return diagnostics;
}
