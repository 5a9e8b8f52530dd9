import type { ProseRule } from "../../database/prose-rules.ts";

/** Gives the index of the first string that is wrong, or -1. */
type Format = (contents: string[]) => number;

/** Rows of equally many cells, in which each name fills one rectangle. */
const gridAreas: Format = (contents) => {
  const rows = contents.map((row) => row.match(/\.+|[\w\u0080-\uffff-]+|[^ \t\n]/g) ?? []);
  const areas = new Map<string, { first: number; last: number; row: number }>();
  return rows.findIndex((cells, row) => {
    if (cells.length === 0 || cells.length !== rows[0]?.length) return true;
    for (let first = 0, last = 0; first < cells.length; first = ++last) {
      const name = cells[first] ?? "";
      while (cells[last + 1] === name) last++;
      if (name.startsWith(".")) continue;
      const above = areas.get(name) ?? { first, last, row: row - 1 };
      const continues = above.first === first && above.last === last && above.row === row - 1;
      if (!continues || !/^[\w\u0080-\uffff-]/.test(name)) return true;
      areas.set(name, { first, last, row });
    }
    return false;
  });
};

/** The arguments of each command of an SVG path: `n` is a number, and `f` a flag. */
const PATH_ARGUMENTS: Record<string, string | undefined> = {
  ...{ m: "nn", l: "nn", t: "nn", h: "n", v: "n" },
  ...{ c: "nnnnnn", s: "nnnn", q: "nnnn", a: "nnnffnn", z: "" },
};
const PATH_NUMBER = /\s*[+-]?(\d*\.\d+|\d+\.?)(e[+-]?\d+)?\s*,?/iy;
const PATH_FLAG = /\s*[01]\s*,?/y;

function isPathCommand(command: string): boolean {
  const kinds = PATH_ARGUMENTS[command.charAt(0).toLowerCase()];
  if (!kinds) return kinds === "" && command.length === 1;
  let at = 1;
  do {
    for (const kind of kinds) {
      const pattern = kind === "f" ? PATH_FLAG : PATH_NUMBER;
      pattern.lastIndex = at;
      if (!pattern.test(command)) return false;
      at = pattern.lastIndex;
    }
  } while (at < command.length);
  return true;
}

/** Whether an empty path is valid depends on where it is used. */
function isPathData(content: string): boolean {
  const data = content.trim();
  const commands = data.split(/(?=[a-df-z])/i).map((command) => command.trimEnd());
  return data === "" || (/^m/i.test(data) && commands.every(isPathCommand));
}

export const STRING_FORMATS: Record<NonNullable<ProseRule["format"]>, Format> = {
  ascii: (contents) => contents.findIndex((content) => /[^ -~]/.test(content)),
  "grid-areas": gridAreas,
  "path-data": (contents) => contents.findIndex((content) => !isPathData(content)),
};
