import { expect, test } from "vitest";
import { check, compile, config, page, REF, SVG } from "./support/sites.js";

const MDN = "https://developer.mozilla.org/en-US/docs/";
const hrefs = ({ html }) => [...html.matchAll(/(?:href|src)="(.*?)"/g)].map(([, href]) => href);

test("a property, a type and a function of one name are three targets", async () => {
  const compiled = await compile(
    '{{cssxref("glow")}} {{cssxref("&lt;glow&gt;")}} {{cssxref("glow()")}} {{cssxref("glow_value")}}',
    {
      ...page(`${REF}/Properties/glow`, "", "page-type: css-property"),
      ...page(`${REF}/Values/glow_value`, "", "page-type: css-type"),
      ...page(`${REF}/Values/glow_function`, "", "page-type: css-function"),
    },
  );
  expect(hrefs(compiled).map((href) => href.slice("/web/css/reference/".length))).toEqual([
    "properties/glow/",
    "values/glow_value/",
    "values/glow_function/",
    "values/glow_value/",
  ]);
  expect(compiled.html.replace(/<.*?>/g, "")).toBe("glow &#x3C;glow> glow() &#x3C;glow>");
});

test("the flat layout of 2024 resolves, and a type never lands on the property of its name", async () => {
  const compiled = await compile(
    '{{cssxref(":hover", "", "#A b")}} {{cssxref("&lt;color&gt;")}} {{cssxref("Some_guide")}}',
    {
      ...page("Web/CSS/:hover", "", "page-type: css-pseudo-class"),
      ...page("Web/CSS/color", "", "page-type: css-property"),
      ...page("Web/CSS/Some_guide"),
    },
  );
  expect(hrefs(compiled)).toEqual([
    "/web/css/_colon_hover/#a_b",
    `${MDN}${REF}/Values/color_value`,
    "/web/css/some_guide/",
  ]);
});

test("written links take MDN's form, a site path or a relative file", async () => {
  const compiled = await compile(
    "[a](/EN-us/docs/other/PAGE#x) [b](/other/page/) [c](../other/page/index.md) ![d](Dot.svg) ![e](/shared-assets/e.png)",
    {
      ...page("Other/Page"),
      "content/guide/dot.svg": SVG,
    },
  );
  expect(hrefs(compiled)).toEqual([
    "/other/page/#x",
    "/other/page/",
    "/other/page/",
    "/guide/dot.svg",
    "https://mdn.github.io/shared-assets/e.png",
  ]);
});

test("a missing page goes outside, with a warning only if it should exist", async () => {
  const compiled = await compile(
    '{{cssxref("width")}} [a](/en-US/docs/Web/HTML) {{cssxref("widht")}} [b](/en-US/docs/Guide/Gone) [c](gone.md)',
  );
  expect(hrefs(compiled)).toEqual([
    `${MDN}${REF}/Properties/width`,
    `${MDN}Web/HTML`,
    `${MDN}Web/CSS/widht`,
    `${MDN}Guide/Gone`,
  ]);
  expect(compiled.diagnostics.map(({ message }) => message)).toEqual([
    expect.stringContaining("Guide/Gone"),
    expect.stringContaining("gone.md"),
    expect.stringContaining("Did you mean `width`?"),
  ]);
});

test("outside links and shared assets can lead elsewhere", async () => {
  const files = {
    ...config('{ outsideLinks: "https://docs.example/x", sharedAssets: "assets" }'),
    "assets/e.svg": SVG,
  };
  expect(
    hrefs(await compile("[a](/en-US/docs/Web/HTML) ![e](/shared-assets/e.svg)", files)),
  ).toEqual(["https://docs.example/x/Web/HTML", "/shared-assets/e.svg"]);
});

test("redirects are followed to their end, and their fragment beats the link's", async () => {
  const compiled = await compile(
    "[a](/en-US/docs/Old%20(one)#own) [b](/en-US/docs/B#own) [c](/en-US/docs/C)",
    {
      "content/_redirects.txt":
        "# note\n/en-US/docs/old (one)\t/en-US/docs/Mid\n/en-US/docs/Mid\t/en-US/docs/Guide\n/en-US/docs/B\t/en-US/docs/Guide#its\n/en-US/docs/C\thttps://c.example/",
    },
  );
  expect(hrefs(compiled)).toEqual(["/guide/#own", "/guide/#its", "https://c.example/"]);
});

test("queries survive in links, redirects and chains of them, and a slug may end in `?`", async () => {
  const compiled = await compile("[a](/a/?x=1#own) [b](/b/?x=1) [c](/c/)", {
    ...page("Why?"),
    "content/_redirects.txt":
      "/a\t/mid?first=1\n/mid\t/guide/?second=2\n/b\thttps://b.example/?its=1#f\n/c\t/Why?",
  });
  expect(hrefs(compiled).map((href) => href.replaceAll("&#x26;", "&"))).toEqual([
    "/guide/?second=2&first=1&x=1#own",
    "https://b.example/?its=1&x=1#f",
    "/why_question_/",
  ]);
});

test("bad redirects are reported by line", async () => {
  const found = await check({
    ...page("Live"),
    "content/_redirects.txt":
      "/a\t/b\n/b\t/a\n/Live\t/a\n/lonely\n/../up\t/Live\n/x\tjavascript:alert(1)\n/y?id=3\t/Live",
  });
  expect(found.map(({ rule, line }) => `${rule} ${line}`).sort()).toEqual(
    [1, 2, 3, 4, 5, 6, 7].map((line) => `redirect ${line}`),
  );
});

test("a missing fragment warns; a text directive does not", async () => {
  const found = await check({
    ...page("Glow", "## Here"),
    ...page(
      "A",
      "[x](/en-US/docs/Glow#gone)\n[y](/en-US/docs/Glow#:~:text=any) [z](/en-US/docs/Glow#here)",
    ),
  });
  expect(found).toMatchObject([
    { rule: "missing-fragment", file: "content/a/index.md", line: 4, column: 5 },
  ]);
});
