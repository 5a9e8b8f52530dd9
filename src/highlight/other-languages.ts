import { escapeText } from "entities/escape";
import type { HighlighterCore, RegexEngine, ThemeRegistration } from "shiki/core";
import { memoized } from "../source/memoized.ts";

/** The scopes that each class of `tokens.ts` takes; `d` is for deleted lines. */
const SCOPES = {
  c: ["comment", "punctuation.definition.comment", "meta.diff", "markup.quote"],
  k: ["keyword", "storage", "markup.heading", "variable.language"],
  s: ["string", "markup.inserted", "markup.inline.raw", "markup.underline.link"],
  n: ["constant", "keyword.other.unit"],
  p: [
    "support.type.property-name",
    "entity.other.attribute-name",
    "entity.name.tag.yaml",
    "variable.scss",
    "variable.other.less",
    "variable.other.key",
    "variable.other.normal",
  ],
  t: ["entity.name", "entity.other.attribute-name.class", "entity.other.attribute-name.id"],
  f: ["entity.name.function", "entity.name.command", "support.function"],
  d: ["markup.deleted"],
  plain: ["keyword.operator", "string.unquoted.argument"],
};

/** A theme whose colours are the names of classes. */
const THEME: ThemeRegistration = {
  name: "classes",
  fg: "plain",
  bg: "plain",
  settings: Object.entries(SCOPES).map(([foreground, scope]) => ({
    scope,
    settings: { foreground },
  })),
};

/** Each grammar's expressions can be slow on a long line, and a limit of time would make builds differ. */
const LIMITS = { tokenizeMaxLineLength: 2000, tokenizeTimeLimit: 0 };

let engine: Promise<RegexEngine> | undefined;

/** One for each language: in a shared one, a page's colours would depend on what other pages have loaded. */
const highlighterFor = memoized(async (language: string): Promise<HighlighterCore | undefined> => {
  const { bundledLanguages } = await import("shiki/langs");
  const [, grammar] = Object.entries(bundledLanguages).find(([name]) => name === language) ?? [];
  if (!grammar) return undefined;
  const [{ createHighlighterCore }, { createOnigurumaEngine }] = await Promise.all([
    import("shiki/core"),
    import("shiki/engine/oniguruma"),
  ]);
  engine ??= createOnigurumaEngine(import("shiki/wasm"));
  return createHighlighterCore({ engine, langs: [grammar], themes: [THEME], warnings: false });
});

/** Code as HTML, in any language that Shiki knows. Shiki and the grammar are loaded on first use. */
export async function highlightOther(code: string, language: string): Promise<string> {
  const highlighter = await highlighterFor(language);
  if (!highlighter) return escapeText(code);
  const lines = highlighter.codeToTokensBase(code, { lang: language, theme: "classes", ...LIMITS });
  const htmlOf = ({ content, color = "plain" }: { content: string; color?: string }): string =>
    color === "plain"
      ? escapeText(content)
      : `<span class="${color}">${escapeText(content)}</span>`;
  return lines.map((tokens) => tokens.map(htmlOf).join("")).join("\n");
}
