import type { Problem } from "../../src/grammar/engine/reason.ts";
import type { Question } from "./chromium.ts";

export type Refusal = Question & { sheet: string; problem: Problem };

/** Each is tried on `name: value ⟂ reason ⟂ the part at fault`. */
const LENIENCIES: Record<string, RegExp> = {
  "a number for a length in SVG's geometry":
    /^(c?[xy]|r[xy]?|baseline-shift):.* ⟂ (needsUnit|wrongType)/,
  "a stray comma":
    /^(border(-block|-inline)?|[\w-]*rule(-\w+)?|timeline-trigger):.*,.* ⟂ (misfit|endsTooSoon)/,
  "anything after the sum in calc-size()":
    /calc-size\(.* ⟂ (needsOperator|needsSpaces|misfit|argumentCount)/,
  "a percentage in math that comes to a number": /%.* ⟂ (adds|mixes|wrongType) ⟂ .*%/,
  "a unit in exp()": /exp\(.* ⟂ wrongType/,
  "any selector in :nth-child()": /:nth-(last-)?child\(.* ⟂ (misplacedPseudoElement|prose)/,
  "a misspelt name in :is() or :where(), which propdef reports on purpose":
    /:(is|where)\(.* ⟂ unknownName/,
  "a reserved word as a name": /⟂ (prose|misfit) ⟂ (default|inherit|initial|unset|revert[\w-]*)$/,
  "a keyword twice, or out of its group":
    /^(font-variant(-alternates)?|place-\w+):.* ⟂ misfit ⟂ [\w-]+\(?$/,
  "a value that stops early":
    /^(contain-intrinsic-size|rotate|animation-trigger|font-variation-settings):.* ⟂ endsTooSoon/,
  "an empty name in the shorthand": /animation:.* ⟂ prose ⟂ ""$/,
  "a number for a percentage in linear()": /linear\(.* ⟂ (misfit|wrongType) ⟂ (-?[\d.]+|\w+\(.*)$/,
  "an integer out of range": /^(font-feature-settings|-webkit-transform-3d):.* ⟂ outOfRange/,
  "anything numeric in a query":
    /^(aspect-ratio|-webkit-transform-3d):.* ⟂ (misfit|wrongType) ⟂ (calc\(|-?\d)/,
  "a keyword of its own": /^(resize: auto|overflow-anchor: visible) ⟂/,
};

/** What Chromium takes though no specification does, if that explains why propdef refuses some CSS. */
export function leniencyOf({ name, text, sheet, problem }: Refusal): string | undefined {
  const wrong = sheet.slice(problem.offset, problem.offset + problem.length);
  const line = `${name}: ${text} ⟂ ${problem.reason.kind} ⟂ ${wrong}`;
  return Object.keys(LENIENCIES).find((why) => LENIENCIES[why]?.test(line));
}
