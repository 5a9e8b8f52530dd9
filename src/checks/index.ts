import type { Draft } from "../markdown/draft.ts";
import type { PageCheck } from "./check.ts";
import { compatKey } from "./compat-key.ts";
import { cssValue } from "./css-value.ts";
import { globalKeywords } from "./global-keywords.ts";
import { pageStructure } from "./page-structure.ts";
import { summary } from "./summary.ts";
import { unusedFence } from "./unused-fence.ts";
import { valuesList } from "./values-list.ts";

const PAGE_CHECKS: readonly PageCheck[] = [
  compatKey,
  cssValue,
  globalKeywords,
  pageStructure,
  summary,
  unusedFence,
  valuesList,
];

/** Adds to a draft's diagnostics what compiling it does not find by itself. */
export function checkDraft(draft: Draft, rulesOff: readonly string[]): void {
  if (draft.page.file === undefined) return;
  for (const { rule, run } of PAGE_CHECKS) {
    if (!rulesOff.includes(rule)) run(draft, (at, message) => draft.warn(at, rule, message));
  }
}
