import { parse, type ValueNode } from "@humanwhocodes/momoa";
import { FILE_START, InputError, type Diagnostic, type Point } from "../../../source/diagnostic.ts";
import { LIMITS } from "../../../source/limits.ts";
import { readText } from "../../../source/text.ts";
import { warningFrom, type Origin } from "../source.ts";

/** Where each object that was read starts. */
const origins = new WeakMap<object, Origin>();

export const originOf = (value: unknown): Origin | undefined =>
  typeof value === "object" && value !== null ? origins.get(value) : undefined;

/** Returns `copy`, which is then reported at the place of `original`. */
export function withOriginOf<Copy extends object>(original: object, copy: Copy): Copy {
  const origin = origins.get(original);
  if (origin) origins.set(copy, origin);
  return copy;
}

/** Reads JSON, also with comments or as JSON5. Throws an `InputError`. */
export function readJson(file: string, diagnostics: Diagnostic[]): unknown {
  const convert = (node: ValueNode, depth: number): unknown => {
    const { line, column } = node.loc.start;
    if (depth > LIMITS.yamlDepth) {
      const message = `The JSON nests deeper than the limit of ${LIMITS.yamlDepth} levels. Flatten it.`;
      throw new InputError("limit", message, { line, column }, file);
    }
    if (node.type === "Array") return node.elements.map(({ value }) => convert(value, depth + 1));
    if (node.type !== "Object") return "value" in node ? node.value : null;
    const members = new Map<string, unknown>();
    for (const { name, value } of node.members) {
      const key = name.type === "String" ? name.value : name.name;
      if (members.has(key))
        diagnostics.push(
          warningFrom(
            { file, ...name.loc.start },
            `\`${key}\` is here twice, and this one wins. Keep one.`,
          ),
        );
      members.set(key, convert(value, depth + 1));
    }
    const object = Object.fromEntries(members);
    origins.set(object, { file, line, column });
    return object;
  };

  const text = readText(file, LIMITS.attachmentBytes);
  let body: ValueNode;
  try {
    ({ body } = parse(text, { mode: "json5" }));
  } catch (cause) {
    const { line, column, message } = {
      ...FILE_START,
      message: (cause as Error).message,
      ...(cause as Partial<Point>),
    };
    const advice = "Check the commas, quotes and brackets before this place.";
    throw new InputError(
      "import",
      `Invalid JSON: ${message.replace(/\.? \(\d+:\d+\)$/, "")}. ${advice}`,
      { line, column },
      file,
    );
  }
  return convert(body, 0);
}

/** The steps of a JSON Pointer such as `#/colors/blue`. */
export const stepsOf = (pointer: string): string[] =>
  pointer
    .replace(/^#\/?/, "")
    .split("/")
    .filter(Boolean)
    .map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~").replaceAll("%20", " "));

export const valueAt = (root: unknown, path: readonly string[]): unknown =>
  path.reduce<unknown>(
    (node, step) =>
      typeof node === "object" && node !== null && Object.hasOwn(node, step)
        ? Reflect.get(node, step)
        : undefined,
    root,
  );
