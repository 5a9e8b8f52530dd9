/** Some CSS, and what to ask a browser about it. */
export interface Question {
  kind: "property" | "descriptor" | "selector" | "at-rule";
  name: string;
  atRule?: string;
  /** A value, a selector or a whole rule. */
  text: string;
}

/** What an at-rule needs to be valid at all. */
const SETTINGS: Record<string, [prelude: string, declarations: string] | undefined> = {
  "@counter-style": ["a", ""],
  "@font-palette-values": ["--a", ""],
  "@property": ["--a", 'syntax: "*"; inherits: true; initial-value: 0;'],
};

/** A question as a style sheet. */
export function sheetOf({ kind, name, atRule = "", text }: Question): string {
  if (kind === "property") return `a { ${name}: ${text}; }`;
  if (kind !== "descriptor") return kind === "selector" ? `${text} {}` : text;
  if (atRule === "@media") return `@media (${name}: ${text}) {}`;
  const [prelude = "", others = ""] = SETTINGS[atRule] ?? [];
  return `${atRule} ${prelude} { ${others.replace(new RegExp(`${name}:.*?;`), "")} ${name}: ${text}; }`;
}

/** Runs in the browser. */
export function accepts(questions: (Question & { sheet: string })[]): boolean[] {
  const style = document.createElement("style");
  document.implementation.createHTMLDocument().head.append(style);
  return questions.map(({ kind, name, text, sheet }) => {
    if (kind === "property") return CSS.supports(name, text);
    style.textContent = sheet;
    const [rule, extra] = style.sheet?.cssRules ?? [];
    if (!rule || extra) return false;
    if (rule instanceof CSSMediaRule) {
      // What a browser does not know is neither true nor false.
      const tests = sheet.match(/\((?:[^()]|\([^()]*\))*\)/g) ?? [];
      const isKnown = (test: string): boolean => matchMedia(`${test} or (not ${test})`).matches;
      return !rule.conditionText.includes("not all") && tests.every(isKnown);
    }
    return kind !== "descriptor" || rule.cssText.includes(`${name}:`);
  });
}
