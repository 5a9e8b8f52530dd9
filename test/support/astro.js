import { mkdtempSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { REPOSITORY, start, writeFiles } from "./sites.js";

const ASTRO = join(REPOSITORY, "node_modules/astro/bin/astro.mjs");

/** For a config to import in place of `propdef`. */
export const INTEGRATION = JSON.stringify(join(REPOSITORY, "src/index.ts"));

/** For a config, so that sites which share their packages do not share caches. */
export const OWN_CACHES = 'cacheDir: ".cache", vite: { cacheDir: ".vite" },';

/** A site that Astro can run in. */
export function astroSite(files) {
  const root = mkdtempSync(join(process.env.PROPDEF_TEST_HOSTS, "site-"));
  writeFiles(root, files);
  symlinkSync(join(REPOSITORY, "node_modules"), join(root, "node_modules"));
  return root;
}

// Astro acts differently under a test runner.
export const astro = (root, ...args) =>
  start(root, args, { VITEST: "", NODE_ENV: "", ASTRO_TELEMETRY_DISABLED: "1" }, ASTRO);

/** Runs `astro dev` or `astro preview` until the test ends. */
export async function serve(root, command) {
  const server = astro(root, command, "--host", "127.0.0.1", "--port", "0", "--ignore-lock");
  onTestFinished(() => void server.child.kill());
  const address = /http:\/\/127\.0\.0\.1:\d+/;
  await expect.poll(() => server.output.stdout, { timeout: 120_000 }).toMatch(address);
  const [origin] = address.exec(server.output.stdout);
  /** A page's status, last URL and text. */
  const visit = async (path) => {
    const response = await fetch(origin + path, { headers: { accept: "text/html" } });
    return `${response.status} ${response.url.slice(origin.length)} ${await response.text()}`;
  };
  return { origin, visit, output: server.output };
}
