import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { SUPPORT_FILE } from "../database/layer.ts";
import { webUrl } from "../database/schema.ts";
import { errorAt, failureIn, type Diagnostic } from "../source/diagnostic.ts";
import { isFileWithin } from "../source/files.ts";
import { quoteLiterals } from "../source/literals.ts";
import type { YamlPath } from "../source/loosen.ts";
import { didYouMean } from "../source/nearest.ts";
import { readText } from "../source/text.ts";
import { locateInYaml, readYaml } from "../source/yaml.ts";
import { subfeatures, type Feature, type OwnSupport } from "./data.ts";

const version = z.union([z.boolean(), z.string()]);

const statementSchema = z.strictObject({
  version_added: version.describe("The first version with support, `preview` or `false`."),
  version_removed: version.optional(),
  version_last: z.string().optional(),
  prefix: z.string().optional(),
  alternative_name: z.string().optional(),
  partial_implementation: z.boolean().optional(),
  flags: z
    .array(
      z.strictObject({
        type: z.string().optional(),
        name: z.string(),
        value_to_set: z.string().optional(),
      }),
    )
    .optional(),
  notes: z.array(z.string()).optional(),
  impl_url: z.array(webUrl).optional(),
});

const flag = z.boolean().optional();

const compatSchema = z.strictObject({
  description: z.string().optional(),
  mdn_url: webUrl.optional(),
  spec_url: z.array(webUrl).optional(),
  status: z.strictObject({ experimental: flag, deprecated: flag, standard_track: flag }).optional(),
  support: z.record(z.string(), z.array(statementSchema)).optional(),
});

const featureSchema: z.ZodType = z
  .object({ __compat: compatSchema.optional() })
  .catchall(z.lazy(() => featureSchema));

const targetSchema = z.strictObject({
  name: z.string().describe("The column's heading."),
  type: z.string().default("other").describe("The heading over the column."),
  preview_name: z.string().optional(),
  releases: z
    .record(
      z.string(),
      z.strictObject({ release_date: z.string().optional(), status: z.string().optional() }),
    )
    .optional(),
});

export const supportFileSchema = z.strictObject({
  targets: z.record(z.string(), targetSchema).default({}).describe("Engines of your own, by id."),
  columns: z
    .array(z.string())
    .optional()
    .describe("The ids of the targets and browsers to show, in order."),
  specs: z.record(z.string(), z.string()).default({}).describe("Specification titles by URL."),
  css: featureSchema.optional().describe("Support data, in the shape of browser-compat-data."),
});

/** Reads `support.yaml` in a site's `data/`, if there is one. */
export function loadOwnSupport(
  folder: string | undefined,
  browsers: readonly string[],
  diagnostics: Diagnostic[],
): OwnSupport | undefined {
  if (folder === undefined || !existsSync(folder)) return undefined;
  const file = join(folder, readdirSync(folder).find((name) => SUPPORT_FILE.test(name)) ?? "");
  if (!isFileWithin(folder, file)) return undefined;
  let text: string;
  try {
    text = quoteLiterals(readText(file), ["description", "name"]);
  } catch (cause) {
    diagnostics.push(failureIn(file, cause));
    return undefined;
  }
  const read = readYaml(supportFileSchema, { file, text, rule: "support" }, diagnostics);
  if (!read) return undefined;

  const known = [...browsers, ...Object.keys(read.targets)];
  const checkTarget = (id: string, path: YamlPath): void => {
    if (known.includes(id)) return;
    const message = `Unknown target \`${id}\`.${didYouMean(id, known) || " Declare it under `targets`."}`;
    diagnostics.push(errorAt(file, locateInYaml(text, path, "key"), "support", message));
  };
  const checkFeature = (feature: Feature, path: YamlPath): void => {
    for (const id of Object.keys(feature.__compat?.support ?? {}))
      checkTarget(id, [...path, "__compat", "support", id]);
    for (const [name, child] of subfeatures(feature)) checkFeature(child, [...path, name]);
  };
  const features: Feature = { css: (read.css ?? {}) as Feature };
  read.columns?.forEach((id, index) => checkTarget(id, ["columns", index]));
  checkFeature(features, []);

  const targets = Object.entries(read.targets).map(
    ([id, target]) => [id, { ...target, isOwn: true }] as const,
  );
  return {
    targets: Object.fromEntries(targets),
    columns: read.columns,
    specs: read.specs,
    features,
  };
}
