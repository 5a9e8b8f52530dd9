import { z } from "zod";
import { withPlainSpaces } from "../source/lookalikes.ts";

export const grammarText = (): z.ZodString => z.string().overwrite(withPlainSpaces);

const grammar = (what: string): z.ZodOptional<z.ZodString> =>
  grammarText().optional().describe(`${what} In value definition syntax.`);

const bound = z.string().regex(/^-?(∞|\d*\.?\d+[a-zA-Z%]*)$/, "write a number, or `∞`.");
const bounds = (what: string): z.ZodOptional<z.ZodArray<z.ZodString>> =>
  z.array(bound).length(2, "write the least and the most: `[0, ∞]`.").optional().describe(what);

const selectors = (what: string): z.ZodOptional<z.ZodArray<z.ZodString>> =>
  z
    .array(z.string().regex(/^::?[\w-]+(\(\))?$/, 'write a name in quotes, such as `":hover"`.'))
    .optional()
    .describe(what);

/** What a term, or else the whole value, must be. */
const tests = {
  not: grammar("What it may not be."),
  only: grammar("What it must also match."),
  range: bounds("The least and the most that a number in it may be."),
  length: bounds("The fewest and the most characters of a string in it."),
  format: z
    .enum(["ascii", "grid-areas", "path-data"])
    .optional()
    .describe("What the strings in it contain."),
  holds: grammar("What the text of a string in it must match."),
  prefix: z.string().optional().describe("What a name must start with."),
  unspaced: z.boolean().optional().describe("Whether white space inside it is an error."),
};

/** What a record says of its subject as a whole. */
const statements = {
  also: grammar("What is valid too, though the grammar does not say so."),
  without: z.string().optional().describe("A type, function or selector that may not be inside."),
  channels: grammar("The keywords that stand for numbers after `from`."),
  actsAs: z
    .string()
    .regex(/^<(length|angle|time|frequency|resolution|number)>$/, "write one such as `<length>`.")
    .optional()
    .describe("The type that this function can stand for, wherever a grammar offers it."),
  followedBy: selectors("All that may follow this pseudo-element."),
  notFollowedBy: selectors("All that may not follow this pseudo-element."),
};

const KINDS = Object.keys({ ...tests, ...statements });

export const proseRuleSchema = z
  .strictObject({
    term: z
      .string()
      .regex(/^<[^\s<>]+>( *\| *<[^\s<>]+>)*$/, "write `<a-type>`, or several with `|` between.")
      .optional()
      .describe("The types in the grammar that the rule is about. Absent: the whole value."),
    ...tests,
    ...statements,
    space: grammar("With `channels`: the color spaces that have them."),
    text: z.string().optional().describe("The rule in words, in place of the usual ones."),
  })
  .refine(
    (rule) => KINDS.filter((kind) => kind in rule).length === 1,
    `write a rule with exactly one of ${KINDS.map((kind) => `\`${kind}\``).join(", ")}.`,
  )
  .refine(
    (rule) => rule.term === undefined || !Object.keys(statements).some((kind) => kind in rule),
    "remove `term`: this kind of rule is about the whole record.",
  )
  .meta({ id: "proseRule" });

export type ProseRule = z.infer<typeof proseRuleSchema>;

/** The fields of a rule that hold a grammar. */
export const GRAMMAR_FIELDS = ["not", "only", "holds", "also", "channels", "space"] as const;
