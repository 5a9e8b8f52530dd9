import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { bundleCode } from "../../scripts/bundle.js";
import { packageAhead } from "../../src/build/package-ahead.ts";
import { findChromium } from "../../src/verify/browser.ts";

/** One folder for every test's sites, and one cache. What the package holds is made anew, as an edit may have outdated it. */
export default async function setUp() {
  const folder = mkdtempSync(join(realpathSync(tmpdir()), "propdef-test-"));
  process.env.PROPDEF_TEST_DIR = folder;
  process.env.PROPDEF_CACHE_DIR = join(folder, "cache");
  // Hundreds of processes load the same sources.
  process.env.NODE_COMPILE_CACHE = join(folder, "compiled");
  // Astro loses a package's styles unless it shares its first folder with the site, as a temporary one may not.
  const hosts = mkdtempSync(join(import.meta.dirname, "../../.test-sites-"));
  process.env.PROPDEF_TEST_HOSTS = hosts;
  await bundleCode();
  await packageAhead();
  // The packaged browser unpacks itself on first use, which two tests must not do at once.
  process.env.PROPDEF_CHROMIUM = await findChromium();
  return () => [folder, hosts].forEach((each) => rmSync(each, { recursive: true, force: true }));
}
