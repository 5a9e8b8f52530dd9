import { posix } from "node:path";
import { PageIds } from "../catalog/ids.ts";
import { hasScheme, type Target } from "../catalog/links.ts";
import { encodePath, folderOf, inFolder, SITE_FILES } from "../catalog/slug.ts";

import { composeDocument, demoFontsFor, documentHead } from "../samples/document.ts";
import type { Fence, SampleHost } from "../samples/sample.ts";
import { SampleSelector } from "../samples/select.ts";
import { nameDataUrl, rewriteCode, rewriteCss, type UrlRewriter } from "../samples/urls.ts";
import type { Point } from "../source/diagnostic.ts";
import type { Draft } from "./draft.ts";
import { resolveWritten } from "./links.ts";
import type { Outline } from "./outline.ts";

function rewriterFor(draft: Draft): UrlRewriter {
  const { catalog, files } = draft.lookups;
  const folderUrl = catalog.base() + encodePath(inFolder(folderOf(draft.page.slug), ""));
  const isLocal = (url: string): boolean => !hasScheme(url) && !/^[#?]|\$\{/.test(url);
  const resolve = (url: string): Target => {
    const target = isLocal(url) ? resolveWritten(url, draft) : {};
    if (target.file !== undefined) draft.sampleFiles.set(url, target.file);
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
  draft: Draft,
  { regions }: Outline,
): (order: number, at: Point) => SampleHost {
  const fences = [...draft.fences.values()];
  const selector = new SampleSelector(fences, regions, draft.isOldDialect ? 6 : 3);
  const rewriter = rewriterFor(draft);
  const [names, fileNames] = [new PageIds(), new PageIds()];
  const base = draft.lookups.catalog.base();
  const use = (chosen: Fence[]): Fence[] => {
    for (const fence of chosen) draft.usedFences.add(fence);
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
      const path = inFolder(folderOf(draft.page.slug), `sample.${stem}.html`);
      const head = documentHead(
        frame,
        `${base}${SITE_FILES}/frame.js`,
        rewriteCss(demoFontsFor(frame), rewriter),
      );
      draft.samples.push({
        path,
        html: composeDocument(head, rewriteCode(frame.code, rewriter)),
        at,
      });
      const unique = names.claim(name);
      draft.ids.claim(`livesample_fullscreen=${unique}`);
      return { url: base + encodePath(path), name: unique };
    },
  });
}
