import { decodeHTML } from "entities/decode";
import { idFromText, PageIds } from "../catalog/ids.ts";
import { notationOf, subjectOf } from "../database/subject.ts";
import { syntaxProblem } from "../database/syntax.ts";
import {
  expandGrammar,
  ONLY_LINKED,
  referencesOf,
  type GrammarRoot,
  type Rule,
} from "../grammar/expand.ts";
import { countUnfolded } from "../grammar/fold.ts";
import { layOutGrammar, type SyntaxToken } from "../grammar/layout.ts";
import { rootRule } from "../grammar/root.ts";
import { LIMITS } from "../source/limits.ts";
import { withPlainSpaces } from "../source/lookalikes.ts";
import { block, lazyBlock, type Block, type Macro, type MacroContext } from "./macro.ts";
import { proseRulesOf, ruleBoxOf, type RuleBox, type ShownProseRule } from "./syntax-extras.ts";
import { inScopeOfPage, subjectNamed, warnOfMissingRecord } from "./subject.ts";

export interface ShownToken extends Pick<SyntaxToken, "text" | "edge" | "hang"> {
  kind?: "name" | "term" | "sign";
  href?: string;
  meaning?: string;
  /** For the name of a folded rule. */
  id?: string;
}

/** What the diagram and the value box need, beside the site's grammars. */
export interface SyntaxTools {
  /** Its label is empty when the block shows only constituents. */
  root: GrammarRoot;
  /** The property to ask the browser about. */
  property?: string;
  takesValues: boolean;
  /** For a selector or an at-rule, whose box takes whole rules. */
  rules?: RuleBox;
}

export interface FormalSyntaxProps {
  tokens: ShownToken[];
  /** The token at which the folded rules start, after one that parts them from the rest. */
  fold?: { start: number; rules: number };
  /** What the records say beyond their grammars: those shown, and those in the fold. */
  proseRules?: { shown: ShownProseRule[]; folded: ShownProseRule[] };
  legend: { sign: string; meaning: string }[];
  guideUrl?: string;
  sources: { title: string; url: string }[];
  tools?: SyntaxTools;
}

const GUIDE_SLUGS = [
  "Web/CSS/Value_definition_syntax",
  "Web/CSS/Guides/Values_and_units/Value_definition_syntax",
] as const;

export function tokensOfRule(
  { label, syntax, scope }: GrammarRoot,
  { catalog, page, strings }: MacroContext,
): ShownToken[] {
  const tokens = layOutGrammar(syntax, strings).map((token): ShownToken => {
    const { text, reference, meaning } = token;
    if (token.edge) return token;
    if (reference === undefined) return meaning ? { text, kind: "sign", meaning } : { text };
    const href = catalog.hasScopes(reference)
      ? catalog.toTerm(reference, scope)
      : catalog.toTerm(reference);
    return { text, kind: "term", href: href === page.url ? undefined : href };
  });
  return [{ text: label, kind: "name" }, { text: " =\n" }, ...tokens];
}

/** Gives each folded rule an id, and leads there from the terms that have no page of their own. */
function linkToFolded(
  printed: ShownToken[][],
  folded: Rule[],
  idPrefix: string,
  { catalog }: MacroContext,
): void {
  const [ids, links] = [new PageIds(), new Map<string, string | undefined>()];
  folded.forEach(({ label, record }, index) => {
    const id = ids.claim(`${idPrefix}-${idFromText(label)}`);
    const [name] = printed.at(index - folded.length) ?? [];
    if (name) name.id = id;
    if (!record?.mdn && !catalog.pageOf(subjectOf(label))) links.set(label, `#${id}`);
  });
  // A name with a rule for each of several scopes has no one place to lead to.
  for (const [label, { length }] of Map.groupBy(printed, ([name]) => name?.text ?? ""))
    if (length > 1) links.delete(label);
  for (const token of printed.flat())
    if (token.kind === "term") token.href = links.get(token.text) ?? token.href;
}

function formalSyntax(
  root: Rule,
  context: MacroContext,
  property?: string,
): Block<FormalSyntaxProps> {
  const expanded = expandGrammar(root, context.database, ONLY_LINKED);
  if (expanded.length > LIMITS.grammarRules) {
    context.warn(
      "limit",
      `The grammar has over ${LIMITS.grammarRules} constituents; the rest are not shown. Split it.`,
    );
  }
  const idPrefix = context.claimId("pd-syntax");
  return lazyBlock("FormalSyntax", () =>
    syntaxProps(root, root.label ? expanded : expanded.slice(1), idPrefix, context, property),
  );
}

function syntaxProps(
  root: Rule,
  rules: Rule[],
  idPrefix: string,
  context: MacroContext,
  property?: string,
): FormalSyntaxProps {
  const { catalog, support } = context;
  const printed = rules.map((rule) => tokensOfRule(rule, context));
  const tokens = printed.flatMap((rule, index) => (index ? [{ text: "\n\n" }, ...rule] : rule));
  const named = new Set(referencesOf(rules[0]?.syntax ?? root.syntax));
  const shown = countUnfolded(
    printed.map((rule) => rule.map(({ text }) => text).join("")),
    rules.filter(({ label }, index) => index > 0 && named.has(label)).length,
  );
  const start = tokens.findIndex((token) => token === printed[shown]?.[0]);
  const fold = start > 0 ? { start, rules: rules.length - shown } : undefined;
  if (fold) linkToFolded(printed, rules.slice(shown), idPrefix, context);

  const signs = tokens.filter(({ meaning, text }) => meaning && text !== "]");
  const legend = new Map(
    signs.map(({ text, meaning = "" }) => [text === "[" ? "[ ]" : text, meaning]),
  );
  const urls = rules.flatMap(({ record }) => [record?.spec ?? [], record?.extendedBy ?? []].flat());
  const sources = new Map(
    urls.map((url) => url.replace(/#.*/, "")).map((url) => [support.specTitle(url) ?? url, url]),
  );
  const { label, syntax, scope, proseRules } = root;
  return {
    tokens,
    fold,
    proseRules: proseRulesOf(rules, fold ? shown : rules.length, context),
    legend: Array.from(legend, ([sign, meaning]) => ({ sign, meaning })),
    guideUrl: catalog.toSlug(GUIDE_SLUGS[catalog.page(GUIDE_SLUGS[0]) ? 0 : 1]).href,
    sources: Array.from(sources, ([title, url]) => ({ title, url })),
    tools: {
      root: { label, syntax, scope, proseRules },
      property,
      takesValues: !/^$|^[@:&+>|~]/.test(label),
      rules: ruleBoxOf(label, context.database),
    },
  };
}

/** The box and the prose rules of the page's selector or at-rule, without its grammar. */
export function loneRuleBox(context: MacroContext): Block<FormalSyntaxProps> | undefined {
  const { page, database } = context;
  const { subject } = page;
  const record = subject && database.record(subject);
  const rules = subject && record && ruleBoxOf(notationOf(subject), database);
  if (!rules) return undefined;
  const root = { label: subject.name, syntax: "", scope: [] };
  return block("FormalSyntax", {
    tokens: [],
    proseRules: proseRulesOf([{ ...root, proseRules: record.proseRules }], 1, context),
    legend: [],
    sources: [],
    tools: { root, takesValues: false, rules },
  });
}

/** A grammar with its constituents: `{{csssyntax}}`, `{{csssyntax("<ratio>")}}`. */
export const csssyntax: Macro = {
  names: ["CSSSyntax"],
  parameters: ["name?"],
  isBlock: true,
  expand([written], context) {
    const subject = subjectNamed(written, context);
    const root = rootRule(inScopeOfPage(subject, context), context.database);
    if (root)
      return formalSyntax(root, context, subject.kind === "property" ? subject.name : undefined);
    warnOfMissingRecord(subject, context);
    return [];
  },
};

/** A grammar given in the call: ``{{CSSSyntaxRaw(`glow = <length> | none`)}}``. */
export const cssSyntaxRaw: Macro = {
  names: ["CSSSyntaxRaw"],
  parameters: ["grammar"],
  isBlock: true,
  expand([written = ""], context) {
    const text = withPlainSpaces(decodeHTML(written)).replace(/\s+/g, " ");
    const [, label = "", syntax = ""] = /^ ?(?:([^\s=]+) ?= ?)?(.*?) ?$/.exec(text) ?? [];
    const problem = syntaxProblem(syntax);
    if (problem) {
      context.warn("macro-arguments", problem);
      return block<FormalSyntaxProps>("FormalSyntax", {
        tokens: [{ text }],
        legend: [],
        sources: [],
      });
    }
    const property =
      label === context.page.subject?.name && context.page.subject.kind === "property"
        ? label
        : undefined;
    return formalSyntax({ label, syntax, scope: [label] }, context, property);
  },
};
