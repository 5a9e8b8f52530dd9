import type { CellMark, SupportLevel } from "../support/cell.ts";

export const LEVEL_WORDS: Record<SupportLevel, string> = {
  yes: "Supported",
  partial: "Partial support",
  preview: "In preview",
  no: "Not supported",
  unknown: "Support unknown",
};

export const MARKS: Record<CellMark, { sign: string; words: string }> = {
  prefix: { sign: "-x-", words: "needs a prefix" },
  name: { sign: "≠", words: "has another name" },
  flag: { sign: "⚑", words: "behind a flag" },
  note: { sign: "*", words: "has notes" },
};
