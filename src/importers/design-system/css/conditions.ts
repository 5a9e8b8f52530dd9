import { list } from "postcss";

/**
 * A fact about the reader or the document, such as `@media print` or `.dark`, and whether it must hold.
 * In the default theme, no fact does.
 */
export type Requirement = [fact: string, holds: boolean];

export const PREFERS_DARK = "@media (prefers-color-scheme: dark)";

/** What is true until a reader asks otherwise, with the feature that then takes its place. */
const USUAL: Record<string, string | undefined> = {
  "(prefers-color-scheme: light)": "(prefers-color-scheme: dark)",
  "(prefers-color-scheme: no-preference)": "(prefers-color-scheme: dark)",
  "(prefers-reduced-motion: no-preference)": "(prefers-reduced-motion: reduce)",
  "(prefers-reduced-transparency: no-preference)": "(prefers-reduced-transparency: reduce)",
  "(prefers-contrast: no-preference)": "(prefers-contrast: more)",
  "(forced-colors: none)": "(forced-colors: active)",
};
const ALWAYS = /^(all|screen)$/;

function mediaRequirements(written: string): Requirement[] {
  const query = written
    .toLowerCase()
    .replace(/\s*:\s*/g, ": ")
    .replace(/\)(?=\w)/g, ") ")
    .replace(
      /\(([\d.]+\w+)\s*<(=?)\s*width\s*(<[^)]+)?\)/g,
      (_, least: string, equal: string, most?: string) =>
        [`(width >${equal} ${least})`, most ? `(width ${most})` : []].flat().join(" and "),
    );
  const alternatives = list.comma(query);
  if (alternatives.some((each) => ALWAYS.test(each))) return [];
  const words = list.space(query).filter((word) => word !== "only" && word !== "and");
  const isNegated = words[0] === "not";
  const features = words.slice(Number(isNegated)).filter((word) => !ALWAYS.test(word));
  if (
    alternatives.length > 1 ||
    words.includes("or") ||
    words.lastIndexOf("not") > 0 ||
    (isNegated && features.length !== 1)
  )
    return [[`@media ${query}`, true]];
  return features.map((feature) => {
    const other = USUAL[feature];
    return [`@media ${other ?? feature}`, (other === undefined) !== isNegated];
  });
}

/** Browsers are taken to support what a style sheet asks about, but for one vendor's extensions. */
function supportsRequirement(condition: string): Requirement {
  const negated = /^not\s*(\(.*\))$/i.exec(condition)?.[1];
  const tested = negated ?? condition;
  if (
    /^\(?[a-z]*\(?:*-(moz|ms|apple|webkit-(touch|hyphens))/i.test(tested) &&
    !/\)\s*or\s*\(/i.test(tested)
  )
    return [`@supports ${tested}`, negated === undefined];
  const whole = list.space(tested).length > 1 ? `(${tested})` : tested;
  return [`@supports not ${whole}`, negated !== undefined];
}

/** What an at-rule asks of the whole document; nothing if it depends on the element. */
export function requirementsOf(prelude: string): Requirement[] | undefined {
  const [, name, condition = ""] = /^@(media|supports)\s*(.*)$/.exec(prelude) ?? [];
  // No page matches a made-up media type.
  if (name === undefined || /^(?!(all|screen|print)$)[\w-]+$/i.test(condition)) return undefined;
  return name === "media" ? mediaRequirements(condition) : [supportsRequirement(condition)];
}

function boundOf(fact: string): { side: string; pixels: number } | undefined {
  const [, word, sign, size, unit] =
    /^@media \((?:(min|max)-width: |width\s*([<>])=?\s*)([\d.]+)(px|r?em)\)$/.exec(fact) ?? [];
  if (size === undefined) return undefined;
  return {
    side: word ?? (sign === ">" ? "min" : "max"),
    pixels: Number(size) * (unit === "px" ? 1 : 16),
  };
}

/** Whether one fact brings another with it, as a wide screen is also a fairly wide one. */
export function implies(fact: string, other: string): boolean {
  const [a, b] = [boundOf(fact), boundOf(other)];
  if (!a || a.side !== b?.side) return fact === other;
  return a.side === "min" ? a.pixels >= b.pixels : a.pixels <= b.pixels;
}
