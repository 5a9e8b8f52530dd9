import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { isMap, isNode, isSeq, parseDocument, type Pair, type YAMLMap } from "yaml";
import { z } from "zod";
import { errorAt, failureIn, InputError, type Diagnostic, type Point } from "./diagnostic.ts";
import { isFileWithin, skippedLink } from "./files.ts";
import { pointFinder } from "./lines.ts";
import { looseKey, loosen, type YamlPath } from "./loosen.ts";
import { explainIssues } from "./schema-messages.ts";
import { readText } from "./text.ts";
import { AS_TYPED, parseYaml } from "./yaml-document.ts";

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

  let document: unknown;
  try {
    document = parseYaml(text);
  } catch (cause) {
    if (cause instanceof InputError) return fail(cause.at, cause.message);
    throw cause;
  }

  const loosened = loosen(document, schema, (path, earlier) => {
    const message = `\`${String(path.at(-1))}\` and \`${earlier}\` are the same field. Keep one.`;
    fail(locateInYaml(text, path, "key"), message);
  });
  const result = schema.safeParse(loosened, { reportInput: true });
  for (const { path, isKey, message } of explainIssues(schema, result.error?.issues ?? [])) {
    fail(locateInYaml(text, path, isKey ? "key" : "value"), message);
  }
  return diagnostics.length === before ? result.data : undefined;
}

/** Reads a YAML file that a folder need not have. A link that leads out of the folder is skipped. */
export function readOptionalYaml<Schema extends z.ZodType>(
  schemaOf: () => Schema,
  { file, rule }: Omit<YamlSource, "text">,
  diagnostics: Diagnostic[],
): z.output<Schema> | undefined {
  if (!existsSync(file)) return undefined;
  try {
    if (isFileWithin(dirname(file), file))
      return readYaml(schemaOf(), { file, text: readText(file), rule }, diagnostics);
    diagnostics.push(skippedLink(file));
  } catch (cause) {
    diagnostics.push(failureIn(file, cause));
  }
  return undefined;
}

let lastLocated:
  { text: string; contents: unknown; pointAt: (offset: number) => Point } | undefined;

/** A file with many faults is asked about many times in a row. */
function located(text: string): NonNullable<typeof lastLocated> {
  if (lastLocated?.text !== text)
    lastLocated = {
      text,
      contents: parseDocument(text, AS_TYPED).contents,
      pointAt: pointFinder(text),
    };
  return lastLocated;
}

const pairIndexes = new WeakMap<YAMLMap, Map<string, Pair>>();

/** A mapping's first pair for each key as typed and, after a NUL, for each loose key. */
function pairsOf(map: YAMLMap): Map<string, Pair> {
  const entries = (): [string, Pair][] =>
    map.items.toReversed().flatMap((pair) => [
      [String(pair.key), pair],
      [`\0${looseKey(String(pair.key))}`, pair],
    ]);
  const pairs = pairIndexes.get(map) ?? new Map(entries());
  pairIndexes.set(map, pairs);
  return pairs;
}

/** Where a value or its key stands; failing that, the nearest thing around it. */
export function locateInYaml(text: string, path: YamlPath, part: "key" | "value" = "value"): Point {
  const { contents, pointAt } = located(text);
  let node = contents;
  let found = node;
  for (const step of path) {
    // One value may stand in place of a list.
    if (step === 0 && !isSeq(node)) continue;
    if (isMap(node)) {
      const pairs = pairsOf(node);
      const pair = pairs.get(String(step)) ?? pairs.get(`\0${looseKey(step)}`);
      if (!pair) break;
      node = pair.value;
      found = part === "key" ? pair.key : (node ?? pair.key);
    } else if (isSeq(node) && typeof step === "number") {
      found = node = node.items[step] ?? node;
    }
  }
  return pointAt(isNode(found) ? (found.range?.[0] ?? 0) : 0);
}
