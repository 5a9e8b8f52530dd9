import type { CellMark } from "../support/cell.ts";

export const MARK_SIGNS: Record<CellMark, string> = {
  prefix: "-x-",
  name: "≠",
  flag: "⚑",
  note: "*",
};
