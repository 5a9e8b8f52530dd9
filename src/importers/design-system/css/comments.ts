import type { ChildNode, Comment, Container } from "postcss";
import { fromPlainText } from "../prose.ts";
import type { Notes } from "../source.ts";

const FOR_TOOLS =
  /^(!|#\s*(sourceMappingURL|endregion)|(stylelint|eslint|prettier|biome|csslint|postcss|autoprefixer|cspell|scss-docs|rtl)\b[-: ])|@license|copyright|do not edit|^[\w-]+\s*:[^]*;$/i;
/** Such as `16px` beside `1rem`, which the page says anyway. */
const ONLY_SIZE = /^[~≈=]? ?-?[\d.]+ ?(px|r?em|pt)$/;
const RULING = /[=*#~_─━═-]{3,}|^#\s*region\b/;

const isOwnLine = (node: ChildNode): boolean => (node.raws.before ?? "").includes("\n");
const isAfterGap = (node: ChildNode): boolean => /\n\s*\n/.test(node.raws.before ?? "");
const isToken = (node: ChildNode | undefined): boolean =>
  node?.type === "decl" && node.prop.startsWith("--");

function textOf({ text }: Comment): string {
  const lines = text.split("\n").map((line) => line.replace(/^\s*\*+(?=\s|$)/, ""));
  const words = lines.join(" ").replace(new RegExp(RULING, "g"), " ").replace(/\s+/g, " ").trim();
  return FOR_TOOLS.test(words) || ONLY_SIZE.test(words) ? "" : words;
}

function notesIn(text: string): Notes {
  const [, deprecation] = /(?:@deprecated\b|^deprecated\b)[\s:.,–—-]*([^@]*)/i.exec(text) ?? [];
  const summary = text.replace(
    /^deprecated\b.*|(^|\s)@(deprecated|type|see|since|link|tokens?|presenter)\b.*/i,
    "",
  );
  return {
    summary: fromPlainText(summary) || undefined,
    deprecation: deprecation === undefined ? undefined : fromPlainText(deprecation),
  };
}

/** Whether a comment right above some declarations names them all, and does not describe the first. */
function isTitleOf(text: string, names: string[]): boolean {
  const words = text.split(" ");
  if (words.length > 4 || /[.!?]$|^@|^deprecated/i.test(text)) return false;
  const isPlural = /[^sui]s$|\b(scale|palette|ramp)$/i.test(text);
  if (names.length < 2) return words.length === 1 && isPlural;
  const isInAll = (word: string): boolean =>
    names.every((name) => name.toLowerCase().includes(word.toLowerCase()));
  const isTitleCase = words.every((word) => !/^\p{Ll}{4}/u.test(word));
  return words.length === 1 || isPlural || isTitleCase || words.every(isInAll);
}

/** The tokens from `index` on, up to a gap or the next comment on a line of its own. */
function namesFrom(nodes: ChildNode[], index: number): string[] {
  const names: string[] = [];
  for (let at = index; at < nodes.length; at++) {
    const node = nodes[at] as ChildNode;
    if (at > index && (isAfterGap(node) || (node.type === "comment" && isOwnLine(node)))) break;
    if (node.type === "decl") names.push(node.prop);
  }
  return names;
}

const asTitle = (text: string): string | undefined =>
  text.split(" ").length <= 6 && !/[.!?]$/.test(text)
    ? text.replace(/^@tokens\s+|\s*@presenter.*|:$/g, "").replaceAll(",", "") || undefined
    : undefined;

/** What the comments in a block say of each of its declarations and rules. */
export function notesOf(block: Container): Map<ChildNode, Notes> {
  const nodes = block.nodes ?? [];
  const notes = new Map<ChildNode, Notes>();
  // On one line, a comment goes with what follows it, unless the block's last one follows a declaration.
  const isOneLine = !nodes.slice(1).some(isOwnLine) && nodes.at(-1)?.type !== "comment";
  let section: string | undefined;
  let above: Notes = {};
  nodes.forEach((node, index) => {
    if (node.type !== "comment") {
      notes.set(node, { section, ...above });
      above = {};
      return;
    }
    const [text, previous, next] = [textOf(node), nodes[index - 1], nodes[index + 1]];
    if (text === "") return;
    if (previous && previous.type !== "comment" && !isOwnLine(node) && !isOneLine) {
      const [known = {}, beside] = [notes.get(previous), notesIn(text)];
      known.summary ??= beside.summary;
      known.deprecation ??= beside.deprecation;
      return;
    }
    const isApart = !next || next.type === "comment" || isAfterGap(next);
    const isTitle =
      isApart ||
      RULING.test(node.text) ||
      (isToken(next) && isTitleOf(text, namesFrom(nodes, index + 1)));
    if (isTitle && (!isApart || asTitle(text))) section = asTitle(text) ?? section;
    else if (!next || !isAfterGap(next))
      above = notesIn([above.summary, text].filter(Boolean).join(" "));
  });
  return notes;
}
