import {
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  parseAllDocuments,
  type Alias,
  type Document,
} from "yaml";
import { InputError } from "./diagnostic.ts";
import { LIMITS } from "./limits.ts";
import { pointFinder } from "./lines.ts";
import { lookalikeIn } from "./lookalikes.ts";

/** Every scalar as typed. The library's own search for repeated keys takes quadratic time. */
export const AS_TYPED = {
  schema: "failsafe",
  uniqueKeys: false,
  prettyErrors: false,
  resolveKnownTags: false,
} as const;

const TOO_DEEP = `The YAML nests deeper than the limit of ${LIMITS.yamlDepth} levels. Flatten it.`;

/** An empty line with a tab, or comments from the margin on: the library can lose the indentation there. */
const UNINDENTED_GAP =
  /(?<=^|\n)(?: *\t[ \t]*(?=\n|$)|(?:\t[ \t]*)?#[^\n]*(?:\n[ \t\n]*#[^\n]*)*)/g;

type Refuse = (offset: number | undefined, message: string) => never;

function valueOf(document: Document, refuse: Refuse): unknown {
  const targets = new Map<Alias, unknown>();
  let count = 0;
  const convert = (node: unknown, depth: number): unknown => {
    if (!isNode(node)) return "";
    const at = node.range?.[0];
    if (depth > LIMITS.yamlDepth) refuse(at, TOO_DEEP);
    if (++count > LIMITS.yamlNodes)
      refuse(at, `Aliases expand to over ${LIMITS.yamlNodes} values. Write the values out.`);
    if (isScalar(node)) return node.value ?? "";
    if (isSeq(node)) return node.items.map((item) => convert(item, depth + 1));
    if (isAlias(node)) {
      if (!targets.has(node)) targets.set(node, node.resolve(document));
      if (targets.size > LIMITS.yamlAliases)
        refuse(
          at,
          `There are more aliases than the limit of ${LIMITS.yamlAliases}. Write the values out.`,
        );
      const missing = `Invalid YAML: nothing is called \`&${node.source}\`. Put quotes around a value that starts with \`*\`.`;
      return convert(targets.get(node) ?? refuse(at, missing), depth);
    }
    const entries = new Map<string, unknown>();
    for (const { key, value } of isMap(node) ? node.items : []) {
      const [name, keyAt] = [convert(key, depth + 1), isNode(key) ? key.range?.[0] : at];
      if (typeof name !== "string")
        return refuse(
          keyAt,
          "Invalid YAML: a key must be text. Put quotes around a value that starts with `{` or `[`.",
        );
      if (entries.has(name))
        refuse(keyAt, `Invalid YAML: the key \`${name}\` is duplicated. Keep one.`);
      entries.set(name, convert(value, depth + 1));
    }
    return Object.fromEntries(entries);
  };
  return convert(document.contents, 0);
}

/** The strings, lists and mappings that a text holds. Throws an `InputError`. */
export function parseYaml(written: string): unknown {
  const text = written.replace(UNINDENTED_GAP, (gap) => gap.replace(/[^\n]/g, ""));
  const refuse: Refuse = (offset = 0, message) => {
    throw new InputError("yaml", message, pointFinder(text)(offset));
  };
  const indented = /^ *[\u00a0\u3000][^\S\n]*(?=- |[\w-]+:)/m.exec(text);
  if (indented && !/[|>][-+\d]*$/m.test(text.slice(0, indented.index)))
    refuse(
      indented.index,
      `Invalid YAML: the indentation is not all spaces. ${lookalikeIn(indented[0])}`,
    );
  const documents = parseAllDocuments(text, AS_TYPED).flatMap((document) => {
    // A tag that is not understood would be dropped, and may have been meant as text.
    const [problem] = [
      ...document.errors,
      ...document.warnings.filter(({ code }) => code === "TAG_RESOLVE_FAILED"),
    ];
    if (problem?.code === "RESOURCE_EXHAUSTION") refuse(problem.pos[0], TOO_DEEP);
    if (problem) {
      const advice = /^```/m.test(text)
        ? "Remove the Markdown fence around it."
        : "Check the indentation, and put quotes around a value that starts with punctuation or holds `: `.";
      // A key that runs over lines is a value whose next line is indented by mistake: point at that one.
      const runOn = document.errors.find(
        ({ code, pos }) => code === "MULTILINE_IMPLICIT_KEY" && pos[0] === problem.pos[0],
      );
      refuse(runOn?.pos[1] ?? problem.pos[0], `Invalid YAML: ${problem.message}. ${advice}`);
    }
    const value = valueOf(document, refuse);
    return value === "" ? [] : { value, start: document.range[0] };
  });
  const [first, second] = documents;
  if (second) refuse(second.start, "The file holds several documents. Remove the inner `---`.");
  return first?.value ?? {};
}
