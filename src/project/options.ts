import type { Pluggable } from "unified";
import { z } from "zod";
import { slugProblem } from "../catalog/slug.ts";
import { RULES } from "../checks/rule-names.ts";
import { webUrl } from "../database/schema.ts";
import { en } from "../languages/en.ts";
import { canonicalTag } from "../languages/tags.ts";
import type { Macro } from "../macros/macro.ts";
import { isMapping } from "../source/loosen.ts";
import { didYouMean } from "../source/nearest.ts";
import { explainIssues, type SchemaProblem } from "../source/schema-messages.ts";
import { PARSERS } from "../source/settings.ts";
import { builtInComponents } from "../view/component-names.ts";

const isMacro = (value: unknown): boolean =>
  isMapping(value) &&
  Array.isArray(value.names) &&
  Array.isArray(value.parameters) &&
  typeof value.expand === "function";

const plugins = z.array(
  z.custom<Pluggable>(
    (value) => typeof value === "function" || typeof value === "object",
    "import the plugin and list the function, not its name.",
  ),
);

const sitePath = (example: string) =>
  z
    .string()
    .transform((path) => path.replace(/^\.?\/+|\/+$/g, ""))
    .refine(
      (path) => !slugProblem(path) && !/[:?#]/.test(path),
      `write a path, such as \`${example}\`.`,
    );

const optionsSchema = z.strictObject({
  /** The site's name, in the header and in every page's `<title>`. */
  title: z.string().default(en.layout.defaultSiteTitle),
  /** One sentence for the home page, if that is generated. */
  description: z.string().optional(),
  /** An image in `public/`, shown in the header and as the site's icon. */
  logo: z.string().optional(),
  /** The folder of the pages. */
  content: z.string().default("content"),
  /** The language of those pages. */
  lang: z
    .string()
    .refine(canonicalTag, "write a language tag, such as `de` or `pt-BR`.")
    .transform((tag) => canonicalTag(tag) ?? tag)
    .default("en"),
  /** Folders of translations, by language tag: `{ de: "translations/de" }`. */
  locales: z.record(z.string(), z.string()).default({}),
  /** The folder of the site's own records. */
  data: z.string().default("data"),
  /** The folder of sidebar files. */
  sidebars: z.string().default("sidebars"),
  /** A page's path below the content folder is added to this for its "Edit this page" link. */
  editUrl: webUrl.optional(),
  /** A slug is added to this for a link to a page that the site lacks. */
  outsideLinks: webUrl.default("https://developer.mozilla.org/en-US/docs/"),
  /** Where `/shared-assets/` leads: a URL, or a folder to publish. */
  sharedAssets: z.string().default("https://mdn.github.io/shared-assets/"),
  /** Whether the site's own records get a page when nobody has written one. */
  generatePages: z.boolean().default(true),
  /** Puts generated pages under this path, such as `tokens/`, in place of `web/css/reference/`. */
  generatedPath: sitePath("tokens/").optional(),
  /** Mounts the whole reference under this path, such as `css/`, below Astro's `base`. */
  prefix: sitePath("css/").default(""),
  /** Whether each page is also written as `index.json`, for other front ends. */
  pageJson: z.boolean().default(false),
  /** What every sample and demo loads before its own code: paths, packages' files or URLs. */
  samples: z
    .strictObject({
      css: z.array(z.string()).default([]),
      /** A URL is a classic script unless it says otherwise. A file is told by its content. */
      js: z
        .array(
          z.union([z.string(), z.strictObject({ src: z.string(), type: z.literal("module") })]),
        )
        .default([]),
      /** Whether the site's tokens are defined in samples. */
      tokens: z.boolean().default(true),
    })
    .prefault({}),
  /** Style sheets to add. They win over propdef's own. */
  customCss: z.array(z.string()).default([]),
  /** `.astro` files by component name: replacements, and the blocks of the site's own macros. */
  components: z
    .record(z.string(), z.string().endsWith(".astro", "name an `.astro` file."))
    .default({}),
  /** Both give the same pages. A plugin that adds syntax gets remark-parse, whatever this says. */
  parser: z.enum(PARSERS).default("satteri"),
  /** Run on the Markdown tree, in which macro calls are opaque text. */
  remarkPlugins: plugins.default([]),
  /** Run on the HTML tree, after the macros and before highlighting. */
  rehypePlugins: plugins.default([]),
  /** The site's own macros; see `defineMacro`. */
  macros: z
    .array(z.custom<Macro>(isMacro, "make each macro with `defineMacro({ name, expand })`."))
    .default([]),
  /** `false` turns a warning off. */
  rules: z
    .strictObject(
      Object.fromEntries(RULES.map((rule) => [rule, z.boolean().optional()])) as Record<
        (typeof RULES)[number],
        z.ZodOptional<z.ZodBoolean>
      >,
    )
    .default({}),
});

export type PropdefOptions = z.input<typeof optionsSchema>;
export type Options = z.output<typeof optionsSchema>;

export class OptionsError extends Error {
  readonly problems: SchemaProblem[];

  constructor(problems: SchemaProblem[]) {
    super(`Invalid options for propdef: ${problems.map(({ message }) => message).join(" ")}`);
    this.problems = problems;
  }
}

/** A component that replaces none and that no macro draws would never show. */
function unusedComponents({ components, macros }: Options): SchemaProblem[] {
  const names = Object.keys(components);
  const known =
    names.length > 0
      ? [...builtInComponents(), ...macros.flatMap(({ component }) => component ?? [])]
      : [];
  return names
    .filter((name) => !known.includes(name))
    .map((name) => ({
      path: ["components", name],
      isKey: true,
      message: `No component is called \`${name}\`.${didYouMean(name, known) || " Name one of propdef's, or one that a macro has as its `component`."}`,
    }));
}

export function parseOptions(given: unknown = {}): Options {
  const result = optionsSchema.safeParse(given, { reportInput: true });
  const problems = result.success
    ? unusedComponents(result.data)
    : explainIssues(optionsSchema, result.error.issues, "JavaScript");
  if (result.success && problems.length === 0) return result.data;
  throw new OptionsError(problems);
}
