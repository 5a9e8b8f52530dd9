import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { svgProblem } from "../src/safety/svg-file.ts";
import {
  build,
  check,
  compile,
  fence,
  makeSite,
  page,
  propdef,
  read,
  snapshot,
} from "./support/sites.js";

describe("an SVG file", () => {
  const NS = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"';
  const XHTML = 'xmlns="http://www.w3.org/1999/xhtml"';
  const svg = (inner, prolog = "") => `${prolog}<svg ${NS}>${inner}</svg>`;
  const declaring = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>`;

  test.each([
    svg("<scr\x1b(Bipt>alert(1)</scr\x1b(Bipt>", declaring("ISO-2022-JP")),
    svg("+ADw-script+AD4-alert(1)+ADw-/script+AD4-", declaring("UTF-7")),
    iconv.encode(svg("<script>alert(1)</script>"), "utf-16le", { addBOM: true }),
    iconv.encode(svg("<script>alert(1)</script>", declaring("UTF-16")), "utf-16be"),
    // In Shift_JIS the first bracket is half of a character, so the section ends later than it seems to.
    Buffer.from(
      svg(
        "<![CDATA[\x83]]><!--]]><script>alert(1)</script><!-- -->",
        declaring("Shift_JIS"),
      ).replace("<!-- -->", "<![CDATA[--><![CDATA[]]>"),
      "latin1",
    ),
    svg('<s:script xmlns:s="http://www.w3.org/2000/svg">alert(1)</s:script>'),
    svg('<x xmlns="urn:x"><script xmlns="http://www.w3.org/2000/&#115;vg">alert(1)</script></x>'),
    svg(
      '<x xmlns="urn:x"><script xmlns="&a;"/></x>',
      '<!DOCTYPE svg [<!ENTITY a "http://www.w3.org/2000/svg"><!ENTITY a "urn:x">]>',
    ),
    svg("&a;", '<!DOCTYPE svg [<!ENTITY a "&#60;script>alert(1)&#60;/script>">]>'),
    svg("", '<!DOCTYPE svg [<!ATTLIST svg onload CDATA "alert(1)">]>'),
    svg("", '<?xml-stylesheet type="text/xsl" href="#a"?>'),
    svg('<g\nonload="alert(1)"/>'),
    svg('<a xlink:href=" java&#9;script:alert(1)"/>'),
    svg(
      '<a href="javascript&colon;alert(1)"/>',
      '<!DOCTYPE svg PUBLIC "-//W3C//DTD XHTML 1.1//EN" "x">',
    ),
    svg('<a><set attributeName="xlink:href" to="javascript:alert(1)"/></a>'),
    svg('<use href="data:image/svg+xml,x"/>'),
    svg(`<foreignObject><iframe ${XHTML} srcdoc="x"/></foreignObject>`),
    svg(`<foreignObject><meta ${XHTML} http-equiv="refresh" content="0;url=a"/></foreignObject>`),
    svg(`<foreignObject><img ${XHTML} src="x" onerror="alert(1)"/></foreignObject>`),
    svg("<handler>alert(1)</handler>"),
    svg("<script>alert(1)</script><unclosed>"),
    svg("<metadata><script>alert(1)</script></metadata>"),
    svg('<a:script xmlns:a="">alert(1)</a:script>'),
    svg('<a xml:base="javascript:alert(1)//" href=""/>'),
    svg(
      '<x xmlns="urn:x"><iframe xmlns="&a;"/></x>',
      '<!DOCTYPE svg [<!-- <!ENTITY a "urn:x"> --><!ENTITY a "http://www.w3.org/1999/xhtml">]>',
    ),
    svg(
      `<a href="${"&a;".repeat(1000)}"/>`.repeat(10),
      `<!DOCTYPE svg [<!ENTITY a "${"x".repeat(999)}">]>`,
    ),
    svg("<g/>".repeat(1_000_001)),
    svg("<g>".repeat(50_000)),
  ])("is refused: %#", (bytes) => expect(svgProblem(Buffer.from(bytes))).toBeDefined());

  test.each([
    svg(
      '<style>a{fill:red}</style><filter><feGaussianBlur/></filter><animate attributeName="opacity"/>',
    ),
    svg(
      '<text>No script: onload="javascript:" is only text</text><a href="../a?b=c:d"/><use href="#a"/>',
    ),
    svg('<image xlink:href="data:image/png;base64,AAAA"/><a href="https://a.example/"/>'),
    svg(
      "<?plantuml 1?><metadata><author>A</author></metadata><foreignObject><div/></foreignObject>",
    ),
    svg('<g xml:base="./" only_selected="no"><a href="vscode://a"/><a href="data:page/id,1"/></g>'),
    svg("", "<!DOCTYPE svg [<!-- A note -->]>"),
    svg('<i:namedview xmlns:i="urn:editor" i:only-selected="true" i:format="a"/>'),
    svg(`<foreignObject><div ${XHTML}><b>A label</b></div></foreignObject>`),
    '<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "a.dtd" [\n<!ENTITY ns "http://www.w3.org/2000/svg">\n]><svg xmlns="&ns;"/>',
    `\uFEFF${svg("<text>é</text>", declaring("utf-8"))}`,
    iconv.encode(svg("<text>é</text>", declaring("iso-8859-1")), "latin1"),
    iconv.encode(svg("<text>日本</text>", declaring("Shift_JIS")), "shift_jis"),
    iconv.encode(svg("<text>é</text>", declaring("UTF-16")), "utf-16le", { addBOM: true }),
  ])("is let in: %#", (bytes) => expect(svgProblem(Buffer.from(bytes))).toBe(undefined));

  test("that is refused is not published, and the warning has its line and cause", async () => {
    const { out, diagnostics } = await build(
      makeSite({ ...page("A"), "content/a/x.svg": svg("\n\n <script/>") }),
    );
    expect(diagnostics).toMatchObject([
      {
        file: "content/a/x.svg",
        line: 3,
        column: 2,
        message: expect.stringContaining("`<script>`"),
      },
    ]);
    expect(snapshot(out)).not.toHaveProperty(["a/x.svg"]);
  });
});

test("a file beside a page cannot take the place of the site's own scripts or data", async () => {
  const files = ["_propdef/frame.js", "_propdef/search/names.json", "_worker.js", "x/client.mjs"];
  const { out, diagnostics } = await build(
    makeSite({
      "content/x/index.md": "---\nslug: node_modules/vite\n---",
      ...Object.fromEntries(files.map((path) => [`content/${path}`, "theirs"])),
    }),
  );
  expect(diagnostics.map(({ rule }) => rule)).toEqual(files.map(() => "attachment"));
  expect(Object.values(snapshot(out))).not.toContain("theirs");
});

describe("a style attribute", () => {
  const styled = async (style) => {
    const { html, rules } = await compile(`<div style="${style}">x</div>`);
    return [/style="([^"]*)"/.exec(html)?.[1], rules];
  };

  test.each([
    "cursor: zoom-in",
    "clip-path: url(#edge); mask: none",
    "background: rgb(0 0 0 / 50%);text-align:center;",
    "display: grid; gap: calc(1rem + 2px); margin: 0 auto; --tone: #fff; COLOR: var(--tone) !important",
    "fill: url(#shade); -webkit-text-stroke: 1px; background-image: linear-gradient(red, blue)",
  ])("keeps `%s`", async (style) => expect(await styled(style)).toEqual([style, []]));

  test.each([
    "position: fixed",
    "POSITION/**/:sticky",
    "p\\6f sition: fixed",
    "z-index: 9",
    "translate: 0 -100vh",
    "scale: 99",
    "all: inherit",
    "margin-top: -100vh",
    "margin: calc(0px - 100vh)",
    "background: url(https://a.example/a)",
    "background: URL( 'a' )",
    "background: \\75rl(a)",
    "background: image-set('a' 1x)",
    "cursor: url(a), auto",
    "--x: url(a)",
    "fill: url('a#b')",
  ])("drops `%s`, with a warning", async (style) =>
    expect(await styled(`color: red; ${style}; width: 1px`)).toEqual([
      "color: red; width: 1px",
      ["unsafe-html"],
    ]),
  );

  test.each([
    '<div style=\'{{Glossary("a", "position:fixed")}}\'>x</div>',
    '<div style=\'color: {{Glossary("a", "red;position:fixed")}}\'>x</div>',
    '{{Glossary("a", "<b style=position:fixed>x</b>")}}',
    '<svg style="position:fixed"></svg>',
  ])("is judged in %s too", async (body) => {
    const { html, rules } = await compile(body);
    expect([html.includes("position"), rules]).toEqual([false, ["unsafe-html"]]);
  });
});

test("a drawing's attributes refer only to its own parts", async () => {
  const { html, rules } = await compile(
    `<svg cursor="url(a),auto"><g fill="url('#b') red" mask="url(a#b)"/></svg>`,
  );
  expect([html.replace(/ data-paper="\w+"/, ""), rules.length]).toEqual([
    `<p><svg><g fill="url(&#x27;#b&#x27;) red"></g></svg></p>`,
    2,
  ]);
});

test("a sample's frame gets no feature that reads anything of the reader's", async () => {
  const allowed = async (allow) => {
    const { blocks, rules } = await compile(
      `${fence("html", "a")}{{EmbedLiveSample("", 1, 1, "", "", "", "${allow}")}}`,
    );
    return [blocks("LiveSample")[0].allow, rules.length];
  };
  expect(await allowed("fullscreen; clipboard-write *")).toEqual([
    "fullscreen; clipboard-write *",
    0,
  ]);
  expect(await allowed("camera *; fullscreen;geolocation")).toEqual(["fullscreen", 2]);
  expect(await allowed("autoplay *, microphone *")).toEqual([undefined, 1]);
});

describe("very many of anything", () => {
  const MANY = 200_000;

  test("unclosed calls give a hundred warnings and a count, in check and in build", async () => {
    const root = makeSite(page("A", "{{a(".repeat(MANY)));
    for (const { diagnostics } of [
      { diagnostics: await check(root) },
      await build(root),
      await build(root),
    ])
      expect([diagnostics.length, diagnostics.at(-1).message]).toEqual([
        101,
        expect.stringContaining("199,900 more"),
      ]);
  });

  test.each([
    ["parts of a paragraph", page("A", `- ${"*a* ".repeat(MANY)}`)],
    ["footnote marks", page("A", `${`${"[^a]".repeat(1000)}\n\n`.repeat(100)}[^a]: b`)],
  ])("%s are refused by a limit that names them", async (_, files) => {
    expect(await check(files)).toMatchObject([
      { rule: "limit", message: expect.stringContaining("20000") },
    ]);
  });

  test.each([
    ["bad redirects", { ...page("A"), "content/_redirects.txt": "x\n".repeat(MANY) }],
    ["bad values", page("A", "", `status:\n${"- x\n".repeat(MANY)}`)],
  ])("%s give a hundred reports and a count", async (_, files) => {
    expect(await check(files)).toHaveLength(101);
  });

  test("`check --fix` also mends what it does not list", async () => {
    const root = makeSite(page("A", "[x](/en-US/docs/a)\n".repeat(300)));
    expect((await propdef(root, "check")).stdout).toContain("101 warnings. `--fix` mends 300");
    await propdef(root, "check", "--fix");
    expect(read(root, "content/a/index.md")).not.toContain("docs/a)");
  });
});
