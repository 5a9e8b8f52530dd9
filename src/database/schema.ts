import { z } from "zod";
import { tokenFields } from "./token-schema.ts";
import { GRAMMAR_FIELDS, grammarText, proseRuleSchema } from "./prose-rules.ts";

export const statusSchema = z.enum(["experimental", "deprecated", "non-standard"]);
export type Status = z.infer<typeof statusSchema>;

export const webUrl = z.string().regex(/^https?:\/\/\S+$/, "write a full URL, with `https://`.");

const prose = (what: string): z.ZodOptional<z.ZodString> =>
  z.string().optional().describe(`${what} Inline Markdown, with link macros.`);

const names = (what: string): z.ZodOptional<z.ZodArray<z.ZodString>> =>
  z.array(z.string()).optional().describe(what);

/** `[rgb(1, 2, 3), red]` is four items to YAML, and two to its author. */
function rejoined(items: string[]): string[] {
  const depthOf = (css: string): number => {
    const structure = css.replace(/"[^"]*"|'[^']*'/g, "");
    return structure.split(/\(|\/\*/).length - structure.split(/\)|\*\//).length;
  };
  const whole: string[] = [];
  let depth = 0;
  for (const item of items) {
    whole.push(depth > 0 ? `${whole.pop()}, ${item}` : item);
    depth += depthOf(item);
  }
  return depth === 0 ? whole : items;
}

const cssList = (what: string): z.ZodOptional<z.ZodArray<z.ZodString>> =>
  z
    .array(
      z.string().min(1, "write some CSS. In `[a, b]`, put quotes around what starts with `#`."),
    )
    .overwrite(rejoined)
    .optional()
    .describe(what);

const initial = z
  .union([z.string(), z.strictObject({ text: z.string() })], {
    error: "write a CSS value in quotes, or `{ text: words }`.",
  })
  .optional()
  .describe("The initial value as CSS, or { text: … } for a description.");

/** What a reader must do before a demo shows anything. `verify` does the same. */
export const ACTIONS = [
  "hover",
  "click",
  "focus",
  "select",
  "type",
  "scroll",
  "drag",
  "play",
] as const;
export type Action = (typeof ACTIONS)[number];

/** What a stage sets up, and a demo may change. */
const scene = {
  html: z.string().optional().describe("The markup. A demo's replaces its stage's."),
  css: z
    .string()
    .optional()
    .describe("Rules that come before the choice. A demo's follow its stage's."),
  js: z.string().optional().describe("A script. A demo's follows its stage's."),
  target: z.string().optional().describe("A selector for the elements that declarations style."),
  action: z
    .enum([...ACTIONS, "none"])
    .optional()
    .describe("What the reader must do to see the effect."),
  on: z
    .string()
    .optional()
    .describe("A selector for what the action is done to, if not the target."),
  hint: z
    .string()
    .optional()
    .describe("What to do or look for, in place of the action's usual words."),
};

export const stageSchema = z.strictObject({
  ...scene,
  html: z.string().describe("The markup."),
});

const demoSchema = z.strictObject({
  stage: z.string().describe("The name of a file in data/stages/."),
  ...scene,
  choices: cssList("What the reader picks among, where that is not the examples."),
});

/** What authors write about a subject. No import or sync touches these. */
const content = {
  // Empty quotes are kept as typed, since in CSS they are a string.
  summary: prose("What it does, in a sentence or two.").overwrite((text) =>
    text?.replace(/^(""|'')$/, ""),
  ),
  terms: names("What people search for when they do not know the name."),
  values: z
    .record(z.string(), z.string())
    .optional()
    .describe("What each term of the grammar means. A type's are shared by its users."),
  examples: cssList("Values, declarations or whole rules."),
  demo: z
    .union([z.string(), demoSchema], {
      error: "write a stage's name, or a map with `stage` and the fields of a demo.",
    })
    .optional()
    .describe("A stage on which the examples can be tried."),
};

export const CONTENT_FIELDS = Object.keys(content);

const common = {
  ...content,
  syntax: grammarText().optional().describe("The grammar, in value definition syntax."),
  newValues: grammarText().optional().describe("Alternatives to add to the grammar underneath."),
  proseRules: z.array(proseRuleSchema).optional().describe("What the grammar cannot say."),
  status: z.array(statusSchema).optional().describe("Banners to show on the page."),
  groups: names("Topics that this belongs to.").refine(
    (groups = []) => groups.every((group) => !group.includes(",")),
    "write several as a list: `[One, Another]`.",
  ),
  compat: names("Keys into the compat data, where the usual key for the name is not right."),
  spec: webUrl.optional().describe("The URL of the definition."),
  extendedBy: z.array(webUrl).optional().describe("Specifications that add to the grammar."),
  mdn: z.string().optional().describe("The slug of its page on MDN, where there is one."),
  keep: z
    .record(z.string(), z.string())
    .optional()
    .describe("Fields that `propdef data sync` leaves alone, each with the reason."),
};

export const propertySchema = z.strictObject({
  ...common,
  initial,
  inherited: z.boolean().optional().describe("Whether the property inherits."),
  appliesTo: prose("The elements that it applies to."),
  percentages: prose("What percentages refer to; absent if it takes none."),
  computed: prose("The computed value."),
  animationType: prose("How it animates."),
  canonicalOrder: prose("The order in which it serializes."),
  media: z.string().optional().describe("The media that it applies to."),
  stackingContext: z.boolean().optional().describe("Whether it can create a stacking context."),
  longhands: names("The properties that this shorthand sets."),
  resets: names("Properties that this shorthand resets but cannot set."),
  aliasOf: z.string().optional().describe("The property that this is a legacy name for."),
  ...tokenFields,
});

export const descriptorSchema = z.strictObject({
  ...common,
  initial,
  percentages: prose("What percentages refer to; absent if it takes none."),
  computed: prose("The computed value."),
  canonicalOrder: prose("The order in which it serializes."),
  media: z.string().optional().describe("The media that it applies to."),
  type: z.enum(["range", "discrete"]).optional().describe("For a media or container feature."),
});

export const atRuleSchema = z.strictObject({
  ...common,
  for: names("The at-rules that this one nests in."),
  descriptors: z.record(z.string(), descriptorSchema).optional(),
});

/** One definition of a type or function. */
export const valueSchema = z.strictObject({
  ...common,
  for: names("Its scope: properties, `<types>`, `functions()` or `@rules`. Absent: everywhere."),
});

export const selectorSchema = z.strictObject(common);

const texts = (what: string): z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodString>> =>
  z.record(z.string(), z.string()).optional().describe(`${what} Inline Markdown, by name.`);

/** A custom element, as far as CSS can reach it. */
export const elementSchema = z.strictObject({
  ...common,
  deprecation: tokenFields.deprecation,
  properties: z
    .record(
      z.string().regex(/^--[^\s/\\]+$/, "start the name with `--`."),
      propertySchema.pick({ summary: true, syntax: true, default: true, deprecation: true }),
    )
    .optional()
    .describe("The custom properties that it reads, by name."),
  parts: texts("What each `::part()` is."),
  states: texts("When each `:state()` applies."),
});

/** `types.yaml` and `functions.yaml`: a name has one definition, or a list with one for each scope. */
export const valuesFileSchema = z.record(z.string(), z.array(valueSchema));
export const selectorsFileSchema = z.record(z.string(), selectorSchema);

/** Fields whose values may start with characters that mean something to YAML. */
export const LITERAL_FIELDS = [
  "syntax",
  "newValues",
  "initial",
  "text",
  "appliesTo",
  "percentages",
  "computed",
  "animationType",
  "canonicalOrder",
  "summary",
  "hint",
  "target",
  "on",
  "html",
  "css",
  "js",
  "default",
  "value",
  "deprecation",
  ...GRAMMAR_FIELDS,
  "without",
];

/** Lists and mappings of such values. */
export const LITERAL_COLLECTIONS = [
  "terms",
  "values",
  "examples",
  "choices",
  "themes",
  "when",
  "parts",
  "states",
];

export type Stage = z.infer<typeof stageSchema>;
export type Demo = z.infer<typeof demoSchema>;
export type PropertyRecord = z.infer<typeof propertySchema>;
export type DescriptorRecord = z.infer<typeof descriptorSchema>;
export type AtRuleRecord = z.infer<typeof atRuleSchema>;
export type ValueRecord = z.infer<typeof valueSchema>;
export type SelectorRecord = z.infer<typeof selectorSchema>;
export type ElementRecord = z.infer<typeof elementSchema>;
export type AnyRecord =
  PropertyRecord | ElementRecord | DescriptorRecord | AtRuleRecord | ValueRecord | SelectorRecord;
