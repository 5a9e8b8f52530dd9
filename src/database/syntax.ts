import type { DSNode, DSNodeGroup } from "css-tree";
import { generate, parse, walk } from "css-tree/definition-syntax";
import { LIMITS } from "../source/limits.ts";
import { lookalikeIn } from "../source/lookalikes.ts";

const trees = new Map<string, DSNodeGroup>();

/** css-tree lets any sign but a comma be optional, so `,?` is read with this in the comma's place. */
const COMMA_STAND_IN = "\x01";

function parseWithOptionalCommas(syntax: string): DSNodeGroup {
  if (!syntax.includes(",?")) return parse(syntax);
  const tree = parse(syntax.replaceAll(",?", `${COMMA_STAND_IN}?`));
  walk(tree, (node: DSNode) => {
    if ("value" in node) node.value = node.value.replace(COMMA_STAND_IN, ",") as typeof node.value;
  });
  return tree;
}

/** Parses value definition syntax. The tree is shared: do not change it. */
export function parseSyntax(syntax: string): DSNodeGroup {
  let tree = trees.get(syntax);
  if (!tree) trees.set(syntax, (tree = parseWithOptionalCommas(syntax)));
  return tree;
}

/** What is wrong with a grammar, or nothing. */
export function syntaxProblem(syntax: string): string | undefined {
  if (syntax.length > LIMITS.grammarLength) {
    return `The grammar is over the limit of ${LIMITS.grammarLength} characters. Name parts of it as types.`;
  }
  // The parser takes most of these for part of a keyword. A range may start at `−∞`.
  const lookalike = lookalikeIn(syntax.replace(/'[^' ]'|−(?=∞)/g, ""));
  if (lookalike) return `The grammar is not value definition syntax. ${lookalike}`;
  let depth = 0;
  for (const [bracket] of syntax.matchAll(/[[\]()]/g)) {
    depth += "[(".includes(bracket) ? 1 : -1;
    if (depth > LIMITS.grammarDepth) {
      return `The grammar nests deeper than the limit of ${LIMITS.grammarDepth}. Name inner parts as types.`;
    }
  }
  try {
    parseSyntax(syntax);
    return undefined;
  } catch (cause) {
    const { rawMessage, offset } = cause as { rawMessage?: string; offset?: number };
    const rest = syntax.slice(offset, (offset ?? 0) + 20).trim();
    const place = rest ? `at \`${rest}\`` : "at its end";
    return `The grammar is not value definition syntax: ${rawMessage ?? "unreadable"} ${place}. Check its brackets and combinators.`;
  }
}

/** Joins grammars with `|`, each alternative once. A lone grammar without repeats stays as typed. */
export function mergeAlternatives(...syntaxes: string[]): string {
  const alternatives = syntaxes.flatMap((syntax) => {
    const tree = parseSyntax(syntax);
    return (tree.combinator === "|" && !tree.explicit ? tree.terms : [tree]).map((term) =>
      generate(term),
    );
  });
  const distinct = new Set(alternatives);
  const isUnchanged = syntaxes.length === 1 && distinct.size === alternatives.length;
  return isUnchanged ? syntaxes.join("") : [...distinct].join(" | ");
}

/** The grammar of a custom property that takes anything. */
export const ANY_VALUE = "<declaration-value>";

/** The one type or property that a grammar names, such as `<length>` for `<length [0,∞]>`, if that is all. */
export const loneTypeOf = (syntax: string): string | undefined =>
  /^<[^<>]+>#?$/.test(syntax) ? syntax.replace(/ \[.*\]|#$/g, "") : undefined;
