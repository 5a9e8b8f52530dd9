import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Cache } from "../cache/cache.ts";
import { codeFingerprint } from "../cache/code-fingerprint.ts";
import { digest, fingerprint, toolFingerprint } from "../cache/fingerprint.ts";
import { stampOf } from "../source/file-memo.ts";
import { listFiles } from "../source/files.ts";
import { astroBundle } from "./astro-bundle.ts";
import type { ThemeSettings } from "./astro-setup.ts";
import { isStock, stockBundle } from "./stock-theme.ts";

/** The components, bundled by Astro: a module that draws pages, and the files that browsers load. */
export interface Theme {
  renderer: string;
  /** Files by their path below the output folder. */
  assets: [path: string, file: string][];
}

interface StoredTheme extends Theme {
  digests: [file: string, digest: string][];
}

export function themeFingerprint({ base, site, components, customCss }: ThemeSettings): string {
  return fingerprint([
    toolFingerprint(),
    base,
    site,
    components,
    customCss,
    codeFingerprint([...Object.values(components), ...customCss]),
  ]);
}

/** The site's components as a bundle in the cache. */
export async function bundleTheme(settings: ThemeSettings, cache: Cache): Promise<Theme> {
  const key = themeFingerprint(settings);
  const stored = cache.read(`theme-${key}`, key) as StoredTheme | undefined;
  if (
    stored?.digests.every(
      ([file, expected]) => stampOf(file) && digest(readFileSync(file)) === expected,
    )
  )
    return stored;

  const bundle = await (isStock(settings)
    ? stockBundle(settings.base, cache)
    : astroBundle(settings, cache.folder));
  const paths = listFiles(bundle, []);
  const theme: StoredTheme = {
    renderer: join(bundle, "server/entry.mjs"),
    assets: paths
      .filter((path) => path.startsWith("client/"))
      .map((path) => [path.slice("client/".length), join(bundle, path)]),
    digests: paths.map((path) => [join(bundle, path), digest(readFileSync(join(bundle, path)))]),
  };
  cache.write(`theme-${key}`, key, theme);
  return theme;
}
