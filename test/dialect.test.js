import { describe, expect, test } from "vitest";
import { compile, fence, page, REF } from "./support/sites.js";

describe("Markdown", () => {
  test("a list whose items all end in `: ` items is a definition list", async () => {
    const { html } = await compile(
      "- `soft`\n  - : Blurs.\n\n    More.\n  - : Again.\n- [x](#soft)\n  - : Links.",
    );
    expect(html).toContain(
      '<dt id="soft"><a class="anchor" href="#soft"><code>soft</code></a></dt><dd><p>Blurs.</p><p>More.</p></dd><dd><p>Again.</p></dd>',
    );
    expect(html).toContain('<dt id="x"><a href="#soft">x</a></dt>');
    expect((await compile("- a\n  - : b\n- c")).html).not.toContain("<dl>");
  });

  test.each([
    ["> [!NOTE]\n> Mind it.", "note", "<strong>Note:</strong> Mind it."],
    ["> **Warning:** Mind it.", "warning", "<strong>Warning:</strong>  Mind it."],
    ["> [!CALLOUT]\n> Mind it.", "callout", "Mind it."],
  ])("%j is a card", async (source, kind, content) => {
    expect((await compile(source)).html).toBe(
      `<div class="card ${kind}" role="note"><p>${content}</p></div>`,
    );
  });

  test("fences are highlighted, flagged or hidden", async () => {
    const { html } = await compile(
      fence("css-nolint odd example-bad", "top: 1px;") +
        fence("css hidden", "secret: 0;") +
        fence("plain", "a < b"),
    );
    expect(html).toContain(
      '<pre class="code example-bad" data-language="css"><code><span class="p">top</span>',
    );
    expect(html).toContain("<code>a &lt; b</code>");
    expect(html).not.toContain("secret");
  });

  test("raw HTML and MathML are kept, and macros expand in them", async () => {
    const { html, rules } = await compile(
      '<table><tr><td>{{HTMLElement("a")}} *as typed*</td></tr></table>\n\n<math><mi>x</mi></math>',
    );
    expect(html).toMatch(
      /<td><a href="[^"]+\/Elements\/a"><code>&#x3C;a><\/code><\/a> \*as typed\*<\/td>/,
    );
    expect(html).toContain("<math><mi>x</mi></math>");
    expect(rules).toEqual([]);
  });

  test("ids are unique, headings choose first, and badges are no part of them", async () => {
    const { html } = await compile(
      "- snap {{experimental_inline}}\n  - : A.\n\n## snap\n\n## What's `a/b`?\n\n## step_2\n\n## step_2\n\n## ?",
    );
    expect([...html.matchAll(/<(?:dt|h2) id="(.*?)"/g)].map(([, id]) => id)).toEqual([
      "snap_2",
      "snap",
      "whats_ab",
      "step_2",
      "step_3",
      "sect",
    ]);
  });

  test("a term that starts with an element takes its id from that; in the old dialect, from any first node", async () => {
    const terms = "- `a` or b\n  - : A.\n- text: `c`\n  - : C.\n- `+`\n  - : Plus.";
    expect((await compile(terms)).ids).toEqual(["a", "text_c", "sect"]);
    expect((await compile(`{{CSSRef}}\n\n${terms}`)).ids).toEqual(["a", "text", "sect1"]);
  });
});

describe("macro calls", () => {
  test("mean nothing to Markdown, and expand in code", async () => {
    const { html } = await compile(
      '| a |\n|---|\n| {{Glossary("x", "a|*b*")}} |\n\n`{{SVGAttr("d")}}` `\\{{Compat}}` \\{{Compat}}',
    );
    expect(html).toContain(">a|*b*</a>");
    expect(html).toMatch(/<code><a href="[^"]+\/Attribute\/d">/);
    expect(html).toContain("<code>{{Compat}}</code> {{Compat}}");
  });

  test("braces that belong to a sample's code stay as they are", async () => {
    const { samples, rules } = await compile(
      `${fence("html", "<p>{{ name }} {{a b</p>")}{{EmbedLiveSample}}`,
    );
    expect(samples[0].html).toContain("<p>{{ name }} {{a b</p>");
    expect(rules).toEqual([]);
  });

  test("a template's names stay as they are, even those of macros; real calls in code run", async () => {
    const template =
      "{{ rfc }} {{glossary}} {{ optional_inline }} {{optional_inline}} {{ compat }}";
    const { html, samples, rules } = await compile(
      `${fence("html", template)}{{EmbedLiveSample}}\n\n\`{{ rfc }} {{ optional_inline }}\` {{CSSSummary("glow")}}\n\n${fence("plain", '{{ cssxref("top") }} {{optional_inline}}')}`,
      { "data/properties/glow.yaml": "summary: Fills `{{ rfc }}` in." },
    );
    expect(samples[0].html).toContain(template);
    expect(html).toContain(
      "<code>{{ rfc }} {{ optional_inline }}</code> Fills <code>{{ rfc }}</code>",
    );
    expect(html).toMatch(/<pre.*<a href="[^"]*top">.*Optional/s);
    expect(rules).toEqual([]);
  });

  test("in prose, they stay as they are too, with a warning", async () => {
    const { html, rules } = await compile('{{ message }}\n\n<b title="{{ tip }}">{{ rfc }}</b>');
    expect(html).toMatch(/<p>{{ message }}<\/p>\s*<p><b title="{{ tip }}">{{ rfc }}<\/b>/);
    expect(rules).toEqual(["unknown-macro", "unknown-macro", "macro-arguments"]);
  });

  test.each([
    '[the {{cssxref("width")}} guide](/guide/)',
    '<a href="/guide/">the <em>{{Glossary("width")}}</em> guide</a>',
    '[the {{CSSSummary("inner")}} guide][ref]\n\n[ref]: /guide/',
    '{{CSSSummary("outer")}}',
    `{{Glossary("guide", "the <a href='/'>width</a> guide")}}`,
  ])("%s is one link", async (body) => {
    const { html } = await compile(body, {
      "data/properties/inner.yaml": "summary: '[width](/)'",
      "data/properties/outer.yaml": `summary: '[the {{cssxref("width")}} guide](/guide/)'`,
    });
    expect(html.match(/<a [^>]*>/g)).toEqual([expect.stringContaining("/guide")]);
    expect(html.replace(/<.*?>/g, "").trim()).toBe("the width guide");
  });

  test.each([
    ['{{cssxref("top"}}', "malformed-macro", "missing `)`"],
    ['{{cssxref("top"))}}', "malformed-macro", "extra `)`"],
    ['{{cssxerf("top")}}', "unknown-macro", "Did you mean `cssxref`?"],
    ['{{cssxref("top", "top", "", 1)}}', "macro-arguments", "too many"],
  ])("%s warns, and the reader still sees the name", async (call, rule, advice) => {
    const { html, diagnostics } = await compile(`See ${call}.`);
    expect(diagnostics).toMatchObject([
      { rule, line: 4, column: 5, severity: "warning", message: expect.stringContaining(advice) },
    ]);
    expect(html.replace(/<.*?>/g, "")).toBe("See top.");
  });

  test("positions are exact after multi-line calls, non-ASCII text and CRLF", async () => {
    const text = '---\r\ntitle: É\r\n---\r\n{{Glossary(\r\n"a")}} né😀 {{nope}}\r\n';
    const { diagnostics } = await compile("", { "content/guide/index.md": text });
    expect(diagnostics).toMatchObject([{ rule: "unknown-macro", line: 5, column: 13 }]);
  });

  test("a block splits its paragraph", async () => {
    const { parts } = await compile('Before {{cssbox("top")}} after');
    expect(parts).toMatchObject([
      "<p>Before </p>",
      { component: "FormalDefinition", props: { name: "top" } },
      "<p> after</p>",
    ]);
  });

  test.each([
    [
      '{{domxref("Element.prototype.animate()")}}',
      "Web/API/Element/animate",
      "<code>Element.prototype.animate()</code>",
    ],
    ['{{domxref("Window", "", "top", 1)}}', "Web/API/Window#top", "Window.top"],
    [
      '{{jsxref("Array.from()")}}',
      "Web/JavaScript/Reference/Global_Objects/Array/from",
      "<code>Array.from()</code>",
    ],
    ['{{HTMLElement("a", "a <em>link</em>")}}', "Web/HTML/Reference/Elements/a", "a <em>link</em>"],
    ['{{SVGElement("g")}}', "Web/SVG/Reference/Element/g", "<code>&#x3C;g></code>"],
    ['{{MathMLElement("mi")}}', "Web/MathML/Reference/Element/mi", "<code>&#x3C;mi></code>"],
    ['{{HTTPHeader("Accept")}}', "Web/HTTP/Reference/Headers/Accept", "<code>Accept</code>"],
    ["{{ glossary(“ink overflow”) }}", "Glossary/ink_overflow", "ink overflow"],
    ["{{xref_cssinherited}}", "Web/CSS/Guides/Cascade/Inheritance", "Inherited"],
    ['{{RFC(2397, "Data", 3)}}', "html/rfc2397#section-3", "RFC 2397, section 3: Data"],
  ])("%s links", async (call, target, label) => {
    expect((await compile(call)).html).toContain(`/${target}">${label}</a>`);
  });
});

describe("banners", () => {
  const statuses = async (...args) =>
    (await compile(...args)).blocks("Banner").map(({ status }) => status);

  test("a status shows once, with or without its macro", async () => {
    const frontMatter = "status: experimental";
    expect(await statuses("{{SeeCompatTable}}", {}, { frontMatter })).toEqual(["experimental"]);
    expect(await statuses("Text.", {}, { frontMatter })).toEqual(["experimental"]);
    expect(await statuses("{{Not_standard}}")).toEqual(["non-standard"]);
  });

  test("a record's status shows on its page", async () => {
    const files = { "data/properties/glow.yaml": "syntax: none\nstatus: [non-standard]" };
    expect(
      await statuses("{{Non-standard_Header}}", files, { slug: `${REF}/Properties/glow` }),
    ).toEqual(["non-standard"]);
  });

  test("the deprecated card yields to a deprecated Baseline banner", async () => {
    const { blocks } = await compile(
      "{{Deprecated_Header}}",
      {},
      { frontMatter: "browser-compat: css.properties.clip" },
    );
    expect(blocks("Baseline")).toMatchObject([
      { level: "discouraged", alternatives: ["clip-path"] },
    ]);
    expect(blocks("Banner")).toEqual([]);
  });
});

describe("choosing a sample's fences", () => {
  const marks = async (body) =>
    (await compile(body)).samples.map(({ html }) => html.match(/mark-\w/g).join(" "));
  const css = (letter, flags = "") => fence(`css ${flags}`, `.mark-${letter} {}`);

  test("by name, anywhere and in any case", async () => {
    expect(
      await marks(
        `## A\n${css("a", "live-sample___One")}${css("x")}{{EmbedLiveSample("one")}}\n## B\n${css("b", "hidden live-sample___one")}`,
      ),
    ).toEqual(["mark-a mark-b"]);
  });

  test("by heading, with all below it", async () => {
    expect(
      await marks(
        `### My demo\n${css("a")}#### Result\n{{EmbedLiveSample("My demo")}}\n${css("b")}### Next\n${css("x")}`,
      ),
    ).toEqual(["mark-a mark-b"]);
  });

  test("by position, climbing from a section without code", async () => {
    expect(
      await marks(`## A\n${css("a")}### Empty\n{{EmbedLiveSample("nothing")}}\n## B\n${css("x")}`),
    ).toEqual(["mark-a"]);
  });

  test("a second use of a heading takes the second such heading", async () => {
    expect(
      await marks(
        `### Demo\n${css("a")}### Demo\n${css("b")}## Out\n{{EmbedLiveSample("Demo")}}\n{{EmbedLiveSample("Demo")}}`,
      ),
    ).toEqual(["mark-a", "mark-b"]);
  });

  test("heights have a floor, and the sandbox never has same-origin", async () => {
    const { blocks, rules } = await compile(
      `${css("a")}{{EmbedLiveSample("",,20)}}{{EmbedLiveSample("",,"9em",,,,,"allow-same-origin allow-popups")}}`,
    );
    expect(blocks("LiveSample").map(({ height }) => height)).toEqual(["60px", "9em"]);
    expect(blocks("LiveSample")[1].sandbox).toMatch(/^(?!.*same-origin).*allow-popups/);
    expect(rules).toEqual(["macro-arguments"]);
  });

  test("outside and retired demos", async () => {
    const { blocks, html } = await compile(
      '{{EmbedGHLiveSample("a/b.html", "100%", 500)}}\n\n{{EmbedInteractiveExample("pages/css/top.html")}}',
    );
    expect(blocks("OutsideSample")).toMatchObject([
      { url: "https://mdn.github.io/a/b.html", height: "500px" },
    ]);
    expect(html).toContain('<h2 id="try_it">');
    expect(blocks("RetiredDemo")).toEqual([
      { url: "https://developer.mozilla.org/en-US/docs/Guide#try_it" },
    ]);
  });
});

test("SubpagesWithSummaries lists direct children with their first paragraph", async () => {
  const files = {
    ...page("Guide/B", "> [!NOTE]\n> No.\n\nAbout *b*.", "title: Bee"),
    ...page("Guide/A", "About a."),
    ...page("Guide/A/Deep"),
  };
  const [{ pages }] = (await compile("{{SubpagesWithSummaries}}", files)).blocks("Subpages");
  expect(pages.map(({ title, summaryHtml }) => [title, summaryHtml])).toEqual([
    ["A", "About a."],
    ["Bee", "About <em>b</em>."],
  ]);
});

test.each([
  ['<a href="/guide/">https://a.example</a>', '<a href="/guide/">https://a.example</a>'],
  ['<a href="/guide/">*[b](#c)*</a>', '<a href="/guide/"><em>b</em></a>'],
  ['<a href="/guide/">a</a> [b](/guide/)', '<a href="/guide/">a</a> <a href="/guide/">b</a>'],
])("the text of an HTML link holds no other link: %s", async (body, html) => {
  expect((await compile(body)).html.trim()).toBe(`<p>${html}</p>`);
});
