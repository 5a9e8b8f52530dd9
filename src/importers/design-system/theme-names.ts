import { PREFERS_DARK } from "./css/conditions.ts";
import { hyphenated, NAMED, SHADE } from "./rules.ts";

export const AND = " and ";

function nameOfClass(name: string): string {
  const [, before = "", after] = /^(.*?)[-_]*\b(?:theme|scheme|mode)\b[-_]*(.*)$/i.exec(name) ?? [];
  return (
    (after === undefined ? (name.split("--")[1] ?? SHADE.exec(name)?.[0]) : after || before) || name
  );
}

function nameOfFact(fact: string): string {
  if (fact === PREFERS_DARK) return "dark";
  if (fact.startsWith(NAMED)) return fact.slice(NAMED.length);
  if (fact.startsWith(".")) return nameOfClass(hyphenated(fact.slice(1)));
  const [, attribute = "", value] = /^\[(?:data-)?([\w-]+)(?:[~|^$*]?=(.*))?\]$/.exec(fact) ?? [];
  if (value === undefined)
    return (
      attribute ||
      fact
        .replace(/^@media /, "")
        .replace(/^@supports not/, "without")
        .replace(/^@supports/, "with")
    );
  return /theme|scheme|mode|appearance|^class$/.test(attribute) && !/^(true|on|)$/.test(value)
    ? value
    : `${attribute}=${value}`;
}

/** Without `[data-theme]`, where `[data-theme=dark]` says more. */
export const distinctFacts = (facts: readonly string[]): string[] =>
  [...new Set(facts)].filter(
    (fact) =>
      !/^\[[\w-]+\]$/.test(fact) ||
      !facts.some((other) => other !== fact && other.startsWith(fact.slice(0, -1))),
  );

/** A short name for the theme in which some facts hold, such as `dark`. */
export function themeName(facts: readonly string[]): string {
  const parts = [...new Set(distinctFacts(facts).map(nameOfFact))];
  const isSaid = (part: string): boolean =>
    parts.some((other) => other !== part && other.startsWith(part));
  return parts.filter((part) => !isSaid(part)).join(AND);
}

/** What sets a source's title apart from the first's: `dark` for `theme-dark.css` after `theme.css`. */
export function distinguishing(title: string, first: string): string {
  const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}]+/gu) ?? [];
  const own = wordsOf(title).filter((word) => !wordsOf(first).includes(word) && word !== "min");
  return own.join("-").length > 2 ? own.join("-") : title.replace(/^.*\/|\.\w+$/g, "");
}
