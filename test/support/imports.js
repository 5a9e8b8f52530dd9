import { join } from "node:path";
import { readDatabase } from "../../src/index.ts";
import { makeSite, propdef } from "./sites.js";

/** Runs `data import` on a new site. Objects become JSON files. Without `args`, it names every file. */
export async function imported(files, ...args) {
  const texts = Object.entries(files).map(([path, content]) => [
    path,
    typeof content === "string" ? content : JSON.stringify(content, null, 2),
  ]);
  const root = makeSite(Object.fromEntries(texts));
  return importInto(root, ...(args.length > 0 ? args : Object.keys(files)));
}

export async function importInto(root, ...args) {
  const result = await propdef(root, "data", "import", ...args);
  const { database, diagnostics } = readDatabase(join(root, "data"));
  return {
    ...result,
    root,
    database,
    diagnostics,
    record: (name) => database.property(name),
    /** One field of every token, by name. */
    all: (field) =>
      Object.fromEntries(
        database.tokenNames().map((name) => [name, database.property(name)[field]]),
      ),
    /** A token's final values, by theme. */
    values: (name) =>
      Object.fromEntries(
        database
          .tokenValues(name)
          .map(({ on, theme, resolved }) => [on ? `${on} in ${theme}` : theme, resolved]),
      ),
  };
}
