export type LineMark = "mark" | "ins" | "del";

/** How other tools' flags and comments ask for a fence to be shown. */
export interface FenceNotes {
  title?: string;
  /** Without the comments that mark lines. */
  code: string;
  /** By line of `code`, from 0. */
  marks: Map<number, LineMark>;
  /** The first line's number, if lines are numbered. */
  firstNumber?: number;
}

const TITLE = /^:?(?:title|filename)=(?:"(.*)"|'(.*)'|(.+))$|^\[(.+)\]$|^:(.*\.\w+)$/;
const RANGES = /^(?:(ins|del)=|mark=)?\{([\d\s,-]+)\}$/;
const NUMBERS = /^(?:showLineNumbers|:line-numbers)(?:[={](\d+)\}?|=true)?$/;

/** Flags that ask for marked words, labels or folded lines. */
export const isUnsupportedFlag = (flag: string): boolean =>
  !RANGES.test(flag) && /^(?:(?:mark|ins|del|collapse)=|["'{]|\/.+\/$)/.test(flag);

const comment = (text: string): string =>
  String.raw`(?:\/\/|#|--|\{?\/\*|<!--) *${text} *(?:\*\/\}?|-->)? *$`;
/** VitePress's, at the end of the line that it marks. */
const NOTE = String.raw`\[!code (highlight|hl|focus|warning|error|\+\+|--)(?::(\d+))?\]`;
const [WHOLE_COMMENT, IN_COMMENT] = [
  new RegExp(comment(NOTE)),
  new RegExp(` ${NOTE}(?= *(?:\\*/\\}?|-->)? *$)`),
];
/** Docusaurus's, on a line of its own. */
const OWN_LINE = new RegExp(`^\\s*${comment("highlight-(next-line|start|end)")}`);

/** In a fence of Markdown, such comments are what the page is about. */
export const takesComments = (language: string): boolean => !/^(mdx?|markdown)$/.test(language);

function takeComments(notes: FenceNotes): void {
  const lines: string[] = [];
  let pending = { mark: "mark" as LineMark, count: 0 };
  for (const line of notes.code.split("\n")) {
    const [, command] = OWN_LINE.exec(line) ?? [];
    const [note = "", kind, count = 1] = WHOLE_COMMENT.exec(line) ?? IN_COMMENT.exec(line) ?? [];
    const rest = kind ? line.replace(note, "").trimEnd() : line;
    if (command)
      pending = { mark: "mark", count: command === "start" ? Infinity : Number(command !== "end") };
    if (kind)
      pending = {
        mark: kind === "++" ? "ins" : kind === "--" ? "del" : "mark",
        count: Number(count),
      };
    if (command ?? (kind && rest === "")) continue;
    if (pending.count-- > 0) notes.marks.set(lines.length, pending.mark);
    lines.push(rest);
  }
  notes.code = lines.join("\n");
}

export function fenceNotes(code: string, language: string, flags: readonly string[]): FenceNotes {
  const notes: FenceNotes = { code, marks: new Map() };
  if (/\[!code |highlight-(next-line|start)/.test(code) && takesComments(language))
    takeComments(notes);
  for (const flag of flags) {
    notes.title ??= TITLE.exec(flag)?.slice(1).find(Boolean);
    const numbers = NUMBERS.exec(flag);
    if (numbers) notes.firstNumber = Number(numbers[1] ?? 1);
    const [, mark = "mark", ranges = ""] = RANGES.exec(flag) ?? [];
    for (const [, first, last = first] of ranges.matchAll(/(\d+)(?: *- *(\d+))?/g)) {
      const end = Math.min(Number(last), notes.code.split("\n").length);
      for (let line = Number(first); line <= end; line++)
        notes.marks.set(line - 1, mark as LineMark);
    }
  }
  const [, start] = /(?:^| )startLineNumber=(\d+)/.exec(flags.join(" ")) ?? [];
  if (start && notes.firstNumber !== undefined) notes.firstNumber = Number(start);
  return notes;
}
