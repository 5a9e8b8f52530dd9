import type { Catalog } from "../catalog/catalog.ts";
import type { OwnRecord } from "../database/load.ts";
import { warningInRecord } from "../database/record-file.ts";
import { macroKey, macroTable } from "../macros/index.ts";
import type { Lookups, Macro } from "../macros/macro.ts";
import { isTemplateCode } from "../markdown/literal-calls.ts";
import { findCalls, type MacroCall } from "../markdown/macro-calls.ts";
import { demoSubjectOf } from "../samples/content.ts";
import { sceneOf } from "../samples/scene.ts";
import type { Diagnostic } from "../source/diagnostic.ts";
import { isMapping } from "../source/loosen.ts";
import { didYouMean } from "../source/nearest.ts";

type Problem = [rule: string, message: string];

const PROSE_FIELDS = [
  "summary",
  "appliesTo",
  "percentages",
  "computed",
  "animationType",
  "canonicalOrder",
];

/** The prose that a record's own file holds. */
function proseOf({ record, fields }: OwnRecord): [field: string[], text: string][] {
  return Object.entries(record)
    .filter(([field]) => fields.includes(field))
    .flatMap(([field, value]: [string, unknown]): [string[], string][] => {
      if (field === "values")
        return Object.entries(record.values ?? {}).map(([key, text]) => [[field, key], text]);
      const text = isMapping(value) ? value.text : PROSE_FIELDS.includes(field) && value;
      return typeof text === "string" ? [[[field], text]] : [];
    });
}

/** The calls in a record's text, without the braces that belong to its code. */
function callsIn(text: string, macros: ReadonlyMap<string, Macro>): MacroCall[] {
  const prose = text.replace(/`[^`]*`/g, (code) => " ".repeat(code.length));
  return findCalls(text).filter(
    (call) =>
      prose[call.start] === "{" ||
      (call.isReadable && !isTemplateCode(call, macros.get(macroKey(call.name)))),
  );
}

function callProblem(
  { name, args: [first], problem }: MacroCall,
  macros: ReadonlyMap<string, Macro>,
  catalog: Catalog,
): Problem[] {
  const key = macroKey(name);
  if (problem) return [["malformed-macro", `The call of \`${name}\` is malformed. ${problem}`]];
  if (!macros.has(key)) {
    const names = [...macros.values()].flatMap((each) => each.names);
    const mend = didYouMean(name, names) || " Remove the call.";
    return [["unknown-macro", `There is no macro \`${name}\`.${mend}`]];
  }
  if (macros.get(key)?.isBlock || key === "csssummary")
    return [
      ["macro-arguments", `\`${name}\` cannot stand in a record's text. Call it from a page.`],
    ];
  const [target = ""] = key === "cssxref" ? (first?.split("#") ?? []) : [];
  return target && catalog.toName(target).flaw === "missing"
    ? [
        [
          "missing-link",
          `The site has no page for \`${target}\`. Correct the name, or give it a record.`,
        ],
      ]
    : [];
}

function linkProblems(text: string, slug: string | undefined, catalog: Catalog): Problem[] {
  const links = text.replace(/`[^`]*`/g, "").matchAll(/(!?)\[[^\]]*\]\(([^\s)#][^\s)]*)/g);
  return [...links].flatMap(([, isImage, href = ""]): Problem[] => {
    if (catalog.toWritten(href, slug).flaw !== "missing") return [];
    const message = `\`${href}\` leads nowhere. A record's text shows on several pages, so write a path from the site's root, or a full URL.`;
    return [[isImage ? "missing-image" : "missing-link", message]];
  });
}

/** What would go wrong on a record's generated page, which has no file to report it in. */
export function checkRecordPages(
  entries: readonly OwnRecord[],
  { catalog, database }: Lookups,
  ownMacros?: readonly Macro[],
): Diagnostic[] {
  const macros = macroTable(ownMacros);
  return entries.flatMap((entry) => {
    const at = (field: string[], [rule, message]: Problem): Diagnostic =>
      warningInRecord(entry, field, rule, message);
    const inProse = proseOf(entry).flatMap(([field, text]) =>
      [
        ...callsIn(text, macros).flatMap((call) => callProblem(call, macros, catalog)),
        ...(text.includes("](")
          ? linkProblems(text, catalog.pageOf(entry.subject)?.slug, catalog)
          : []),
      ].map((problem) => at(field, problem)),
    );
    if (!entry.fields.includes("demo")) return inProse;
    const shown = demoSubjectOf(entry, { catalog, database });
    const { problem } = shown
      ? sceneOf(shown, database)
      : {
          problem:
            "Only the general definition of a name, or else its first, has a page. Move the demo there, or write a page below that of this scope.",
        };
    return problem ? [...inProse, at(["demo"], ["empty-sample", problem])] : inProse;
  });
}
