import { memoized } from "../source/memoized.ts";
import type { CheckedPage, PageCheck } from "./check.ts";
import { cssPiecesOf } from "./css-pieces.ts";
import { problemsIn } from "./css-problems.ts";

const MEND = "Correct it, or flag the fence `example-bad` if it is wrong on purpose.";

/** The four rules share one reading of each piece of a page. */
const problemsOn = memoized(
  ({ page, lookups }: CheckedPage) =>
    memoized((code: string) => problemsIn(code, { subject: page.subject, lookups, mend: MEND })),
  new WeakMap(),
);

/** The declarations, selectors, at-rules and brackets in a page's fences are right. */
export const cssChecks = (["value", "selector", "at-rule", "syntax"] as const).map(
  (kind): PageCheck => ({
    rule: `css-${kind}`,
    run(checked, report) {
      for (const { code, pointAt } of cssPiecesOf(checked, `css-${kind}`))
        for (const problem of problemsOn(checked)(code))
          if (problem.kind === kind) report(pointAt(problem.offset), problem.message);
    },
  }),
);
