import type { Element, ElementContent, RootContent } from "hast";
import { text, textOf } from "../html/hast.ts";
import { DRAWING_ELEMENTS, HTML_ELEMENTS, MATH_ELEMENTS, names } from "./allowed.ts";
import { safeStyle } from "./style.ts";
import { isSafeAs, UNSAFE_URL } from "./urls.ts";

const KEPT = new Set([...HTML_ELEMENTS, ...MATH_ELEMENTS, ...DRAWING_ELEMENTS]);

/** These run code, load documents or restyle the page. They go with all that is in them. */
const DROPPED = names(`
  script style iframe frame frameset object embed applet base link meta template noscript noembed noframes
  xmp plaintext textarea foreignObject animate animateMotion animateTransform set annotation-xml`);

/** Their content is harmless once they are gone. */
const UNWRAPPED = names("form article main dialog font");

const URL_PROPERTIES = names("href xLinkHref src srcSet poster cite ping");
const DROPPED_PROPERTY =
  /^(on|form|srcdoc$|is$|autofocus$|popover|command|dataBlock$|dataPdPreview$|background$)/i;

/** A drawing's attributes that are CSS, and can name a URL. */
export const PAINT_PROPERTIES = names(
  "fill stroke cursor mask filter clipPath markerStart markerMid markerEnd",
);

type Value = Element["properties"][string];
type Report = (node: Element, message: string) => void;

/** What may stay of one of an element's attributes. */
export function safeValue(node: Element, name: string, value: Value, report: Report): Value {
  const refuse = (message: string): undefined => void report(node, message);
  // An image's name becomes a property of `document`, and hides the one that scripts expect.
  if (DROPPED_PROPERTY.test(name) || (name === "name" && /^(img|image)$/.test(node.tagName)))
    return refuse(
      `The \`${name.toLowerCase()}\` attribute is not allowed in prose and was dropped. Put it in a live sample.`,
    );
  if (URL_PROPERTIES.has(name) && !isSafeAs(name, String(value))) return refuse(UNSAFE_URL);
  if (PAINT_PROPERTIES.has(name) && safeStyle(`fill:${String(value)}`).dropped.length > 0)
    return refuse(
      `\`${String(value).slice(0, 60)}\` was dropped: a drawing in prose can refer only to its own parts, as \`url(#id)\`.`,
    );
  if (name !== "style") return value;
  const { kept, dropped } = safeStyle(String(value));
  for (const declaration of dropped)
    refuse(
      `\`${declaration.slice(0, 60)}\` is not allowed in a \`style\` attribute and was dropped. Put it in a live sample, or give the element a class and style that with \`customCss\`.`,
    );
  return kept || undefined;
}

/** Whether `sanitize` would leave the element itself as it is. */
export const isHarmless = (node: Element): boolean =>
  KEPT.has(node.tagName) &&
  Object.entries(node.properties).every(
    ([name, value]) => safeValue(node, name, value, () => undefined) === value,
  );

/**
 * Outside a drawing, a browser reads a `<title>` as text up to `</title>`, even if that stands in an
 * attribute of something inside it. So nothing may be inside but text.
 */
export function flattenTitle(node: Element): void {
  if (node.tagName === "title") node.children = [text(textOf(node))];
}

/** Removes from prose whatever could run a script or cover the page, and says what it removed. */
export function sanitize(
  nodes: readonly RootContent[],
  report: Report,
  tagOf = ({ tagName }: Element): string => `<${tagName}>`,
): ElementContent[] {
  return nodes.flatMap((node): ElementContent[] => {
    if (node.type === "text") return [node];
    if (node.type !== "element" && node.type !== "exempt") return [];
    if (node.type === "element" && DROPPED.has(node.tagName)) {
      report(
        node,
        `\`<${node.tagName}>\` is not allowed in prose and was dropped. Put it in a live sample, or in backticks.`,
      );
      return [];
    }
    node.children = sanitize(node.children, report, tagOf);
    if (node.type === "exempt") return [node];
    flattenTitle(node);
    const { tagName, properties } = node;
    if (KEPT.has(tagName)) {
      const entries = Object.entries(properties).flatMap(([name, value]) => {
        const kept = safeValue(node, name, value, report);
        return kept === undefined ? [] : [[name, kept] as const];
      });
      return [Object.assign(node, { properties: Object.fromEntries(entries) })];
    }
    if (UNWRAPPED.has(tagName)) return node.children;
    report(
      node,
      `\`<${tagName}>\` is not an HTML element, so it is shown as text. Put it in backticks.`,
    );
    return [text(tagOf(node)), ...node.children];
  });
}
