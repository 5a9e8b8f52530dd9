import { FILE_START, InputError, type Diagnostic } from "../../../source/diagnostic.ts";
import { LIMITS } from "../../../source/limits.ts";
import { isMapping } from "../../../source/loosen.ts";
import { nearest } from "../../../source/nearest.ts";
import { warningFrom, type Origin } from "../source.ts";
import { originOf, stepsOf, valueAt, withOriginOf } from "./json-file.ts";

export type Group = Record<string, unknown>;

/** A token of either format, with what it inherits from its groups. */
export interface JsonToken {
  path: string[];
  node: Group;
  value: unknown;
  type?: string;
  description?: string;
  /** The reason, which may be empty. */
  deprecation?: string;
  origin: Origin;
}

/** Beside a value, these are that token's own, and no tokens below it. */
const OWN_DATA = ["value", "original", "attributes", "extensions"];
const MAX_TOKENS = 200_000;

/** Earlier drafts and Style Dictionary write `value`, which may also be the name of a token in a group. */
export function isToken(node: unknown): boolean {
  if (!isMapping(node)) return false;
  if ("$value" in node) return true;
  const { value } = node;
  return (
    value !== undefined &&
    !(isMapping(value) && ("$value" in value || ("value" in value && !("unit" in value))))
  );
}

export const tokenValue = (node: Group): unknown => ("$value" in node ? node.$value : node.value);

/** `over` on `base`, group by group. A token replaces a token whole. */
export function merged(base: unknown, over: unknown): unknown {
  if (!isMapping(base) || !isMapping(over) || isToken(base) || isToken(over)) return over ?? base;
  const keys = [...new Set([...Object.keys(base), ...Object.keys(over)])];
  return Object.fromEntries(
    keys.map((key) => [key, merged(valueAt(base, [key]), valueAt(over, [key]))]),
  );
}

const textOf = (...values: unknown[]): string | undefined =>
  values.find((value): value is string => typeof value === "string");

/** The tree with each `$extends`, and each `$ref` that stands for a group, written out. */
export function withExtensions(root: Group, file: string): Group {
  let count = 0;
  const expand = (node: unknown, open: unknown[]): unknown => {
    if (!isMapping(node) || isToken(node)) return node;
    const fail = (message: string): never => {
      const origin = originOf(node);
      throw new InputError("import", message, origin ?? FILE_START, origin?.file ?? file);
    };
    const { $extends, $ref, ...own } = node;
    const reference = textOf($extends, valueAt($extends, ["$ref"]), $ref);
    if (open.includes(node))
      fail("This group extends itself, or a group that it is in. Remove one `$extends`.");
    if (++count > MAX_TOKENS || open.length > LIMITS.yamlDepth * 2)
      fail("The groups extend each other too often. Write the tokens out.");
    const members = Object.fromEntries(
      Object.entries(own).map(([key, child]) => [
        key,
        key.startsWith("$") && key !== "$root" ? child : expand(child, [...open, node]),
      ]),
    );
    if (reference === undefined) return withOriginOf(node, members);
    const path = reference.startsWith("{") ? reference.slice(1, -1).split(".") : stepsOf(reference);
    const target = valueAt(root, path);
    // A `$ref` to a token, or into one, makes an alias.
    if (
      $extends === undefined &&
      (!isMapping(target) || isToken(target) || "$ref" in target || path.includes("$value"))
    )
      return Object.assign(node, { $value: { $ref: reference } });
    if (!isMapping(target) || isToken(target))
      fail(`\`${reference}\` is not a group of this file. Name one that is.`);
    return merged(expand(target, [...open, node]), members);
  };
  return expand(root, []) as Group;
}

export function* tokensIn(
  node: Group,
  context: { file: string; diagnostics: Diagnostic[] },
  above: Pick<JsonToken, "path" | "type" | "deprecation"> = { path: [] },
): Generator<JsonToken> {
  const deprecated = [node.$deprecated, node.deprecated].find((each) =>
    ["string", "boolean"].includes(typeof each),
  );
  const reason = textOf(deprecated, node.deprecated_comment) ?? "";
  const own = {
    path: above.path,
    type: textOf(node.$type, node.type) ?? above.type,
    deprecation:
      deprecated === undefined ? above.deprecation : deprecated === false ? undefined : reason,
  };
  const origin = originOf(node) ?? { file: context.file, ...FILE_START };
  const slip = Object.keys(node).find((key) => key.startsWith("$") && nearest(key, ["$value"]));
  if (slip && !isToken(node))
    context.diagnostics.push(
      warningFrom(
        origin,
        `\`${above.path.join(".")}\` is left out: it has \`${slip}\`. Write \`$value\`.`,
      ),
    );
  if (isToken(node) && above.path.length > 0) {
    const description = textOf(node.$description, node.description, node.comment);
    yield {
      ...own,
      node,
      value: tokenValue(node),
      description,
      origin: origin,
    };
  }
  for (const [key, child] of Object.entries(node)) {
    const isMember =
      isToken(node) && above.path.length > 0
        ? isToken(child) && !OWN_DATA.includes(key)
        : isMapping(child);
    if (isMember && (!key.startsWith("$") || key === "$root"))
      yield* tokensIn(child as Group, context, { ...own, path: [...above.path, key] });
  }
}
