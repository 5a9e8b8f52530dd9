import type { Heading, Nodes, Parents, Root } from "mdast";

/** A line that opens a container, as in `:::tip Title` and `:::tip[Title]`, or closes one. */
export interface ContainerLine {
  colons: number;
  /** Absent on a closing line. */
  kind?: string;
  /** Whether attributes in braces follow the title. */
  hasAttributes: boolean;
}

declare module "mdast" {
  interface ParagraphData {
    /** The paragraph's first and last nodes are the line's markup, and those between them its title. */
    containerLine?: ContainerLine;
  }
}

const LINE =
  /^((?:[ \t>]|[-*+] |\d{1,9}[.)] ){0,200})((:{3,})[ \t]*(?:([a-z][\w-]*)(?:\[|[ \t]*)|$))(.*)$/gim;

interface Candidate extends ContainerLine {
  start: number;
  prefix: string;
  opening: string;
  title: string;
  closing: string;
  /** Raw HTML takes in every line up to a blank one. */
  needsBlankLine?: boolean;
}

function candidatesIn(source: string): Candidate[] {
  return Array.from(source.matchAll(LINE), (match) => {
    const [, prefix = "", opening = "", colons = "", kind, rest = ""] = match;
    const attributes = /\{[^{}]*\}\s*$/.exec(rest)?.[0] ?? "";
    const bare = rest.slice(0, rest.length - attributes.length).trimEnd();
    const title = opening.endsWith("[") ? bare.replace(/\]$/, "") : bare;
    return {
      colons: colons.length,
      kind: kind?.toLowerCase(),
      hasAttributes: attributes !== "",
      start: match.index,
      prefix,
      opening,
      title,
      closing: rest.slice(title.length),
    };
  });
}

/** A heading of the same length, with the title in the same place. */
function asHeading({ prefix, opening, title, closing, needsBlankLine }: Candidate): string {
  const length = prefix.length + opening.length;
  const spaced = `${prefix.trimEnd()}\n${prefix}#`;
  const head = needsBlankLine && spaced.length <= length ? spaced : `${prefix}#`;
  return head.padEnd(length) + title + " ".repeat(closing.length);
}

function* headingsIn(parent: Parents): Generator<[Heading, Parents]> {
  for (const node of parent.children as Nodes[]) {
    if (node.type === "heading") yield [node, parent];
    else if ("children" in node && node.type !== "paragraph") yield* headingsIn(node);
  }
}

/** A line is tried as it is, then after a blank one, and then given up. */
const MAX_ROUNDS = 5;

/**
 * Parses so that each container line is a paragraph of its own. Markdown would run one into the
 * paragraph, list or table above it, but not a heading; so the parser is shown headings in their place.
 * A line that does not come back as a heading was in code.
 */
export function parseWithContainerLines(source: string, parse: (text: string) => Root): Root {
  // A plugin may have given the colons a meaning of its own.
  if (!source.includes(":::") || parse(":::a\n:::").children[0]?.type !== "paragraph")
    return parse(source);
  let candidates = candidatesIn(source);
  for (let round = 0; round < MAX_ROUNDS && candidates.length > 0; round++) {
    let text = "";
    const byOffset = new Map<number, Candidate>();
    for (const candidate of candidates) {
      const heading = asHeading(candidate);
      byOffset.set(candidate.start + heading.indexOf("#"), candidate);
      text += source.slice(text.length, candidate.start) + heading;
    }
    const tree = parse(text + source.slice(text.length));
    const missed = new Set(candidates);
    for (const [heading, parent] of headingsIn(tree)) {
      const candidate = byOffset.get(heading.position?.start.offset ?? -1);
      if (!candidate) continue;
      missed.delete(candidate);
      const { colons, kind, hasAttributes, opening, title, closing } = candidate;
      parent.children[(parent.children as Nodes[]).indexOf(heading)] = {
        type: "paragraph",
        children: [
          { type: "text", value: opening },
          ...heading.children,
          // A heading drops these.
          ...(/(?:^|\s)#+$/.exec(title) ?? []).map((value) => ({ type: "text" as const, value })),
          { type: "text", value: closing },
        ],
        position: heading.position,
        data: { containerLine: { colons, kind, hasAttributes } },
      };
    }
    if (missed.size === 0) return tree;
    candidates = candidates.flatMap((each) =>
      !missed.has(each) ? each : each.needsBlankLine ? [] : { ...each, needsBlankLine: true },
    );
  }
  return parse(source);
}
