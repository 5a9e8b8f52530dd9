import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { sortedByName } from "../src/catalog/nav-node.ts";
import { openSite, readDatabase } from "../src/index.ts";
import { contrastsOf } from "../src/tokens/colors.ts";
import { easingCurve } from "../src/tokens/easing-curve.ts";
import {
  build,
  check,
  compile,
  config,
  fence,
  makeSite,
  page,
  propdef,
  read,
  REF,
  token,
  writeFiles,
} from "./support/sites.js";

const tokens = (values) =>
  Object.assign(
    {},
    ...Object.entries(values).map(([name, value]) => token(name, { default: value })),
  );

const SYSTEM = {
  ...token("--ds-blue", {
    syntax: "<color>",
    groups: ["Hues"],
    default: "#00f",
    themes: { dark: "#88f" },
  }),
  ...token("--ds-accent", { syntax: "<color>", groups: ["Hues"], default: "var(--ds-blue)" }),
  ...token("--ds-link", {
    syntax: "<color>",
    groups: ["Hues"],
    default: "var(--ds-accent)",
    usedFor: ["color"],
  }),
  ...token("--ds-space", { syntax: "<length>", groups: ["Room"], default: "1rem" }),
  ...token("--ds-old", { syntax: "<length>", default: "1px", deprecation: "Use `--ds-space`." }),
  ...tokens({ "--ds-1": "1", "--ds-2": "2", "--ds-3": "3" }),
  "data/elements/my-card.yaml":
    "properties:\n  --size: { summary: Its width., default: var(--ds-space) }\nparts:\n  base: The wrapper.",
  "data/elements/my-chip.yaml": "properties:\n  --size: { summary: Its height. }",
};

describe("pages", () => {
  const compiled = async (slug, files = {}) =>
    (await openSite(makeSite({ ...SYSTEM, ...files }))).compile(slug);
  const propsOf = ({ parts }, name) => parts.find(({ component }) => component === name)?.props;
  const sections = ({ headings }) => headings.map(({ text }) => text);

  test("an alias shows its chain and its final value in each theme, and nothing that is empty", async () => {
    const link = await compiled(`${REF}/Properties/--ds-link`);
    const { values } = propsOf(link, "Token");
    expect(values.map(({ label, resolved }) => [label, resolved])).toEqual([
      ["light", "#00f"],
      ["dark", "#88f"],
    ]);
    expect(values[0].source.replace(/<.*?>/g, "")).toBe("--ds-accent → --ds-blue");
    expect(link.summary).toBe(
      "--ds-link is one of the Hues tokens. By default, its value is #00f.",
    );
    expect(sections(link)).toEqual(["Used by"]);
    expect(sections(await compiled(`${REF}/Properties/--ds-1`))).toEqual([]);
    expect(propsOf(await compiled(`${REF}/Properties/--ds-old`), "Banner").reason).toBe(
      "Use <code>--ds-space</code>.",
    );
  });

  test("a token says what uses it, and a name says which elements have it", async () => {
    const space = await compiled(`${REF}/Properties/--ds-space`);
    expect(space.parts.join()).toContain('href="/web/css/reference/elements/my-card/"');
    const { rows } = propsOf(await compiled(`${REF}/Properties/--size`), "Gallery");
    expect(rows.map(({ name, summary, values }) => [name, summary, values[0]?.resolved])).toEqual([
      ["<my-card>", "Its width.", "1rem"],
      ["<my-chip>", "Its height.", undefined],
    ]);
    expect(sections(await compiled(`${REF}/Elements/my-card`))).toEqual([
      "Custom properties",
      "Parts",
    ]);
  });

  test("any page can show a gallery, a preview or an element, and hears of a wrong name", async () => {
    const { blocks, html, diagnostics } = await compile(
      '{{CSSGallery("Hues")}} {{CSSPreview("--ds-space")}} {{CSSParts("my-card")}} {{cssxref("my-card")}} {{CSSGallery("Hue")}}',
      SYSTEM,
    );
    expect(blocks("Gallery")[0].rows.map(({ usage }) => usage)).toEqual([
      "var(--ds-accent)",
      "var(--ds-blue)",
      "var(--ds-link)",
    ]);
    expect(blocks("Token")[0].values[0].picture).toMatchObject({ kind: "length", pixels: 16 });
    expect(html).toMatch(/my-card::part\(base\)[^]*elements\/my-card\/"><code>&#x3C;my-card>/);
    expect(diagnostics.map(({ message }) => message)).toEqual([
      "No token is in the group `Hue`. Did you mean `Hues`?",
    ]);
  });

  test("`generatedPath` moves generated pages, and those that `new` starts", async () => {
    const root = makeSite({ ...SYSTEM, ...config('{ generatedPath: "/tokens/" }') });
    const urls = (await openSite(root)).catalog.pages().map(({ url }) => url);
    expect(urls).toEqual(
      expect.arrayContaining([
        "/tokens/",
        "/tokens/hues/",
        "/tokens/--ds-blue/",
        "/tokens/elements/my-card/",
      ]),
    );
    expect(urls.filter((url) => !url.startsWith("/tokens/"))).toEqual(["/", "/site_map/"]);
    await propdef(root, "new", "--ds-link");
    expect(read(root, "content/tokens/--ds-link/index.md")).toContain("{{CSSPreview}}");
    expect(new Set((await check(root)).map(({ rule }) => rule))).toEqual(new Set(["todo"]));
  });

  test("`new` starts an element's page, and adds parts, states and properties", async () => {
    const root = makeSite(SYSTEM);
    for (const args of [
      ["my-card"],
      ["my-tab", "--element"],
      ["my-tab::part(label)"],
      ["my-tab:state(on)"],
      ["my-tab/--gap"],
      ["--ds-0.5", "--value", "2px"],
    ])
      expect(await propdef(root, "new", ...args)).toMatchObject({ code: 0 });
    expect(read(root, "content/web/css/reference/elements/my-card/index.md")).toContain(
      "{{CSSParts}}",
    );
    expect(readDatabase(join(root, "data")).database.element("my-tab")).toMatchObject({
      parts: { label: "" },
      states: { on: "" },
      properties: { "--gap": {} },
    });
    expect(read(root, "data/properties/--ds-0.5.yaml")).toBe("syntax: <length>\ndefault: 2px\n");
    expect((await propdef(root, "new", "my-card::part(base)")).code).toBe(1);
    expect(new Set((await check(root)).map(({ rule }) => rule))).toEqual(new Set(["todo"]));
  });

  test("a registered property is drawn and defined by its initial value", async () => {
    const root = makeSite(
      token("--turn", {
        syntax: "<length [0,∞]>",
        initial: "2px",
        inherited: false,
        groups: ["Room"],
      }),
    );
    const { out } = await build(root);
    for (const path of ["properties/--turn", "groups/room"])
      expect(read(out, `web/css/reference/${path}/index.html`)).toContain(
        'data-block="preview" style="width:2px"',
      );
    expect(read(out, "_propdef/tokens.css")).toContain(
      '@property --turn{syntax:"<length>";inherits:false;initial-value:2px}',
    );
  });

  test("samples can load URLs, and do without the tokens", async () => {
    const url = "https://cdn.example/kit";
    const options = {
      samples: { tokens: false, css: [`${url}.css`], js: [{ src: `${url}.js`, type: "module" }] },
    };
    const { samples } = await compile(`${fence("html", "<p>A</p>")}{{EmbedLiveSample}}`, {
      ...SYSTEM,
      ...config(JSON.stringify(options)),
    });
    expect(samples[0].html.match(/<link.*?>|<script src="https.*?>/g)).toEqual([
      `<link rel="stylesheet" href="${url}.css" data-system>`,
      `<script src="${url}.js" type="module">`,
    ]);
  });

  test("a page in a folder of elements is an element's only if one has its name", async () => {
    const { catalog } = await openSite(
      makeSite({ ...SYSTEM, ...page("Elements/my-card"), ...page("Elements/--ds-blue") }),
    );
    expect(["my-card", "--ds-blue"].map((name) => catalog.page(`Elements/${name}`).type)).toEqual([
      "custom-element",
      "css-property",
    ]);
  });

  test("a rebuild follows a change through aliases, galleries and the samples' sheet", async () => {
    const root = makeSite(SYSTEM);
    await build(root);
    writeFiles(root, token("--ds-blue", { syntax: "<color>", groups: ["Hues"], default: "#00e" }));
    const { out, counts } = await build(root);
    for (const path of ["properties/--ds-link", "groups/hues", "groups"])
      expect(read(out, `web/css/reference/${path}/index.html`)).toContain("background-color:#00e");
    expect(read(out, "_propdef/tokens.css")).toContain("--ds-blue:#00e");
    expect(counts.compiled).toBeLessThan(counts.pages);
  });
});

describe("checks", () => {
  const reportsOf = async (body, files = SYSTEM) =>
    (await check({ ...files, ...page("Guide", body) })).map(
      ({ line, column, rule, message }) => `${line}:${column} ${rule} ${message}`,
    );

  test("a fence's tokens exist, fit and are not deprecated", async () => {
    const css = `a {
  color: var(--ds-acent);
  color: var(--ds-nothing-like-it);
  margin: 0 calc(var(--ds-space) * 2) var(--ds-link);
  top: var(--ds-old);
}`;
    expect(
      await reportsOf(fence("css", css) + fence("html", '<p style="top: var(--ds-spcae, 0)"></p>')),
    ).toEqual([
      "6:14 css-token There is no token `--ds-acent`. Did you mean `--ds-accent`?",
      "7:14 css-token There is no token `--ds-nothing-like-it`. Correct the name, or set it in the sample.",
      "8:39 css-token `margin` does not take `0 calc(1rem * 2) #00f`, which this comes to. `--ds-link` is `<color>`. Use a token of another type.",
      "9:12 css-token `--ds-old` is deprecated. Use `--ds-space`.",
      "13:20 css-token There is no token `--ds-spcae`. Did you mean `--ds-space`?",
    ]);
  });

  test("a sample's own variables are left alone, wherever it sets them", async () => {
    const css = `@property --ds-blues { syntax: "*"; inherits: true }
a { --ds-4: 1px; top: var(--ds-4); color: var(--ds-blues); left: var(--ds-spaces); right: var(--ds-links) }
b { color: var(--mine); top: var(--ds-hook, 0); width: var(--size); --ds-1: 1px; height: var(--ds-1) /* var(--ds-acent) */ }`;
    const body =
      fence("css", css) +
      fence("js", 'a.style.setProperty("--ds-spaces", "1px");') +
      fence("html", '<a style="--ds-links: 0"></a>');
    expect(await reportsOf(body + fence("css no-css-token", "a { top: var(--ds-blue) }"))).toEqual(
      [],
    );
  });

  test("reading a name does not define it, and an element has only its own parts", async () => {
    const css =
      "/* --ds-acent */ my-card.a:hover::part(bsae), my-card::part(base), your-card::part(x) { color: var(--ds-acent) }";
    expect(
      await reportsOf(fence("css", css) + fence("js", 'a.getPropertyValue("--ds-acent")')),
    ).toEqual([
      "5:40 css-token `<my-card>` has no `::part(bsae)`. Did you mean `base`?",
      "5:100 css-token There is no token `--ds-acent`. Did you mean `--ds-accent`?",
    ]);
  });

  test("a record's aliases lead somewhere, and its values fit", async () => {
    const reports = await check({
      ...SYSTEM,
      ...tokens({
        "--a": "var(--b)",
        "--b": "var(--a, 1px)",
        "--after": "var(--a)",
        "--safe": "var(--none, 0)",
        "--open": "a(",
      }),
      "data/properties/--edge.yaml":
        "syntax: <length>\ndefault: var(--ds-old)\nthemes:\n  dark: var(--ds-blue)\n  wide: var(--ds-spce)",
    });
    expect(
      reports.map(
        ({ file, line, rule, message }) =>
          `${file.slice(16)}:${line} ${rule} ${message.split(". ")[0]}`,
      ),
    ).toEqual([
      "--a.yaml:1 token-alias `--a` is in a cycle, so it has no value: --a → --b → --a",
      "--b.yaml:1 token-alias `--b` is in a cycle, so it has no value: --b → --a → --b",
      "--edge.yaml:5 token-alias `--edge` refers to `--ds-spce`, which nothing defines",
      "--edge.yaml:2 token-deprecated `--edge` uses `--ds-old`, which is deprecated",
      "--edge.yaml:4 token-value `var(--ds-blue)` is `#88f`, which does not match `<length>`",
      "--open.yaml:1 token-value `a(` is not one CSS value",
    ]);
  });

  test("only custom properties have token values, and a theme extends one that exists", async () => {
    const reports = await check({ "data/properties/glow.yaml": "syntax: a\ndefault: a" });
    expect(reports).toMatchObject([{ line: 2, severity: "error" }]);
    expect(await check({ "data/themes.yaml": "dark: {}\ndim:\n  extends: drak" })).toMatchObject([
      { line: 3, message: "There is no theme `drak`. Did you mean `dark`?" },
    ]);
  });
});

test("values that double at each step, and endless chains, end at a limit whatever is asked first", () => {
  const steps = (name, count, value) =>
    Array.from({ length: count }, (_, n) => [
      `--${name}${n}`,
      n ? value(`var(--${name}${n - 1})`) : "x",
    ]);
  const data = join(
    makeSite(
      tokens(
        Object.fromEntries([...steps("d", 60, (v) => `${v} ${v}`), ...steps("c", 150, (v) => v)]),
      ),
    ),
    "data",
  );
  for (const order of [
    [149, 100, 101],
    [101, 100, 149],
  ]) {
    const { database } = readDatabase(data);
    const resolved = Object.fromEntries(
      order.map((n) => [n, database.tokenValues(`--c${n}`)[0].resolved]),
    );
    expect(resolved).toEqual({ 100: "x", 101: undefined, 149: undefined });
    expect(database.tokenValues("--d59")[0].failure.reason).toBe("limit");
  }
});

test("names sort by number and by size", () => {
  for (const names of [
    ["--gap-0.25", "--gap-0.5", "--gap-1"],
    ["--blue-00", "--blue-0", "--blue-2", "--blue-10"],
    [
      "--gap-2x-small",
      "--gap-x-small",
      "--gap-small",
      "--gap-medium",
      "--gap-large",
      "--gap-2x-large",
    ],
    ["--text-xs", "--text-sm", "--text-base", "--text-lg", "--text-xl", "--text-2xl"],
  ])
    expect(sortedByName(names.toReversed(), String)).toEqual(names);
});

test.each([
  [
    "#767676",
    [
      [4.54, "AA"],
      [4.62, "AA"],
    ],
  ],
  [
    "#777",
    [
      [4.48, "large"],
      [4.69, "AA"],
    ],
  ],
  [
    "color-mix(in srgb, white, white)",
    [
      [1, "fails"],
      [21, "AAA"],
    ],
  ],
  [
    "rgb(0 0 0 / 50%)",
    [
      [3.98, "large"],
      [1, "fails"],
    ],
  ],
  ["currentColor", []],
])("the contrast of %s on white and on black", (color, expected) => {
  expect(contrastsOf(color).map(({ ratio, level }) => [Number(ratio.toFixed(2)), level])).toEqual(
    expected,
  );
});

test.each([
  ["ease-in", "M0 100C42 100 100 0 100 0"],
  ["linear(0, 0.2, 0.5 50% 75%, 1)", "M0 100L25 80 50 50 75 50 100 0"],
  ["steps(2, jump-none)", "M0 100L0 100 50 100 50 0 100 0 100 0"],
  ["cubic-bezier(calc(1), 0, 0, 1)", undefined],
])("the curve of %s", (value, path) => expect(easingCurve(value)).toBe(path));
