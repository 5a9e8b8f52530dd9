import { expect, test } from "vitest";
import { imported, importInto } from "./support/imports.js";
import { snapshot } from "./support/sites.js";

test("custom properties come through imports, layers, nesting and minifying, as the cascade has them", async () => {
  const { all, stderr, code } = await imported(
    {
      "a.css": `@layer low, high; @import url(parts/b.css) layer(high); @import "kit"; @import "https://cdn.example/x.css";
@layer low { :root:root { --layered: 1px; --forced: 1px !important } }
html { --specific: 1px; & { --nested: 1px } } :where(:root) { --specific: 2px }
@keyframes spin { to { --turn: 1turn } }`,
      "parts/b.css":
        '@import "../a.css";:root{--layered:2px;--forced:2px!important;--empty: ;--half-1\\.5:"a;b"}',
      "node_modules/kit/package.json": '{ "style": "kit.css" }',
      "node_modules/kit/kit.css": "@theme { --kit: red }",
    },
    "a.css",
  );
  expect(code).toBe(0);
  expect(all("default")).toEqual({
    "--layered": "2px",
    "--forced": "1px",
    "--specific": "1px",
    "--nested": "1px",
    "--empty": "/* empty */",
    "--half-1.5": '"a;b"',
    "--kit": "red",
  });
  expect(stderr).toContain("`https://cdn.example/x.css` is not fetched");
  expect(stderr).toMatch(
    /a\.css:2:\d+ warning `--layered: 1px` is left out: the value at b\.css:1:/,
  );
  expect(stderr.match(/is left out/g)).toHaveLength(3);
});

test("comments give summaries, deprecations and groups", async () => {
  const { all, record } = await imported({
    "a.css": `/*! A licence */
:root {
  /* The *one* ink of {{Compat}} \`code\` */
  --ink: #111;
  --paper: #fff; /* Behind everything. */

  /* ==== Room ==== */
  /**
   * Between cards,
   * and around them.
   */
  --gap: 1rem; /* 16px */
  /* stylelint-disable-next-line */
  --inset: 2rem;

  /* Layers */
  --above: 2;
  --below: 1;
  /* @deprecated Use --above. */
  --top: 3;
}
/* How far it has turned. */
@property --turn { syntax: "<angle>"; inherits: false; initial-value: 0deg }`,
  });
  expect(all("summary")).toEqual({
    "--ink": "The \\*one\\* ink of \\{{Compat}} `code`",
    "--paper": "Behind everything.",
    "--gap": "Between cards, and around them.",
    "--turn": "How far it has turned.",
  });
  expect(all("groups")).toMatchObject({
    "--ink": ["Colors"],
    "--inset": ["Room"],
    "--top": ["Layers"],
  });
  expect(record("--top")).toMatchObject({ status: ["deprecated"], deprecation: "Use --above." });
});

test("grammars come from all of a token's final values, and groups from its name without the system's", async () => {
  const cases = {
    "blue-1": ["var(--ds-blue-2)", "<color>"],
    "blue-2": ["color-mix(in srgb, red, blue)", "<color>"],
    "space-s": ["calc(var(--ds-space-m) / 2)", "<length>"],
    "space-m": ["0.5rem", "<length>"],
    "font-size-s": ["80%", "<length-percentage>"],
    "font-size-l": ["2em", "<length>"],
    "z-index": ["10", "<integer>"],
    opacity: ["0", "<number>"],
    fast: [".2s", "<time>"],
    snap: ["steps(2)", "<easing-function>"],
    sky: ["linear-gradient(red, blue)", "<image>"],
    body: ['"Some Face", serif', "<'font-family'>#"],
    lift: ["0 1px 2px #0003, 0 2px 4px #0002", "<'box-shadow'>#"],
    edge: ["1px solid red", "<'border'>"],
    words: ["in oklab", "<declaration-value>"],
  };
  const css = Object.entries(cases).map(([name, [value]]) => `--ds-${name}: ${value};`);
  const { record } = await imported({
    "a.css": `:root { ${css.join("")} } small { --ds-font-size-s: 9px }`,
  });
  for (const [name, [, syntax]] of Object.entries(cases))
    expect(record(`--ds-${name}`).syntax, name).toBe(syntax);
  expect(
    ["blue-1", "space-s", "font-size-l"].map((name) => record(`--ds-${name}`).groups[0]),
  ).toEqual(["Blue", "Space", "Font size"]);
});

test("classes, attributes and conditions are themes, and one theme that is written twice is one", async () => {
  const { values, database, stderr } = await imported({
    "a.css": `@custom-media --wide (min-width: 60em);
:root, [data-mode=light] { --ink: black; --text: var(--ink); --gap: 1px; --pad: 1px; --mix: srgb }
@media only screen and (prefers-color-scheme:dark) { :root:not([data-mode=light]) { --ink: white } }
.theme-dark { --ink: white }
:root { @media (min-width: 600px) { --gap: 2px; --pad: 2px } }
@media (--wide) { :root { --gap: 3px } }
@media (prefers-contrast: more) { .theme-dark { --ink: yellow } }
@supports (color: oklch(0 0 0)) { :root { --mix: oklch } }`,
  });
  expect(stderr).toBe("");
  expect(values("--text")).toEqual({
    light: "black",
    dark: "white",
    "dark and (prefers-contrast: more)": "yellow",
  });
  expect(values("--gap")).toEqual({
    light: "1px",
    "(min-width: 600px)": "2px",
    "(min-width: 60em)": "3px",
  });
  expect(values("--pad")).toEqual({ light: "1px", "(min-width: 600px)": "2px" });
  expect(values("--mix")).toEqual({ light: "oklch", "without (color: oklch(0 0 0))": "srgb" });
  expect(database.themes().find(({ name }) => name === "dark").when).toHaveLength(2);
});

test("an alias on the root does not follow a theme on the body", async () => {
  const { values } = await imported({
    "a.css": ":root { --ink: black; --text: var(--ink) } body.dark { --ink: white }",
  });
  expect([values("--ink").dark, values("--text").dark]).toEqual(["white", "black"]);
});

test("a second file is a theme if it changes values, whichever is named first", async () => {
  const { values, database } = await imported({
    "kit-dark.css": ":root { --ink: white }",
    "kit.css": ":root { --ink: black; --gap: .5rem; --warn: gold }",
    "same.css": ":root { --gap: 0.50rem; --warn: #ffd700; --more: 1 }",
    "ocean.css": ":root { --ink: navy }",
  });
  expect(values("--ink")).toEqual({ light: "black", dark: "white", ocean: "navy" });
  expect(database.themes()).toHaveLength(3);
});

test("where the root has no tokens, the usual class gives the defaults", async () => {
  const { values } = await imported({
    "a.css": ":host, .kit-theme-dark { --ink: white } :host, .kit-theme-light { --ink: black }",
  });
  expect(Object.entries(values("--ink"))).toEqual([
    ["light", "black"],
    ["dark", "white"],
  ]);
});

test("what only a component sets belongs to it, even if its class sounds like a theme", async () => {
  const { record, values, database } = await imported({
    "a.css": `:root { --ink: black; --text: var(--ink) } .dark { --ink: white }
.card { --pad: 1rem; --edge: var(--ink); color: var(--text); &:hover { --pad: 2rem } @container (width > 1px) { --pad: 3rem } }
.card-dark { --pad: 0; --ink: gray; --own: var(--ink) var(--text) }
.theme-toggle { --knob: 1em }`,
  });
  expect(database.themes().map(({ name }) => name)).toEqual(["light", "dark"]);
  expect(record("--pad")).toEqual({
    syntax: "<length>",
    groups: ["Card"],
    overrides: [
      { on: ".card", value: "1rem" },
      { on: ".card:hover", value: "2rem" },
      { on: "@container (width > 1px) { .card }", value: "3rem" },
      { on: ".card-dark", value: "0" },
    ],
  });
  expect(values("--edge")).toEqual({ ".card in light": "black", ".card in dark": "white" });
  expect(values("--own")[".card-dark in light"]).toBe("gray black");
  expect(record("--text").usedFor).toEqual(["color"]);
});

test.each([
  ["a { color: red }", "in.txt:1:1 error This file sets no custom property"],
  [":root {\n  --a: 1;\n", "in.txt:1:1 error This is not CSS: Unclosed block"],
  [":root {\n  --a: $blue;\n}", "in.txt:2:3 error This is Sass or Less"],
  ['\n@import "lost.css";', "in.txt:2:1 error `lost.css` is not found"],
  ['{ "name": "kit" }', "in.txt:1:1 error This JSON is not understood"],
  ['{\n  "a": { "$value": 1 }\n  "b": 2 }', "in.txt:3:3 error Invalid JSON"],
  ['{ "modules": [] }', "declares no custom element"],
  ['{ "a": {\n "$extends": "{a}" } }', "in.txt:1:8 error This group extends itself"],
  ["a{".repeat(20_000) + "}".repeat(20_000), "nests too deeply"],
])("a file that cannot be used stops the import, and says why: %#", async (text, message) => {
  const { code, stderr, root } = await imported({ "good.css": ":root { --a: 1 }", "in.txt": text });
  expect([code, stderr]).toEqual([1, expect.stringContaining(message)]);
  expect(Object.keys(snapshot(root))).toEqual(["good.css", "in.txt"]);
});

test("a token's own comment stays its own, whole", async () => {
  const { all } = await imported({
    "a.css": `/* Brand colours */
:root { --one: red; --two: blue }
:root {
  /* Borders */
  --edge: 1px;
  /* Default: 4px; */
  --pad: 4px;
  /* Primary */
  --primary: blue;
  --on-primary: white;

  --error: red /* Of the copyright line */;
  /* Text for disabled controls */

  /* Old. @deprecated Use @kit/tokens. @example a { } */
  /* More words. */
  --old: 1;
}
.dark {
  /* Lighter, on black. */
  --primary: skyblue;
}`,
  });
  expect(all("summary")).toEqual({
    "--edge": "Borders",
    "--pad": "Default: 4px;",
    "--error": "Of the copyright line",
    "--old": "Old. More words.",
  });
  expect(all("deprecation")).toEqual({ "--old": "Use @kit/tokens." });
  expect(all("groups")).toMatchObject({
    "--two": ["Brand colours"],
    "--on-primary": ["Primary"],
    "--error": ["Colors"],
    "--old": ["Other"],
  });
});

test("a class's name and tokens say whether it is a theme, unless the site says otherwise", async () => {
  const all = (value) => `{ --a: ${value}; --b: ${value}; --c: ${value} }`;
  const css = `:root ${all(0)} .btn-dark ${all(1)} .g100 ${all(2)} .oceanTheme { --a: 3; --own: 3 } .mode-switch { --a: 4 } .cosy { --a: 5 }`;
  const names = ({ database }) =>
    database
      .themes()
      .slice(1)
      .map(({ name }) => name);
  const first = await imported({ "a.css": css });
  expect(names(first)).toEqual(["g100", "ocean"]);
  await importInto(first.root, "--theme", ".cosy", "--component", ".g100");
  expect(names(await importInto(first.root))).toEqual(["ocean", "cosy"]);
});

test("values are those of the element: with ranges, registrations, base rules and a theme's own rules", async () => {
  const { values, record, stderr } = await imported({
    "a.css": `@property --r { syntax: "<length>"; inherits: false; initial-value: 3px }
:root { --w: 1px; --r: initial; --u: var(--r); --bg: #fff }
@media (600px <= width <= 2000px) { :root { --w: 2px } } @media (600px <= width) { :root { --w: 3px } }
@media (min-width: 800px) { :root { --p: var(--w) } }
.dark { --bg: #000 } .dark .btn { --fill: var(--bg) } .btn { --b: red } .btn:hover { --h: var(--b) }`,
    "night.css": ":root { --bg: #111; --glow: red }",
  });
  expect(values("--p")["(min-width: 800px)"]).toBe("3px");
  expect([values("--u"), values("--h"), values("--fill")]).toEqual([
    { light: "3px" },
    { ".btn:hover in light": "red" },
    { ".dark .btn in dark": "#000" },
  ]);
  expect(record("--glow")).not.toHaveProperty("default");
  expect(stderr).toMatch(/^a\.css:3:45 warning `--w: 2px` is left out: the value at a\.css:3:92/);
});

test("a token that only the light theme sets has no value in the dark one", async () => {
  const { values } = await imported({
    "a.css":
      ":root:not([data-theme=dark]) { --ink: black; --glare: 1 } [data-theme=dark] { --ink: white }",
  });
  expect(values("--glare")).toStrictEqual({ light: "1", dark: undefined });
});
