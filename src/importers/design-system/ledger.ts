import { existsSync } from "node:fs";
import { z } from "zod";
import { FILE_START, InputError } from "../../source/diagnostic.ts";
import { compareText } from "../../source/files.ts";
import { readJson } from "./json/json-file.ts";

export const LEDGER_FILE = "imports.json";

const ledgerSchema = z.object({
  version: z.literal(1),
  /** From the site's root. */
  files: z.array(z.object({ path: z.string(), prefix: z.string().optional() })),
  roles: z.record(z.string(), z.enum(["theme", "component"])).optional(),
  themes: z.array(z.string()),
  /** By notation, a digest of each field as the sources last had it. */
  records: z.record(z.string(), z.record(z.string(), z.string())),
});

/** What was last imported. It tells what people have written since from what a source has changed. */
export type Ledger = z.infer<typeof ledgerSchema>;

export function readLedger(file: string): Ledger {
  if (!existsSync(file)) return { version: 1, files: [], themes: [], records: {} };
  const { data } = ledgerSchema.safeParse(readJson(file, []));
  const message =
    "This is not what `data import` wrote. Restore it, or delete it and name every source again.";
  if (!data) throw new InputError("import", message, FILE_START, file);
  return data;
}

/** One line for each record, so that two branches' imports merge. */
export function ledgerText({ records, ...rest }: Ledger): string {
  const lines = Object.entries(records)
    .sort(([a], [b]) => compareText(a, b))
    .map(([key, digests]) => `    ${JSON.stringify(key)}: ${JSON.stringify(digests)}`);
  return `${JSON.stringify(rest, null, 2).slice(0, -2)},\n  "records": {\n${lines.join(",\n")}\n  }\n}\n`;
}
