import { z } from "zod";
import { statusSchema, webUrl } from "../database/schema.ts";
import { InputError, warningAt, type Diagnostic, type Point } from "../source/diagnostic.ts";
import { quoteLiterals } from "../source/literals.ts";
import { looseKey, type YamlPath } from "../source/loosen.ts";
import { didYouMean } from "../source/nearest.ts";
import { locateInYaml, readYaml } from "../source/yaml.ts";
import { LISTING_FIELDS, listingOf } from "./listing-fields.ts";
import { PAGE_TYPES, type PageType } from "./page.ts";

export const frontMatterSchema = z.looseObject({
  title: z.string().optional().describe("The page's heading. Only backticks are markup."),
  "short-title": z.string().optional().describe("A shorter title for navigation."),
  description: z.string().optional().describe("For search engines. Default: the first paragraph."),
  slug: z.string().optional().describe("The page's address. Default: the path of the file."),
  "page-type": z
    .string()
    .optional()
    .meta({ description: "The kind of page.", enum: [...PAGE_TYPES] }),
  status: z.array(statusSchema).optional().describe("Banners to show."),
  "browser-compat": z.array(z.string()).optional().describe("Keys into the compat data."),
  "spec-urls": z
    .array(webUrl)
    .optional()
    .describe("Specifications to list, in place of the compat data's."),
  ...LISTING_FIELDS,
  l10n: z
    .unknown()
    .optional()
    .describe("In a translation: `sourceCommit`, the commit of the original that it follows."),
});

export type FrontMatter = z.infer<typeof frontMatterSchema>;

const FIELDS = Object.keys(frontMatterSchema.shape);
/** One of the usual fields in a file's first lines, before any heading or fence. */
const STRAY_FIELD = /^(?:(?![#`~]).*\n){0,6}?(?:title|slug|page-type) ?[:=] /;
const LITERAL_FIELDS = ["title", "short-title", "description", "slug", "label", "sidebar_label"];
/** Other tools' fields that change what readers get. */
const UNSUPPORTED_FIELDS = new Map([
  ["hero", "Write its content in the page."],
  ["features", "Write its content in the page."],
  ["banner", "Write its content in the page, as a note."],
  ["unlisted", "Write `draft: true`, or `sidebar: { hidden: true }`."],
  ["published", "Write `draft: true` to keep the page back."],
]);

/** The YAML as written, padded so that its lines are the file's, and the offset at which the body starts. */
export function splitFrontMatter(text: string): { written: string; bodyStart: number } {
  const [opening] = /^\s*---[ \t]*\n/.exec(text) ?? [];
  if (opening === undefined) return { written: "", bodyStart: 0 };
  const closing = /^---[ \t]*$/m.exec(text.slice(opening.length));
  const padding = opening.replace(/[^\n]/g, "");
  if (!closing) {
    const message = "The front matter is never closed. Add a line with `---` below it.";
    throw new InputError("front-matter", message, { line: padding.length, column: 1 });
  }
  const end = opening.length + closing.index;
  return { written: padding + text.slice(opening.length, end), bodyStart: end + closing[0].length };
}

/** The front matter, with quotes where YAML would misread it. */
export const frontMatterYaml = (text: string): string =>
  quoteLiterals(splitFrontMatter(text).written, LITERAL_FIELDS);

/** The text with its front matter blanked, so that offsets are those of the file. */
export function bodyOf(text: string): string {
  const { bodyStart } = splitFrontMatter(text);
  const blank = text.slice(0, bodyStart).replace(/[^\n]+/g, (line) => " ".repeat(line.length));
  return blank + text.slice(bodyStart);
}

export function locateInFrontMatter(text: string, ...path: YamlPath): Point {
  return locateInYaml(frontMatterYaml(text), path);
}

export const pageTypeOf = (written: string | undefined): PageType | undefined =>
  PAGE_TYPES.find((type) => looseKey(type) === looseKey(written ?? ""));

export function readFrontMatter(
  file: string,
  text: string,
  diagnostics: Diagnostic[],
): FrontMatter | undefined {
  const yaml = frontMatterYaml(text);
  const fields = readYaml(
    frontMatterSchema,
    { file, text: yaml, rule: "front-matter" },
    diagnostics,
  );
  const warn = (at: Point, message: string): number =>
    diagnostics.push(warningAt(file, at, "front-matter", message));

  const stray = yaml === "" ? STRAY_FIELD.exec(text.slice(0, 1000)) : null;
  if (stray)
    warn(
      { line: stray[0].split("\n").length, column: 1 },
      "This looks like front matter, but is shown as text. Start the file with a line of `---`, then `key: value` lines, then `---`.",
    );
  // Other tools keep fields of their own here, so only a likely slip is worth a word.
  for (const key of Object.keys(fields ?? {}).filter((each) => !FIELDS.includes(each))) {
    const hint = didYouMean(key, FIELDS);
    const mend = UNSUPPORTED_FIELDS.get(key);
    if (!hint && !mend) continue;
    const at = locateInYaml(yaml, [key], "key");
    if (!mend) warn(at, `Unknown field \`${key}\`.${hint}`);
    else if (fields?.[key] !== (key === "published" ? "true" : "false"))
      diagnostics.push(
        warningAt(
          file,
          at,
          "unsupported-syntax",
          `The field \`${key}\` has no effect here. ${mend}`,
        ),
      );
  }
  listingOf(fields ?? {}, (path, message) => warn(locateInYaml(yaml, path), message));
  const type = fields?.["page-type"];
  if (type !== undefined && !pageTypeOf(type)) {
    const hint = didYouMean(type, PAGE_TYPES) || ` The types are ${PAGE_TYPES.join(", ")}.`;
    warn(locateInYaml(yaml, ["page-type"]), `Unknown page type \`${type}\`.${hint}`);
  }
  return fields;
}
