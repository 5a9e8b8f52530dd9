import type { ChildNode, Container } from "postcss";
import { fromPlainText } from "../prose.ts";
import type { Notes } from "../source.ts";

const FOR_TOOLS =
  /^(!|#\s*(sourceMappingURL|endregion)|(stylelint|eslint|prettier|biome|csslint|postcss|autoprefixer|cspell|scss-docs|rtl)\b[-: ]|@license|copyright|do not edit)/i;
const DECLARATION = /^(--[\w-]+|[a-z-]+)\s*:[^]*;$/;
/** Such as `16px` beside `1rem`, which the page says anyway. */
const ONLY_SIZE = /^[~≈=]? ?-?[\d.]+ ?(px|r?em|pt)$/;
const RULING = /[=*#~_─━═-]{3,}|^#\s*region\b/;
const TAG = /(?:^|\s)(?=@(?:deprecated|example|type|see|since|link|tokens?|presenter)\b(?!\/))/i;
/** A title that any tokens could have. */
const SAYS_NOTHING =
  /^((css|custom|design|global|root|default|base|light|dark) )*(variables|properties|tokens|defaults|styles|themes?|mode)$/i;

const isOwnLine = (node: ChildNode): boolean => (node.raws.before ?? "").includes("\n");
const isAfterGap = (node: ChildNode): boolean => /\n\s*\n/.test(node.raws.before ?? "");

function wordsIn(comment: string): string {
  const lines = comment.split("\n").map((line) => line.replace(/^\s*\*+(?=\s|$)/, ""));
  const words = lines.join(" ").replace(new RegExp(RULING, "g"), " ").replace(/\s+/g, " ").trim();
  return [FOR_TOOLS, DECLARATION, ONLY_SIZE].some((noise) => noise.test(words)) ? "" : words;
}

function notesIn(comments: readonly string[]): Notes {
  const parts = comments.flatMap((text) => text.replace(/^deprecated\b/i, "@$&").split(TAG));
  const deprecation = parts.find((part) => /^@deprecated/i.test(part));
  return {
    summary: fromPlainText(parts.filter((part) => !TAG.test(part)).join(" ")) || undefined,
    deprecation: deprecation && fromPlainText(deprecation.replace(/^@\w+[\s:.,–—-]*/, "")),
  };
}

const isPlural = (text: string): boolean => /[^sui]s$|\b(scale|palette|ramp)$/i.test(text);
const isPhrase = (text: string): boolean =>
  text.split(" ").length > 4 ||
  /[.!?]$|^@(?!tokens)|^deprecated| (for|of|the|in|on|with|to|when) /i.test(text);

/** Whether a comment right above some declarations names them all, and does not describe the first. */
function isTitleOf(text: string, names: string[]): boolean {
  const words = text.split(" ");
  const isInAll = (word: string): boolean =>
    names.every((name) => name.toLowerCase().includes(word.toLowerCase()));
  const isTitleCase = words.every((word) => !/^\p{Ll}{4}/u.test(word));
  return (
    names.length > 1 && !isPhrase(text) && (isPlural(text) || isTitleCase || words.every(isInAll))
  );
}

/** The names declared from `index` on, up to a gap or the next comment on a line of its own. */
function namesFrom(nodes: ChildNode[], index: number): string[] {
  const run: string[] = [];
  for (let at = index; at < nodes.length; at++) {
    const node = nodes[at] as ChildNode;
    if (at > index && (isAfterGap(node) || (node.type === "comment" && isOwnLine(node)))) break;
    if (node.type === "decl") run.push(node.prop);
    else if (node.type !== "comment") break;
  }
  return run;
}

function asTitle(text: string): string | undefined {
  const title = text.replace(/^@tokens\s+|\s*@presenter.*|:$|,/g, "");
  return title.split(" ").length > 6 || SAYS_NOTHING.test(title) ? undefined : title;
}

/** A comment between a value and its semicolon. */
const commentsIn = (node: ChildNode): string[] =>
  node.type === "decl"
    ? [wordsIn(/\S\s*\/\*([^*]*)\*\/\s*$/.exec(node.raws.value?.raw ?? node.value)?.[1] ?? "")]
    : [];

/**
 * What the comments in a block say of each of its declarations and rules. A title that stands apart
 * holds up to the next one; a title right above some declarations holds up to the next gap.
 */
export function notesOf(block: Container): Map<ChildNode, Notes> {
  const nodes = block.nodes ?? [];
  // On one line, a comment goes with what follows it, unless the block's last one follows a declaration.
  const isOneLine = !nodes.slice(1).some(isOwnLine) && nodes.at(-1)?.type !== "comment";
  const titles = new Map<ChildNode, string | undefined>();
  const notes = new Map<ChildNode, Notes>();
  let section: string | undefined;
  let endsAtGap = false;
  let above: string[] = [];
  nodes.forEach((node, index) => {
    const [previous, next] = [nodes[index - 1], nodes[index + 1]];
    if (endsAtGap && isAfterGap(node)) [section, endsAtGap] = [undefined, false];
    if (node.type !== "comment") {
      const beside =
        next?.type === "comment" && !isOwnLine(next) && !isOneLine ? [wordsIn(next.text)] : [];
      notes.set(node, {
        section: titles.get(node) ?? section,
        ...notesIn([...above, ...commentsIn(node), ...beside]),
      });
      above = [];
      return;
    }
    const text = wordsIn(node.text);
    const isBeside = previous && previous.type !== "comment" && !isOwnLine(node) && !isOneLine;
    if (text === "" || isBeside || !next) return;
    const isApart = isAfterGap(next) || next.type === "comment";
    if (RULING.test(node.text) || (isApart && !isPhrase(text)))
      [section, endsAtGap] = [asTitle(text), false];
    else if (isAfterGap(next)) above = [];
    else if (next.type === "rule" && isPlural(text) && !isPhrase(text))
      titles.set(next, asTitle(text));
    else if (isTitleOf(text, namesFrom(nodes, index + 1)))
      [section, endsAtGap] = [asTitle(text), true];
    else above.push(text);
  });
  return notes;
}
