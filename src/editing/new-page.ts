import { stringify } from "yaml";
import { displayName, kindName, pageTypeFor, usualSlugOf } from "../catalog/page-kind.ts";
import { folderOf } from "../catalog/slug.ts";
import type { Database } from "../database/database.ts";
import { compatKeysOf, notationOf, subjectOf, type Subject } from "../database/subject.ts";
import { xref } from "../generated/phrases.ts";
import { isToken } from "../generated/token-page.ts";
import { exampleValues } from "../grammar/examples.ts";
import type { GrammarSource } from "../grammar/expand.ts";
import { rootRule } from "../grammar/root.ts";
import { GLOBAL_KEYWORDS, outerTermsOf } from "../grammar/vocabulary.ts";
import type { Lookups } from "../macros/macro.ts";
import { valuesOf } from "../macros/record-values.ts";
import { demoOf, examplesOf } from "../samples/content.ts";
import { isFeature } from "../samples/example.ts";
import { statusOf } from "../support/rows.ts";
import { tokenPageBlocks } from "./new-token-page.ts";

const fence = (info: string, code: string): string => `\`\`\`${info}\n${code}\n\`\`\``;

function syntaxExample(subject: Subject, values: string[], database: Database): string {
  const { kind, name, atRule } = subject;
  const declarations = (list: string[]): string =>
    list.map((value) => `${name}: ${value};`).join("\n");
  if (kind === "property") {
    const globals = GLOBAL_KEYWORDS.filter((keyword) => keyword !== "revert-rule");
    return fence(
      "css",
      `${declarations(values.filter((value) => !GLOBAL_KEYWORDS.includes(value)))}\n\n/* Global values */\n${declarations(globals)}`.trim(),
    );
  }
  if (isFeature(subject))
    return fence("css", values.map((value) => `${atRule} (${name}: ${value}) {\n}`).join("\n"));
  if (kind === "descriptor") return fence("css", declarations(values));
  if (kind === "selector")
    return fence("css", `${name.replace("()", "(/* … */)")} {\n  /* … */\n}`);
  if (kind !== "at-rule") return fence("css-nolint", values.join("\n") || name);
  const descriptors = Object.keys(database.atRule(name)?.descriptors ?? {}).flatMap(
    (descriptor) => {
      const root = rootRule({ kind: "descriptor", name: descriptor, atRule: name }, database);
      const [value] =
        root && !database.descriptor(name, descriptor)?.type ? exampleValues(root, database) : [];
      return value === undefined ? [] : `  ${descriptor}: ${value};`;
    },
  );
  return fence("css", `${name} /* … */ {\n${descriptors.join("\n") || "  /* … */"}\n}`);
}

/** The terms to explain. A property, or a type with a page of its own, is one term. */
function termsOf(
  subject: Subject,
  { database, catalog }: Lookups,
  link: (notation: string) => string,
): string[] {
  const root = rootRule(subject, database);
  if (subject.kind === "at-rule")
    return Object.keys(database.atRule(subject.name)?.descriptors ?? {}).map((name) =>
      catalog.pageOf({ kind: "descriptor", name, atRule: subject.name })
        ? xref(`${subject.name}/${name}`)
        : `\`${name}\``,
    );
  if (!root || subject.kind === "selector") return [];
  const longhands = database.property(subject.name)?.longhands ?? [];
  const source: GrammarSource = {
    property: (name) => (longhands.includes(name) ? undefined : database.property(name)),
    definitions: (name) => database.definitions(name).filter(({ mdn }) => !mdn),
  };
  const inner =
    subject.kind === "function" ? (/^[\w-]+\((.*)\)$/.exec(root.syntax)?.[1] ?? "") : root.syntax;
  const isWhole =
    inner.trim() !== "" &&
    inner.split("(").length === inner.split(")").length &&
    !/^[^(]*\)/.test(inner);
  return outerTermsOf({ ...root, syntax: isWhole ? inner : root.syntax }, source).map((term) => {
    const bare = term.replace(/^<'(.+)'>$/, "$1");
    const hasPage =
      term.startsWith("<'") ||
      database
        .definitions(term.replace(/^<|>$/g, ""))
        .some(({ mdn }) => mdn && /^<|\(\)$/.test(term));
    return hasPage ? link(bare) : `\`${term}\``;
  });
}

const sampleOf = (html: string, css: string): string[] => [
  fence("html live-sample___basic", html),
  fence("css live-sample___basic", css),
  '{{EmbedLiveSample("basic", "100%", 100)}}',
];

function sample({ kind, name }: Subject, values: string[], database: Database): string[] {
  const value =
    values.find((each) => each !== database.property(name)?.initial && !each.includes("url(")) ??
    "initial";
  const selector =
    kind === "selector" && name.startsWith(":") && !name.endsWith(")")
      ? `.example${name}`
      : ".example";
  const declaration =
    kind === "property" ? `${name}: ${value};` : `color: teal; /* TODO: show ${name} at work. */`;
  return sampleOf(
    '<p class="example">Some text to style.</p>',
    `${selector} {\n  ${declaration}\n}`,
  );
}

/** A page with every section of its type, filled in as far as the database goes. */
export function newPageText(subject: Subject, slug: string, lookups: Lookups): string {
  const { database, support } = lookups;
  const { kind, name } = subject;
  const [type, shown, record] = [
    pageTypeFor(subject, database),
    displayName(subject),
    database.record(subject),
  ];
  const keys = compatKeysOf(subject, record).filter((key) => support.feature(key));
  const status = statusOf(support.feature(keys[0] ?? "")?.__compat);
  const what = kind === "element" ? kindName(type) : `CSS ${kindName(type)}`;
  const frontMatter = {
    title: `\`${shown}\` ${what}`,
    "short-title": shown,
    slug,
    "page-type": type,
    status: status.length > 0 ? status : undefined,
    "browser-compat": keys.length > 1 ? keys : keys[0],
  };
  const opening = [
    `---\n${stringify(frontMatter, { lineWidth: 0 })}---`,
    record?.summary
      ? "{{CSSSummary}}"
      : `The **\`${shown}\`** ${what} TODO: say in one sentence what it does.`,
  ];
  if (kind === "element" || isToken(subject, lookups))
    return `${[...opening, ...tokenPageBlocks(subject, lookups, sampleOf)].join("\n\n")}\n`;

  const root = rootRule(subject, database);
  const values = root ? exampleValues(root, database) : [];
  const longhands = (kind === "property" && database.property(name)?.longhands) || [];
  // What belongs below the new page no longer goes to MDN, so a link to it would be broken.
  const link = (notation: string): string => {
    const other = subjectOf(notation);
    const isBelow = folderOf(usualSlugOf(other, database)).startsWith(`${folderOf(slug)}/`);
    return isBelow && !lookups.catalog.pageOf(other) ? `\`${notation}\`` : xref(notation);
  };
  const terms = termsOf(subject, lookups, link).map(
    (term) => `- ${term}\n  - : TODO: say what this does.`,
  );
  const related =
    kind === "property"
      ? database.shorthandsOf(name)
      : kind === "descriptor"
        ? [subject.atRule ?? ""]
        : database.usersOf(notationOf(subject)).slice(0, 5);
  const section = (heading: string, ...body: (string | false)[]): string[] =>
    body.every(Boolean) ? [heading, ...(body as string[])] : [];
  const examples = examplesOf(subject, database);
  const isDescribed = kind !== "at-rule" && valuesOf(subject, database).length > 0;
  // A live sample needs one declaration, and the record's own are better than any made from the grammar.
  const tried = examples.flatMap(({ form, code }) => (form === "value" ? code : []));
  const blocks = [
    ...opening,
    ...(demoOf(subject, database) ? ["{{CSSDemo}}"] : []),
    ...section(
      "## Constituent properties",
      longhands.map((longhand) => `- ${xref(longhand)}`).join("\n"),
    ),
    ...section(
      "## Syntax",
      examples.length > 0 ? "{{CSSExamples}}" : syntaxExample(subject, values, database),
    ),
    ...section(
      `### ${{ function: "Parameters", "at-rule": "Descriptors" }[kind as string] ?? "Values"}`,
      isDescribed ? "{{CSSValues}}" : terms.join("\n"),
    ),
    ...section(
      "## Formal definition",
      (kind === "property" || kind === "descriptor") && "{{CSSInfo}}",
    ),
    ...section("## Formal syntax", root !== undefined && root.syntax !== name && "{{CSSSyntax}}"),
    "## Examples",
    "### Basic use",
    ...sample(subject, [...tried, ...values], database),
    ...section("## Specifications", "{{Specifications}}"),
    ...section("## Browser compatibility", keys.length > 0 && "{{Compat}}"),
    ...section(
      "## See also",
      related.map((other) => `- ${link(other)}`).join("\n") || "- TODO: link related pages.",
    ),
  ];
  return `${blocks.join("\n\n")}\n`;
}
