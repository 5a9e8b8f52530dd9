import type { SyntaxNode } from "@lezer/common";
import { parser } from "@lezer/javascript";

export interface Span {
  from: number;
  to: number;
}

export interface ScriptFacts {
  /** Whether it has what only a module may have. */
  isModule: boolean;
  /** The text between the quotes of each import whose address is written out. */
  imports: Span[];
  /** Each `import.meta.url`. */
  ownUrls: Span[];
}

const FUNCTION = /^(Function(Declaration|Expression)|ArrowFunction|MethodDeclaration|Property)$/;

const isInFunction = ({ parent }: SyntaxNode): boolean =>
  parent !== null &&
  ((FUNCTION.test(parent.name) && parent.getChild("ParamList") !== null) || isInFunction(parent));

export function readScript(js: string): ScriptFacts {
  const facts: ScriptFacts = { isModule: false, imports: [], ownUrls: [] };
  if (!/\b(import|export|await)\b/.test(js)) return facts;
  const noteImport = (node: SyntaxNode | null | undefined): void => {
    if (node?.name === "String" || (node?.name === "TemplateString" && !node.firstChild))
      facts.imports.push({ from: node.from + 1, to: node.to - 1 });
  };
  parser.parse(js).iterate({
    enter({ name, node }) {
      if (name === "DynamicImport") noteImport(node.getChild("(")?.nextSibling);
      else if (name === "ImportDeclaration") noteImport(node.getChild("String"));
      else if (name === "ExportDeclaration") noteImport(node.getChild("from")?.nextSibling);
      else if (name === "ImportMeta" && js.startsWith(".url", node.to))
        facts.ownUrls.push({ from: node.from, to: node.to + ".url".length });
      facts.isModule ||=
        /^(Import|Export)Declaration$|^ImportMeta$/.test(name) ||
        (name === "await" && !isInFunction(node));
    },
  });
  return facts;
}

/** A script's strings and templates, with their quotes. */
export function stringsIn(js: string): Span[] {
  const strings: Span[] = [];
  parser.parse(js).iterate({
    enter({ name, from, to }) {
      const isString = name === "String" || name === "TemplateString";
      if (isString) strings.push({ from, to });
      return !isString;
    },
  });
  return strings;
}

/** A script with other text in place of some spans, none of which overlap. */
export function withEdits(js: string, edits: readonly (Span & { text: string })[]): string {
  let [edited, end] = ["", 0];
  for (const { from, to, text } of edits.toSorted((a, b) => a.from - b.from)) {
    edited += js.slice(end, from) + text;
    end = to;
  }
  return edited + js.slice(end);
}
