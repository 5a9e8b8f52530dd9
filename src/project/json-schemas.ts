import { z } from "zod";
import { frontMatterSchema } from "../catalog/front-matter.ts";
import { sidebarFileSchema } from "../catalog/sidebar-file.ts";
import {
  atRuleSchema,
  elementSchema,
  propertySchema,
  selectorsFileSchema,
  stageSchema,
  valuesFileSchema,
} from "../database/schema.ts";
import { themesFileSchema } from "../database/token-schema.ts";
import { translatedRecordsSchema } from "../database/translated-records.ts";
import { exportSchema } from "../exporters/json.ts";
import { stringsFileSchema } from "../languages/strings-file.ts";
import { supportFileSchema } from "../support/own.ts";

const SCHEMAS = {
  property: propertySchema,
  "at-rule": atRuleSchema,
  values: valuesFileSchema,
  selectors: selectorsFileSchema,
  element: elementSchema,
  themes: themesFileSchema,
  stage: stageSchema,
  support: supportFileSchema,
  sidebar: sidebarFileSchema,
  strings: stringsFileSchema(),
  "translated-records": translatedRecordsSchema,
  "front-matter": frontMatterSchema,
};

/** An editor reads `0` as a number and `no` as text, and must allow one value in place of a list. */
function asPeopleWriteIt({ jsonSchema }: { jsonSchema: z.core.JSONSchema.BaseSchema }): void {
  const { type, items, pattern, enum: values } = jsonSchema;
  let anyOf: unknown[] | undefined;
  if (type === "array") anyOf = [{ type, items }, items];
  if (type === "boolean") anyOf = [{ type }, { enum: ["yes", "no"] }];
  if (type === "string" && !pattern && !values) anyOf = [{ type }, { type: "number" }];
  if (anyOf) Object.assign(jsonSchema, { type: undefined, items: undefined, anyOf });
}

/** The files in `schemas/`, made from the schemas that validate the same input. */
export function jsonSchemas(): Map<string, string> {
  const written = Object.entries(SCHEMAS).map(
    ([name, schema]) =>
      [
        name,
        z.toJSONSchema(schema, { target: "draft-7", io: "input", override: asPeopleWriteIt }),
      ] as const,
  );
  const exported = [
    "export",
    z.toJSONSchema(exportSchema, { target: "draft-7", reused: "ref" }),
  ] as const;
  return new Map(
    [...written, exported].map(([name, json]) => [
      `${name}.json`,
      `${JSON.stringify(json, null, 2)}\n`,
    ]),
  );
}
