import { z } from "zod";

const names = z.array(z.string()).optional();

/** What a custom property's record adds. */
export const tokenFields = {
  themes: z
    .record(z.string(), z.string())
    .optional()
    .describe("Its value in each theme that changes it, by the theme's name."),
  overrides: z
    .array(
      z.strictObject({
        on: z.string().describe("A selector, or one inside at-rules: `@media print { a }`."),
        value: z.string(),
      }),
    )
    .optional()
    .describe("Its values on particular elements."),
  usedFor: names.describe("The properties in whose values the style sheets use it."),
  preview: z
    .enum([
      ...(["color", "image", "shadow", "radius", "border", "length", "ratio", "opacity"] as const),
      ...(["font", "font-family", "font-size", "font-weight", "line-height"] as const),
      ...(["letter-spacing", "easing", "duration", "none"] as const),
    ])
    .optional()
    .describe("How to draw it, where its name and value mislead."),
  default: z.string().optional().describe("Its value on the root element, in the default theme."),
  deprecation: z
    .string()
    .optional()
    .describe("Why it is deprecated, or what to use instead. Inline Markdown, with link macros."),
};

export const themeSchema = z.strictObject({
  label: z.string().optional().describe("What readers see in place of the name."),
  isDefault: z.boolean().optional().describe("Whether this names the tokens' `default` values."),
  extends: z.string().optional().describe("The theme that gives the values which this lacks."),
  scheme: z.enum(["light", "dark"]).optional().describe("The ground that it is drawn on."),
  when: names.describe("Where it holds: selectors, alone or as `@media print { :root }`."),
});

export const themesFileSchema = z.record(z.string(), themeSchema);

export type Theme = z.infer<typeof themeSchema>;
export type PreviewKind = NonNullable<z.infer<typeof tokenFields.preview>>;
