import { isSampleCode } from "../samples/sample.ts";
import { isDemoFence, sampleNamesOf } from "../samples/select.ts";
import { isExempt, type PageCheck } from "./check.ts";

/** A fence that is flagged for a sample or a demo is used by one. */
export const unusedFence: PageCheck = {
  rule: "unused-fence",
  run({ fences, usedFences }, report) {
    for (const fence of fences.values()) {
      if (isExempt(fence, "unused-fence")) continue;
      const [name] = sampleNamesOf(fence);
      const slip = fence.flags.find((flag) => /^live-sample_{1,2}[^_]/.test(flag));
      if (slip)
        report(
          fence.at,
          `\`${slip}\` names no sample. Write \`${slip.replace(/_+/, "___")}\`, with three underscores.`,
        );
      else if (usedFences.has(fence)) continue;
      else if (isDemoFence(fence))
        report(
          fence.at,
          'No demo uses this fence, and it is not shown. Call `{{InteractiveExample("title")}}` above it, in its section.',
        );
      else if (name !== undefined && !isSampleCode(fence))
        report(
          fence.at,
          "A sample takes only html, css and js fences. Change the language, or drop the flag.",
        );
      else if (name !== undefined)
        report(
          fence.at,
          `No sample uses this fence. Add \`{{EmbedLiveSample("${name}")}}\`, or drop the flag.`,
        );
    }
  },
};
