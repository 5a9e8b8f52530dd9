import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { baselineOf } from "../src/support/baseline.ts";
import { cellOf } from "../src/support/cell.ts";
import { COMPAT_FILE, readFeature } from "../src/support/compat-file.ts";
import { featureAt } from "../src/support/data.ts";
import { extractSupport } from "../src/support/extract.ts";
import { jsonMembers } from "../src/support/json-members.ts";
import { allRows, fitRows } from "../src/support/rows.ts";
import { Support } from "../src/support/support.ts";
import { check, compile, page, REF } from "./support/sites.js";

const target = {
  name: "Engine",
  type: "desktop",
  preview_name: "Nightly",
  releases: { 99: { status: "beta" }, 40: { release_date: "2015-01-21" } },
};

describe("a compat cell", () => {
  const [prefixed, plain] = [{ version_added: "70", prefix: "-x-" }, { version_added: "40" }];

  test.each([[[prefixed, plain]], [[plain, prefixed]]])(
    "shows the best statement, and the prefix only in its history",
    (statements) => {
      const { history, ...cell } = cellOf(statements, target);
      expect(cell).toEqual({ level: "yes", version: "40", released: "2015-01-21", marks: [] });
      expect(history.map(({ prefix }) => prefix)).toEqual([undefined, "-x-"]);
    },
  );

  test("a version that is only a bound says so beside the cell's number and in its history", () => {
    const { bound, history } = cellOf({ version_added: "≤4", notes: "A." }, target);
    expect([bound, history[0].version]).toEqual(["≤4", "≤4"]);
  });

  test.each([
    [{ version_added: "≤4.0" }, "yes", "4", []],
    [{ version_added: false }, "no", "No", []],
    [undefined, "no", "No", []],
    [{ version_added: null }, "unknown", "?", []],
    [{ version_added: "preview" }, "preview", "Nightly", []],
    [{ version_added: "99" }, "preview", "99", []],
    [{ version_added: "5", flags: [{ name: "f" }] }, "no", "5", ["flag"]],
    [
      { version_added: "5", version_removed: "9", version_last: "8", partial_implementation: true },
      "no",
      "5–8",
      [],
    ],
    [{ version_added: "5", partial_implementation: true, notes: "n" }, "partial", "5", ["note"]],
    [{ version_added: "5", alternative_name: "other" }, "yes", "5", ["name"]],
  ])("%j is %s", (statement, level, version, marks) =>
    expect(cellOf(statement, target)).toMatchObject({ level, version, marks }),
  );
});

test("support for a single version reads as removed, not as absent", () => {
  const statement = { version_added: "2", version_removed: "3", version_last: "2" };
  expect(cellOf(statement, target).history).toMatchObject([{ isRemoved: true, version: "2" }]);
});

test("the banner says why prefixed support, which the table shows, does not count", async () => {
  const { blocks } = await compile(
    "",
    {},
    { frontMatter: "browser-compat: css.properties.line-clamp" },
  );
  expect(blocks("Baseline")[0].browsers).toContainEqual({
    name: "Firefox",
    isSupported: false,
    caveat: "with a prefix",
  });
});

test("a long table loses its deepest rows first", () => {
  const leaves = Object.fromEntries(
    Array.from({ length: 120 }, (_, index) => [`deep${index}`, { __compat: {} }]),
  );
  expect(
    fitRows(allRows("top", { __compat: {}, child: { __compat: {}, ...leaves } })).map(
      ({ name }) => name,
    ),
  ).toEqual(["top", "child"]);
});

describe("Baseline", () => {
  const ids = [
    "chrome",
    "chrome_android",
    "edge",
    "firefox",
    "firefox_android",
    "safari",
    "safari_ios",
  ];
  const compat = (...lacking) => ({
    __compat: {
      support: Object.fromEntries(
        ids.map((id) => [id, { version_added: !lacking.includes(id) && "1" }]),
      ),
    },
  });
  const status = (baseline, feature = "glow") => ({
    baseline,
    baseline_low_date: "≤2020-01-15",
    support: {},
    feature,
  });
  const features = {
    "css.properties.old": { ...compat(), part: compat("edge") },
    "css.properties.new": compat("safari_ios"),
    "css.properties.lost": compat("edge"),
  };
  const upstream = {
    targets: Object.fromEntries(ids.map((id) => [id, target])),
    statuses: {
      "css.properties.old": status("high"),
      "css.properties.old.part": status(false),
      "css.properties.new": status(false),
      "css.properties.lost": status("high", "other"),
      "css.properties.late": { ...status("low", "other"), baseline_low_date: "2024-03-05" },
    },
    webFeatures: { glow: { name: "Glow" } },
    specTitles: {},
  };
  const support = new Support(upstream, undefined, (key) => features[key]);

  test("the page's own key decides, not its feature", () => {
    expect(baselineOf(["css.properties.old"], support)).toMatchObject({
      level: "high",
      since: "2020-01-15",
      mayBeEarlier: true,
      varies: true,
    });
    expect(
      baselineOf(["css.properties.new"], support).browsers.map(({ isSupported }) => isSupported),
    ).toEqual([true, true, true, false]);
  });

  test.each([
    [["old", "new"], { level: "limited", since: undefined, varies: true }],
    [["old", "late"], { level: "low", since: "2024-03-05", varies: true }],
    [["lost", "old"], { level: "high" }],
    [["late", "unlisted"], { level: "low" }],
  ])("of the keys %s, the weakest decides, in either order", (names, expected) => {
    const keys = names.map((name) => `css.properties.${name}`);
    expect(baselineOf(keys, support)).toMatchObject(expected);
    expect(baselineOf(keys.toReversed(), support)).toEqual(baselineOf(keys, support));
  });

  test("a browser is ticked only if it has every key", () => {
    const { browsers } = baselineOf(["css.properties.new", "css.properties.lost"], support);
    expect(browsers.map(({ isSupported }) => isSupported)).toEqual([true, false, true, false]);
  });

  test("is the official status, with a caveat where the table differs", () => {
    const { level, browsers } = baselineOf(["css.properties.lost"], support);
    expect([level, browsers[1].caveat]).toEqual(["high", "not by the table"]);
  });
});

test("a page below a scope shows the definition for that scope throughout", async () => {
  const definition = (scope, word) =>
    `  - for: "${scope}"\n    syntax: slab( ${word} )\n    spec: https://drafts.csswg.org/css-shapes-1/#${word}\n    summary: Is ${word}.\n    terms: [${word} term]\n    examples: ["slab(${word})"]\n    values: { ${word}: Means ${word}. }\n`;
  const files = {
    "data/functions.yaml": `slab():\n${definition("old-crop", "former")}${definition("<figure>", "present")}    status: experimental`,
    "data/types.yaml": "figure: { syntax: <slab()> }",
  };
  const body = `{{CSSSummary}} {{CSSTerms("slab()")}}\n\n{{CSSExamples}}{{CSSValues}}{{CSSSyntax}}{{Specifications}}`;
  const { parts, blocks, html } = await compile(body, files, { slug: `${REF}/Values/figure/slab` });
  expect(JSON.stringify(parts)).not.toContain("former");
  expect(html).toMatch(/Is present.*present term.*Means present/s);
  expect(blocks("Specifications")[0].specs[0].links).toMatchObject([{ fragment: "present" }]);
  expect(blocks("Banner")).toEqual([{ status: "experimental" }]);

  const pages = { ...page(`${REF}/Values/crop/slab`), ...page(`${REF}/Values/figure/slab`) };
  const grammar = await compile('{{CSSSyntax("<figure>")}}', { ...files, ...pages });
  expect(grammar.blocks("FormalSyntax")[0].tokens).toContainEqual(
    expect.objectContaining({ kind: "term", href: "/web/css/reference/values/figure/slab/" }),
  );
});

test("a URL on a specification's alternate host gets its title; an unknown one, a warning", async () => {
  const urls = [
    "https://w3c.github.io/csswg-drafts/css-content-3/#alt",
    "https://specs.example/glow/#x",
  ];
  const { blocks, rules } = await compile(
    "{{Specifications}}",
    {},
    { frontMatter: `spec-urls: [${urls.map((url) => `"${url}"`)}]` },
  );
  expect(blocks("Specifications")[0].specs).toEqual([
    { title: "CSS Generated Content Module Level 3", links: [{ url: urls[0], fragment: "alt" }] },
    { title: "https://specs.example/glow/", links: [{ url: urls[1], fragment: "x" }] },
  ]);
  expect(rules).toEqual(["unknown-spec"]);
});

test("a key outside CSS has its table and its Baseline status", async () => {
  const { blocks } = await compile(
    "{{Compat}}",
    {},
    { frontMatter: "browser-compat: api.MediaQueryList" },
  );
  expect(blocks("Compat")[0].rows[0].cells[0].level).toBe("yes");
  expect(blocks("Baseline")).toMatchObject([{ level: "high" }]);
});

describe("a site's own targets", () => {
  const yaml = (more = "", id = "press") => ({
    "data/support.yaml": `targets:\n  press: { name: Print engine }\n${more}css:\n  properties:\n    top:\n      __compat:\n        support:\n          ${id}: { version_added: 3.20 }`,
  });
  const table = async (files) =>
    (
      await compile("{{Compat}}", files, { frontMatter: "browser-compat: css.properties.top" })
    ).blocks("Compat")[0];

  test("stand beside the browsers, or in their place", async () => {
    const beside = await table(yaml());
    expect(beside.columns.slice(0, 2)).toEqual(["Print engine", "Chrome"]);
    expect(beside.rows[0].cells[0]).toMatchObject({ level: "yes", version: "3.20" });
    expect(beside.rows[1].cells[0].level).toBe("unknown");
    expect((await table(yaml("columns: press\n"))).columns).toEqual(["Print engine"]);
  });

  test("must be declared", async () => {
    expect(await check(yaml("", "pres"))).toMatchObject([
      { severity: "error", line: 8, message: expect.stringContaining("Did you mean `press`?") },
    ]);
  });
});

test("JSON members are cut out whole, past brackets and quotes in strings", () => {
  const value = { 'a"': { b: [1, { c: '},"\\' }] }, é: "x:y", z: null };
  const members = jsonMembers(Buffer.from(JSON.stringify(value, null, 1)));
  expect(Object.fromEntries([...members].map(([key, json]) => [key, JSON.parse(json)]))).toEqual(
    value,
  );
});

test("every feature is read from its place in the compat file, unless that has changed size", () => {
  const upstream = extractSupport();
  const whole = JSON.parse(readFileSync(COMPAT_FILE, "utf8"));
  const keys = Object.keys(upstream.features);
  expect(keys).toEqual(expect.arrayContaining(["css.properties.left", "api.MediaQueryList"]));
  for (const key of keys)
    expect(JSON.stringify(readFeature(key, upstream))).toBe(
      JSON.stringify(featureAt(whole, key.split("."))),
    );
  expect(readFeature("constructor", upstream)).toBe(undefined);
  expect(() => readFeature(keys[0], { ...upstream, compatBytes: 1 })).toThrow("Start again");
});

test("a mistyped key outside CSS is offered its siblings", async () => {
  const { diagnostics } = await compile('{{Compat("api.CSSStyleShet")}}');
  expect(diagnostics).toMatchObject([{ message: expect.stringContaining("`api.CSSStyleSheet`") }]);
});
