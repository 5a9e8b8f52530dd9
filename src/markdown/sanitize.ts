import type { Element, ElementContent, RootContent } from "hast";
import { text } from "../macros/hast.ts";

const names = (list: string): Set<string> => new Set(list.trim().split(/\s+/));

const KEPT = names(`
  a abbr address aside audio b bdi bdo big blockquote br button caption center cite code col colgroup
  data dd del details dfn div dl dt em fieldset figcaption figure footer h1 h2 h3 h4 h5 h6 header hr i
  img input ins kbd label legend li mark menu meter nav ol optgroup option output p picture pre progress
  q rb rp rt rtc ruby s samp section select small source span strike strong sub summary sup table tbody
  td tfoot th thead time tr track tt u ul var video wbr
  math annotation maction menclose merror mfenced mfrac mi mmultiscripts mn mo mover mpadded mphantom
  mprescripts mroot mrow ms mspace msqrt mstyle msub msubsup msup mtable mtd mtext mtr munder munderover
  semantics
  svg circle clipPath defs desc ellipse g image line linearGradient marker mask path pattern polygon
  polyline radialGradient rect stop symbol text textPath title tspan use`);

/** These run code, load documents or restyle the page. They go with all that is in them. */
const DROPPED = names(`
  script style iframe frame frameset object embed applet base link meta template noscript noembed noframes
  xmp plaintext textarea foreignObject animate animateMotion animateTransform set annotation-xml`);

/** Their content is harmless once they are gone. */
const UNWRAPPED = names("form article main dialog font");

const URL_PROPERTIES = names("href xLinkHref src srcSet poster cite background ping");
const DROPPED_PROPERTY = /^(on|form|srcdoc$|is$|autofocus$|popover|command|dataBlock$)/i;

function isSafeUrl(url: string): boolean {
  // Browsers skip control characters and spaces when they read a scheme.
  const compact = url.replace(/[\p{Cc}\s]/gu, "");
  return (
    !/^(javascript|vbscript|data):/i.test(compact) ||
    /^data:image\/(png|gif|jpeg|webp|avif|svg\+xml)[;,]/i.test(compact)
  );
}

type Report = (node: Element, message: string) => void;

/** Removes from prose whatever could run a script, and says what it removed. */
export function sanitize(nodes: readonly RootContent[], report: Report): ElementContent[] {
  return nodes.flatMap((node): ElementContent[] => {
    if (node.type === "text") return [node];
    if (node.type !== "element") return [];
    const { tagName } = node;
    if (DROPPED.has(tagName)) {
      report(
        node,
        `\`<${tagName}>\` is not allowed in prose and was dropped. Put it in a live sample, or in backticks.`,
      );
      return [];
    }
    node.children = sanitize(node.children, report);
    if (KEPT.has(tagName)) return [withSafeProperties(node, report)];
    if (UNWRAPPED.has(tagName)) return node.children;
    report(
      node,
      `\`<${tagName}>\` is not an HTML element, so it is shown as text. Put it in backticks.`,
    );
    return [text(`<${tagName}>`), ...node.children];
  });
}

function withSafeProperties(node: Element, report: Report): Element {
  const entries = Object.entries(node.properties).filter(([name, value]) => {
    // An image's name becomes a property of `document`, and hides the one that scripts expect.
    if (DROPPED_PROPERTY.test(name) || (name === "name" && node.tagName === "img")) {
      report(
        node,
        `The \`${name.toLowerCase()}\` attribute is not allowed in prose and was dropped. Put it in a live sample.`,
      );
      return false;
    }
    const isUnsafe = URL_PROPERTIES.has(name) && !isSafeAs(name, String(value));
    if (isUnsafe) report(node, UNSAFE_URL);
    return !isUnsafe;
  });
  node.properties = Object.fromEntries(entries);
  return node;
}

/** An SVG image is inert in `<img>`, but not as the target of a link. */
export const isSafeAs = (property: string, url: string): boolean =>
  isSafeUrl(url) && (!/href$/i.test(property) || !/^data:/i.test(url.replace(/[\p{Cc}\s]/gu, "")));

export const UNSAFE_URL =
  "A `javascript:` or `data:` URL is not allowed here and was dropped. Link to a page instead.";
