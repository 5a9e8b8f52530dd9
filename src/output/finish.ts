import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Outputs, Published } from "../cache/stored-build.ts";
import { localeFolder } from "../catalog/locales.ts";
import { inFolder, outputPathOf } from "../catalog/slug.ts";
import { systemFiles } from "../catalog/system-files.ts";
import { editionsOf, lookupsOf, type SiteData } from "../site/site.ts";
import { FILE_START, warningAt, type Diagnostic } from "../source/diagnostic.ts";
import { stampOf } from "../source/file-memo.ts";
import { isFileWithin } from "../source/files.ts";
import { append } from "../source/lists.ts";
import { CODE_EXTENSION } from "../source/package.ts";
import type { Settings } from "../source/settings.ts";
import type { Theme } from "../theme/theme.ts";
import { isBuiltByCloudflare, redirectsFile } from "./host-rules.ts";
import type { Output } from "./output.ts";
import { ownRedirectsFile, publishedRedirects, redirectStub } from "./redirect-files.ts";
import { siteFiles } from "./site-files.ts";
import { placeOf } from "./staging.ts";
import { bundledSystemFile } from "./system-bundle.ts";

/** The files that are published as they are, by their path. */
const copiesOf = (data: SiteData): (readonly [path: string, file: string])[] => [
  ...data.catalog.publicFiles.entries().map(([path, file]) => [`/${path}`, file] as const),
  ...editionsOf(data).flatMap(({ catalog: { attachments } }) =>
    Array.from(attachments.values(), ({ path, file }) => [path, file] as const),
  ),
];

/** All that `writeSiteFiles` depends on besides the loaded site, its theme and files that are not propdef's. */
export const siteFilesInput = (output: Output, data: SiteData): unknown => [
  output.paths(),
  copiesOf(data).map(([, file]) => stampOf(file)),
  isBuiltByCloudflare(),
  // The frames' scripts are the text of functions, which bundling lays out anew.
  CODE_EXTENSION,
];

/**
 * Stages everything but the pages, which must be in `output` already: they win any clash.
 * `hasForeignRival` tells whether a file was left out for one that propdef did not write.
 */
export function writeSiteFiles(
  output: Output,
  data: SiteData,
  theme: Theme,
): Published & { hasForeignRival: boolean } {
  const { settings, catalog } = data;
  const { site } = settings;
  const { prefix } = output.folders;
  const diagnostics: Diagnostic[] = [];
  const outputs: Outputs = [];
  let hasForeignRival = false;
  const write = (path: string, content: string | Buffer): void => {
    const file = output.write(path, content);
    outputs.push([file.path, file.stamp]);
  };
  /** Whether the file was staged. */
  const offer = (path: string, content: () => string | Buffer): boolean => {
    const isFree = !output.has(path);
    if (isFree) write(path, content());
    else hasForeignRival ||= output.isForeign(path);
    return isFree;
  };

  for (const [path, file] of theme.assets) offer(path, () => readFileSync(file));
  // Hosts read one list of rules, at the top, which a mounted reference leaves to the site.
  const ownRules = prefix ? undefined : catalog.publicFiles.get("_redirects");
  const isCopiedByAstro = (path: string, file: string): boolean => {
    const copy = join(output.folders.out, placeOf(path, output.folders));
    return (
      output.isForeign(path) &&
      isFileWithin(output.folders.out, copy) &&
      readFileSync(copy).equals(readFileSync(file))
    );
  };
  for (const [path, file] of copiesOf(data)) {
    if (file === ownRules || offer(path, () => readFileSync(file)) || isCopiedByAstro(path, file))
      continue;
    diagnostics.push(
      warningAt(
        file,
        FILE_START,
        "output-clash",
        `This file is left out: the site already has \`${placeOf(path, output.folders)}\`. Rename it.`,
      ),
    );
  }
  // A host would apply a line even where a page has taken the stub's place.
  const stubbed = editionsOf(data).flatMap(({ catalog: { locale, language, ...lists } }) =>
    publishedRedirects(
      (lists.ownRedirects ?? lists.redirects).values(),
      lookupsOf(data, locale).catalog,
      ownRedirectsFile(settings, locale) !== undefined,
    )
      .map(({ from, href }) => ({ from: inFolder(localeFolder(locale), from), href }))
      .filter(({ from, href }) =>
        offer(outputPathOf(from, settings), () => redirectStub(href, language.strings, site)),
      ),
  );
  if (ownRules || (stubbed.length > 0 && !prefix)) {
    const rules = redirectsFile(stubbed, settings, ownRules);
    if (ownRules && isCopiedByAstro("_redirects", ownRules)) write("_redirects", rules.text);
    else offer("_redirects", () => rules.text);
    append(diagnostics, rules.diagnostics);
  }
  for (const [path, content] of siteFiles(data)) offer(path, content);
  return { outputs, diagnostics, hasForeignRival };
}

/** Stages the style sheets and scripts that the site gives its samples. */
export async function writeSystemFiles(output: Output, { samples }: Settings): Promise<void> {
  for (const { kind, href, source } of systemFiles(samples))
    if (source) output.write(href, await bundledSystemFile(kind, source));
}
