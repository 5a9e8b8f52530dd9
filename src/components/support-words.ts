// For sites' own components, which import this file. propdef's take their words from the page's language.
import { en } from "../languages/en.ts";
import type { CellMark, SupportLevel } from "../support/cell.ts";
import { MARK_SIGNS } from "./mark-signs.ts";

export const LEVEL_WORDS: Record<SupportLevel, string> = en.compat.levels;

const markOf = (mark: CellMark): { sign: string; words: string } => ({
  sign: MARK_SIGNS[mark],
  words: en.compat.marks[mark],
});

export const MARKS = {
  prefix: markOf("prefix"),
  name: markOf("name"),
  flag: markOf("flag"),
  note: markOf("note"),
};
