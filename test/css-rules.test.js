import { describe, expect, test } from "vitest";
import { readDatabase } from "../src/index.ts";
import { check, compile, config, fence, makeSite, page, propdef, read } from "./support/sites.js";

/** The `css-` reports on each of some fences, as `rule text: message`, with the text from the column on. */
async function reportsOn(fences, files = {}) {
  const pages = fences.map(([info, code], index) => page(`P${index}`, fence(info, code)));
  const site = Object.assign({}, files, ...pages);
  const reports = (await check(site)).filter(({ rule }) => rule.startsWith("css-"));
  return fences.map((_, index) =>
    reports
      .filter(({ file }) => file === `content/p${index}/index.md`)
      .map(({ file, line, column, rule, message }) => {
        const rest = site[file].split("\n")[line - 1].slice(column - 1);
        return { rule, rest, message };
      }),
  );
}

// Each row: some CSS, the text at the reported column, and a part of the message.
const WRONG = {
  "css-value": [
    ["a { top: calc(2px + 3s) }", "2px + 3s", "`2px + 3s` adds a length and a time."],
    ["a { top: calc(9%-2px) }", "-2px", "Math needs spaces round the `-`."],
    ['a { background: url("a") no-repeet }', "no-repeet", "Did you mean `no-repeat`?"],
    [
      "a { top: calc(2deg) }",
      "calc",
      "comes to an angle, where `<length> | <percentage>` is needed",
    ],
    ["a { top: clamp(1px, 2px) }", "clamp", "arguments of `clamp()` must be 3, not 2."],
    ["a { top: clac(1px) }", "clac", "Did you mean `calc()`?"],
    ["a { top: 2pz }", "2pz", "`pz` is not a unit. Did you mean `px`?"],
    ["a { filter: blur(-1px) }", "-1px", "a rule of `blur()`. `<length>` must be 0 or more."],
    ["a { box-shadow: inset }", " }", "It ends too soon."],
    ["a { font-weight: number }", "number", "does not fit"],
    ["@page { size: 10% }", "10%", "does not fit"],
    ["a { top: var(--b)\n  left: 0 }", "", "runs on into `left`"],
    ["a { t\\6f p: 2pz }", "2pz", "`pz` is not a unit."],
    ["a { --größe: var(c) }", "c)", "`c` does not fit"],
    ["a { mask-image: -webkit-image-set(url(a) 2px) }", "2px", "does not fit"],
    ["a { top: ; }", ";", "It ends too soon."],
    ["a { --b: var(c) }", "c)", "`c` does not fit"],
    ["a { transition: -webkit-transform 1s 2s 3s }", "3s", "does not fit"],
    ["a { top: attr(b type(<length>) c) }", "c)", "does not fit"],
  ],
  "css-selector": [
    ["a:hovr {}", ":hovr", "`:hovr` is not a known pseudo-class. Did you mean `:hover`?"],
    ["a:is(b, :hovr) {}", ":hovr", "Did you mean `:hover`?"],
    ["a:selection {}", ":selection", "Did you mean `::selection`?"],
    ["a:not {}", ":not", "Did you mean `:not()`?"],
    ["a:window-inactive {}", ":window", "not a known pseudo-class"],
    ["#* {}", "#*", "needs a name"],
    [".2col {}", ".2col", "needs a name"],
    ["a, {}", " {}", "ends too soon"],
    ["> a {}", ">", "does not fit"],
    ["a[b=2] {}", "2]", "does not fit"],
    ["a[b~ =c] {}", "~", "may have no spaces inside"],
    ["a:nth-child(2 n) {}", "n)", "does not fit"],
    ["a:not(::after) {}", "::after", "none can stand there"],
    ["a::after b {}", "b", "cannot follow the pseudo-element `::after`"],
    ["a::marker::after {}", "::after", "cannot follow"],
    ["::part(a):not(:empty) {}", ":not", "cannot follow"],
    [":has(:not(:has(a))) {}", ":has(a)", "It may not contain `:has()`."],
    [":host(:not(a b)) {}", "a b", "No combinator"],
    ["a:first {}", ":first", "only after `@page`"],
    ["@keyframes a { 120% {} }", "120%", "must be 0 to 100"],
  ],
  "css-at-rule": [
    ["@medai print {}", "@medai", "Did you mean `@media`?"],
    ["@media scren {}", "scren", "The media types are"],
    ["@media (min-widht: 2em) {}", "min-widht", "Did you mean `min-width`?"],
    ["@media (width > 20) {}", "20", "needs a unit"],
    ["@media (orientation: portait) {}", "portait", "Did you mean `portrait`?"],
    ["@media (min-hover: none) {}", "min-hover", "has no range"],
    ["@media (1em < width > 2em) {}", "1em", "does not fit"],
    ["@media (color) and (hover) or (grid) {}", "or", "does not fit"],
    ["@media screen and color {}", "color", "does not fit"],
    ["@container (inline-sise > 2em) {}", "inline-sise", "feature of `@container`"],
    ["@container (stuck: top) {}", "stuck", "`scroll-state()`"],
    ["@supports display: grid {}", "display", "does not fit"],
    ["@supports (display: gird) {}", "gird", "Did you mean `grid`?"],
    ["@supports (background: , tan) {}", ", tan", "does not fit"],
    ["@supports (dispaly: grid) {}", "dispaly", "Did you mean `display`?"],
    ["@supports selector(:hovr) {}", ":hovr", "Did you mean `:hover`?"],
    ["@layer a, b {}", " {}", "ends too soon"],
    ["@keyframes none {}", "none", "may not be `none`"],
    ["a { @top-left {} }", "@top-left", "only stand inside `@page`"],
  ],
  "css-syntax": [
    ["@media print { a { top: 0 }", "{ a", "`{` is never closed."],
    ["a { top: 0 } }", "}", "`}` closes nothing."],
    ["a:not(.b { top: 0 }", "not(", "`not(` is never closed."],
    ["a { top: 0 } /* b", "/*", "`/*` is never closed."],
    ["a { top 0; }", "top 0", "neither a declaration nor a rule"],
  ],
};

test.each(Object.entries(WRONG))("%s says what is wrong, and where", async (rule, rows) => {
  const found = await reportsOn(rows.map(([css]) => ["css", css]));
  rows.forEach(([css, at, advice], index) => {
    const reports = found[index].map((each) => ({ ...each, rest: each.rest.slice(0, at.length) }));
    expect
      .soft(reports, css)
      .toEqual([{ rule, rest: at, message: expect.stringContaining(advice) }]);
  });
});

test("what is valid, a browser's own, or plainly a placeholder is left alone", async () => {
  const css = `
    svg|a > *|b ~ [c|="d" i] + #e.f:nth-child(-n + 3 of g, h)::before::marker, a || b { top: 0 }
    a { > b, & c, d& { top: 0 } @media print { + e { top: 0 } left: 0 } }
    :is(), :where(a, :unheard-of), ::part(a b):not(:hover)::after, a:before { top: {var(--a)} }
    ::-webkit-scrollbar:horizontal, :-moz-focusring, ::view-transition-old(*.a):only-child {}
    @media only screen and (400px <= width < 60em), (-webkit-min-device-pixel-ratio: 2), (--a) {}
    @media (device-posture: folded) {} @media {} @-moz-keyframes a { from, 50% { top: 0 } }
    @container a (aspect-ratio > 3/2) and style(--b: c), scroll-state(stuck: top) {}
    @container anchored(fallback: flip-block) {}
    @supports (not (display: grid)) or (unheard-of: 1) or selector(a > b) {}
    @supports (background: tan) and (column-rule: repeat(auto, solid) !important) {}
    <!-- a::selection:window-inactive { --幅: 1; --a\\:b: { c: d }; mask: url( a/*b;c ) } -->
    @scope (a) to (> b) { > c { top: 0 } } @page :first { margin: 0; @top-left { content: "a" } }
    @function --a(--b <length>: 1px) returns <length> { result: var(--b) }
    @font-feature-values A { @styleset { nice: 1 2 } } @layer a.b, c;
    a { display: -webkit-box; margin-trim: inline-start; --b: ; --c: { d: e } }
    object-position: x-position; @import url; @media <query> { rules } a:pseudo-class { … } 40% { top: 0 }`;
  expect(await reportsOn([["css", css]])).toEqual([[]]);
});

test("CSS in html fences is checked at its own column, and flags and the config are honoured", async () => {
  const html = `<!-- <p style="top: a"> --><p title='style="top: b"' STYLE="content: &quot;c&quot;; top: d">
<style media="print">e:hovr { top: 0 }</style><script>"<style>f:g {}</style>"</script>`;
  const both = "a:hovr { top: red }";
  const found = await reportsOn([
    ["html", html],
    ["html example-bad", html],
    ["html-nolint", html],
    ["css no-css-selector", both],
    ["css no-css-value", both],
  ]);
  expect(
    found.map((reports) => reports.map(({ rule, rest }) => `${rule} ${rest.slice(0, 3)}`)),
  ).toEqual([
    ['css-value d">', "css-selector :ho"],
    [],
    [],
    ["css-value red"],
    ["css-selector :ho"],
  ]);
  const [off] = await reportsOn([["css", both]], config('{ rules: { "css-selector": false } }'));
  expect(off.map(({ rule }) => rule)).toEqual(["css-value"]);
});

test("a site's own selectors and at-rules are checked by their records", async () => {
  const files = {
    "data/selectors.yaml": '":sheet()":\n  syntax: ":sheet( <integer> )"',
    "data/at-rules/plate.yaml":
      "syntax: '@plate <ident> { ink: <color>{1,2}; }'\ndescriptors:\n  ink:\n    syntax: <color>",
  };
  const sheets = [":sheet(2) {} @plate a { ink: tan }", ":sheet(a) {} @plate 2 { ink: 2 }"];
  const found = await reportsOn(
    sheets.map((css) => ["css", css]),
    files,
  );
  expect(found.map((reports) => reports.map(({ rule }) => rule).sort())).toEqual([
    [],
    ["css-at-rule", "css-selector", "css-value"],
  ]);
});

describe("a site's own prose rules", () => {
  const glow = (yaml) => ({ "data/properties/glow.yaml": yaml });
  const GLOW = glow(`syntax: <custom-ident> <length>? <string>? | pick( <integer> ,? <string> )
proseRules:
  - term: <custom-ident>
    not: [ dim | dark ]
  - term: <length>
    range: [1px, 1in]
  - term: <string>
    holds: <color>#
    text: The string lists colors, such as \`"tan, red"\`.
  - also: 0`);

  test("are checked", async () => {
    const values = ['soft 2cm "tan, red"', "0", 'pick(1 "tan")', "dim", "soft 3cm", 'soft "tann"'];
    const found = await reportsOn(
      values.map((value) => ["css", `glow: ${value};`]),
      GLOW,
    );
    expect(
      found.map((reports) => reports[0]?.message.match(/of `glow`\. (.*) Correct/)[1]),
    ).toEqual([
      ...[undefined, undefined, undefined],
      "`<custom-ident>` may not be `[ dim | dark ]`.",
      "`<length>` must be 1px to 1in.",
      'The string lists colors, such as `"tan, red"`.',
    ]);
  });

  test("are shown with the grammar, as are those of its constituents", async () => {
    const [{ proseRules, tokens }] = (await compile('{{csssyntax("glow")}}', GLOW)).blocks(
      "FormalSyntax",
    );
    const lines = proseRules.shown.map(({ owners, phrase }) => [
      ...owners,
      phrase.map((part) => part.code ?? part).join(""),
    ]);
    expect(lines.slice(1, 2).concat(lines.slice(3))).toEqual([
      ["<length> must be 1px to 1in."],
      ["Also valid: 0."],
      ["<custom-ident>", expect.stringMatching(/^The value may not be initial .* default\.$/)],
    ]);
    expect(tokens.map(({ text }) => text).join("")).toContain("<integer> ,? <string>");
  });

  test.each([
    ["- term: <length>", "exactly one of `not`"],
    ["- not: a |", "not value definition syntax"],
    ["- range: [0]", "the least and the most"],
    ["- not: <lenght>", "`<lenght>` has no record"],
    ["- term: <lenght>\n    range: [0, 1]", "does not use `<lenght>`. Did you mean `<length>`?"],
  ])("%s is refused", async (rule, advice) => {
    const reports = await check(glow(`syntax: <length>\nproseRules:\n  ${rule}`));
    expect(reports).toMatchObject([{ line: 3, message: expect.stringContaining(advice) }]);
  });

  test("the bundled ones about whole values do not outlive their grammar", async () => {
    const files = {
      "data/properties/alignment-baseline.yaml": "syntax: baseline",
      "data/properties/transition.yaml": "newValues: 2 3",
    };
    const found = await reportsOn(
      [
        ["css", "alignment-baseline: after-edge;"],
        ["css", "transition: 2 3;"],
      ],
      files,
    );
    expect(found.map(({ length }) => length)).toEqual([1, 0]);
  });

  test("outlast a sync", async () => {
    const yaml = "proseRules:\n  - not: auto\n";
    const root = makeSite({ "data/properties/top.yaml": yaml });
    await propdef(root, "data", "sync");
    expect(read(root, "data/properties/top.yaml")).toContain(yaml);
  });
});

test.each([
  ["text-box", "text-box-edge"],
  ["view-timeline", "view-timeline-inset"],
  ["font-synthesis", "font-synthesis-position"],
  ["rule-inset-cap", "row-rule-inset-cap"],
  ["rule-inset-junction", "row-rule-inset-junction"],
  ["rule-visibility-items", "row-rule-visibility-items"],
])("%s sets %s", (name, longhand) =>
  expect(readDatabase().database.property(name).longhands).toContain(longhand),
);
