import type { Element, Parents, Root } from "hast";
import type { Transformer } from "unified";
import { textOf } from "../../html/hast.ts";
import { contrastsOf } from "../../tokens/colors.ts";

type Paper = "light" | "dark";

/** The least contrast at which large text can be read. */
const LEGIBLE = 3;
const SHAPE = /^(path|rect|circle|ellipse|line|poly(line|gon)|text|tspan|use|image|foreignObject)$/;
const PAINTS = ["fill", "stroke", "style"];

const declared = ({ properties: { style } }: Element, property: string): string | undefined =>
  typeof style === "string"
    ? new RegExp(`(?:^|;)\\s*${property}\\s*:\\s*([^;!]*[^\\s;!])`, "i").exec(style)?.[1]
    : undefined;

/** A fixed color's contrast with white and with black. */
function ratiosOf(color: unknown): number[] {
  return typeof color === "string" ? contrastsOf(color).map(({ ratio }) => ratio) : [];
}

/** Whether a drawing takes its ink from the text around it, as an icon does, and has no other. */
function followsText(drawing: Element): boolean {
  const paintsOf = (node: Element): string[] => [
    ...PAINTS.flatMap((name) => String(node.properties[name] ?? "") || []),
    ...node.children.flatMap((child) => (child.type === "element" ? paintsOf(child) : [])),
  ];
  const paints = paintsOf(drawing).filter((paint) => paint !== "none");
  return paints.length > 0 && paints.every((paint) => /currentcolor/i.test(paint));
}

/** Whether every part of a drawing is too pale to be seen on white. */
function isPale(node: Element, inherited: unknown[] = ["black", "none"]): boolean {
  const inks = ["fill", "stroke"].map(
    (name, index) => declared(node, name) ?? node.properties[name] ?? inherited[index],
  );
  const isSeen = (ink: unknown): boolean =>
    ink !== "none" && (ratiosOf(ink)[0] ?? LEGIBLE) >= LEGIBLE / 2;
  return (
    !(SHAPE.test(node.tagName) && inks.slice(node.tagName === "line" ? 1 : 0).some(isSeen)) &&
    node.children.every((child) => child.type !== "element" || isPale(child, inks))
  );
}

function paperFor(node: Element, isOnPaper: boolean): Paper | "none" | undefined {
  const { bgColor, mathbackground, mathcolor, style } = node.properties;
  if (node.tagName === "svg")
    return isOnPaper || followsText(node) ? "none" : isPale(node) ? "dark" : "light";
  if (!(style ?? bgColor ?? mathbackground ?? mathcolor) || textOf(node).trim() === "")
    return undefined;
  const background = declared(node, "background(?:-color)?") ?? bgColor ?? mathbackground;
  const [toWhite, toBlack = 0] = ratiosOf(background);
  // A color that lets the page through is near to both.
  if (toWhite !== undefined && toWhite * toBlack > 20) return toWhite > toBlack ? "dark" : "light";
  if (background !== undefined || isOnPaper) return undefined;
  const [onWhite = LEGIBLE, onBlack = Infinity] = ratiosOf(declared(node, "color") ?? mathcolor);
  // The dark theme is less than black, so it takes more.
  return onBlack < LEGIBLE + 1 ? "light" : onWhite < LEGIBLE / 2 ? "dark" : undefined;
}

function mark(parent: Parents, isOnPaper: boolean): void {
  for (const node of parent.children) {
    if (node.type !== "element" || node.tagName === "pre") continue;
    // What has no position is not the author's.
    const paper = node.position && paperFor(node, isOnPaper);
    if (paper) node.properties.dataPaper = paper;
    if (node.tagName !== "svg") mark(node, isOnPaper || paper !== undefined);
  }
}

/** Gives what an author drew or colored for one theme the ground and ink of that theme, in both. */
export const rehypePaper = (): Transformer<Root> => (tree) => mark(tree, false);
