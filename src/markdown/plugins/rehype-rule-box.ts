import type { Root, RootContent } from "hast";
import type { Transformer } from "unified";
import { englishIdOf, headingRank } from "../../html/hast.ts";
import { loneRuleBox } from "../../macros/csssyntax.ts";
import { FILE_START } from "../../source/diagnostic.ts";
import { nodeFor } from "../blocks.ts";
import { contextAt } from "../macro-runner.ts";

const isHeading = (node: RootContent): boolean =>
  node.type === "element" && headingRank(node) !== undefined;

/** Gives a selector's or at-rule's page that shows no grammar its box, under "Syntax" or the opening. */
export const rehypeRuleBox = (): Transformer<Root> => (tree, file) => {
  if (file.data.propdefBlocks?.some(({ component }) => component === "FormalSyntax")) return;
  const box = loneRuleBox(contextAt(FILE_START, file));
  if (!box) return;
  const { children } = tree;
  const syntax = children.findIndex(
    (node) => "properties" in node && englishIdOf(node) === "syntax",
  );
  const next = children.findIndex((node, index) => index > syntax && isHeading(node));
  children.splice(next < 0 ? children.length : next, 0, nodeFor(box, file));
};
