import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import type { Cache } from "../cache/cache.ts";
import { fingerprint, toolFingerprint } from "../cache/fingerprint.ts";
import { listFiles, realPath } from "../source/files.ts";
import { PACKAGE_ROOT, packageManifest } from "../source/package.ts";
import { PACKAGED, readPackaged, sourceDigest, writePackaged } from "../source/packaged.ts";
import { astroBundle } from "./astro-bundle.ts";
import type { ThemeSettings } from "./astro-setup.ts";

// Sites without components or styles of their own share one bundle, but for their base.

const PACKAGED_THEME = join(PACKAGED, "theme.json");

const STOCK: ThemeSettings = {
  root: PACKAGE_ROOT,
  base: "/propdef-stock-base/",
  components: {},
  customCss: [],
};

/** The bundle is all scripts and styles. */
type BundleTexts = [path: string, text: string][];

/** A base with other characters would need escaping, differently in each place. */
export const isStock = ({ base, components, customCss }: ThemeSettings): boolean =>
  Object.keys(components).length + customCss.length === 0 && /^[\w./~-]+$/.test(base);

async function bundleStock(scratch: string): Promise<BundleTexts> {
  const folder = await astroBundle(STOCK, scratch);
  const texts = listFiles(folder, []).map((path): BundleTexts[number] => [
    path,
    new TextDecoder("utf-8", { fatal: true }).decode(readFileSync(join(folder, path))),
  ]);
  rmSync(dirname(folder), { recursive: true, force: true });
  return texts;
}

const inputDigest = (): string =>
  fingerprint([sourceDigest("."), Object.entries(packageManifest().dependencies).sort()]);

export async function packageTheme(): Promise<void> {
  const digest = inputDigest();
  if (readPackaged(PACKAGED_THEME, digest)) return;
  writePackaged(PACKAGED_THEME, digest, await bundleStock(realPath(tmpdir())));
}

/** Writes the bundle for a base into a new folder of the cache, and returns that. */
export async function stockBundle(base: string, cache: Cache): Promise<string> {
  const texts =
    (readPackaged(PACKAGED_THEME, inputDigest()) as BundleTexts | undefined) ??
    (await cache.readOrMake("theme-stock", toolFingerprint(), () => bundleStock(cache.folder)));

  const folder = mkdtempSync(join(cache.folder, "theme-"));
  for (const [path, text] of texts) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text.replaceAll(STOCK.base, base));
  }
  return folder;
}
