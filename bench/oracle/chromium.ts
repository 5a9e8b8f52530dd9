/** Some CSS, and what to ask a browser about it. */
export interface Question {
  kind: "property" | "descriptor" | "selector" | "at-rule";
  name: string;
  atRule?: string;
  /** A value, a selector or a prelude. */
  text: string;
}

/** What an at-rule needs to be valid at all. */
const SETTINGS: Record<string, [prelude: string, declarations: string] | undefined> = {
  "@counter-style": ["a", ""],
  "@font-palette-values": ["--a", ""],
  "@property": ["--a", 'syntax: "*"; inherits: true; initial-value: 0;'],
};

const QUERY_FUNCTIONS: Record<string, string | undefined> = {
  ...Object.fromEntries(
    ["scrollable", "scrolled", "snapped", "stuck"].map((name) => [name, "scroll-state"]),
  ),
  fallback: "anchored",
};
const STATEMENTS = ["@import", "@namespace"];

/** A question as a style sheet. */
export function sheetOf({ kind, name, atRule = "", text }: Question): string {
  if (kind === "property") return `a { ${name}: ${text}; }`;
  if (kind === "selector") return `${text} {}`;
  if (kind === "at-rule")
    return `${name} ${text}${STATEMENTS.includes(name) ? ";" : ` { ${SETTINGS[name]?.[1] ?? ""} }`}`;
  if (atRule === "@container") {
    const test = `${QUERY_FUNCTIONS[name] ?? ""}(${name}: ${text})`;
    return `@container ${test} or (not ${test}) { p { order: 1 } }`;
  }
  if (atRule === "@media") return `@media (${name}: ${text}) {}`;
  const [prelude = "", others = ""] = SETTINGS[atRule] ?? [];
  return `${atRule} ${prelude} { ${others.replace(new RegExp(`${name}:.*?;`), "")} ${name}: ${text}; }`;
}

/** Runs in the browser. Gives `null` where a browser keeps what it does not understand. */
export function accepts(questions: (Question & { sheet: string })[]): (boolean | null)[] {
  document.body.innerHTML = `<style></style><div style="container-type: size scroll-state anchored"><p></p></div>`;
  const [style, probe] = [document.querySelector("style"), document.querySelector("p")];
  return questions.map(({ kind, name, atRule, text, sheet }) => {
    if (kind === "property" || !style || !probe) return CSS.supports(name, text);
    style.textContent = sheet;
    const [rule, extra] = style.sheet?.cssRules ?? [];
    if (!rule || extra) return false;
    if (atRule === "@container") return getComputedStyle(probe).order === "1";
    const tests = sheet.match(/[\w-]*\((?:[^()]|\([^()]*\))*\)/g) ?? [];
    if (rule instanceof CSSMediaRule) {
      // What a browser does not know is neither true nor false.
      const isKnown = (test: string): boolean => matchMedia(`${test} or (not ${test})`).matches;
      const isPlain =
        !/\(.*\(.*\(/.test(text) &&
        !/[a-z]/i.test(text.replace(/\(.*?\)+|\b(all|screen|print|only|not|and|or)\b/g, ""));
      return (
        (/not +all/.test(text) ? null : !rule.conditionText.includes("not all")) &&
        tests.every(isKnown) &&
        (isPlain || null)
      );
    }
    if (rule instanceof CSSSupportsRule)
      return (!/not|or/.test(text) && CSS.supports(text)) || null;
    if (rule instanceof CSSImportRule)
      return rule.media.length === 0 && !/supports|scope/.test(text) ? true : null;
    if (rule instanceof CSSContainerRule) return text.includes("(") ? null : true;
    if (kind !== "descriptor") return true;
    // Of a font's sources, those that are wrong are dropped one by one.
    return rule.cssText.includes(`${name}:`) && (name !== "src" || !text.includes(",") || null);
  });
}
