import { generate, parse } from "css-tree/definition-syntax";
import { describe, expect, test } from "vitest";
import { subjectOf } from "../src/database/subject.ts";
import { mergeAlternatives } from "../src/database/syntax.ts";
import { findDeclarations } from "../src/grammar/declarations.ts";
import { exampleValues } from "../src/grammar/examples.ts";
import { layOutGrammar } from "../src/grammar/layout.ts";
import { createMatcher } from "../src/grammar/match.ts";
import { drawRailroad } from "../src/grammar/railroad.ts";
import { rootRule } from "../src/grammar/root.ts";
import { en } from "../src/languages/en.ts";
import { readDatabase } from "../src/index.ts";
import { compile, REF } from "./support/sites.js";

const { database } = readDatabase();
const textOf = (tokens) => tokens.map(({ text }) => text).join("");
const syntaxOf = async (call, files, options) =>
  (await compile(call, files, options)).blocks("FormalSyntax")[0];

test("a selector's colons stay with its name", () => {
  expect(textOf(layOutGrammar("::part( <ident>+ )", en))).toBe("  ::part( <ident>+ )");
});

test("every grammar in the database prints and parses again to the same tree, and can be drawn", () => {
  const grammars = database
    .subjects()
    .flatMap((subject) =>
      [database.record(subject), ...database.definitions(subject.name)].flatMap(
        ({ syntax }) => syntax ?? [],
      ),
    );
  expect(grammars.length).toBeGreaterThan(1500);
  for (const syntax of grammars) {
    expect(parse(generate(parse(syntax))), syntax).toEqual(parse(syntax));
    expect(parse(textOf(layOutGrammar(syntax, en))), syntax).toEqual(
      parse(mergeAlternatives(syntax)),
    );
    const { width, height, marks } = drawRailroad(syntax, en);
    expect(
      marks.filter(
        ({ kind, x, y, width: own }) =>
          kind === "term" && !(x >= 0 && x + own <= width && y > 0 && y < height),
      ),
      syntax,
    ).toEqual([]);
  }
});

test("each page and each constituent gets the definition in its scope", async () => {
  const files = {
    "data/functions.yaml":
      "slab():\n  - { for: old-crop, syntax: slab( old ) }\n  - { for: <figure>, syntax: slab( new ) }",
    "data/types.yaml": "figure: { syntax: <slab()> }",
    "data/properties/old-crop.yaml": "syntax: <slab()>",
    "data/properties/new-crop.yaml": "syntax: <figure>",
  };
  const slab = async (...args) => textOf((await syntaxOf(...args)).tokens).match(/slab\( \w+ \)/g);
  expect(await slab('{{csssyntax("old-crop")}}', files)).toEqual(["slab( old )"]);
  expect(await slab('{{csssyntax("new-crop")}}', files)).toEqual(["slab( new )"]);
  expect(
    await slab("{{csssyntax}}", files, {
      slug: `${REF}/Values/figure/slab`,
      frontMatter: "page-type: css-function",
    }),
  ).toEqual(["slab( new )"]);
});

test("each constituent prints once, a cycle ends, and <color> is only linked", async () => {
  const { tokens, legend } = await syntaxOf('{{csssyntax("halo")}}', {
    "data/properties/halo.yaml": "syntax: <'halo-size'> <ring> <color>",
    "data/properties/halo-size.yaml": "syntax: <length [0,∞]>#",
    "data/types.yaml": "ring:\n  syntax: solid | nest( <ring> )",
  });
  expect(textOf(tokens)).toBe(
    "halo =\n  <'halo-size'> <ring> <color>\n\n<'halo-size'> =\n  <length [0,∞]>#\n\n<ring> =\n  solid          |\n  nest( <ring> )",
  );
  expect(tokens.find(({ text }) => text === "<color>").href).toMatch(/Values\/color_value$/);
  expect(legend).toEqual([
    { sign: "#", meaning: "one or more times, separated by commas" },
    { sign: "|", meaning: "exactly one of these" },
  ]);
});

test("values that two specifications give are listed once, and both are credited", async () => {
  const { tokens, sources } = await syntaxOf('{{csssyntax("tone")}}', {
    "data/properties/tone.yaml":
      "syntax: none | soft\nnewValues: soft | loud\nspec: https://a.example/#tone\nextendedBy: https://b.example/",
  });
  expect(textOf(tokens).replace(/\s+/g, " ")).toBe("tone = none | soft | loud");
  expect(sources.map(({ url }) => url)).toEqual(["https://a.example/", "https://b.example/"]);
});

test("a raw grammar without a name prints only its constituents", async () => {
  expect(textOf((await syntaxOf("{{CSSSyntaxRaw(`<ratio>`)}}")).tokens)).toMatch(/^<ratio> =\n/);
});

describe("matching", () => {
  const verdict = (name, value) =>
    createMatcher(rootRule(subjectOf(name), database), database, { isProperty: true })(value);

  test.each([
    ["clip", "rect(0, 1px, 1px, 0)", "accepted"],
    ["clip-path", "rect(0, 1px, 1px, 0)", "rejected"],
    ["clip", "rect(0 0 0 0)", "accepted"],
    ["width", "calc-size(auto, size * 2)", "accepted"],
    ["clip-path", "circle(50% at top)", "accepted"],
    ["color", "rgb(from teal r g b / alpha)", "accepted"],
    ["fill", "url(#a) red", "accepted"],
    ["transform", "scale(50%)", "accepted"],
    ["z-index", "sibling-index()", "accepted"],
    ["padding-top", "-1px", "rejected"],
    ["width", "inherit", "accepted"],
    ["width", "var(--w)", "undecided"],
  ])("%s: %s is %s", (name, value, outcome) => expect(verdict(name, value).outcome).toBe(outcome));

  test("says which term each part matched, or where the value fails", () => {
    expect(
      verdict("outline", "2px rgb(0 0 0)").parts.map(({ text, terms }) => [text, terms[0]]),
    ).toEqual([
      ["2px", "<'outline-width'>"],
      ["rgb(0 0 0)", "<'outline-color'>"],
    ]);
    expect(verdict("outline", "2px wavy")).toMatchObject({
      outcome: "rejected",
      offset: 4,
      length: 4,
    });
  });

  test("examples are drawn from the grammar", () => {
    expect(
      exampleValues({ label: "x", syntax: "none | <length>{2} wide?", scope: [] }, database),
    ).toEqual(["none", "1rem 1rem", "1rem 1rem wide"]);
  });
});

test("declarations are found bare, nested and past strings and comments", () => {
  const found = findDeclarations(
    'a: 1; /* x: 0; */ p:hover { b: ";}" !important; @media (c: 0) { d: url(;) } --e: { f: 2 }; }',
  );
  expect(found.map(({ name, value, within }) => [name, value, within.length])).toEqual([
    ["a", "1", 0],
    ["b", '";}"', 1],
    ["d", "url(;)", 2],
    ["--e", "{ f: 2 }", 1],
  ]);
});
