import { expect, test } from "vitest";
import { imported } from "./support/imports.js";

const token = ($value, more) => ({ $value, ...more });
const px = (value) => ({ value, unit: "px" });
const TEAL = { colorSpace: "srgb", components: [0, 0.4, 0.4], hex: "#006666" };

test("every type of the Design Tokens format becomes CSS of its grammar", async () => {
  const layer = { color: "{teal}", offsetX: px(0), offsetY: px(1), blur: px(2), spread: px(0) };
  const cases = {
    teal: ["color", TEAL, "#006666", "<color>"],
    veil: ["color", { ...TEAL, alpha: 0.5 }, "color(srgb 0 0.4 0.4 / 0.5)", "<color>"],
    fog: [
      "color",
      { colorSpace: "hsl", components: ["none", 0, 90] },
      "hsl(none 0% 90%)",
      "<color>",
    ],
    moss: [
      "color",
      { colorSpace: "oklch", components: [0.5, 0.1, 140] },
      "oklch(0.5 0.1 140)",
      "<color>",
    ],
    gap: ["dimension", { value: 1.5, unit: "rem" }, "1.5rem", "<length>"],
    face: ["fontFamily", ["Some Face", "serif"], '"Some Face", serif', "<'font-family'>#"],
    firm: ["fontWeight", "semi-bold", "600", "<'font-weight'>"],
    wait: ["duration", { value: 90, unit: "ms" }, "90ms", "<time>"],
    curve: ["cubicBezier", [0.2, 0, 0, 1], "cubic-bezier(0.2, 0, 0, 1)", "<easing-function>"],
    lead: ["number", 1.4, "1.4", "<number>"],
    dashes: ["strokeStyle", { dashArray: [px(2)], lineCap: "round" }, "dashed", "<line-style>"],
    edge: [
      "border",
      { color: "{teal}", width: px(1), style: "{dashes}" },
      "1px var(--dashes) var(--teal)",
      "<'border'>",
    ],
    move: [
      "transition",
      { duration: "{wait}", delay: { value: 0, unit: "ms" }, timingFunction: [0, 0, 1, 1] },
      "var(--wait) cubic-bezier(0, 0, 1, 1) 0ms",
      "<'transition'>#",
    ],
    dent: [
      "shadow",
      { ...layer, inset: true },
      "inset 0px 1px 2px 0px var(--teal)",
      "<'box-shadow'>#",
    ],
    lift: [
      "shadow",
      ["{dent}", layer],
      "var(--dent), 0px 1px 2px 0px var(--teal)",
      "<'box-shadow'>#",
    ],
    fade: [
      "gradient",
      [
        { color: TEAL, position: -1 },
        { color: "{fog}", position: 0.35 },
      ],
      "linear-gradient(#006666 0%, var(--fog) 35%)",
      "<image>",
    ],
    title: [
      "typography",
      {
        fontFamily: "{face}",
        fontSize: px(20),
        fontWeight: "bold",
        lineHeight: 1.2,
        letterSpacing: px(1),
      },
      "700 20px/1.2 var(--face)",
      "<'font'>",
    ],
  };
  const json = Object.entries(cases).map(([name, [$type, value]]) => [
    name,
    token(value, { $type }),
  ]);
  const { record, stderr } = await imported({ "kit.tokens": Object.fromEntries(json) });
  expect(stderr).toBe("");
  for (const [name, [, , value, syntax]] of Object.entries(cases))
    expect(record(`--${name}`), name).toMatchObject({ default: value, syntax });
  expect(record("--title-letter-spacing").default).toBe("1px");
});

test("groups hand down types and deprecation, and references of every kind are followed", async () => {
  const { all, record, values } = await imported({
    "a.json": {
      seaColor: {
        $type: "color",
        $root: token(TEAL, { $description: "Deep_ water" }),
        "very pale": token("#eff"),
      },
      link: { $ref: "#/seaColor/very pale" },
      text: token("{seaColor.$root}"),
      green: token({ $ref: "#/seaColor/$root/$value/components/1" }),
      small: {
        $deprecated: "Use {big.pad}.",
        pad: token(px(2)),
        gap: token(px(1), { $deprecated: false }),
      },
      big: {
        $extends: "{small}",
        $deprecated: false,
        pad: token({ value: { $ref: "#/small/pad/$value/value" }, unit: "rem" }),
      },
    },
  });
  expect(all("default")).toEqual({
    "--sea-color": "#006666",
    "--sea-color-very-pale": "#eff",
    "--link": "var(--sea-color-very-pale)",
    "--text": "var(--sea-color)",
    "--green": "0.4",
    "--small-pad": "2px",
    "--small-gap": "1px",
    "--big-pad": "2rem",
    "--big-gap": "1px",
  });
  expect(all("deprecation")).toEqual({ "--small-pad": "Use `--big-pad`." });
  expect(record("--sea-color").summary).toBe("Deep\\_ water");
  expect(values("--text")).toEqual({ "": "#006666" });
});

test("Style Dictionary's files and Tokens Studio's sets are read, with a prefix if asked", async () => {
  const { all, record, values } = await imported(
    {
      "base.json5": `// Sizes\n{ size: { base: { value: 16, type: 'dimension', comment: 'One line.' }, value: { value: '{size.base.value} * 2' },
        old: { value: '1em', deprecated: true, deprecated_comment: 'Too small.' } } }`,
      "sets.json": {
        $themes: [],
        day: { ink: { value: "#000", type: "color" }, pad: { value: "{size.base}" } },
        dark: { ink: { value: "#fff", type: "color" } },
      },
    },
    ...["base.json5", "sets.json", "--prefix", "kit"],
  );
  expect(all("default")).toMatchObject({ "--kit-size-value": "calc(var(--kit-size-base) * 2)" });
  expect(record("--kit-size-base").summary).toBe("One line.");
  expect(record("--kit-size-old")).toMatchObject({
    status: ["deprecated"],
    deprecation: "Too small.",
  });
  expect([values("--kit-ink"), values("--kit-pad")]).toEqual([
    { light: "#000", dark: "#fff" },
    { light: "16px" },
  ]);
});

test("a resolver's contexts are themes", async () => {
  const { values } = await imported(
    {
      "kit.json": {
        sets: { base: { sources: [{ $ref: "parts/base.json" }] } },
        modifiers: {
          tone: { default: "day", contexts: { night: [{ ink: token("#fff") }], day: [] } },
        },
        resolutionOrder: [{ $ref: "#/sets/base" }, { $ref: "#/modifiers/tone" }],
      },
      "parts/base.json": { ink: token("#000"), text: token("{ink}") },
    },
    "kit.json",
  );
  expect(Object.values(values("--text"))).toEqual(["#000", "#fff"]);
  expect(values("--text").night).toBe("#fff");
});

test("a token that cannot be read is named with its line, and the rest are imported", async () => {
  const lines = {
    '"lost": { "$value": "{inkk}" }':
      "`--lost` refers to `--inkk`, which nothing defines. Did you mean `--ink`?",
    '"loop": { "$value": "{loop}" }': "`--loop` is in a cycle",
    '"half": { "$type": "shadow", "$value": { "blur": "1px" } }': "`half` is left out",
    '"evil": { "$value": "red; } body { display: none" }': "`evil` is left out",
    '"void": { "$value": { "$ref": "#/ink/$value/9" } }':
      "`void` is left out: `#/ink/$value/9` points at nothing",
    '"INK": { "$value": "blue" }': "`ink` is `--ink` already, so this is `--ink-2`",
    '"odd": { "$type": "color", "$value": "12px" }': "`--odd` has a value that is not `<color>`",
    '"slip": { "$valeu": 1 }': "`slip` is left out: it has `$valeu`",
    '"two": { "$value": 1, "$value": 2 }': "`$value` is here twice",
  };
  const { code, stderr, all } = await imported({
    "a.json": `{ "ink": { "$value": "red" },\n${Object.keys(lines).join(",\n")} }`,
  });
  expect(code).toBe(0);
  Object.values(lines).forEach((message, index) =>
    expect(stderr.split("\n").find((line) => line.startsWith(`a.json:${index + 2}:`))).toContain(
      message,
    ),
  );
  expect(Object.keys(all("default")).sort()).toEqual([
    "--ink",
    "--ink-2",
    "--loop",
    "--lost",
    "--odd",
    "--two",
  ]);
});

test("a manifest gives elements, with what they inherit", async () => {
  const base = {
    kind: "class",
    name: "Base",
    cssParts: [{ name: "base", description: "The wrapper." }],
  };
  const card = {
    kind: "class",
    name: "Card",
    superclass: { name: "Base" },
    description: "Holds [a topic](/topics) ![x](https://a.example/x.png).\n\nMore.",
    cssProperties: [
      { name: "--size", description: "Its width.", syntax: "<length>", default: "4px" },
      { name: "--bare" },
    ],
    cssStates: [{ name: "open", summary: "Unfolded.", deprecated: "Use `[open]`." }],
  };
  const chip = {
    kind: "class",
    name: "Chip",
    tagName: "my-chip",
    deprecated: true,
    cssProperties: [{ name: "--size" }],
  };
  const { database } = await imported({
    "elements.json": {
      modules: [
        {
          declarations: [base, card, chip],
          exports: [
            { kind: "custom-element-definition", name: "my-card", declaration: { name: "Card" } },
          ],
        },
      ],
    },
  });
  expect(database.element("my-card")).toEqual({
    summary: "Holds a topic [x](https://a.example/x.png).",
    properties: {
      "--size": { summary: "Its width.", syntax: "<length>", default: "4px" },
      "--bare": {},
    },
    parts: { base: "The wrapper." },
    states: { open: "Unfolded. Deprecated. Use `[open]`." },
  });
  expect(database.element("my-chip").status).toEqual(["deprecated"]);
  expect(database.elementsWith("--size")).toEqual(["my-card", "my-chip"]);
});

test("the ways of other tools come out as CSS", async () => {
  const { all, stderr } = await imported({
    "a.json": {
      red: { value: { r: 255, g: 0, b: 0 }, hover: { value: "rgba({red}, 0.5)" } },
      link: { value: "{red.hover}" },
      pad: { value: "4px" },
      wide: { value: "({pad} + 4px) * 2" },
      body: { value: { fontFamily: "Face 3, serif", fontSize: "32", lineHeight: "40" } },
      start: { type: "gradient", value: [{ color: "red", position: 0 }] },
      fade: { type: "gradient", value: ["{start}", { color: "blue", position: 1 }] },
    },
  });
  expect(all("default")).toMatchObject({
    "--red": "rgb(255, 0, 0, 1)",
    "--red-hover": "rgb(from var(--red) r g b / 0.5)",
    "--link": "var(--red-hover)",
    "--wide": "calc((var(--pad) + 4px) * 2)",
    "--body": '32px/40px "Face 3", serif',
    "--fade": "linear-gradient(red 0%, blue 100%)",
  });
  expect(stderr).toBe("");
});

test("two modules may each have a class of one name", async () => {
  const module = (tag) => ({
    declarations: [{ kind: "class", name: "Button", cssParts: [{ name: tag }] }],
    exports: [{ kind: "custom-element-definition", name: tag, declaration: { name: "Button" } }],
  });
  const { database } = await imported({ "e.json": { modules: ["x-one", "x-two"].map(module) } });
  expect(["x-one", "x-two"].map((tag) => Object.keys(database.element(tag).parts))).toEqual([
    ["x-one"],
    ["x-two"],
  ]);
});
