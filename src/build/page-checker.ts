import type { Page } from "../catalog/page.ts";
import { anchorsOf, type PageAnchors } from "../checks/fragments.ts";
import { checkDraft } from "../checks/index.ts";
import { Compiler, type Extensions } from "../markdown/compiler.ts";
import type { Diagnostic } from "../source/diagnostic.ts";
import { pageFailure } from "./page-failure.ts";
import { lookupsOf, type SiteData } from "./site.ts";

export interface CheckOutcome {
  /** Absent when the page cannot be read. */
  anchors?: PageAnchors;
  diagnostics: Diagnostic[];
}

/** Returns a function that runs every check on a page, without drawing it. */
export function pageChecker(
  { site }: { site: SiteData },
  extensions: Extensions,
): (page: Page) => Promise<CheckOutcome> {
  const compiler = new Compiler(extensions);
  const lookups = lookupsOf(site);
  return async (page) => {
    try {
      const draft = await compiler.draft(page, lookups);
      checkDraft(draft, site.settings.rulesOff);
      return { anchors: anchorsOf(draft.ids.all(), draft.links), diagnostics: draft.diagnostics };
    } catch (cause) {
      return { diagnostics: [pageFailure(page, cause, site.settings.root)] };
    }
  };
}
