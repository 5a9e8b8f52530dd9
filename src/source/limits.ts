import { InputError } from "./diagnostic.ts";
import { pointFinder } from "./lines.ts";

/** Each limit is far above anything in MDN's CSS pages. docs/safety.md lists them. */
export const LIMITS = {
  textFileBytes: 4 * 1024 * 1024,
  attachmentBytes: 64 * 1024 * 1024,
  frameLength: 64 * 1024 * 1024,
  svgTags: 1_000_000,
  svgDepth: 250,
  markupDepth: 100,
  tableColumns: 100,
  /** mdast-util-to-hast spreads a paragraph's parts into a call, and is quadratic in a list's. */
  markupParts: 20_000,
  macroCallLength: 4000,
  yamlDepth: 40,
  yamlAliases: 100,
  yamlNodes: 500_000,
  grammarLength: 20_000,
  grammarDepth: 50,
  grammarRules: 500,
  aliasSteps: 100,
  tokenValueLength: 100_000,
  /** Past any of these four, a value is left undecided. */
  valueDepth: 32,
  matchDepth: 300,
  matchSteps: 1_000_000,
  matchStepsPerToken: 500,
  reportsPerRule: 100,
} as const;

export function tooDeep(source: string, offset = 0): InputError {
  const message = `The page nests deeper than the limit of ${LIMITS.markupDepth} levels. Flatten it, or close what is left open.`;
  return new InputError("limit", message, pointFinder(source)(offset));
}

/** Ten times the limit of quotes and lists on one line. Any parser takes quadratic time over these. */
const HOPELESS_LINE = new RegExp(
  String.raw`^(?:[ \t]*(?:>|(?:[-+*]|\d{1,9}[.)])[ \t])){${10 * LIMITS.markupDepth}}`,
  "m",
);

/** Refuses Markdown that is not worth parsing. */
export function assertNotHopeless(source: string): void {
  const hopeless = source.search(HOPELESS_LINE);
  if (hopeless >= 0) throw tooDeep(source, hopeless);
}
