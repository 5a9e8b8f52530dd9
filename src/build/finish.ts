import { readFileSync } from "node:fs";
import { join } from "node:path";
import { outputPathOf, SITE_FILES } from "../catalog/slug.ts";
import type { Lookups } from "../macros/macro.ts";
import { fullTextFiles } from "../search/index-files.ts";
import type { SearchEntry } from "../search/page-entry.ts";
import { FILE_START, warningAt, type Diagnostic } from "../source/diagnostic.ts";
import { isFileWithin } from "../source/files.ts";
import type { Output } from "./output.ts";
import {
  ownRedirectsFile,
  publishedRedirects,
  redirectsFile,
  redirectStub,
} from "./redirect-files.ts";
import { siteFiles } from "./site-files.ts";
import type { SiteData } from "./site.ts";
import type { Theme } from "./theme.ts";

/** Stages everything but the pages, which must be in `output` already: they win any clash. */
export function writeSiteFiles(
  output: Output,
  { settings, catalog }: SiteData,
  lookups: Lookups,
  theme: Theme,
): Diagnostic[] {
  const { base, site } = settings;
  const diagnostics: Diagnostic[] = [];
  /** Whether the file was staged. A page's folder can stand where a file would, and the reverse. */
  const offer = (path: string, content: () => string | Buffer): boolean => {
    if (output.has(path)) return false;
    try {
      output.write(path, content());
      return true;
    } catch (cause) {
      if (/^E(ISDIR|NOTDIR|EXIST)$/.test((cause as NodeJS.ErrnoException).code ?? "")) return false;
      throw cause;
    }
  };

  for (const [path, file] of theme.assets) offer(path, () => readFileSync(file));
  const isOwnList = ownRedirectsFile(settings) !== undefined;
  const redirects = publishedRedirects(catalog.redirects.values(), lookups.catalog, isOwnList);
  const ownRules = catalog.publicFiles.get("_redirects");
  if (redirects.length > 0) {
    offer(
      "_redirects",
      () => redirectsFile(redirects, base) + (ownRules ? readFileSync(ownRules, "utf8") : ""),
    );
  }
  const copies = [
    ...catalog.publicFiles,
    ...catalog.attachments.values().map(({ path, file }) => [path, file] as const),
  ];
  const isCopiedByAstro = (path: string, file: string): boolean => {
    const copy = join(output.folders.out, path);
    return (
      output.isForeign(path) &&
      isFileWithin(output.folders.out, copy) &&
      readFileSync(copy).equals(readFileSync(file))
    );
  };
  for (const [path, file] of copies) {
    if (offer(path, () => readFileSync(file)) || file === ownRules || isCopiedByAstro(path, file))
      continue;
    diagnostics.push(
      warningAt(
        file,
        FILE_START,
        "output-clash",
        `This file is left out: the site already has \`${path}\`. Rename it.`,
      ),
    );
  }
  for (const { from, href } of redirects) offer(outputPathOf(from), () => redirectStub(href, site));
  for (const [path, content] of siteFiles(lookups, site)) offer(path, content);
  return diagnostics;
}

export function writeSearchIndex(output: Output, entries: readonly SearchEntry[]): void {
  for (const [name, content] of fullTextFiles(entries))
    output.write(`${SITE_FILES}/search/${name}`, content);
}
