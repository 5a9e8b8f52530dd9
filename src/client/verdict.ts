import { cssFaults, proseRules, valueBox as words } from "virtual:propdef/strings";
import type { Verdict } from "../grammar/match.ts";
import { problemInWords } from "../grammar/wording.ts";
import { fill, fillParts } from "../languages/fill.ts";
import { make } from "./dom.ts";

/** Says what the grammar makes of some CSS. `leads` are the first words for yes and for no. */
export function explain(verdict: Verdict, css: string, leads: [string, string]): HTMLElement[] {
  if (verdict.outcome === "undecided") {
    const sentence =
      "term" in verdict
        ? fill(words.undecided[verdict.reason], { term: verdict.term })
        : words.undecided[verdict.reason];
    return [make("p", { class: "unknown" }, sentence)];
  }
  if (verdict.outcome === "accepted") {
    const named = verdict.parts.filter(({ terms }) => terms.length > 0);
    const items = named.map(({ text, terms }) => {
      const keyword = verdict.isGlobalKeyword ? words.globalKeyword : words.keyword;
      const shown = terms.map((term) =>
        term.toLowerCase() === text.toLowerCase() ? keyword : term,
      );
      const part = make("code", {}, text);
      return make("li", {}, fillParts(words.matches, { part, terms: shown.join(" › ") }));
    });
    return [make("p", { class: "yes" }, leads[0]), ...(items[0] ? [make("ul", {}, items)] : [])];
  }
  const { offset, length } = verdict;
  const why = problemInWords(verdict, css, { cssFaults, proseRules }).map((part) =>
    typeof part === "string" ? part : make("code", {}, part.code),
  );
  const mark = make("mark", {}, css.slice(offset, offset + length) || " …");
  const marked = make("code", {}, css.slice(0, offset), mark, css.slice(offset + length));
  return [make("p", { class: "no" }, `${leads[1]} `, why), make("p", {}, marked)];
}

export function browserVerdict(isAccepted: boolean, standIn?: string): HTMLElement {
  const [plain, withProperty] = isAccepted
    ? [words.browserAccepts, words.browserAcceptsFor]
    : [words.browserRejects, words.browserRejectsFor];
  const sentence = standIn ? fill(withProperty, { property: standIn }) : plain;
  return make("p", { class: isAccepted ? "yes" : "no" }, sentence);
}
