import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { readDatabase } from "../src/index.ts";
import { en } from "../src/languages/en.ts";
import { fill, fillParts, plural } from "../src/languages/fill.ts";
import { wordingKey, definitionOf } from "../src/languages/language.ts";
import { loadLanguage, shippedFile } from "../src/languages/load.ts";
import { withMarks } from "../src/languages/marks.ts";
import { stringsFileSchema } from "../src/languages/strings-file.ts";
import { MDN_LOCALES } from "../src/languages/tags.ts";
import { readYaml } from "../src/source/yaml.ts";
import { makeSite, REPOSITORY } from "./support/sites.js";

const languageOf = (tag) => loadLanguage(tag, makeSite(), []);

test("the table is plain data", () => expect(JSON.parse(JSON.stringify(en))).toStrictEqual(en));

test("a value is never read as a template, and only the template's own text is escaped", () => {
  expect(fill("{b} & {a}", { a: "{b}", b: "$& <i>" })).toBe("$& <i> & {b}");
  expect(fill("{a} & b", { a: "&" }, (text) => text.replace("&", "&amp;"))).toBe("& &amp; b");
});

test("parts come in the template's order, whatever they are", () => {
  const [link, list] = [{ href: "/" }, ["x", "y"]];
  expect(fillParts("{list}, then {link}", { link, list })).toEqual([list, ", then ", link]);
});

test("a count takes its own form, or else `other`", () => {
  const forms = { one: "row", other: "rows" };
  expect([0, 1, 2].map((count) => plural(forms, count))).toEqual(["rows", "row", "rows"]);
  expect(plural({ other: "rows" }, 1)).toBe("rows");
});

test("a wrong placeholder, or a language that lacks an entry, is a type error", () => {
  const right = [
    'fill(strings.search.nothingFound, { query: "a" });',
    "fill(plural(strings.search.found, 2), { count: 2 });",
    "fillParts(strings.notFound.advice, { link: {} });",
    '({ ...strings, pageFinder: { suggestions: "Meinten Sie:" } }) satisfies Strings;',
    '({ size: { few: "{count} {key}", other: "{key} {count}" } }) satisfies Strings["home"];',
  ];
  const wrong = [
    "fill(strings.search.nothingFound, {});",
    'fill(strings.search.nothingFound, { qeury: "a" });',
    "fill(plural(strings.search.found, 2), { number: 2 });",
    "fill(strings.search.found, { count: 2 });",
    "fillParts(strings.notFound.advice, { lnik: {} });",
    "({ ...strings, pageFinder: {} }) satisfies Strings;",
    '({ size: { one: "{count} {key}" } }) satisfies Strings["home"];',
  ];
  const from = (name) => JSON.stringify(join(REPOSITORY, "src/languages", name));
  const lines = [
    `import { fill, fillParts, plural } from ${from("fill.ts")};`,
    `import type { Strings } from ${from("strings.ts")};`,
    "declare const strings: Strings;",
    ...right,
    ...wrong,
  ];
  const file = join(makeSite({ "uses.ts": lines.join("\n") }), "uses.ts");
  const options = { strict: true, allowImportingTsExtensions: true, lib: ["lib.esnext.d.ts"] };
  const program = ts.createProgram([file], options);
  const source = program.getSourceFile(file);
  const refused = program
    .getSemanticDiagnostics(source)
    .map(({ start }) => lines[source.getLineAndCharacterOfPosition(start).line]);
  expect(refused).toEqual(wrong);
});

test("a count takes the form that its language's rules choose", () => {
  const { found } = languageOf("ru").strings.search;
  expect([1, 2, 5, 21].map((count) => fill(plural(found, count), { count }))).toEqual([
    "1 результат",
    "2 результата",
    "5 результатов",
    "21 результат",
  ]);
  // Ukrainian has no table, so these forms are English and follow its rule.
  expect(plural(languageOf("uk").strings.search.found, 21)).toBe("{count} results");
});

test.each(MDN_LOCALES)("%s has every string, with the right placeholders and forms", (tag) => {
  const diagnostics = [];
  const file = shippedFile(tag);
  readYaml(stringsFileSchema(), { file, text: readFileSync(file, "utf8"), rule: "" }, diagnostics);
  expect(diagnostics).toEqual([]);
  expect(languageOf(tag).untranslated).toEqual({});
});

test.each([
  ["de-AT", "Suchen"],
  ["pt", "Pesquisar"],
  ["zh-HK", "搜尋"],
  ["zh-Hans", "搜索"],
  ["en-GB", "Search"],
])("%s takes the nearest table", (tag, word) =>
  expect(languageOf(tag).strings.layout.search).toBe(word),
);

test.each(["de", "es", "fr", "ja", "zh-CN"])(
  "%s has the 100 commonest wordings of definition tables",
  (tag) => {
    const { database } = readDatabase();
    const texts = database.subjects().flatMap((subject) => {
      const { appliesTo, computed, animationType, percentages, initial } = database.record(subject);
      return [appliesTo, computed, animationType, percentages, initial?.text].filter(Boolean);
    });
    const commonest = [...Map.groupBy(texts, wordingKey)]
      .sort(([, a], [, b]) => b.length - a.length)
      .slice(0, 100);
    const language = languageOf(tag);
    expect(commonest.map(([text]) => text).filter((text) => !definitionOf(text, language))).toEqual(
      [],
    );
  },
);

test("only real links to the original's pages are marked", () => {
  const marked = (html) =>
    withMarks(html, languageOf("de"), { lang: "en", base: "/", folders: ["de"] });
  const others =
    '<meta name="a" content="<a href=/a/> <a b"><link href="/a/" title=">"><a href="/de/a/"></a><a href="/a.png"></a><a href="//a.example/">';
  for (const html of [others, `<p title='<a href="/a/">'>`]) expect(marked(html)).toBe(html);
  expect(marked('<a title=">" href="/demo/#a">')).toBe(
    '<a title=">" href="/demo/#a" hreflang="en" data-original>',
  );
});
