import { dirname, resolve } from "node:path";
import { FILE_START, InputError } from "../../../source/diagnostic.ts";
import { LIMITS } from "../../../source/limits.ts";
import { isMapping } from "../../../source/loosen.ts";
import { memoized } from "../../../source/memoized.ts";
import { append } from "../../../source/lists.ts";
import { ROOT_SCOPE, type Source } from "../source.ts";
import { originOf, readJson, stepsOf, valueAt } from "./json-file.ts";
import { readTokenTree, type JsonContext } from "./token-json.ts";
import { merged, type Group } from "./token-tree.ts";

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** A resolver of the Design Tokens format. Each context but a modifier's default one becomes a theme. */
export function readResolver(resolver: Group, title: string, context: JsonContext): Source {
  const { file, diagnostics } = context;
  const read = memoized((path: string) => readJson(resolve(dirname(file), path), diagnostics));
  const fail = (node: unknown, message: string): never => {
    throw new InputError("import", message, originOf(node) ?? FILE_START);
  };
  const followed = (node: unknown): unknown => {
    if (!isMapping(node) || typeof node.$ref !== "string") return node;
    const { $ref, ...own } = node;
    const [path = "", pointer = ""] = $ref.split("#");
    if (/^[a-z]+:\/\//i.test(path))
      fail(node, `\`${path}\` is not fetched. Save it, and name the file.`);
    const target = valueAt(path ? read(path) : resolver, stepsOf(pointer));
    return isMapping(target)
      ? { ...target, ...own }
      : fail(node, `\`${$ref}\` points at nothing. Correct it.`);
  };
  const treeOf = (sources: unknown, depth = 0): unknown =>
    listOf(sources).reduce((tree, node) => {
      if (depth > LIMITS.yamlDepth) fail(node, "This set includes itself. Remove one reference.");
      const each = followed(node);
      return merged(
        tree,
        isMapping(each) && Array.isArray(each.sources) ? treeOf(each.sources, depth + 1) : each,
      );
    }, {});

  const steps = listOf(resolver.resolutionOrder).map(followed).filter(isMapping);
  const contextsOf = (step: Group): string[] =>
    Object.keys(isMapping(step.contexts) ? step.contexts : {});
  const usualOf = (step: Group): unknown =>
    step.default ??
    contextsOf(step).find((name) => /^(light|default)$/i.test(name)) ??
    contextsOf(step)[0];
  const sourceFor = (modifier?: Group, theme?: string): Source => {
    const sources = steps.map((step) => ({
      sources:
        step.sources ??
        valueAt(step.contexts, [String(step === modifier ? theme : usualOf(step))]) ??
        [],
    }));
    return readTokenTree(treeOf(sources) as Group, title, context, { ...ROOT_SCOPE, theme });
  };
  const all = sourceFor();
  for (const step of steps)
    for (const name of contextsOf(step)) append(all.settings, sourceFor(step, name).settings);
  return all;
}
