import { locateInFrontMatter } from "../catalog/front-matter.ts";
import { unknownKeyMessage } from "../macros/compat.ts";
import { readText } from "../source/text.ts";
import type { PageCheck } from "./check.ts";

/** The keys in the front matter exist. On a page that calls `Compat`, the macro says so itself. */
export const compatKey: PageCheck = {
  rule: "compat-key",
  run({ page, calls, lookups: { support } }, report) {
    if (page.file === undefined || calls.some(({ name }) => name.toLowerCase() === "compat"))
      return;
    for (const [index, key] of page.compat.entries()) {
      const text = support.feature(key) ? "" : readText(page.file);
      // A key that only follows from the page's record is not the author's claim.
      if (text.includes(key))
        report(locateInFrontMatter(text, "browser-compat", index), unknownKeyMessage(key, support));
    }
  },
};
