import iconv from "iconv-lite";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readDatabase } from "../src/index.ts";
import { decodeText } from "../src/source/text.ts";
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
  snapshot,
  SVG,
} from "./support/sites.js";

describe("files as people save them", () => {
  const FILES = {
    "content/glow.md":
      '---\ntitle: Café “glow”\npage-type: css-property\nstatus:\n  - experimental\n---\n\nÉ {{cssxref("top")}} [x](/en-US/docs/Old)\n\n{{cssinfo}}\n\n{{csssyntax}}\n',
    "data/properties/glow.yaml":
      'syntax: "[ a | b ]#"\ninitial: a\ninherited: true\nappliesTo: cafés\nanimationType: discrete\ngroups: [Glow]\n',
    "sidebars/main.yaml": "sidebar:\n  - title: Thé\n    children:\n      - /glow\n",
    "content/_redirects.txt": "/en-US/docs/Old\t/en-US/docs/glow\n",
  };
  const built = async (files, name) => {
    const { out, diagnostics } = await build(makeSite(files, name));
    expect(diagnostics).toEqual([]);
    return snapshot(out);
  };
  const saved = (change) =>
    Object.fromEntries(Object.entries(FILES).map(([path, text]) => [path, change(text)]));
  const renamed = Object.entries(FILES).map(([path, text]) => [
    path.replace(".yaml", ".yml").replace(".md", ".MD"),
    text,
  ]);

  test.each([
    ["CRLF", saved((text) => text.replaceAll("\n", "\r\n"))],
    ["a byte-order mark", saved((text) => `\uFEFF${text}`)],
    ["UTF-16", saved((text) => iconv.encode(text, "utf-16le", { addBOM: true }))],
    ["big-endian UTF-16 without a mark", saved((text) => iconv.encode(text, "utf-16be"))],
    ["Windows-1252", saved((text) => iconv.encode(text, "windows-1252"))],
    [
      "blank lines on top, and trailing spaces",
      saved((text) => `\n \n${text.replaceAll("\n", " \n")}`),
    ],
    [".yml and .MD", Object.fromEntries(renamed)],
    [
      "other spellings",
      saved((text) =>
        text
          .replace("animationType", "animation-type")
          .replace("appliesTo", "Applies to")
          .replace("page-type", "Page Type")
          .replace("true", "Yes"),
      ),
    ],
    [
      "one value for a list",
      saved((text) =>
        text.replace("\n  - experimental", " Experimental").replace("[Glow]", "Glow"),
      ),
    ],
    [
      "curly quotes and an unquoted grammar",
      saved((text) => text.replace('"top"', "“top”").replace('"[ a | b ]#"', "[ a | b ]#")),
    ],
    [
      "editors' files",
      {
        ...FILES,
        "content/.glow.md.swp": "\0",
        "content/#glow.md#": "x",
        "content/glow.md~": "x",
        "data/properties/.#glow.yaml": "[",
      },
    ],
  ])("%s gives the same site, in a folder with spaces and accents", async (_, files) => {
    expect(await built(files, "a sité ")).toEqual(await built(FILES));
  });

  test.each([
    [Buffer.concat([Buffer.from("é\n"), Buffer.from([0xe9])]), "neither all UTF-8"],
    [iconv.encode("Привет", "windows-1251"), "other than Windows-1252"],
    [Buffer.concat([Buffer.from("\uFEFF---\n---\ncaf"), Buffer.from([0xe9])]), "neither all UTF-8"],
    [Buffer.concat([Buffer.from("😀 ł "), Buffer.from([0xe9])]), "neither all UTF-8"],
    [`${"|a".repeat(101)}\n${"|-".repeat(101)}`, "100 columns"],
    ["---\ntitle: A\n\nText", "never closed"],
    ["---\ntitle: A\ntitle: B\n---", "duplicated"],
    ["---\nsidebar: !main\n---", "tag"],
    ["---\nsidebar: *main\n---", "nothing is called"],
    ["---\nsidebar: {{main}}\n---", "a key must be text"],
    ["---\nsidebar: &a [*a]\n---", "nests deeper"],
    ["---\nstatus: experimantal\n---", "Did you mean `experimental`?"],
  ])("what is ambiguous is an error that names the cause", async (text, cause) => {
    expect(await check({ "content/a.md": text })).toMatchObject([
      { severity: "error", file: "content/a.md", message: expect.stringContaining(cause) },
    ]);
  });
});

describe("a short text in a legacy code page", () => {
  test.each([
    ...["余白", "日本", "枠", "白", "テスト", "背景です", "ｶﾅ"].map((text) => ["shift_jis", text]),
    ["euc-jp", "色"],
    ["gbk", "边"],
    ["euc-kr", "색"],
    ["big5", "中文"],
    ["windows-1251", "да"],
    ["windows-1250", "kolor tła"],
    ["windows-1250", "część"],
    ["windows-1250", "šířka"],
    ["macroman", "café"],
    ["cp850", "café"],
  ])("is refused: %s, %s", (encoding, text) => {
    expect(() => decodeText(iconv.encode(`summary: ${text}\n`, encoding))).toThrow(/code page/);
  });

  test.each([
    "cafés",
    "It’s 2–3 px—or so…",
    "“glow” and ‘halo’",
    "l’été, c’est l’œuvre",
    "« Déjà » à 5 €, çà et là",
    "„Größe“ ÜBER Maße",
    "¿Qué? ¡Sí! 1º, 2ª",
    "ação, PORTUGUÊS",
    "Škoda™ © 2020 • 90° ±1 m² ½ µm 3×4",
    "þú á",
    "•Item, —Anonymous, ‘tis a dash —it",
    "Acme™s café™",
    "«\u00a0été\u00a0»",
    "§§ 3 and 4, ±½",
    "Try ÆØÅ, äöü and McÉwan",
  ])("is read if it is Western: %s", (text) => {
    expect(decodeText(iconv.encode(text, "windows-1252"))).toBe(text);
  });

  test("is refused in a page and in a record, by line", async () => {
    const saved = (text) => iconv.encode(text, "shift_jis");
    const found = await check({
      "content/a.md": saved("Text\n\n余白"),
      "content/b.md": "\x1b$BM>Gr\x1b(B",
      "data/properties/glow.yaml": saved("syntax: none\nsummary: 日本"),
    });
    expect(found.map(({ line, message }) => `${line} ${message}`)).toEqual([
      expect.stringMatching(/^2 .*Shift-JIS/),
      expect.stringMatching(/^3 .*Shift-JIS/),
      expect.stringMatching(/^1 .*ISO-2022-JP/),
    ]);
  });
});

describe("characters that look like others", () => {
  test("odd spaces in a grammar or a call are read as plain ones", async () => {
    const { blocks, rules } = await compile('{{\u00a0CSSSyntax("glow")}}', {
      "data/properties/glow.yaml": "syntax: <length\u00a0[0,∞]>\u2009|\u3000au\u200bto",
    });
    expect(blocks("FormalSyntax")[0].tools.root.syntax).toBe("<length [0,∞]> | auto");
    expect(rules).toEqual([]);
  });

  test.each([
    [{ "data/properties/glow.yaml": "syntax: <‘top’>" }, "a curly quote (U+2018)"],
    [{ "data/properties/glow.yaml": "syntax: no–wrap" }, "a dash (U+2013)"],
    [{ "data/properties/glow.yaml": "syntax: a ｜ b" }, "a full-width sign"],
    [{ "data/types.yaml": "ring:\n\u00a0\u00a0syntax: a" }, "a no-break space"],
    [{ "data/properties/glow.yaml": "syntax: a b\nexamples: [a\u00a0b]" }, "a no-break space"],
    [page("A", fence("css", "p { margin: 1px\u00a02px }")), "a no-break space"],
  ])("others are named", async (files, name) => {
    expect(await check(files)).toMatchObject([{ message: expect.stringContaining(name) }]);
  });
});

test("a file with an error is not also reported as missing", async () => {
  const broken = {
    "content/moved.md": "---\nslug: Guide/Broken\nstatus: odd\n---",
    "data/properties/--ink.yaml": "default: red\n  syntax: {",
    "data/properties/glow.yaml": "syntax: a\n  initial: {",
    "data/at-rules/press.yaml": "descriptors: {",
    "data/stages/desk.yaml": "html: a\n  css: {",
    "data/support.yaml": "css: {",
    "data/types.yaml": "ring:\n  syntax: a\n    for: {",
  };
  const root = makeSite({
    ...broken,
    "data/properties/halo.yaml": "syntax: <ring> | a\nexamples: [a]\ndemo: desk",
    "data/properties/--text.yaml": "syntax: <color>\ndefault: var(--ink)",
    ...page(
      "Guide",
      `{{CSSInfo("glow")}} {{CSSSyntax("@press/ink")}} {{cssxref("<ring>")}} {{Compat("css.properties.glow")}} [a](/en-US/docs/Guide/Broken) {{CSSInfo("other")}}\n\n${fence("css", "p { glow: a }")}`,
    ),
  });
  const found = await check(root);
  const errors = found.filter(({ severity }) => severity === "error");
  expect([...new Set(errors.map(({ file }) => file))].sort()).toEqual(Object.keys(broken).sort());
  expect(found.filter((each) => !errors.includes(each))).toMatchObject([
    { message: expect.stringContaining("`other` has no record") },
  ]);
  expect((await propdef(root, "check", "content/guide")).stdout).toContain("glow.yaml:");
});

describe("YAML is read as typed", () => {
  test.each([
    ["initial:\n  #000", { initial: "#000" }],
    ['"initial": #000', { initial: "#000" }],
    ["initial: #000 # black", { initial: "#000" }],
    ["initial:\n\t\n# why\n  red\nmedia: |\n  all\n\t# so\n\t", { initial: "red", media: "all" }],
    ["media: &a 1.0\nmdn: *a", { media: "1.0", mdn: "1.0" }],
    ["computed: a #", { computed: "a #" }],
    [
      "computed: |\n  as\n\n  initial: #000 is\ninitial: #fff",
      { computed: "as\n\ninitial: #000 is", initial: "#fff" },
    ],
  ])("%j", (yaml, record) => {
    const root = makeSite({ "data/properties/glow.yaml": `syntax: <color>\n${yaml}` });
    expect(readDatabase(join(root, "data")).database.property("glow")).toMatchObject(record);
  });

  test("two groups without brackets are an error", async () => {
    expect(
      await check({ "data/properties/glow.yaml": "syntax: none\ngroups: A, B" }),
    ).toMatchObject([{ line: 2, message: expect.stringContaining("as a list") }]);
  });

  test.each([
    "<!-- a -->\n---\ntitle: A\n---",
    "\ntitle: A\n---",
    "\n+++\ntitle = 'A'\n+++",
    "\n----\nslug: A\n----",
  ])("front matter that is out of place gets a warning: %j", async (text) => {
    expect(
      await check({ "content/a.md": text, "content/b.md": "```yaml\ntitle: A\n```" }),
    ).toMatchObject([{ rule: "front-matter", file: "content/a.md" }]);
  });
});

test("a call and raw HTML keep their meaning and their place in a block quote", async () => {
  const body =
    '> {{cssxref("top",\n> "x")}}\n>\n> <div>\n> <p>a</p><img src="nope.png" alt="">\n> </div>';
  expect(await check(page("A", body))).toMatchObject([
    { rule: "missing-image", line: 8, column: 21 },
  ]);
});

describe("nothing is let in", () => {
  test("a redirect list that links out of its folder is neither used nor shown", async () => {
    const [root, outside] = [makeSite(page("A")), makeSite({ "list.txt": "/secret\t/A\nsecret" })];
    symlinkSync(join(outside, "list.txt"), join(root, "content/_redirects.txt"));
    const { stdout } = await propdef(root, "check");
    expect(stdout).toContain("[outside-folder]");
    expect(stdout + Object.keys(snapshot((await build(root)).out)).join()).not.toContain("secret");
  });
  test.each([
    "<script>alert(1)</script>",
    '<img name="alert" src="https://a.example/a.png" alt="">',
    '<img src="https://a.example/a.png" alt="" onerror="alert(1)">',
    "[x](javascript:alert(1))",
    '<a href=" jAva&#x09;script:alert(1)">x</a>',
    '<iframe srcdoc="<script>alert(1)</script>"></iframe>',
    '<svg><a xlink:href="javascript:alert(1)"><set attributeName="href" to="alert(1)"/></a></svg>',
    '<form><button formaction="javascript:alert(1)">x</button></form>',
    '{{Glossary("a", "<b onclick=alert(1)>x</b>")}}',
    '[x]({{Glossary("a", "javascript:alert(1)")}})',
    `<svg><a xlink:href='{{Glossary("a", "javascript:alert(1)")}}'>x</a></svg>`,
    '<math><mtext><mglyph><title><a title="</title><img src onerror=alert(1)>">',
  ])("%s is dropped with a warning", async (body) => {
    const { html, rules } = await compile(body);
    expect(html).not.toContain("alert");
    expect(rules).toContain("unsafe-html");
  });

  test("a macro cannot put markup in a `<title>`, where an attribute could end it", async () => {
    const { html } = await compile(
      `<title>{{Glossary("a", "<b title='</title><img onerror=a>'>x</b>")}}</title>`,
    );
    expect(html).toBe("<title>x</title>");
  });

  test("text stays text in titles, attributes, JSON, the sitemap and redirects", async () => {
    const nasty = `</title></script><x-ray a="&'>`;
    const { out } = await build(
      makeSite({
        ...config(JSON.stringify({ title: nasty })),
        "content/a.md": `---\ntitle: ${nasty}\nslug: A&<b> "c"\n---\n${fence("html", "a")}{{EmbedLiveSample(\`${nasty}\`)}}\n\n{{cssinfo("glow")}}{{csssyntax("glow")}}`,
        "data/properties/glow.yaml": `syntax: a '<x-ray>'\ninitial: ${nasty}\ncomputed: ${nasty}\nmedia: ${nasty}\ngroups: ${nasty}`,
        "content/_redirects.txt": `/old page\thttps://a.example/${nasty}`,
      }),
      { site: "https://docs.example" },
    );
    const files = Object.entries(snapshot(out)).filter(([path]) => /\.(html|xml)$/.test(path));
    for (const [path, text] of files)
      expect(text.replace(/="[^"]*"|\\u003c.*?\)/g, ""), path).not.toContain("<x-ray");
    expect(read(out, "sitemap.xml")).toContain("/a&amp;_lt_b_gt_%20_quote_c_quote_/");
    expect(read(out, "_redirects")).toMatch(/^(\S+ \S+ 301!?\n){2}$/);
  });

  test("slugs, links and attachments cannot leave their folders", async () => {
    expect(await check({ "content/a.md": "---\nslug: ../../x\n---" })).toMatchObject([
      { severity: "error", rule: "slug", line: 2 },
    ]);
    const root = makeSite({
      ...page(
        "A",
        `![a](../../secret.svg) ![b](link.svg)\n${fence("css", "p { mask: url(../../secret.svg) }")}{{EmbedLiveSample}}`,
      ),
      "secret.svg": "TOP-SECRET",
      "content/a/active.svg": SVG.replace("<circle", '<circle onload="alert(1)"'),
    });
    symlinkSync(join(root, "secret.svg"), join(root, "content/a/link.svg"));
    symlinkSync(root, join(root, "content/loop"));
    const { out, diagnostics } = await build(root);
    expect(diagnostics.map(({ rule }) => rule).sort()).toEqual([
      "attachment",
      "missing-image",
      "missing-image",
      "outside-folder",
      "outside-folder",
      "sample-file",
    ]);
    expect(Object.values(snapshot(out)).join("")).not.toMatch(
      /TOP-SECRET|VE9QLVNFQ1JFV|onload="alert/,
    );
  });
});

describe("limits", () => {
  const laughs = Array.from(
    { length: 9 },
    (_, n) => `a${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`)}]`,
  ).join("\n");

  test.each([
    ["file size", { "content/a.md": "x".repeat(5_000_000) }],
    ["quotes", { "content/a.md": `${">".repeat(20_000)} x` }],
    ["HTML", { "content/a.md": "<div>".repeat(20_000) }],
    ["YAML aliases", { "content/a.md": `---\na0: &a0 x\n${laughs}\n---` }],
    ["YAML depth", { "content/a.md": `---\na: ${"[".repeat(5000)}\n---` }],
    [
      "grammar depth",
      { "data/properties/glow.yaml": `syntax: ${"[ ".repeat(500)}a${" ]".repeat(500)}` },
    ],
  ])("%s gets a refusal", async (_, files) => {
    expect(await check(files)).toMatchObject([
      { severity: "error", message: expect.stringMatching(/limit|Aliases|depth/i) },
    ]);
  });

  test("a grammar stops expanding at its limit", async () => {
    const types = Array.from({ length: 700 }, (_, n) => `t${n}: { syntax: <t${n + 1}> }`).join(
      "\n",
    );
    expect((await compile('{{csssyntax("<t0>")}}', { "data/types.yaml": types })).rules).toEqual([
      "limit",
    ]);
  });

  test("thousands of unclosed calls are each a warning, and stay as typed", async () => {
    const { html, rules } = await compile('{{a("x '.repeat(5000));
    expect([rules.length, html.split("{{a(").length - 1]).toEqual([5000, 5000]);
  });
});
