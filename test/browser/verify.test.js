import { expect, test } from "vitest";
import { fence, makeSite, page, propdef, start, SVG } from "../support/sites.js";

test("verify catches a site's wrong records and broken samples", async () => {
  const root = makeSite({
    "data/properties/overflow-block.yaml": "initial: auto",
    "data/properties/color.yaml": "inherited: false",
    "data/properties/gap.yaml": "longhands: [row-gap, top]",
    "data/properties/--tint.yaml": "syntax: <color>\ninitial: red\ninherited: false",
    ...page(
      "Broken",
      `${fence("html", '<img src="gone.svg" alt="">')}${fence("js", "missing();")}{{EmbedLiveSample}}`,
    ),
    ...page(
      "Fine",
      `${fence("html", '<img src="dot.svg" alt=""><img src="https://other.example/a.png" alt="">')}{{EmbedLiveSample}}`,
    ),
    ...page(
      "Night",
      `${fence("js", 'import "./word.js";\nif (matchMedia("(prefers-color-scheme: dark)").matches) dusk();')}{{EmbedLiveSample}}`,
    ),
    "content/night/word.js": "",
    "content/fine/dot.svg": SVG,
  });
  const { code, stdout } = await propdef(root, "verify", "--format", "json", "--strict");
  const found = Object.groupBy(JSON.parse(stdout), ({ rule }) =>
    rule === "spec-disagreement" ? "theirs" : "ours",
  );
  expect(found.ours.map(({ file, rule, message }) => [file, rule, message])).toEqual([
    ["content/broken/index.md", "sample-error", expect.stringContaining("missing is not defined")],
    ["content/broken/index.md", "sample-file", expect.stringContaining("gone.svg")],
    ["content/night/index.md", "sample-error", expect.stringContaining("dusk is not defined")],
    ["data/properties/color.yaml", "record-mismatch", expect.stringContaining("it is inherited")],
    [
      "data/properties/gap.yaml",
      "record-mismatch",
      expect.stringContaining("does not set `column-gap`"),
    ],
    ["data/properties/gap.yaml", "record-mismatch", expect.stringContaining("sets `top`")],
    [
      "data/properties/overflow-block.yaml",
      "record-mismatch",
      expect.stringContaining("it starts as `visible`"),
    ],
  ]);
  expect(found.theirs, "the bundled records underneath are not the site's").toBe(undefined);
  expect(code).toBe(1);
});

test("without a browser, verify says how to get one", async () => {
  const { finished } = start(makeSite(page("A")), ["verify"], {
    PROPDEF_CHROMIUM: "/no/such/chromium",
  });
  expect(await finished).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("Set it to a Chromium"),
  });
});
