import { z } from "zod";
import {
  atRuleSchema,
  descriptorSchema,
  elementSchema,
  propertySchema,
  selectorSchema,
  valueSchema,
} from "../database/schema.ts";
import type { Subject } from "../database/subject.ts";
import { themeSchema } from "../database/token-schema.ts";
import { isCustomName } from "../database/tokens.ts";
import type { Lookups } from "../macros/macro.ts";

const named = {
  name: z.string(),
  url: z.string().optional().describe("Its page: a full URL if the site's address is known."),
};

const resolvedSchema = z.strictObject({
  theme: z
    .string()
    .describe("A theme that is absent has the value of the one it extends, or the default one's."),
  on: z.string().optional().describe("The elements that this holds on, if not the root."),
  declared: z.string(),
  chain: z.array(z.string()).describe("The tokens that an alias passes through."),
  value: z.string().nullable().describe("With every `var()` replaced; null if it has no value."),
});

const recordSchema = z.discriminatedUnion("kind", [
  propertySchema.extend({
    kind: z.literal("property"),
    ...named,
    resolved: z.array(resolvedSchema).optional().describe("A custom property's final values."),
    usedBy: z.array(z.string()).optional().describe("The tokens and elements that read it."),
    elements: z.array(z.string()).optional().describe("The elements that list it as theirs."),
  }),
  atRuleSchema.extend({ kind: z.literal("at-rule"), ...named }),
  descriptorSchema.extend({ kind: z.literal("descriptor"), ...named, atRule: z.string() }),
  valueSchema.extend({ kind: z.enum(["type", "function"]), ...named }),
  selectorSchema.extend({ kind: z.literal("selector"), ...named }),
  elementSchema.extend({ kind: z.literal("element"), ...named }),
]);

export const exportSchema = z.strictObject({
  version: z.literal(1),
  themes: z.array(themeSchema.extend({ name: z.string() })).describe("The default one is first."),
  records: z.array(recordSchema),
});

type ExportedRecord = z.infer<typeof recordSchema>;

const unlessEmpty = <Item>(items: Item[]): Item[] | undefined =>
  items.length > 0 ? items : undefined;

/** A record with the bundled fields underneath it, its page, and a token's final values. */
export function exportedRecord(
  subject: Subject,
  { database, catalog }: Lookups,
  origin = "",
  record = database.record(subject),
): ExportedRecord {
  const { name } = subject;
  const url = catalog.pageOf(subject)?.url;
  const exported = { ...subject, url: url && origin + url, ...record } as ExportedRecord;
  if (exported.kind !== "property" || !isCustomName(name)) return exported;
  return {
    ...exported,
    resolved: unlessEmpty(
      database.tokenValues(name).map(({ theme, on, declared, chain, resolved }) => ({
        theme,
        on,
        declared,
        chain,
        value: resolved ?? null,
      })),
    ),
    usedBy: unlessEmpty(database.usersOfToken(name).map((user) => user.replace("{}", ""))),
    elements: unlessEmpty(database.elementsWith(name)),
  };
}

export function asJson(
  subjects: readonly Subject[],
  lookups: Lookups,
  origin?: string,
): z.infer<typeof exportSchema> {
  const { database } = lookups;
  const records = subjects.flatMap((subject) => {
    const isScoped = subject.kind === "type" || subject.kind === "function";
    const definitions = isScoped ? database.definitions(subject.name) : [database.record(subject)];
    return definitions.map((record) => exportedRecord(subject, lookups, origin, record));
  });
  return { version: 1, themes: database.themes(), records };
}
