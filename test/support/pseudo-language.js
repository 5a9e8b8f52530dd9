import { cpSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { en } from "../../src/languages/en.ts";
import { makeSite, REPOSITORY } from "./sites.js";

/** The dotted key of every entry. In the pseudo-language, an entry is its place in this list. */
export const KEYS = [];

/** `«7 {count}»`: no letters but the placeholders, and signs that markup must escape. */
function translate(english, path) {
  if (typeof english === "string")
    return `«${KEYS.push(path.join(".")) - 1} <'"&*\\ ${english.match(/\{\w+\}/g)?.join(" ") ?? ""}»`;
  const entries = Object.entries(english);
  return Object.fromEntries(entries.map(([key, value]) => [key, translate(value, [...path, key])]));
}

const { locale, ...sections } = en;
const PSEUDO = {
  locale: Object.fromEntries(Object.keys(locale).map((use) => [use, "el"])),
  ...translate(sections, []),
};

/** The keys of the entries that `text` holds. One whose signs were mangled does not count. */
export const keysIn = (text) =>
  Array.from(text.matchAll(/«(\d+) <'"&\*\\ /g), ([, index]) => KEYS[index]);

/** Copies the package with the pseudo-language in place of English, and returns its launcher. */
export function pseudoPackage() {
  const root = makeSite({}, "package-");
  for (const name of ["bin", "src", "data", "package.json"])
    cpSync(join(REPOSITORY, name), join(root, name), { recursive: true });
  symlinkSync(join(REPOSITORY, "node_modules"), join(root, "node_modules"), "junction");
  writeFileSync(join(root, "src/languages/en.ts"), `export const en = ${JSON.stringify(PSEUDO)};`);
  // German then has nothing but the pseudo-language to fall back on.
  writeFileSync(join(root, "src/languages/de.yaml"), "sections: {}");
  return join(root, "bin/propdef.js");
}
