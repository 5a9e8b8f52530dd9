import { escapeName, isSelfContained } from "../database/css-text.ts";
import type { Database } from "../database/database.ts";
import type { PropertyRecord } from "../database/schema.ts";
import { hasTokenValues } from "../database/tokens.ts";

const REGISTRABLE =
  /^(<(length|number|percentage|length-percentage|color|image|url|integer|angle|time|resolution|string|custom-ident|transform-(function|list))>[+#]?|[a-z][\w-]*)$/;
/** A registered property cannot start from a length that depends on an element. */
const RELATIVE = /\d(r?(em|ex|ch|lh|cap|ic)|cq\w+)\b|var\(/i;

/** `place` is a selector, or one inside at-rules: `@media print { a }`. */
export const isPlace = (place: string): boolean =>
  isSelfContained(place) &&
  /^(@(media|supports|container|scope|starting-style)\b|[^@])/.test(place);

function rule(place: string, declarations: [name: string, value: string][]): string[] {
  const body = declarations
    .flatMap(([name, value]) => (isSelfContained(value) ? `${escapeName(name)}:${value};` : []))
    .join("");
  const [, start = "", closings = ""] = /^([^]*?)([\s}]*)$/.exec(place) ?? [];
  return body && isPlace(place) ? [`${start}{${body}}${closings}`] : [];
}

function registration(name: string, { syntax = "", initial, inherited }: PropertyRecord): string[] {
  if (typeof initial !== "string" || !isSelfContained(initial)) return [];
  const terms = syntax.replace(/ \[[^\]]*\]>/g, ">").split(/\s*\|\s*/);
  const isTyped = terms.every((term) => REGISTRABLE.test(term)) && !RELATIVE.test(initial);
  const grammar = JSON.stringify(isTyped ? terms.join("|") : "*");
  return [
    `@property ${escapeName(name)}{syntax:${grammar};inherits:${inherited ?? true};initial-value:${initial}}`,
  ];
}

/** Defines a site's tokens in every theme. It is in a layer, so a sample's own values win. */
export function tokenSheet(database: Database): string {
  const records = database
    .tokenNames()
    .map((name) => [name, database.property(name) ?? {}] as const);
  const [first, ...others] = database.themes();
  // An alias is set again wherever its target changes, so that a theme also works below the root.
  const themed = Map.groupBy(
    records.flatMap(([name]) =>
      database
        .tokenValues(name)
        .flatMap((value) => (value.on === undefined ? { name, ...value } : [])),
    ),
    ({ theme }) => theme,
  );
  const declarationsIn = (theme = ""): [string, string][] =>
    themed.get(theme)?.map(({ name, declared }) => [name, declared || " "]) ?? [];
  const isSet = new Set(records.flatMap(([name, record]) => (hasTokenValues(record) ? name : [])));
  const defaults = declarationsIn(first?.name).filter(([name]) => isSet.has(name));
  const varying = new Set(others.flatMap(({ name }) => declarationsIn(name).map(([each]) => each)));
  const withInherited = (theme: string | undefined, depth = 0): [string, string][] => {
    const parent = others.find(({ name }) => name === theme)?.extends;
    const inherited = parent && depth < others.length ? withInherited(parent, depth + 1) : [];
    return [...inherited, ...declarationsIn(theme)];
  };
  const rules = [
    ...records.flatMap(([name, record]) => registration(name, record)),
    ...rule(":where(:root)", defaults),
    ...(first?.when ?? []).flatMap((place) =>
      rule(
        place,
        defaults.filter(([name]) => varying.has(name)),
      ),
    ),
    ...others.flatMap(({ name, when = [] }) =>
      when.flatMap((place) => rule(place, withInherited(name))),
    ),
    ...records.flatMap(([name, { overrides = [] }]) =>
      overrides.flatMap(({ on, value }) => rule(on, [[name, value]])),
    ),
  ];
  return `@layer tokens{\n${rules.join("\n")}\n}\n`;
}
