import { code, element, text } from "../html/hast.ts";
import { authorOf, examplesOf } from "../samples/content.ts";
import { codeOf } from "../samples/example.ts";
import type { Lookups, Macro } from "./macro.ts";
import { subjectNamed, warnOfMissingField } from "./subject.ts";

/** The language of a record's text. A site that is all English need not ask. */
export const recordLang = (markdown: string, { database, language, catalog }: Lookups): string =>
  language.tag === "en" && catalog.siteLang() === "en" ? "en" : database.languageOf(markdown);

/** The summaries being expanded, so that one which calls for itself ends. */
const open = new Set<string>();

/** A record's `summary`, within a paragraph: `{{CSSSummary}}`, `{{CSSSummary(":has()")}}`. */
const summary: Macro = {
  names: ["CSSSummary"],
  parameters: ["name?"],
  expand([written], context) {
    const subject = subjectNamed(written, context);
    const markdown = context.database.record(subject)?.summary;
    if (!markdown) return warnOfMissingField(subject, "summary", context);
    if (open.has(markdown)) throw new Error("the summary includes itself");
    context.credit(subject, "summary");
    open.add(markdown);
    try {
      return context.prose(markdown);
    } finally {
      open.delete(markdown);
    }
  },
};

/** A record's `terms`, as a list within a sentence: `{{CSSTerms}}`, `{{CSSTerms("gap")}}`. */
const terms: Macro = {
  names: ["CSSTerms"],
  parameters: ["name?"],
  expand([written], context) {
    const subject = subjectNamed(written, context);
    const words = context.database.record(subject)?.terms ?? [];
    if (words.length === 0) return warnOfMissingField(subject, "terms", context);
    return text(new Intl.ListFormat(context.strings.locale.tag, { type: "unit" }).format(words));
  },
};

/** A record's `examples`, as a block of CSS: `{{CSSExamples}}`, `{{CSSExamples("@layer")}}`. */
const examples: Macro = {
  names: ["CSSExamples"],
  parameters: ["name?"],
  isBlock: true,
  expand([written], context) {
    const subject = subjectNamed(written, context);
    const found = examplesOf(subject, context.database);
    if (found.length === 0) return warnOfMissingField(subject, "examples", context);
    context.credit(authorOf(subject, "examples", context.database), "examples");
    const pieces = found.map((each) => [codeOf(each, subject), each.note ?? []].flat().join(" "));
    const gap = pieces.some((piece) => piece.includes("\n")) ? "\n\n" : "\n";
    return element("pre", { dataInfo: "css", dataBlock: "examples" }, code(pieces.join(gap)));
  },
};

export const recordText = [summary, terms, examples];
