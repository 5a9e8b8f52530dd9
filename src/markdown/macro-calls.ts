import type { MacroArguments } from "../macros/macro.ts";
import { LIMITS } from "../source/limits.ts";

export interface MacroCall {
  name: string;
  args: MacroArguments;
  /** With its braces. */
  written: string;
  /** Offsets into the source. */
  start: number;
  end: number;
  /** What is wrong with the call. With `isReadable`, its meaning was clear all the same. */
  problem?: string;
  isReadable: boolean;
}

const OPENING = /(?<!\\)\{\{\s{0,99}([A-Za-z][\w-]{0,99})\s{0,99}/g;
/** In a block quote, each further line of a call starts with `>`. */
const SPACE = /(?:\n[ \t>]*|\s)*/y;
const BARE_ARGUMENT = /-?\d+(?:\.\d+)?|true|false/y;

/** Word processors curl quotes, and not always the right way round. */
const CLOSING_QUOTES: Record<string, string> = {
  '"': '"',
  "'": "'",
  "`": "`",
  "“": '”“"',
  "”": '”“"',
  "„": "“”",
  "‘": "’‘'",
  "’": "’‘'",
};
const ESCAPES: Record<string, string> = { n: "\n", t: "\t" };

/** Finds every call. Each attempt reads a bounded stretch, so the time grows in step with the text. */
export function findCalls(source: string): MacroCall[] {
  const calls: MacroCall[] = [];
  const opening = new RegExp(OPENING);
  for (let match = opening.exec(source); match; match = opening.exec(source)) {
    const [start, name = ""] = [match.index, match[1]];
    const rest = source.slice(opening.lastIndex, start + LIMITS.macroCallLength);
    const read = readArguments(rest);
    const end = opening.lastIndex + (read?.length ?? 0);
    const problem = read
      ? read.problem
      : `Write it as \`{{${name}}}\` or \`{{${name}("text", 1)}}\`, in at most ${LIMITS.macroCallLength} characters.`;
    calls.push({
      name,
      args: read?.args ?? [],
      written: source.slice(start, end),
      start,
      end,
      problem,
      isReadable: read !== undefined,
    });
    opening.lastIndex = end;
  }
  return calls;
}

/** Reads from after the name up to and including `}}`. */
function readArguments(
  text: string,
): { args: MacroArguments; length: number; problem?: string } | undefined {
  if (text.startsWith("}}")) return { args: [], length: 2 };
  if (!text.startsWith("(")) return undefined;
  let position = 1;
  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = position;
    const found = pattern.exec(text)?.[0];
    position += found?.length ?? 0;
    return found;
  };
  const takeString = (closers: string): string | undefined => {
    let value = "";
    for (position++; position < text.length; position++) {
      const character = text.charAt(position);
      if (closers.includes(character)) {
        position++;
        return value;
      }
      value +=
        character === "\\"
          ? (ESCAPES[text.charAt(++position)] ?? text.charAt(position))
          : character;
    }
    return undefined;
  };

  const args: (string | undefined)[] = [];
  do {
    take(SPACE);
    const closers = CLOSING_QUOTES[text.charAt(position)];
    const value = closers ? takeString(closers) : (take(BARE_ARGUMENT) ?? "");
    if (value === undefined) return undefined;
    args.push(value || undefined);
    take(SPACE);
  } while (take(/,/y));

  const closing = take(/[)\s]*\}\}/y);
  if (closing === undefined) return undefined;
  const parentheses = closing.split(")").length - 1;
  const problem =
    parentheses === 0
      ? "Add the missing `)`."
      : parentheses > 1
        ? "Remove the extra `)`."
        : undefined;
  return { args: args.slice(0, args.findLastIndex(Boolean) + 1), length: position, problem };
}
