import { headingRank, textOf } from "../html/hast.ts";
import { isEnglish } from "../languages/tags.ts";
import { macroKey } from "../macros/index.ts";
import { FILE_START } from "../source/diagnostic.ts";
import { childElements, type PageCheck } from "./check.ts";

/** A reference page opens with a paragraph that names its subject: search results show it. */
export const summary: PageCheck = {
  rule: "summary",
  run(checked, report) {
    const name = checked.page.subject?.name.replace(/\(\)$|\*$|(?<=[a-z])_.*/, "").toLowerCase();
    // A record's summary stands under the name, and need not repeat it.
    const usesRecord = checked.calls.some(
      (call) => macroKey(call.name) === "csssummary" && call.args.length === 0,
    );
    if (name === undefined || usesRecord) return;
    const first = childElements(checked.tree).find(
      (element) => element.tagName === "p" || headingRank(element),
    );
    const words = first?.tagName === "p" ? textOf(first).toLowerCase() : "";
    // Other languages join a name to the next word, by a hyphen or without a space.
    const isJoined = !isEnglish(checked.lookups.language.tag) && words.includes(name);
    if (
      name === "--" ||
      isJoined ||
      words.match(/(::?|@)?([\p{L}\d_-]|\.(?=\d))+/gu)?.includes(name)
    )
      return;
    report(
      first?.position ? checked.pointOf(first) : FILE_START,
      `The page does not open with a paragraph that names \`${name}\`. Start with one that says what it does.`,
    );
  },
};
