// css-tree's own entry loads its whole dictionary of CSS. These parts of it do not, and have no types.
declare module "css-tree/definition-syntax" {
  import type { DefinitionSyntax } from "css-tree";
  export const parse: DefinitionSyntax["parse"];
  export const generate: DefinitionSyntax["generate"];
  export const walk: DefinitionSyntax["walk"];
}

declare module "css-tree/utils" {
  export { ident, string } from "css-tree";
}

declare module "css-tree/tokenizer" {
  export { tokenize, tokenTypes } from "css-tree";
}

declare module "css-tree/selector-parser" {
  import type { parse } from "css-tree";
  const parseSelector: typeof parse;
  export default parseSelector;
}
