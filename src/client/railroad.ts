import { railroad, repeats } from "virtual:propdef/strings";
import { sourceFromBundle, type GrammarBundle } from "../grammar/bundle.ts";
import { expandGrammar, ONLY_LINKED } from "../grammar/expand.ts";
import { drawRailroad, TERM_HEIGHT, type Mark } from "../grammar/railroad.ts";
import type { SyntaxTools } from "../macros/csssyntax.ts";
import { langOf, make, makeSvg } from "./dom.ts";

let diagramCount = 0;

function draw(mark: Mark, links: ReadonlyMap<string, string>): SVGElement {
  if (mark.kind === "rail") return makeSvg("path", { d: mark.path });
  const { x, y } = mark;
  if (mark.kind === "note") return makeSvg("text", { class: "note", x, y }, mark.text);
  if (mark.kind === "frame")
    return makeSvg("rect", { class: "frame", x, y, width: mark.width, height: mark.height, rx: 6 });
  const { width, text, reference } = mark;
  const href = links.get(reference ?? "");
  return makeSvg(
    href ? "a" : "g",
    { href, class: reference && "reference" },
    makeSvg("rect", {
      x,
      y: y - TERM_HEIGHT / 2,
      width,
      height: TERM_HEIGHT,
      rx: reference ? 3 : TERM_HEIGHT / 2,
    }),
    makeSvg("text", { x: x + width / 2, y: y + 4.5, "text-anchor": "middle" }, text),
  );
}

const COMMA_BY_OPTIONAL = /[?*] ?,|, \S+\?/;

/** A diagram for each rule. A term links to its own diagram or, without one, to where the text links. */
export function createTool(
  { root }: SyntaxTools,
  bundle: GrammarBundle,
  block: HTMLElement,
): HTMLElement {
  const rules = expandGrammar(root, sourceFromBundle(bundle), ONLY_LINKED)
    .filter(({ label }) => label !== "")
    .map((rule) => ({ ...rule, id: `pd-rule-${++diagramCount}` }));
  const written = Array.from(
    block.querySelectorAll<HTMLAnchorElement>("pre a"),
    (link) => [link.text.replace(/ \[.*\]>$/, ">"), link.href] as const,
  );
  const links = new Map([...written, ...rules.map(({ label, id }) => [label, `#${id}`] as const)]);
  const figures = rules.flatMap(({ label, syntax, id }) => {
    const { width, height, marks } = drawRailroad(syntax, { railroad, repeats });
    const svg = makeSvg(
      "svg",
      { width, height, role: "group", "aria-label": `${label} = ${syntax}` },
      marks.map((mark) => draw(mark, links)),
    );
    return [
      make("p", { class: "rule-name", id }, label),
      make("div", { class: "scroll", tabindex: 0 }, svg),
    ];
  });
  const notes = rules.some(({ syntax }) => COMMA_BY_OPTIONAL.test(syntax))
    ? [make("p", { class: "fine-print" }, railroad.commas)]
    : [];
  return make("div", { class: "railroad", ...langOf("railroad") }, notes, figures);
}
