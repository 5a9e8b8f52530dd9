import { escapeName } from "../database/css-text.ts";
import type { PropertyRecord } from "../database/schema.ts";
import type { Subject } from "../database/subject.ts";
import { ANY_VALUE } from "../database/syntax.ts";
import { asCode } from "../generated/phrases.ts";
import { rootRule } from "../grammar/root.ts";
import { isKeyword, outerTermsOf } from "../grammar/vocabulary.ts";
import { en } from "../languages/en.ts";
import type { Lookups } from "../macros/macro.ts";
import { findCalls } from "../markdown/macro-calls.ts";

// The format is CSS custom data, version 1.1, of vscode-css-languageservice.

interface Markdown {
  kind: "markdown";
  value: string;
}

interface Entry {
  name: string;
  description?: Markdown;
  references?: { name: string; url: string }[];
  status?: "experimental" | "nonstandard" | "obsolete";
  syntax?: string;
  atRule?: string;
  restrictions?: string[];
  values?: { name: string; description?: Markdown }[];
}

type CustomData = { version: 1.1 } & Record<
  "properties" | "atDirectives" | "pseudoClasses" | "pseudoElements",
  Entry[]
>;

const STATUSES = {
  experimental: "experimental",
  "non-standard": "nonstandard",
  deprecated: "obsolete",
} as const;
/** The types for which the editor offers values of its own. */
const RESTRICTIONS = [
  "color",
  "length",
  "percentage",
  "time",
  "angle",
  "number",
  "integer",
  "image",
];
const MAX_VALUES_SHOWN = 8;

/** A record's prose without its macros, which only a page can run. As on a page, `<` is text. */
function markdownOf(paragraphs: (string | undefined)[]): Markdown | undefined {
  const withoutCalls = (prose: string): string =>
    findCalls(prose).reduceRight(
      (text, { start, end, args: [name = "", label = name] }) =>
        text.slice(0, start) + (label && asCode(label)) + text.slice(end),
      prose,
    );
  const value = paragraphs
    .flatMap((each) =>
      each
        ? withoutCalls(each).replace(/(`+).*?\1|</g, (piece) => (piece === "<" ? "&lt;" : piece))
        : [],
    )
    .join("\n\n");
  return value ? { kind: "markdown", value } : undefined;
}

function tokenLines(name: string, { database }: Lookups): string[] {
  const values = database.tokenValues(name).slice(0, MAX_VALUES_SHOWN);
  const lines = values.map(({ theme, on, declared, resolved }) => {
    const isThemed = values.some((other) => other.on === on && other.theme !== theme);
    const label = [on && asCode(on), isThemed && (theme || en.tokens.defaultTheme)]
      .filter(Boolean)
      .join(", ");
    const value = [...new Set([declared, resolved ?? declared])].map(asCode).join(" → ");
    return `- ${label ? `${label}: ` : ""}${value}`;
  });
  const owners = database.elementsWith(name).map((tag) => {
    const { summary } = database.element(tag)?.properties?.[name] ?? {};
    return `- ${asCode(`<${tag}>`)}${summary ? `: ${summary}` : ""}`;
  });
  return [[...lines, ...owners].join("\n")];
}

/** The site's records as custom data for VS Code and other editors that use its CSS language server. */
export function asCustomData(
  subjects: readonly Subject[],
  lookups: Lookups,
  origin = "",
  siteTitle = "",
): CustomData {
  const { database, catalog } = lookups;
  const referencesOf = (subject: Subject, fragment = ""): Entry["references"] => {
    const url = catalog.pageOf(subject)?.url;
    return url === undefined ? undefined : [{ name: siteTitle, url: origin + url + fragment }];
  };
  const entryOf = (subject: Subject): Entry => {
    const {
      summary,
      deprecation,
      status: [status] = [],
    }: PropertyRecord = database.record(subject) ?? {};
    const lines = subject.kind === "property" ? tokenLines(subject.name, lookups) : [];
    return {
      name: subject.kind === "property" ? escapeName(subject.name) : subject.name,
      description: markdownOf([summary, deprecation, ...lines]),
      references: referencesOf(subject),
      status: status && STATUSES[status],
    };
  };
  const propertyOf = (subject: Subject): Entry => {
    const { syntax, values = {} } = database.record(subject) ?? {};
    const root = rootRule(subject, database);
    const keywords = root ? outerTermsOf(root, database).filter(isKeyword) : [];
    const restrictions = RESTRICTIONS.filter((type) =>
      new RegExp(`[<-]${type}\\b`).test(syntax ?? ""),
    );
    return {
      ...entryOf(subject),
      syntax: syntax === ANY_VALUE ? undefined : syntax,
      atRule: subject.atRule,
      restrictions,
      values:
        restrictions.includes("color") && !syntax?.includes("|")
          ? []
          : keywords.map((name) => ({ name, description: markdownOf([values[name]]) })),
    };
  };

  /** The editor does not know which element a selector is for, so one entry names all that have the part. */
  const selectorsOf = (field: "parts" | "states", pseudo: string): Entry[] => {
    const all = subjects
      .filter(({ kind }) => kind === "element")
      .flatMap((subject) =>
        Object.entries(database.element(subject.name)?.[field] ?? {}).map(([name, text]) => ({
          subject,
          name,
          text,
        })),
      );
    return Array.from(
      Map.groupBy(all, ({ name }) => name),
      ([name, owners]) => ({
        name: `${pseudo}(${name})`,
        description: markdownOf([
          owners.map(({ subject, text }) => `- ${asCode(`<${subject.name}>`)} ${text}`).join("\n"),
        ]),
        references: owners.flatMap(({ subject }) =>
          (referencesOf(subject, `#${field}`) ?? []).map(({ url }) => ({
            name: subject.name,
            url,
          })),
        ),
      }),
    );
  };
  const selectors = subjects.filter(
    ({ kind, name }) => kind === "selector" && name.startsWith(":"),
  );
  const isElement = ({ name }: Subject): boolean => name.startsWith("::");
  return {
    version: 1.1,
    properties: subjects
      .filter(({ kind }) => kind === "property" || kind === "descriptor")
      .map(propertyOf),
    atDirectives: subjects.filter(({ kind }) => kind === "at-rule").map(entryOf),
    pseudoClasses: [
      ...selectors.filter((each) => !isElement(each)).map(entryOf),
      ...selectorsOf("states", ":state"),
    ],
    pseudoElements: [
      ...selectors.filter(isElement).map(entryOf),
      ...selectorsOf("parts", "::part"),
    ],
  };
}
