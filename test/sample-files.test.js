import { expect, test } from "vitest";
import { splitDocument } from "../src/samples/document.ts";
import { check, compile, fence, page, SVG, token } from "./support/sites.js";

async function framed(code, files = {}) {
  const fences = Object.entries(code).map(([language, text]) => fence(language, text));
  const { samples, diagnostics } = await compile(`${fences.join("")}{{EmbedLiveSample}}`, {
    ...page("Other"),
    "content/guide/dot.svg": SVG,
    ...files,
  });
  return { ...splitDocument(samples[0].html).code, messages: diagnostics.map((d) => d.message) };
}

test.each([
  ["js", 'parts.filter((part) => part !== "../other" && part !== "dot.svg");'],
  ["js", 'new URL("/en-US/docs/Other", "https://a.example");'],
  [
    "html",
    '<script>for (let i = 0; i<n; i++) { const data = "../other"; if (i>1) break }</script>',
  ],
  ["html", '<my-chart data="1,2" background="red"></my-chart>'],
  ["html", '<base href="https://a.example/"><img alt="" src="far.png">'],
  ["html", "<code>mask: url(dot.svg)</code>"],
  ["html", '<p title="Write src=../other or mask: url(dot.svg)">Text</p>'],
  ["css", 'p::after { --note: "mask: url(dot.svg)" } /* url(../other) */'],
])("what only reads like a URL stays as written: %s %s", async (language, code) => {
  const result = await framed({ [language]: code });
  expect([result[language].trim(), result.messages]).toEqual([code, []]);
});

test.each([
  ["js", 'p.style.maskImage = "url(dot.svg)";'],
  ["js", "p.style.setProperty('--shape', `url(dot.svg)`);"],
  ["js", "p.innerHTML = '<svg><use href=\"dot.svg#a\"/></svg>';"],
  ["html", '<svg><rect mask="url(dot.svg#a)"/></svg>'],
  ["html", "<p onclick=\"style.mask = 'url(dot.svg)'\">Text</p>"],
  ["html", "<style>/* It's */ p { mask: url('dot.svg') }</style>"],
])("a file that needs CORS goes into the frame: %s %s", async (language, code) => {
  expect((await framed({ [language]: code }))[language]).toContain(
    "data:image/svg+xml;name=dot.svg",
  );
});

const sheets = (count, textOf) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, n) => [`content/guide/${n}.css`, textOf(n)]),
  );

test("style sheets that all import each other are read once each", async () => {
  const all = [0, 1, 2, 3, 4, 5].map((n) => `@import "${n}.css";`).join("");
  const { css, messages } = await framed(
    { css: '@import "0.css";' },
    sheets(6, () => all),
  );
  expect(css).toContain("data:text/css");
  expect(css.length).toBeLessThan(100_000);
  expect(messages).toEqual([]);
});

test("files that multiply each other stop at a limit", async () => {
  const files = sheets(12, (n) => (n < 11 ? `@import "${n + 1}.css";`.repeat(20) : "p {}"));
  const { css, messages } = await framed({ css: '@import "0.css";' }, files);
  expect(css.trim()).toBe('@import "0.css";');
  expect(messages).toEqual([expect.stringContaining("over 64 MB")]);
});

test("a file that a style sheet beside the page lacks is reported", async () => {
  const files = { "content/guide/kit/a.css": "p { background: url(dot.svg) }" };
  const { messages } = await framed({ css: '@import "kit/a.css";' }, files);
  expect(messages).toEqual([expect.stringContaining("`kit/dot.svg`")]);
});

test("HTML that a stage leaves open is reported with the stage's name", async () => {
  const found = await check({
    "data/stages/open.yaml": "html: <p class=subject",
    ...token("--glow", { examples: ["red", "teal"], demo: "open" }),
  });
  expect(found.map(({ message }) => message)).toEqual([
    "In the stage `open`: The HTML ends inside `<p`. Close it with `>`.",
  ]);
});
