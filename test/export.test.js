import { existsSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { expect, test } from "vitest";
import languageService from "vscode-css-languageservice";
import { build, config, makeSite, page, propdef, read, REF, REPOSITORY } from "./support/sites.js";

const { getCSSLanguageService, newCSSDataProvider, TextDocument } = languageService;

const FILES = {
  "data/properties/--blue.yaml": 'syntax: <color>\ndefault: "#00f"\nthemes: { dark: "#88f" }',
  "data/properties/--link.yaml":
    'syntax: <color>\nsummary: Colors links, as {{cssxref("color")}} does.\ndefault: var(--blue)',
  "data/properties/glow.yaml":
    "syntax: none | soft\nstatus: deprecated\nvalues:\n  soft: A faint one.",
  "data/properties/order.yaml": "summary: Ours.",
  "data/at-rules/sheen.yaml":
    "syntax: '@sheen { <declaration-list> }'\ndescriptors:\n  depth: { syntax: <number> }",
  "data/types.yaml": "shine: { syntax: dull | bright }",
  "data/selectors.yaml": "':lit': { summary: Has a light on it. }",
  "data/elements/my-card.yaml":
    "properties:\n  --size: { summary: Its width. }\nparts:\n  base: The wrapper.",
};
const root = makeSite({
  ...FILES,
  ...config("{ title: 'Kit', pageJson: true }"),
  ...page("Guide", "Words.\n\n## More"),
});

test("an editor completes the site's names, and its hover text links to their pages", async () => {
  const args = [
    "--format",
    "vscode",
    "--site",
    "https://kit.example",
    "--base",
    "/css/",
    "--out",
    "out/data.json",
  ];
  expect(await propdef(root, "data", "export", ...args)).toMatchObject({ code: 0, stderr: "" });
  const service = getCSSLanguageService({
    customDataProviders: [newCSSDataProvider(JSON.parse(read(root, "out/data.json")))],
  });
  const at = (method, css) => {
    const document = TextDocument.create("file:///a.css", "css", 0, css.replace("|", ""));
    return service[method](
      document,
      document.positionAt(css.indexOf("|")),
      service.parseStylesheet(document),
    );
  };
  const offered = (css) => at("doComplete", css).items.map(({ label }) => label);
  expect(offered("a { | }")).toEqual(expect.arrayContaining(["--link", "--size", "glow"]));
  expect(offered("a { glow: | }")).toContain("soft");
  expect(offered("my-card:| {}")).toEqual(expect.arrayContaining([":lit", "::part(base)"]));
  expect(offered("|")).toContain("@sheen");
  const hover = at("doHover", "a { --li|nk: red }").contents.value;
  expect(hover).toContain("Colors links, as `` color `` does.");
  expect(hover).toMatch(/dark: .*var\(--blue\).*#88f/);
  expect(hover).toContain("[Kit](https://kit.example/css/web/css/reference/properties/--link/)");
});

test("the JSON has the site's own records, resolved, and fits its schema", async () => {
  const exported = JSON.parse((await propdef(root, "data", "export", "--format", "json")).stdout);
  const fits = new Ajv().compile(JSON.parse(read(REPOSITORY, "schemas/export.json")));
  expect([fits(exported), fits.errors]).toEqual([true, null]);
  expect(fits({ ...exported, records: [{ kind: "property" }] })).toBe(false);
  const records = Object.fromEntries(exported.records.map((record) => [record.name, record]));
  expect(Object.keys(records).sort()).toEqual([
    "--blue",
    "--link",
    "--size",
    ":lit",
    "@sheen",
    "depth",
    "glow",
    "my-card",
    "order",
    "shine",
  ]);
  expect(records.order).toMatchObject({ summary: "Ours.", syntax: "<integer>" });
  expect(records["--blue"].usedBy).toEqual(["--link"]);
  expect(records["--link"].resolved[1]).toEqual({
    theme: "dark",
    declared: "var(--blue)",
    chain: ["--blue"],
    value: "#88f",
  });
  expect((await propdef(root, "data", "export", "--format", "xml")).code).toBe(2);
});

test("`pageJson` writes each page as JSON too", async () => {
  const { out } = await build(root);
  const json = (path) => JSON.parse(read(out, `${path.toLowerCase()}/index.json`));
  const guide = json("Guide");
  expect(guide).toMatchObject({
    title: "Guide",
    summary: "Words.",
    headings: [{ id: "more", rank: 2, text: "More" }],
    record: null,
    baseline: null,
  });
  expect(guide.html).toMatch(/^<h1[^]*<\/h2>$/);
  expect(json(`${REF}/Properties/order`)).toMatchObject({
    record: { initial: "0" },
    baseline: { level: "high" },
  });
  expect(json(`${REF}/Properties/--link`).html).toContain('data-block="preview"');
  expect(existsSync(join((await build(makeSite(page("Guide")))).out, "guide/index.json"))).toBe(
    false,
  );
});
