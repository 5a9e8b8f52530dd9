import type { VFile } from "vfile";
import { PageIds } from "../catalog/ids.ts";
import { hasScheme, type Target } from "../catalog/links.ts";
import { placeOfPage } from "../catalog/locales.ts";
import { encodePath, inFolder, SITE_FILES } from "../catalog/slug.ts";
import { rewriteCss } from "../samples/css-urls.ts";
import { composeDocument, demoFontsFor, documentHead, needsLight } from "../samples/document.ts";
import { LocalFiles } from "../samples/local-files.ts";
import { openEndProblem } from "../samples/markup.ts";
import type { Fence, SampleHost } from "../samples/sample.ts";
import { SampleSelector } from "../samples/select.ts";
import type { Point } from "../source/diagnostic.ts";
import { idsOf } from "./ids.ts";
import { resolveWritten } from "./links.ts";
import { inputOf, warn, type PageInput } from "./page-file.ts";
import type { Outline } from "./plugins/rehype-outline.ts";

export interface SampleFile {
  /** Below the output folder. */
  path: string;
  html: string;
  /** Where its macro is called. */
  at: Point;
}

export interface PageSamples {
  published: SampleFile[];
  usedFences: Set<Fence>;
  /** The site's files and pages that samples name, by how they are written. */
  targets: Map<string, Target>;
}

declare module "vfile" {
  interface DataMap {
    propdefSamples: PageSamples;
  }
}

export const samplesOf = (file: VFile): PageSamples =>
  (file.data.propdefSamples ??= { published: [], usedFences: new Set(), targets: new Map() });

function localFilesOf(input: PageInput, named: PageSamples["targets"]): LocalFiles {
  const { catalog, files } = input.lookups;
  const folderUrl = catalog.base() + encodePath(inFolder(placeOfPage(input.page), ""));
  const isLocal = (url: string): boolean => !hasScheme(url) && !/^([#?]|$)|\$\{/.test(url);
  const resolve = (url: string): Target => {
    const target = isLocal(url) ? resolveWritten(url, input) : {};
    if ((target.file ?? target.slug) !== undefined) named.set(url, target);
    return target;
  };
  return new LocalFiles(resolve, files, folderUrl);
}

/** Returns the `SampleHost` for a call at a given place in the page. */
export function sampleHosts(
  file: VFile,
  { regions, fences: byElement }: Outline,
): (order: number, at: Point) => SampleHost {
  const [input, samples] = [inputOf(file), samplesOf(file)];
  const fences = [...byElement.values()];
  const selector = new SampleSelector(
    fences,
    regions,
    input.isOldDialect ? 6 : 3,
    input.page.locale !== undefined,
  );
  const [names, fileNames] = [new PageIds(), new PageIds()];
  const base = input.lookups.catalog.base();
  const use = (chosen: Fence[]): Fence[] => {
    for (const fence of chosen) samples.usedFences.add(fence);
    return chosen;
  };

  return (order, at) => ({
    select: (id) => use(selector.select(id, order)),
    headingOf: (id) => regions.find((region) => region.id === id)?.aliasOf,
    following() {
      const end =
        regions.find(({ rank = 7, start }) => rank <= 3 && start > order)?.start ?? Infinity;
      return use(fences.filter((fence) => order < fence.order && fence.order < end));
    },
    resolveCss(css) {
      const local = localFilesOf(input, samples.targets);
      const resolved = rewriteCss(css, local);
      for (const problem of local.problems) warn(file, at, "sample-file", problem);
      return resolved;
    },
    publish(name, frame) {
      const stem = fileNames.claim(name.replace(/[^a-z\d_-]/g, "").slice(0, 60));
      const path = inFolder(placeOfPage(input.page), `sample.${stem}.html`);
      const local = localFilesOf(input, samples.targets);
      const [code, system] = [local.rewrite(frame.code), input.lookups.catalog.systemFiles()];
      const head = documentHead(frame, input.lookups.strings, base + SITE_FILES, {
        fonts: rewriteCss(demoFontsFor(frame), local),
        system,
        imports: local.importMapFor(code),
      });
      samples.published.push({ path, html: composeDocument(head, code), at });
      for (const problem of local.problems) warn(file, at, "sample-file", problem);
      const openEnd = openEndProblem(frame.code.html);
      if (openEnd) warn(file, at, "sample-html", openEnd);
      const unique = names.claim(name);
      idsOf(file).claim(`livesample_fullscreen=${unique}`);
      return { url: base + encodePath(path), name: unique, needsLight: needsLight(frame, system) };
    },
  });
}
