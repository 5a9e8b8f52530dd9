import { valueBox as words } from "virtual:propdef/strings";
import { sourceFromBundle, type GrammarBundle } from "../grammar/bundle.ts";
import type { GrammarRoot, GrammarSource } from "../grammar/expand.ts";
import { createMatcher } from "../grammar/match.ts";
import { isKeyword, outerTermsOf } from "../grammar/vocabulary.ts";
import type { SyntaxTools } from "../macros/csssyntax.ts";
import { langOf, make, setChildren } from "./dom.ts";
import { testRules } from "./rule-test.ts";
import { browserVerdict, explain } from "./verdict.ts";

const MAX_OFFERS = 60;

/** `CSS.supports` knows properties only. A type is asked about through one that takes that type. */
const STAND_INS: Record<string, string> = {
  "<angle>": "rotate",
  "<basic-shape>": "clip-path",
  "<color>": "color",
  "<easing-function>": "transition-timing-function",
  "<filter-function>": "filter",
  "<image>": "list-style-image",
  "<length-percentage>": "text-indent",
  "<position>": "object-position",
  "<transform-function>": "transform",
};

function standInFor(
  { label: own, scope: [name = ""] }: GrammarRoot,
  source: GrammarSource,
): string | undefined {
  return Object.entries(STAND_INS).find(([label]) => {
    const syntax = source.definitions(label.slice(1, -1))[0]?.syntax ?? "";
    const terms = outerTermsOf({ label, syntax: syntax || label, scope: [] }, source);
    return label === own || (name.endsWith("()") && terms.includes(name));
  })?.[1];
}

function browserAccepts(
  { scope }: GrammarRoot,
  property: string | undefined,
  value: string,
): boolean | undefined {
  // A browser takes anything for a custom property, so its answer would say nothing.
  if (property) return property.startsWith("--") ? undefined : CSS.supports(property, value);
  const [name = "", atRule] = scope;
  if (atRule === "@media")
    return matchMedia(`(${name}: ${value}) or (not (${name}: ${value}))`).matches;
  if (atRule === "@font-face" || atRule === "@page" || atRule === "@view-transition") {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(`${atRule} { ${name}: ${value} }`);
    return sheet.cssRules[0]?.cssText.includes(`${name}:`) ?? false;
  }
  return undefined;
}

interface Tester {
  label: string;
  /** What the reader can try with one click. */
  offers: string[];
  offersLabel: string;
  test: (typed: string) => HTMLElement[];
}

function valueTester({ root, property }: SyntaxTools, source: GrammarSource): Tester {
  const matches = createMatcher(root, source, { isProperty: property !== undefined });
  const standIn = property === undefined ? standInFor(root, source) : undefined;
  return {
    label: `${root.label}:`,
    offers: outerTermsOf(root, source).filter(
      (term) => isKeyword(term) && matches(term).outcome === "accepted",
    ),
    offersLabel: words.offers,
    test(typed) {
      const value = typed.replace(/[\s;]+$/, "");
      const isAccepted = browserAccepts(root, property ?? standIn, value);
      const browser = isAccepted === undefined ? [] : [browserVerdict(isAccepted, standIn)];
      return [...explain(matches(value), value, [words.accepted, words.rejected]), ...browser];
    },
  };
}

/** A box that tests what the reader types against the grammars and against this browser. */
export function createTool(tools: SyntaxTools, bundle: GrammarBundle): HTMLElement {
  const database = sourceFromBundle(bundle);
  // On an at-rule's page, its name goes without saying.
  const completed = (typed: string): string =>
    tools.rules?.kind === "at-rule" && !/^@|\{/.test(typed)
      ? `${tools.rules.name} ${typed}`
      : typed;
  const { label, offers, offersLabel, test }: Tester = tools.rules
    ? {
        label: tools.rules.kind === "selector" ? words.selectorLabel : words.ruleLabel,
        offers: tools.rules.examples,
        offersLabel: words.exampleOffers,
        test: (typed) => testRules(completed(typed), database),
      }
    : valueTester(tools, database);
  const input = make("input", {
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
    dir: "ltr",
  });
  const result = make("div", { "aria-live": "polite" });
  const show = (): void => {
    const typed = input.value.trim();
    setChildren(result, /^[\s;]*$/.test(typed) ? [] : test(typed));
  };
  input.addEventListener("input", show);

  const buttons = offers.slice(0, MAX_OFFERS).map((offer) => {
    const button = make("button", { type: "button" }, offer);
    button.addEventListener("click", () => {
      input.value = offer;
      show();
    });
    return button;
  });
  return make(
    "div",
    { class: "value-box", ...langOf("valueBox") },
    make("label", {}, label, input),
    make("div", { class: "offers", role: "group", "aria-label": offersLabel }, buttons),
    result,
  );
}
