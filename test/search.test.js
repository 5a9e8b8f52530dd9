import { expect, test } from "vitest";
import { en } from "../src/languages/en.ts";
import { areForms } from "../src/search/endings.ts";
import { fullTextFiles } from "../src/search/full-text.ts";
import { matchNames } from "../src/search/match-names.ts";
import { search } from "../src/search/rank.ts";
import { indexedStemsOf, stemsOf } from "../src/search/words.ts";
import { build, makeSite, page, read, REF } from "./support/sites.js";

const NAMES = [
  "island",
  ":is()",
  "notch",
  ":not()",
  ":before",
  "::before",
  "::marker",
  "::mark",
  "@mark",
  "<mark>",
  "mark()",
  "background-color",
  "color",
  "<color>",
  "color()",
];
const rows = NAMES.map((name) => [name, /^[a-z-]+$/.test(name) ? "property" : "other", "/"]);

test.each([
  ["is", ":is()"],
  ["not", ":not()"],
  ["before", "::before"],
  ["::mark", "::mark"],
  ["@mark", "@mark"],
  ["<mark>", "<mark>"],
  ["<mar", "<mark>"],
  ["mark(", "mark()"],
  ["color", "color"],
  ["COLOR()", "color()"],
  ["backgroud-colr", "background-color"],
  ["ntoch", "notch"],
  ["background color", "background-color"],
])("%s finds %s first", (query, first) =>
  expect(matchNames(rows, query, en.kinds)[0][0]).toBe(first),
);

test("nonsense finds nothing", () => expect(matchNames(rows, "zzzz", en.kinds)).toEqual([]));

test("a record's terms find an authored page that never uses those words", async () => {
  const { out } = await build(
    makeSite({
      ...page(`${REF}/Properties/border-radius`, "Bends the edge.", "title: border-radius"),
      ...page("Guide", "Cutting corners gets rounded figures."),
    }),
  );
  const load = async (file) => JSON.parse(read(out, `_propdef/search/${file}`));
  const results = await search("rounded corners", load, en.kinds);
  expect(results.map(({ row, summary }) => [row[0], summary])).toEqual([
    ["border-radius", "Bends the edge."],
    ["Guide", "Cutting corners gets rounded figures."],
  ]);
});

test("British spellings have the stems of American ones", () => {
  expect(stemsOf("colours centre centred grey capitalise")).toEqual(
    stemsOf("colors center centered gray capitalize"),
  );
});

test("a text without spaces is spread over many small files", () => {
  const text = String.fromCodePoint(...Array.from({ length: 3000 }, (_, index) => 0x4e00 + index));
  const words = [...new Set(indexedStemsOf(text))].map((stem) => `${stem},1,0 `).join("");
  const shards = [...fullTextFiles([{ row: ["", []], words }])].filter(([name]) =>
    name.startsWith("words-"),
  );
  const sizes = shards.map(([, content]) => content.length);
  expect(Math.max(...sizes)).toBeLessThan(sizes.reduce((sum, size) => sum + size) / 100);
});

test.each([
  ["Ёлка ΆΛΦΑ œuvre İz", ["елка", "αλφα", "oeuvr", "iz"]],
  ["كَتَبَ", ["كتب"]],
  ["हिन्दी", ["हिन्दी"]],
  ["ｶﾞｲﾄﾞとflex", ["ガイ", "イド", "ドと", "flex"]],
  ["สีพื้น", ["สี", "ีพ", "พื", "ื้", "้น"]],
  ["색상을", ["색상", "상을"]],
])("the words of %s", (text, stems) => expect(stemsOf(text)).toEqual(stems));

test.each([
  ["ru", "границы", "границами", true],
  ["ru", "граница", "грань", false],
  ["es", "animación", "animaciones", true],
  ["pt-BR", "animação", "animações", true],
  ["fr", "vertical", "verticaux", true],
  ["en", "Farbe", "Farben", false],
])("in %s, %s finds %s: %s", (lang, query, word, isFound) => {
  const [[a], [b]] = [stemsOf(query), stemsOf(word)];
  expect(a === b || areForms(a, b, lang)).toBe(isFound);
});
