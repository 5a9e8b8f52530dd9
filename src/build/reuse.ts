import type { Cache } from "../cache/cache.ts";
import { codeFingerprint } from "../cache/code-fingerprint.ts";
import { deepFingerprint, fingerprint } from "../cache/fingerprint.ts";
import { PageCache } from "../cache/page-cache.ts";
import type { BuiltPage } from "../cache/stored-build.ts";
import { LookupTracker } from "../cache/tracking.ts";
import { placeOfPage } from "../catalog/locales.ts";
import { siteFilesInput, writeSiteFiles } from "../output/finish.ts";
import type { Output } from "../output/output.ts";
import { searchIndexFiles } from "../output/search-files.ts";
import { placeOf } from "../output/staging.ts";
import { hasExtensions, type Project } from "../project/project.ts";
import { editionsOf, lookupsOf, type SiteData } from "../site/site.ts";
import type { Diagnostic } from "../source/diagnostic.ts";
import { themeFingerprint, type Theme } from "../theme/theme.ts";

/** What the last build into this output left, unless something has changed that every page depends on. */
export function openPageCache(
  { settings, extensions, configFile }: Project,
  site: SiteData,
  cache: Cache,
  output: Output,
): PageCache {
  // Code that is in no file cannot be told from other code, so its pages are never reused.
  const ownCode = configFile
    ? codeFingerprint([configFile])
    : hasExtensions(extensions) && Math.random();
  const editions = editionsOf(site);
  const key = fingerprint([
    themeFingerprint(settings),
    settings,
    site.ownSupport,
    editions.map(({ catalog }) => catalog.language),
    ownCode,
  ]);
  return new PageCache(cache, `pages-${fingerprint(output.folders.out)}`, {
    key,
    site: deepFingerprint(editions.map(({ catalog, database }) => [catalog, database])),
    tracker: new LookupTracker((locale) => lookupsOf(site, locale)),
    isIntact: (outputs) => output.isIntact(outputs),
  });
}

/** Keeps the last build's redirects, copies and lists if nothing can have changed them, or else writes them. */
export function publishSiteFiles(
  output: Output,
  site: SiteData,
  theme: Theme,
  pageCache: PageCache,
): Diagnostic[] {
  const input = fingerprint(siteFilesInput(output, site));
  const reused = pageCache.reuseSiteFiles(input);
  if (reused) {
    output.keep(reused.outputs);
    return reused.diagnostics;
  }
  const { hasForeignRival, ...published } = writeSiteFiles(output, site, theme);
  // Nothing would tell when that file is gone.
  if (!hasForeignRival) pageCache.addSiteFiles(input, published);
  return published.diagnostics;
}

/** Writes those files of the full-text index whose words have changed. */
export function publishSearch(
  output: Output,
  site: SiteData,
  built: ReadonlyMap<string, BuiltPage>,
  pageCache: PageCache,
): void {
  const last = pageCache.lastSearch();
  const stamps = new Map(last?.outputs);
  const files = searchIndexFiles(
    site,
    (page) => built.get(placeOfPage(page))?.search,
    last && ((page) => last.pageAt(placeOfPage(page))?.search),
  );
  const outputs = Array.from(files, ([name, content]): [string, string] => {
    const path = placeOf(name, output.folders);
    if (content !== undefined) return [path, output.write(name, content).stamp];
    output.add({ path, isChanged: false });
    return [path, stamps.get(path) ?? ""];
  });
  pageCache.addSearch(outputs);
}
