import { posix } from "node:path";
import type { VFile } from "vfile";
import { PageIds } from "../catalog/ids.ts";
import { hasScheme, type Target } from "../catalog/links.ts";
import { encodePath, folderOf, inFolder, SITE_FILES } from "../catalog/slug.ts";
import { composeDocument, demoFontsFor, documentHead } from "../samples/document.ts";
import type { Fence, SampleHost } from "../samples/sample.ts";
import { SampleSelector } from "../samples/select.ts";
import { nameDataUrl, rewriteCode, rewriteCss, type UrlRewriter } from "../samples/urls.ts";
import type { Point } from "../source/diagnostic.ts";
import { idsOf } from "./ids.ts";
import { resolveWritten } from "./links.ts";
import { inputOf, type PageInput } from "./page-file.ts";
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

function rewriterFor(input: PageInput, named: PageSamples["targets"]): UrlRewriter {
  const { catalog, files } = input.lookups;
  const folderUrl = catalog.base() + encodePath(inFolder(folderOf(input.page.slug), ""));
  const isLocal = (url: string): boolean => !hasScheme(url) && !/^[#?]|\$\{/.test(url);
  const resolve = (url: string): Target => {
    const target = isLocal(url) ? resolveWritten(url, input) : {};
    if ((target.file ?? target.slug) !== undefined) named.set(url, target);
    return target;
  };
  return {
    link(url) {
      const target = resolve(url);
      if (target.href === undefined) return url;
      // The frame's file lies beside the page, so most relative URLs already work as written.
      return !url.startsWith("/") && posix.join(folderUrl, url) === target.href ? url : target.href;
    },
    inline(url) {
      const [path = "", fragment] = url.split("#");
      const { file } = resolve(url);
      const dataUrl = file === undefined ? undefined : files.dataUrlOf(file);
      return dataUrl && nameDataUrl(dataUrl, path) + (fragment ? `#${fragment}` : "");
    },
  };
}

/** Returns the `SampleHost` for a call at a given place in the page. */
export function sampleHosts(
  file: VFile,
  { regions, fences: byElement }: Outline,
): (order: number, at: Point) => SampleHost {
  const [input, samples] = [inputOf(file), samplesOf(file)];
  const fences = [...byElement.values()];
  const selector = new SampleSelector(fences, regions, input.isOldDialect ? 6 : 3);
  const rewriter = rewriterFor(input, samples.targets);
  const [names, fileNames] = [new PageIds(), new PageIds()];
  const base = input.lookups.catalog.base();
  const use = (chosen: Fence[]): Fence[] => {
    for (const fence of chosen) samples.usedFences.add(fence);
    return chosen;
  };

  return (order, at) => ({
    select: (id) => use(selector.select(id, order)),
    following() {
      const end =
        regions.find(({ rank = 7, start }) => rank <= 3 && start > order)?.start ?? Infinity;
      return use(fences.filter((fence) => order < fence.order && fence.order < end));
    },
    resolveCss: (css) => rewriteCss(css, rewriter),
    publish(name, frame) {
      const stem = fileNames.claim(name.replace(/[^a-z\d_-]/g, "").slice(0, 60));
      const path = inFolder(folderOf(input.page.slug), `sample.${stem}.html`);
      const head = documentHead(
        frame,
        input.lookups.strings,
        base + SITE_FILES,
        rewriteCss(demoFontsFor(frame), rewriter),
        input.lookups.catalog.systemFiles(),
      );
      samples.published.push({
        path,
        html: composeDocument(head, rewriteCode(frame.code, rewriter)),
        at,
      });
      const unique = names.claim(name);
      idsOf(file).claim(`livesample_fullscreen=${unique}`);
      return { url: base + encodePath(path), name: unique };
    },
  });
}
