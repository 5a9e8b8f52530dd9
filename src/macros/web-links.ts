import { code, element, text } from "../html/hast.ts";
import { fill } from "../languages/fill.ts";
import type { Macro } from "./macro.ts";

interface LinkKind {
  name: string;
  slugOf(name: string): string;
  /** The text when no label is given; the name if absent. */
  shown?(name: string, anchor: string | undefined): string;
  /** When the text is not set as code. */
  plain?: "always" | "with a label";
}

const apiPath = (name: string): string =>
  name
    .replaceAll("()", "")
    .replaceAll(".prototype.", ".")
    .replaceAll(".", "/")
    .replaceAll(" ", "_");
const tag = (name: string): string => `<${name}>`;
const withAnchor = (name: string, anchor: string | undefined): string =>
  anchor ? `${name}.${anchor}` : name;

const KINDS: LinkKind[] = [
  {
    name: "HTMLElement",
    slugOf: (name) => `Web/HTML/Reference/Elements/${name.toLowerCase()}`,
    shown: (name) => tag(name.toLowerCase()),
    plain: "with a label",
  },
  { name: "SVGElement", slugOf: (name) => `Web/SVG/Reference/Element/${name}`, shown: tag },
  { name: "MathMLElement", slugOf: (name) => `Web/MathML/Reference/Element/${name}`, shown: tag },
  { name: "SVGAttr", slugOf: (name) => `Web/SVG/Reference/Attribute/${name}` },
  { name: "HTTPHeader", slugOf: (name) => `Web/HTTP/Reference/Headers/${name}`, shown: withAnchor },
  { name: "HTTPMethod", slugOf: (name) => `Web/HTTP/Reference/Methods/${name}` },
  { name: "HTTPStatus", slugOf: (name) => `Web/HTTP/Reference/Status/${name}` },
  {
    name: "domxref",
    slugOf: (name) => `Web/API/${apiPath(name).replace(/^./, (c) => c.toUpperCase())}`,
    shown: withAnchor,
  },
  {
    name: "jsxref",
    slugOf(name) {
      const isOutsideGlobals =
        /^(Statements|Operators|Functions|Classes|Global_Objects|Errors|Template_literals|Lexical_grammar)\b/i;
      return `Web/JavaScript/Reference/${isOutsideGlobals.test(name) ? "" : "Global_Objects/"}${apiPath(name)}`;
    },
    shown: withAnchor,
  },
  { name: "Glossary", slugOf: (name) => `Glossary/${name.replaceAll(" ", "_")}`, plain: "always" },
];

/**
 * Links to MDN's references outside CSS. A fourth argument keeps the text from being set as code.
 * `{{HTMLElement("a")}}`, `{{domxref("Element.animate()")}}`, `{{Glossary("viewport", "the screen")}}`
 */
export const webLinks: Macro[] = KINDS.map((kind) => ({
  names: [kind.name],
  parameters: ["name", "label?", "anchor?", "plain?"],
  expand([written = "", label, givenAnchor, plain = "0"], context) {
    const anchor = givenAnchor?.replace(/^#/, "");
    const [name = "", fragment = anchor] = written.split("#");
    const content =
      label === undefined ? [text(kind.shown?.(name, anchor) ?? name)] : context.parseHtml(label);
    const isPlain =
      kind.plain === "always" || (kind.plain && label !== undefined) || !/^(0|false)$/.test(plain);
    return context.link(
      context.catalog.toSlug(kind.slugOf(name), fragment),
      name,
      isPlain ? content : [code(content)],
    );
  },
}));

/** `{{RFC(4647, "Matching of Language Tags", "3.3.2")}}` */
export const rfc: Macro = {
  names: ["RFC"],
  parameters: ["number", "title?", "section?"],
  expand([number = "", title, section], context) {
    const href = `https://datatracker.ietf.org/doc/html/rfc${encodeURIComponent(number)}${section ? `#section-${encodeURIComponent(section)}` : ""}`;
    const name = section
      ? fill(context.strings.links.rfcSection, { number, section })
      : fill(context.strings.links.rfc, { number });
    return element("a", { href }, name, title ? [": ", ...context.parseHtml(title)] : []);
  },
};
