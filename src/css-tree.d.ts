// css-tree's own entry loads its whole dictionary of CSS. These parts of it do not, and have no types.
declare module "css-tree/definition-syntax" {
  import type { DefinitionSyntax } from "css-tree";
  export const parse: DefinitionSyntax["parse"];
  export const generate: DefinitionSyntax["generate"];
  export const walk: DefinitionSyntax["walk"];
}

declare module "css-tree/lexer" {
  import type { DSNode } from "css-tree";

  export interface MatchNode {
    syntax: DSNode | null;
    match?: MatchNode[];
    token?: string;
  }
  type Rule = DSNode | (() => number);

  export class Lexer {
    constructor(config: {
      generic: boolean;
      types?: Record<string, Rule>;
      properties?: Record<string, Rule>;
    });
    types: Record<string, unknown>;
    matchType(
      name: string,
      value: string,
    ): {
      matched: MatchNode | null;
      error:
        (Error & { rawMessage?: string; mismatchOffset?: number; mismatchLength?: number }) | null;
    };
  }
}

declare module "css-tree/tokenizer" {
  export { tokenize, tokenTypes } from "css-tree";
}

declare module "css-tree/selector-parser" {
  import type { parse } from "css-tree";
  const parseSelector: typeof parse;
  export default parseSelector;
}
