import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { check, config, fence, makeSite, page, propdef, REF, SVG } from "./support/sites.js";

const guide = (body, frontMatter) => page("Guide", body, frontMatter);
const css = (code, flags = "") => guide(fence(`css${flags}`, code));
const property = (name, body) => page(`${REF}/Properties/${name}`, body, "page-type: css-property");
const values = (name, ...terms) =>
  property(name, `### Values\n\n${terms.map((term) => `- ${term}\n  - : Text.`).join("\n")}`);
const sections = (...titles) => property("--x", titles.map((title) => `## ${title}`).join("\n"));
const record = (yaml) => ({ "data/properties/glow.yaml": yaml });
const sidebar = (entry, frontMatter) => ({
  ...guide("", frontMatter),
  "sidebars/main.yaml": `sidebar:\n  - ${entry}`,
});
const ownMacro = (expand) => ({
  ...guide("{{Own}}"),
  ...config(`{ macros: [defineMacro({ name: "Own", expand: ${expand} })] }`),
});
const SECTIONS = ["Syntax", "Formal definition", "Formal syntax", "Examples"];
const sample = (language, code) => guide(`${fence(language, code)}{{EmbedLiveSample}}`);
const MOVED = { "content/_redirects.txt": "/en-US/docs/Old\t/en-US/docs/Guide" };
const IMAGE = { "content/guide/a.svg": SVG };

// Each row: a rule, a site on which it fires with this advice, and a like one on which it is quiet.
test.each([
  ["unknown-macro", "`Compat`", guide("{{Compt}}"), guide("\\{{Compt}}")],
  ["malformed-macro", "Write it as", guide("{{cssxref(top)}}"), guide('{{cssxref("top")}}')],
  ["macro-arguments", "needs its name", guide("{{cssxref}}"), guide('{{cssxref("top")}}')],
  ["missing-link", "Correct the link", guide("[a](/nowhere/)"), guide("[a](/guide/)")],
  [
    "redirected-link",
    "Write `/en-US/docs/Guide`",
    { ...guide("[a](/en-US/docs/Old)"), ...MOVED },
    { ...guide("[a](/en-US/docs/Guide)"), ...MOVED },
  ],
  [
    "ill-cased-link",
    "Write `/en-US/docs/Guide`",
    guide("[a](/en-US/docs/guide)"),
    guide("[a](/guide/)"),
  ],
  [
    "sample-html",
    "inside `<span`. Close it with `>`",
    sample("html", '<span class="chip"'),
    sample("html", '<p title="<a>">1 < 2<script>"<!--"</script><svg><title/></svg>'),
  ],
  ["sample-html", "`</style>`", sample("html", "<style>p {}"), sample("html", "<p><b>Open")],
  [
    "sample-file",
    "imports `./word.js`, but there is no such file",
    sample("js", 'import "./word.js";'),
    { ...sample("js", 'import "./word.js"; // import "./not.js"'), "content/guide/word.js": "" },
  ],
  [
    "sample-file",
    "Write `./word.js`",
    sample("js", 'import "word.js";'),
    sample("js", 'import "https://a.example/word.js";'),
  ],
  ...[
    ["html", '<img alt="" srcset="a.svg 1x">', '<a href="a.svg"></a><!-- <img src="a.svg"> -->'],
    ["html", '<p style="mask: url(a.svg)">', '<img alt="url(a.svg)" src="broken.png">url(a.svg)'],
    ["html", '<link rel="stylesheet" href="a.svg">', '<img alt="" src="{{ a }}">'],
    [
      "css",
      "p { mask: url(a.svg) }",
      '@supports (mask: url(a.svg)) { p { content: "url(a.svg)" } }',
    ],
    ["css", '@import "a.svg";', '/* a.css */\n@import "a.css"; /* url(a.svg) */'],
  ].map(([language, wrong, right]) => [
    "sample-file",
    "names `a.svg`, but there is no such file",
    sample(language, wrong),
    sample(language, right),
  ]),
  ["odd-space", "a no-break space", guide("##\u00a0Title"), guide("## A\u00a0title\n\n`#\u00a01`")],
  ["missing-fragment", "`#here`", guide("## Here\n[a](#hear)"), guide("## Here\n[a](#here)")],
  ["missing-image", "beside the page", guide("![a](a.svg)"), { ...guide("![a](a.svg)"), ...IMAGE }],
  [
    "missing-alt",
    "Describe it",
    { ...guide("![](a.svg)"), ...IMAGE },
    { ...guide('<img src="a.svg" alt="">'), ...IMAGE },
  ],
  [
    "empty-sample",
    "live-sample___a",
    guide('{{EmbedLiveSample("a")}}'),
    guide(`${fence("html", "a")}{{EmbedLiveSample("a")}}`),
  ],
  [
    "unused-fence",
    'EmbedLiveSample("a")',
    css("p {}", " live-sample___a"),
    guide(`${fence("css live-sample___a", "p {}")}{{EmbedLiveSample("a")}}`),
  ],
  [
    "compat-key",
    "`css.properties.top`",
    guide("", "browser-compat: css.properties.topp"),
    guide("", "browser-compat: css.properties.top"),
  ],
  [
    "missing-record",
    "data/properties/glow.yaml",
    guide('{{cssinfo("glow")}}'),
    { ...guide('{{cssinfo("glow")}}'), ...record("syntax: none") },
  ],
  [
    "unknown-spec",
    "support.yaml",
    guide("{{Specifications}}", "spec-urls: https://a.example/"),
    {
      ...guide("{{Specifications}}", "spec-urls: https://a.example/"),
      "data/support.yaml": "specs:\n  https://a.example/: A",
    },
  ],
  ["front-matter", "`title`", guide("", "titel: A"), guide("", "reviewer: A")],
  ["record-file", "properties/", { "data/glow.yaml": "syntax: none" }, record("syntax: none")],
  ["attachment", "public/", { "content/a.html": "<p>" }, { "content/a.svg": SVG }],
  [
    "css-value",
    "`none` does not fit",
    css("stroke-dashoffset: none;"),
    css("stroke-dashoffset: 2px;"),
  ],
  [
    "css-value",
    "`always`",
    css("p { scroll-initial-target: always }"),
    css("p { scroll-initial-target: always }", " example-bad"),
  ],
  [
    "css-value",
    "Did you mean `swap`?",
    css("@font-face { font-display: swop }"),
    css("@font-face { font-display: swap; font-weight: 100 900 }"),
  ],
  [
    "css-value",
    "Did you mean `color`?",
    css("p { colr: red; }"),
    css("top: var(--a) red; top: <length>; top: …; top: /* x */; --any: 1;"),
  ],
  [
    "css-value",
    "`soft`",
    { ...css("glow: loud;"), ...record("syntax: soft") },
    { ...css("glow: loud;", "-nolint"), ...record("syntax: soft") },
  ],
  ...[
    ["Did you mean `title`?", "{ link: /Guide, titel: A }", "{ link: /Guide, includeParent: yes }"],
    ["The types are", "{ type: listSubpage, path: / }", "{ type: listSubPages, path: / }"],
    ["Did you mean `guide`?", "{ path: /, tags: giude }", "{ path: /, tags: guide }"],
    ["no pages below", "{ title: A, children: [{ path: /Guide }] }", "{ path: / }"],
    ["no page `Guide/Nope`", "/Guide/Nope", "/Web/HTML"],
  ].map(([advice, firing, quiet]) => ["sidebar", advice, sidebar(firing), sidebar(quiet)]),
  [
    "sidebar",
    "Did you mean `main`?",
    sidebar("/Guide", "sidebar: mian"),
    sidebar("/Guide", "sidebar: Main"),
  ],
  [
    "redirect",
    "no page `Guide/Nope`",
    { ...guide(""), "content/_redirects.txt": "/Old\t/Guide/Nope" },
    { ...guide(""), "content/_redirects.txt": "/Old\t/Web/HTML" },
  ],
  [
    "unknown-macro",
    "`cssxref`",
    record('syntax: none\ncomputed: as {{cssxerf("top")}}'),
    record('syntax: none\ncomputed: as {{cssxref("top")}}'),
  ],
  [
    "missing-link",
    "`topp`",
    record('syntax: none\ninitial:\n  text: as {{cssxref("topp")}}'),
    record('syntax: none\ninitial:\n  text: as {{cssxref("top")}}'),
  ],
  ["attachment", "`.md`", { "content/a.mdx": "" }, { "content/a.md": "" }],
  ["record-file", "are YAML", { "data/properties/a.json": "{}" }, { "data/notes.json": "{}" }],
  [
    "output-clash",
    "Astro pages is at `/guide`",
    { ...guide(""), "src/pages/guide/index.astro": "" },
    { ...guide(""), "src/pages/[guide].astro": "", "src/pages/_guide.astro": "" },
  ],
  ...["async () => 'a'", "() => ({})"].map((expand) => [
    "macro-failed",
    "text or hast",
    ownMacro(expand),
    ownMacro("() => 1"),
  ]),
  ["css-value", "End it with `;`", css("top: 0\n\nleft: 0;"), css("top:\n  0;\nleft: 0")],
  ["css-value", "`red`", css("top: red;"), css("top: red;", " no-css-value")],
  [
    "css-value",
    "`red`",
    css("top: red;"),
    { ...css("top: red;"), ...config('{ rules: { "css-value": false } }') },
  ],
  [
    "values-list",
    "`middle` is listed",
    values("clear", "`none`, `left`, `right`, `both`, `inline-start`, `inline-end`", "`middle`"),
    values("clear", "`none`, `left`, `right`, `both`, `inline-start`, `inline-end`"),
  ],
  [
    "values-list",
    "`fixed` is in the grammar",
    values("table-layout", "`auto`"),
    values("table-layout", "`auto`", "`fixed`"),
  ],
  [
    "values-list",
    "`auto` is in",
    values("table-layout", "fixed"),
    values("table-layout", "auto", "fixed"),
  ],
  [
    "values-list",
    "`fixed` is in",
    {
      ...property("glow", "### Values\n\n`glow` is like `top`."),
      ...record("syntax: auto | fixed"),
    },
    {
      ...property("glow", "### Values\n\n`glow` is like `table-layout`."),
      ...record("syntax: auto | fixed"),
    },
  ],
  [
    "values-list",
    "`right` is in",
    { ...values("glow", "`<length>`"), ...record("syntax: <length> | right") },
    { ...values("glow", "`<position>`"), ...record("syntax: <length> | right") },
  ],
  [
    "values-list",
    "`loud` is in the grammar",
    { ...values("glow", "`soft`"), ...record("syntax: soft | loud") },
    { ...values("glow", "`soft`", "`loud`"), ...record("syntax: soft | loud") },
  ],
  [
    "values-list",
    "also allows `attr()`",
    values(
      "content",
      "`none`, `normal`, `<content-list>`, `<image>`, `attr(x)`",
      "alt: `/ <string> | <counter>`",
    ),
    values(
      "content",
      "`none`, `normal`, `<content-list>`, `<image>`, `attr(x)`",
      "alt: `/ <string> | <counter> | attr()`",
    ),
  ],
  [
    "initial-value",
    "does not match",
    record("syntax: <length>\ninitial: auto"),
    record("syntax: <length>\ninitial: { text: varies }"),
  ],
  ["unknown-type", "`<length>`", record("syntax: <lenght>"), record("syntax: <length> | <'top'>")],
  ["page-structure", '"Examples"', sections(...SECTIONS.slice(0, 3)), sections(...SECTIONS)],
  [
    "page-structure",
    "Move it above",
    sections("See also", ...SECTIONS),
    sections("Notes", ...SECTIONS),
  ],
  ["summary", "`top`", property("top", "It stops."), property("top", "The `top` property.")],
  [
    "global-keywords",
    "to the end",
    property("top", `## Syntax\n${fence("css", "top: inherit;\ntop: 0;")}`),
    property("top", `## Syntax\n${fence("css", "top: 0;\ntop: inherit;")}`),
  ],
])("%s: %s", async (rule, advice, firing, quiet) => {
  const of = async (files) =>
    (await check(files)).filter((each) => each.rule === rule).map(({ message }) => message);
  expect(await of(firing)).toEqual([expect.stringContaining(advice)]);
  expect(await of(quiet)).toEqual([]);
});

describe("propdef check", () => {
  const root = makeSite({
    ...guide(`- Item\n\n  \`\`\`css\n  /* é */ top: red;\n  \`\`\``),
    ...page("Other", "{{nope}}"),
  });

  test("prints JSON with exact positions, and fails only under --strict", async () => {
    const { code, stdout } = await propdef(root, "check", "--format", "json");
    expect(code).toBe(0);
    expect(JSON.parse(stdout)[0]).toEqual({
      file: "content/guide/index.md",
      line: 7,
      column: 16,
      severity: "warning",
      rule: "css-value",
      message: expect.any(String),
    });
    expect((await propdef(root, "check", "--strict")).code).toBe(1);
  });

  test("shows the source line, takes named files, and speaks GitHub's format", async () => {
    const { stdout } = await propdef(root, "check", "content/other/index.md");
    expect(stdout).toContain("     4 | {{nope}}\n       | ^");
    expect(stdout).not.toContain("guide");
    expect((await propdef(root, "check", "--format", "github")).stdout).toMatch(
      /^::warning file=.*content\/guide\/index\.md,line=7,col=16,title=css-value::/,
    );
  });

  test.each(["utf8", "utf16le"])(
    "--fix mends links and touches no other byte (%s)",
    async (encoding) => {
      const text = (old, cased) =>
        `\uFEFF---\r\nslug: Guide  \r\n---\r\né [/en-US/docs/Old](${old}#top "t") \`/en-US/docs/Old\`\r\n\r\n<a href="${cased}">x</a> [r][1]\r\n\r\n[1]: ${old}`;
      const site = makeSite({
        "content/a.md": Buffer.from(text("/en-US/docs/Old", "/en-us/docs/GUIDE"), encoding),
        ...MOVED,
      });
      expect((await propdef(site, "check", "--fix", "--strict")).code).toBe(0);
      expect(readFileSync(join(site, "content/a.md"), encoding)).toBe(
        text("/en-US/docs/Guide", "/en-US/docs/Guide"),
      );
    },
  );
});
