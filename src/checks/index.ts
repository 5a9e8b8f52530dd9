import type { Root } from "hast";
import type { Transformer } from "unified";
import { inputOf, warn } from "../markdown/page-file.ts";
import { samplesOf } from "../markdown/sample-host.ts";
import type { CheckedPage, PageCheck } from "./check.ts";
import { compatKey } from "./compat-key.ts";
import { cssChecks } from "./css.ts";
import { cssToken } from "./css-token.ts";
import { globalKeywords } from "./global-keywords.ts";
import { oddSpace } from "./odd-space.ts";
import { pageStructure } from "./page-structure.ts";
import { summary } from "./summary.ts";
import { todo } from "./todo.ts";
import { unusedFence } from "./unused-fence.ts";
import { valuesList } from "./values-list.ts";

const PAGE_CHECKS: readonly PageCheck[] = [
  compatKey,
  ...cssChecks,
  cssToken,
  globalKeywords,
  oddSpace,
  pageStructure,
  summary,
  todo,
  unusedFence,
  valuesList,
];

/** Reports what compiling a page does not find by itself. */
export const rehypeChecks =
  (rulesOff: readonly string[]): Transformer<Root> =>
  (tree, file) => {
    const [input, { usedFences }] = [inputOf(file), samplesOf(file)];
    const fences = file.data.propdefOutline?.fences;
    if (input.page.file === undefined || !fences) return;
    const checked: CheckedPage = {
      ...input,
      tree,
      fences,
      usedFences,
      originalSections: file.data.propdefOriginal,
    };
    for (const { rule, run } of PAGE_CHECKS)
      if (!rulesOff.includes(rule)) run(checked, (at, message) => warn(file, at, rule, message));
  };
