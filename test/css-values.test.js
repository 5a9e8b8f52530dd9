import { describe, expect, test } from "vitest";
import { subjectOf } from "../src/database/subject.ts";
import { createMatcher } from "../src/grammar/match.ts";
import { matcherFor } from "../src/grammar/matchers.ts";
import { readDatabase } from "../src/index.ts";

const { database } = readDatabase();
const verdict = (name, value) => matcherFor(subjectOf(name), database)(value);
const matching = (syntax) => createMatcher({ label: "x", syntax, scope: [] }, database);

/** `accepted`, or the kind of reason and the text that it points at. */
function summary({ outcome, reason, offset, length }, value) {
  if (outcome !== "rejected") return outcome;
  return `${reason.kind} ${value.slice(offset, offset + length)}`.trim();
}

// Each row: a subject, a value that is right, a like one that is wrong, and what is said of that.
const table = (rows) =>
  test.each(rows)("%s: %s, but not %s", (name, right, wrong, said) => {
    expect(summary(verdict(name, right), right)).toBe("accepted");
    expect(summary(verdict(name, wrong), wrong)).toBe(said);
  });

describe("math", () =>
  table([
    ["width", "calc(100% - 12px)", "calc(100%-12px)", "needsSpaces -"],
    ["width", "calc(3em - -2px)", "calc(3em-2px)", "needsSpaces -"],
    ["width", "calc(3em /**/ + /**/ 2px)", "calc(3em/**/+/**/2px)", "needsSpaces +"],
    ["width", "calc(3em*2)", "calc(3em 2)", "needsOperator 2"],
    ["width", "calc(PI * 1em)", "calc(plum)", "notOperand plum"],
    ["width", "calc((3em))", "calc(3em * )", "needsOperand )"],
    ["width", "calc(3Q)", "calc(3qq)", "unknownUnit 3qq"],
    ["width", "calc(3em * 4s / 2ms)", "calc(3em * 4s)", "wrongType calc(3em * 4s)"],
    ["width", "calc(0px + 3em)", "calc(0 + 3em)", "adds 0 + 3em"],
    ["width", "min(3em, 40%)", "min(3em, 4s)", "mixes min(3em, 4s)"],
    ["width", "clamp(none, 3em, 9em)", "clamp(3em, 9em)", "argumentCount clamp(3em, 9em)"],
    ["width", "clamp(3em, 5em, none)", "clamp(3em, none, 9em)", "notOperand none"],
    ["width", "round(up, 7em, 2em)", "round(up, 7em)", "needsStep round(up, 7em)"],
    ["width", "random(--k, 2em, 4em)", "random(k, 2em, 4em)", "notOperand k"],
    ["width", "calc-mix(2em 30%, 4em)", "calc-mix(2em 3, 4em)", "needsOperator 3"],
    ["width", "calc(-3em)", "-3em", "outOfRange -3em"],
    ["outline-width", "calc(3em + 2px)", "calc(3em + 2%)", "adds 3em + 2%"],
    ["opacity", "calc(30% + 20%)", "calc(30% + 0.2)", "adds 30% + 0.2"],
    ["opacity", "pow(0.5, 3)", "pow(5px, 3)", "wrongType 5px"],
    ["opacity", "cos(0.3turn)", "cos(3s)", "wrongType 3s"],
    ["opacity", "random(pi, 4)", "random(4)", "argumentCount random(4)"],
    ["opacity", "progress(no-clamp 2s, 0s, 4s)", "progress(2s, 0, 4)", "mixes progress(2s, 0, 4)"],
    ["opacity", "progress(2x, 1x, 4x)", "progress(2s * 1s, 0s, 4s)", "wrongType 2s * 1s"],
    ["line-height", "calc(120% / 16px)", "calc(120% / 16s)", "wrongType calc(120% / 16s)"],
    ["offset-rotate", "atan2(3em, 4px)", "sign(3deg)", "wrongType sign(3deg)"],
    ["order", "calc(2.5)", "2.5", "misfit 2.5"],
    ["order", "sibling-count()", "sibling-count(2)", "argumentCount sibling-count(2)"],
    ["clamp()", "clamp(1deg, 5%, 9deg)", "clamp(1deg, 5s, 9deg)", "mixes clamp(1deg, 5s, 9deg)"],
  ]));

describe("what stands for a number", () =>
  table([
    ["color", "hsl(from plum h s l)", "rgb(from plum h s l)", "misfit h"],
    [
      "color",
      "lch(from plum l c calc(h + 30))",
      "lch(from plum l c calc(h + 3deg))",
      "adds h + 3deg",
    ],
    ["color", "rgb(from plum b g r / alpha)", "rgb(9 g 9)", "misfit g"],
    ["color", "color(from plum xyz z y x / y)", "color(from plum srgb z g b)", "misfit z"],
    ["color", "rgb(from hwb(from tan h w b) r g b)", "rgb(from rgb(r 0 0) 1 2 3)", "misfit r"],
    ["height", "calc-size(auto, size + 2em)", "calc-size(any, size + 2em)", "notOperand size"],
    ["height", "calc-size(calc-size(9%, size), 0px)", "calc-size(9%, 2)", "wrongType 2"],
    ["max-height", "calc-size(stretch, size)", "calc-size(auto, size)", "misfit auto"],
    ["top", "anchor(top --a, anchor(--b end, 2%))", "anchor(top, 2s)", "misfit 2s"],
    ["top", "calc(anchor(top) / 2)", "calc(anchor(top) + 2)", "adds anchor(top) + 2"],
    ["width", "max(anchor-size(), 2em)", "max(anchor(top), 2em)", "notOperand anchor(top)"],
    ["flex-basis", "2em", "anchor-size(height)", "prose anchor-size(height)"],
  ]));

describe("grammars", () =>
  table([
    ["background", 'url("a.png") no-repeat', 'url("a.png") no-repeet', "misfit no-repeet"],
    ["transition-duration", "300ms", "-300ms", "outOfRange -300ms"],
    ["font-style", "oblique 0.2turn", "oblique 0.3turn", "outOfRange 0.3turn"],
    ["margin", "0", "12", "needsUnit 12"],
    ["color", "rgb(1, 2, 3)", "rgb(1, 2, 3,)", "misfit )"],
    ["color", "R\\45 D", "#12345", "misfit #12345"],
    ["mask-image", "linear-gradient(tan, red)", "linear-gradient(, tan, red)", "misfit ,"],
    ["top", "calc(2px)", "calc(2px", "unclosed calc("],
    ["top", "calc(2px)", "calc(2px))", "unopened )"],
    ["content", '"a\\""', '"a\\"', 'unclosed "'],
    ["@font-face/unicode-range", "U+1e3, u+4??, U+20-7F", "U+7F-20", "misfit U+7F-20"],
    ["position-visibility", "anchors-visible", "anchors-hidden", "misfit anchors-hidden"],
    ["clip", "rect(0, 0, 0, 0)", "rect(0 0 0 1%)", "misfit 1%"],
    ["clip-path", "rect(0 0 0 1%)", "rect(0, 0, 0, 0)", "misfit ,"],
    ["display", "inline math", "math math", "misfit math"],
  ]));

describe("rules in prose", () =>
  table([
    ["animation-name", '"default"', "default", "prose default"],
    ["grid-row", "span head", "span auto", "prose auto"],
    ["font-family", "Old Serif, serif", "serif Old", "prose serif Old"],
    ["filter", "blur(calc(-2px))", "blur(-2px)", "prose -2px"],
    ["filter", "drop-shadow(-2px -2px 0)", "drop-shadow(0 0 -2px)", "prose drop-shadow(0 0 -2px)"],
    ["transition", "top 2s -3s", "top -2s -3s", "prose top -2s -3s"],
    ["-webkit-transition", "none 2s", "top 2s, none 2s", "prose top 2s, none 2s"],
    ["animation-timing-function", "steps(3)", "steps(0)", "prose 0"],
    ["font-feature-settings", '"ss\\30 1"', '"ss1"', 'prose "ss1"'],
    ["font-feature-settings", '"cafe"', '"café"', 'prose "café"'],
    ["grid-template-areas", '"a a ." "a a b"', '"a a ." "a b b"', 'prose "a b b"'],
    ["grid-template", '"a...b" 2em "a c b"', '"a b" 2em "c"', 'prose "c"'],
    ["grid-template-areas", '"a" "a" "b"', '"a" "b" "a"', 'prose "a"'],
    ["d", 'path("m1-2a3 3 0 014 4z")', 'path("M1 2 L3")', 'prose "M1 2 L3"'],
    ["@property/syntax", '"<angle>+ | none"', '"<angel>"', 'prose "<angel>"'],
    ["mask-image", 'url("a" integrity("b"))', 'url("a" crossorigin(b))', "misfit crossorigin("],
    ["place-self", "safe anchor-center", "anchor-center safe", "endsTooSoon"],
    ["mask-image", '-webkit-image-set("a" 2x)', "-webkit-image-set()", "misfit )"],
    ["-webkit-background-clip", "text", "texts", "misfit texts"],
  ]));

test.each([
  ["var(--a, )", "undecided"],
  ["calc(var(--a) + 2s)", "undecided"],
  ["attr(data-a %, 2%)", "undecided"],
  ["if(style(--a): 2px; else: 0)", "undecided"],
  ["--half({1, 2}, 3)", "undecided"],
  ["var(a)", "misfit a"],
  ["var(--a 2px)", "misfit 2px"],
  ["var(--a) !", "misfit !"],
  ["calc(2 * env())", "misfit )"],
  ["if(style(--a) 2px)", "misfit 2px"],
  ["--half(1, , 2)", "misfit ,"],
])("a substitution is checked for its own form: %s", (value, said) =>
  expect(summary(verdict("top", value), value)).toBe(said),
);

test.each([
  ["pick( <integer> ,? <string> )", ['pick(1, "a")', 'pick(1 "a")'], ["pick(1,)"]],
  ["pair( a b )#", ["pair(a b), pair(a b)"], ["pair(a b), )", "pair(a b),"]],
  ["a? , b? , c", ["c", "a, c", "a, b, c"], [", c", "a c", "a, , c"]],
  ["[ a? b? ]! && c?", ["b", "c a b"], ["c", "a c b"]],
  ["<time [1s,2s]>", ["1500ms"], ["500ms", "3s"]],
  ["<'transition-delay'> a", ["1s a"], ["1s, 2s a"]],
])("%s", (syntax, right, wrong) => {
  const outcomes = (values) => new Set(values.map((value) => matching(syntax)(value).outcome));
  expect([outcomes(right), outcomes(wrong)]).toEqual([
    new Set(["accepted"]),
    new Set(["rejected"]),
  ]);
});

test("a type without a grammar leaves open only the values that need it", () => {
  const outcomes = ["a", "a b", "c b"].map((value) => matching("a <lost>?")(value).outcome);
  expect(outcomes).toEqual(["accepted", "undecided", "rejected"]);
});

test("a word is a keyword before it is a name", () => {
  const { parts } = matching("<custom-ident> || soft")("soft");
  expect(parts).toEqual([{ text: "soft", terms: ["soft"] }]);
});

test("display lists each alternative once", () => {
  expect(database.property("display").syntax.match(/<display-inside>/g)).toHaveLength(1);
});

test("hostile values are given up on, and long ones are not", () => {
  const nested = (depth) => `${"calc(".repeat(depth)}1px${")".repeat(depth)}`;
  const outcomes = [
    verdict("top", nested(30)),
    verdict("top", nested(20_000)),
    verdict("clip-path", `polygon(0 0${", 1px 2%".repeat(5000)})`),
    verdict("font-family", "a ".repeat(20_000)),
    verdict("color", `${"rgb(from ".repeat(30)}tan${" r g b)".repeat(30)}`),
  ].map(({ outcome }) => outcome);
  expect(outcomes).toEqual(["accepted", "undecided", "accepted", "undecided", "accepted"]);
});
