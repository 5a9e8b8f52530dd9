import { anchorsOf, type PageAnchors } from "../checks/fragments.ts";
import { rehypeChecks } from "../checks/index.ts";
import { Compiler } from "../markdown/compiler.ts";
import { pageFailure } from "../site/page-failure.ts";
import { lookupsOf, type SiteData } from "../site/site.ts";
import type { Diagnostic } from "../source/diagnostic.ts";
import type { PageWork } from "../threads/page-queue.ts";

export interface CheckOutcome {
  /** Absent when the page cannot be read. */
  anchors?: PageAnchors;
  diagnostics: Diagnostic[];
}

/** Returns a function that runs every check on a page, without drawing it. */
export const work: PageWork<SiteData, CheckOutcome> = (site, extensions) => {
  const { parser, rulesOff } = site.settings;
  const compiler = new Compiler(extensions, parser, [[rehypeChecks, rulesOff]]);
  return async (page) => {
    try {
      const { ids, links, diagnostics } = await compiler.inspect(
        page,
        lookupsOf(site, page.locale),
      );
      return { anchors: anchorsOf(ids, links, page.locale), diagnostics };
    } catch (cause) {
      return { diagnostics: [pageFailure(page, cause, site.settings.root)] };
    }
  };
};
