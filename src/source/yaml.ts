import { FAILSAFE_SCHEMA, loadAll, YAMLException } from "js-yaml";
import { createRequire } from "node:module";
import { z } from "zod";
import { errorAt, type Diagnostic, type Point } from "./diagnostic.ts";
import { LIMITS } from "./limits.ts";
import { pointFinder } from "./lines.ts";
import { isMapping, looseKey, loosen, type YamlPath } from "./loosen.ts";
import { explainIssues } from "./schema-messages.ts";

export interface YamlSource {
  file: string;
  /** Starts at line 1 of the file, so that positions need no shifting. */
  text: string;
  /** The rule that errors are reported under. */
  rule: string;
}

/**
 * Reads YAML against a schema. Every scalar is read as typed (`1.0` stays `1.0`) and only then
 * turned into what the schema wants. Returns nothing after adding errors to `diagnostics`.
 */
export function readYaml<Schema extends z.ZodType>(
  schema: Schema,
  { file, text, rule }: YamlSource,
  diagnostics: Diagnostic[],
): z.output<Schema> | undefined {
  const before = diagnostics.length;
  const fail = (at: Point, message: string): undefined => {
    diagnostics.push(errorAt(file, at, rule, message));
  };

  let documents: unknown[];
  try {
    const limits = { maxDepth: LIMITS.yamlDepth, maxAliases: LIMITS.yamlAliases };
    documents = loadAll(text, { schema: FAILSAFE_SCHEMA, ...limits });
  } catch (cause) {
    if (!(cause instanceof YAMLException)) throw cause;
    const at = { line: (cause.mark?.line ?? 0) + 1, column: (cause.mark?.column ?? 0) + 1 };
    const advice = /^```/m.test(text)
      ? "Remove the Markdown fence around it."
      : "Check the indentation, and put quotes around a value that starts with punctuation or holds `: `.";
    return fail(at, `Invalid YAML: ${cause.reason}. ${advice}`);
  }
  const [document, ...others] = documents.filter((each) => each !== "" && each != null);
  if (others.length > 0) {
    return fail(
      locateInYaml(text, []),
      "The file holds several documents. Remove the inner `---`.",
    );
  }
  if (exceedsNodeLimit(document)) {
    const message = `Aliases expand to over ${LIMITS.yamlNodes} values. Write the values out.`;
    return fail(locateInYaml(text, []), message);
  }

  const loosened = loosen(document ?? {}, schema, (path, earlier) => {
    const message = `\`${String(path.at(-1))}\` and \`${earlier}\` are the same field. Keep one.`;
    fail(locateInYaml(text, path, "key"), message);
  });
  const result = schema.safeParse(loosened, { reportInput: true });
  for (const { path, isKey, message } of explainIssues(schema, result.error?.issues ?? [])) {
    fail(locateInYaml(text, path, isKey ? "key" : "value"), message);
  }
  return diagnostics.length === before ? result.data : undefined;
}

function exceedsNodeLimit(root: unknown): boolean {
  const pending = [root];
  for (let count = 0; pending.length > 0; count++) {
    if (count + pending.length > LIMITS.yamlNodes) return true;
    const value = pending.pop();
    if (Array.isArray(value) || isMapping(value)) {
      for (const item of Object.values(value)) pending.push(item);
    }
  }
  return false;
}

/** Where a value or its key stands; failing that, the nearest thing around it. */
export function locateInYaml(text: string, path: YamlPath, part: "key" | "value" = "value"): Point {
  // `yaml` keeps positions, but reads three times slower than js-yaml: it loads only to report.
  const yaml = createRequire(import.meta.url)("yaml") as typeof import("yaml");
  let node: unknown = yaml.parseDocument(text, { schema: "failsafe", uniqueKeys: false }).contents;
  let found = node;
  for (const step of path) {
    if (yaml.isMap(node)) {
      const pair =
        node.items.find(({ key }) => String(key) === step) ??
        node.items.find(({ key }) => looseKey(String(key)) === looseKey(step));
      if (!pair) break;
      node = pair.value;
      found = part === "key" ? pair.key : (node ?? pair.key);
    } else if (yaml.isSeq(node) && typeof step === "number") {
      found = node = node.items[step] ?? node;
    }
  }
  return pointFinder(text)(yaml.isNode(found) ? (found.range?.[0] ?? 0) : 0);
}
