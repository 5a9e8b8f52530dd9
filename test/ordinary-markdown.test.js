import { describe, expect, test } from "vitest";
import { compile, config, fence } from "./support/sites.js";

const withoutTags = (html) => html.replace(/<[^>]+>/g, "");
const places = ({ diagnostics }) => diagnostics.map(({ line, rule }) => `${line - 3} ${rule}`);

describe("cards", () => {
  test.each([
    ["> [!TIP]\n> Text.", "tip", "Tip:"],
    ["> [!IMPORTANT]\n> Text.", "important", "Important:"],
    ["> [!caution]\n> Text.", "caution", "Caution:"],
    [":::note\nText.\n:::", "note", "Note:"],
    ["::: danger\n\nText.\n\n:::", "danger", "Danger:"],
    [":::INFO  \nText.\n::: ", "info", "Info:"],
  ])("%j", async (markdown, kind, label) => {
    const { html, rules } = await compile(markdown);
    expect([html, rules]).toEqual([
      `<div class="card ${kind}" role="note"><p><strong>${label}</strong> Text.</p></div>`,
      [],
    ]);
  });

  test.each([
    ":::tip Use `gap` [now][a]",
    "::: tip Use `gap` [now][a]",
    ":::tip[Use `gap` [now][a]]",
  ])("%s has a title with markup", async (line) =>
    expect((await compile(`${line}\nText.\n:::\n\n[a]: https://a.example`)).html).toContain(
      '<p><strong>Use <code>gap</code> <a href="https://a.example">now</a></strong></p><p>Text.</p></div>',
    ),
  );

  test.each([
    ["a list", "- a\n- b", "</ul>"],
    ["a table", "| a |\n| - |\n| b |", "</table></div>"],
    ["a quote", "> a", "</blockquote>"],
    ["raw HTML", '<img alt="" src="https://a.example/a.png">', 'a.png">'],
    ["a fence with colons", fence("", ":::").trim(), ":::</code></pre>"],
  ])("a container closes right after %s", async (_, content, end) => {
    for (const parser of ["satteri", "remark-parse"]) {
      const markdown = `Before.\n:::note\n${content}\n:::\nAfter.`;
      const { html, rules } = await compile(markdown, config(`{ parser: "${parser}" }`));
      expect([html.replaceAll("\n", ""), rules]).toEqual([
        expect.stringMatching(/^<p>Before\.<\/p><div class="card note".*<p>After\.<\/p>$/),
        [],
      ]);
      expect(html.replaceAll("\n", "")).toContain(`${end}</div><p>After.`);
    }
  });

  test.each(["- a\n  - b\n    :::", "> a\n> :::"])(
    "%j, as formatters indent it, closes the container",
    async (end) => {
      const { html, rules } = await compile(`:::note\n${end}\n\nAfter.`);
      expect([html, rules]).toEqual([expect.stringMatching(/<\/div>\n<p>After\.<\/p>$/), []]);
    },
  );

  test("a title keeps a closing hash", async () =>
    expect((await compile(":::tip Use #\nA\n:::")).html).toContain("<strong>Use #</strong>"));

  test("containers nest, in each other and in lists, and fold", async () => {
    const { html, rules } = await compile(
      "1. One\n   ::::details More\n   :::tip\n   In.\n   :::\n   Out.\n   ::::\n2. Two",
    );
    expect([html.replaceAll("\n", ""), rules]).toEqual([
      '<ol><li>One<details><summary>More</summary><div class="card tip" role="note"><p><strong>Tip:</strong> In.</p></div><p>Out.</p></details></li><li>Two</li></ol>',
      [],
    ]);
  });

  test("colons in code and in selectors stay", async () => {
    const { html } = await compile(
      "    :::note\n\n`:::b`\n\n::before and a:hover\n\n<pre>\n:::tip\n</pre>",
    );
    expect(withoutTags(html).match(/\S*:\S*/g)).toEqual([
      ":::note",
      ":::b",
      "::before",
      "a:hover",
      ":::tip",
    ]);
  });

  test("a faulty container has a warning at its line, and keeps its text", async () => {
    const page = await compile(':::\n\n:::nope\nA\n:::\n\n:::tip{icon="x"}\nB\n:::\n\n:::note\nC');
    expect(places(page).sort()).toEqual([
      "1 container",
      "11 container",
      "3 unsupported-syntax",
      "7 unsupported-syntax",
    ]);
    expect(withoutTags(page.html).replace(/\s+/g, " ")).toBe("A Tip: B Note: C");
  });

  test("a plugin sees a container's lines first", async () => {
    const plugin = `() => (tree) => { for (const { children } of tree.children) if (children[0].value.startsWith(":::")) tree.children = tree.children.with(tree.children.findIndex((each) => each.children === children), { type: "thematicBreak" }); }`;
    const { html } = await compile(":::note\nA\n:::", config(`{ remarkPlugins: [${plugin}] }`));
    expect(html).toBe("<hr>\n<p>A</p>\n<hr>");
  });
});

describe("ids", () => {
  test.each([
    ["## My heading", "my_heading", ["my-heading"]],
    ["## What's `new()` in 2.0?", "whats_new_in_2.0", ["whats-new-in-20", "what-s-new-in-2-0"]],
    ["## 1. Café", "1._café", ["1-café", "_1-cafe"]],
    ["## :rocket: Go", "rocket_go", ["rocket-go"]],
    ["## Title {#custom-id}", "custom-id", ["title_custom-id", "title"]],
    ["## Title {/* #Own_Id */}", "own_id", ["Own_Id", "title_own_id", "title"]],
    ["## Init {#__init__ .wide}", "__init__", ["init_init_.wide", "init"]],
    ['<h2 id="Deep_End">End</h2>', "deep_end", ["Deep_End", "end"]],
  ])("%s is %s, and also answers to %j", async (markdown, id, others) => {
    const { html, ids, headings } = await compile(markdown);
    expect([headings[0].id, ids]).toEqual([id, [id, ...others]]);
    expect(html.match(/(?<= id=")[^"]+/g)).toEqual(ids);
    expect(headings[0].text).not.toMatch(/[{}#:]/);
  });

  test("equal headings are numbered both ways, and no heading loses its id to another's", async () => {
    const { ids } = await compile("## A b\n## A b\n## a-b-1");
    expect(ids).toEqual(["a_b", "a_b_2", "a-b-1", "a-b", "a-b-1-1"]);
  });

  test("a written id wins over a heading's, and over one in another case", async () => {
    const { html, headings } = await compile(
      '### Usage\n## Usage {#usage}\n## A {#each x as y}\n<p id="B">1</p><p id="b" title="url(#B)">2</p>\n\n[c](#b) [d](#readme)',
    );
    expect(headings.map(({ id }) => id)).toEqual(["usage_2", "usage", "a_each_x_as_y"]);
    for (const piece of ['id="b_2" title="url(#B)"', '<a href="#b_2">c', 'id="readme"'])
      expect(html).toContain(piece);
  });

  test("an escaped brace is text", async () =>
    expect((await compile("## Write \\{#id}")).headings[0].text).toBe("Write {#id}"));

  test("a site of MDN's pages gets only the ids that a page asks for", async () => {
    const page = { frontMatter: "page-type: guide" };
    const { ids } = await compile("[a](#see-also)\n## See also\n## Formal syntax", {}, page);
    expect(ids).toEqual(["see_also", "formal_syntax", "see-also"]);
  });

  test("whatever refers to a written id finds its element", async () => {
    const { html } = await compile(`## Size\n
<label for="Size">a</label><input id="Size" list="Sizes" aria-describedby="Hint other"><i id="Hint">b</i><select id="Sizes"></select>
<table><tr id="Row"><th id="Col">c</th><td headers="Col">d</td></tr></table>
<svg><linearGradient id="Fade"/><a href="#Dot"><circle id="Dot" fill="url(#Fade)" style="stroke: url('#Fade')"/></a><use href="#Dot"/></svg>

[e](#Hint) [f](#size)`);
    for (const piece of [
      'for="size_2"',
      '<input id="size_2" list="sizes" aria-describedby="hint other">',
      'headers="col"',
      '<span id="Row"></span><div class="scroll"',
      '<span id="Fade"></span><span id="Dot"></span><svg',
      'fill="url(#fade)" style="stroke: url(&#x27;#fade&#x27;)"',
      '<use href="#dot">',
      '<a href="#hint">e</a> <a href="#size">f</a>',
    ])
      expect(html).toContain(piece);
  });
});

describe("fences", () => {
  const marked = (html) =>
    Array.from(
      html.matchAll(/<(mark|ins|del) class="line".*?<\/\1>/gs),
      ([line, tag]) => `${tag} ${withoutTags(line).trim()}`,
    );

  test.each([
    'css title="my x.css"',
    "css title='my x.css' {1}",
    "css [my x.css]",
    'title="my x.css"',
  ])("%s has a title", async (info) =>
    expect((await compile(fence(info, "a {}"))).html).toMatch(
      /^<figure class="titled-code"><figcaption>my x\.css<\/figcaption><pre class="code"/,
    ),
  );

  test("a mark at the end of a comment leaves the comment", async () => {
    const { html } = await compile(fence("css", "a {} /* set [!code ++] */"));
    expect(marked(html)).toEqual(["ins a {} /* set */"]);
  });

  test("a word in a title is no flag", async () =>
    expect((await compile(fence('css title="a hidden <b>"', "a {}"))).html).toContain(
      "a hidden &#x3C;b>",
    ));

  test.each([
    ["js {1, 3-4}", "a\nb\nc\nd", ["mark a", "mark c", "mark d"]],
    ["js{2}", "/* a\nb\nc */\nd", ["mark b"]],
    ["yaml ins={1} del={2} mark={4-999999999}", "a\nb\nc\nd", ["ins a", "del b", "mark d"]],
    [
      "js",
      "a // [!code --]\nb // [!code ++]\n// [!code highlight:2]\nc\nd",
      ["del a", "ins b", "mark c", "mark d"],
    ],
    [
      "css",
      "/* highlight-next-line */\na\nb\n/* highlight-start */\nc\n/* highlight-end */\nd",
      ["mark a", "mark c"],
    ],
  ])("%s marks lines of %j", async (info, code, expected) => {
    const { html, rules } = await compile(fence(info, code));
    expect([marked(html), rules]).toEqual([expected, []]);
    expect(withoutTags(html).replace(/\/\* | \*\//g, "")).toBe("a\nb\nc\nd");
    expect(html).toContain(`data-language="${/\w+/.exec(info)}"`);
  });

  test.each([
    ["js showLineNumbers", "1 2"],
    ["js:line-numbers=7", "7 8"],
    ["js showLineNumbers{2}", "2 3"],
  ])("%s numbers lines", async (info, numbers) =>
    expect((await compile(fence(info, "a\nb"))).html.match(/(?<=data-line=")\d/g).join(" ")).toBe(
      numbers,
    ),
  );

  test.each([
    ["scss", "$a: 1px; // b", "c", "// b"],
    ["less", "@a: 1px; .b { top: @a }", "p", "top"],
    ["sh", 'echo "a" # b', "s", '"a"'],
    ["bash", "npm install", "f", "npm"],
    ["diff", "-a\n+b", "d", "-a"],
    ["yaml", "a: 1", "p", "a"],
    ["jsx", "<A b />", "p", "b"],
    ["tsx", "const a: B = <i c />", "p", "c"],
    ["vue", '<template><a b="c" /></template>\n<script>let d</script>', "k", "let"],
    ["rust,ignore", "fn a() {}", "k", "fn"],
    ["js:src/a.js", "let a", "k", "let"],
    ["python", "def a(): pass", "k", "def"],
  ])("%s has colours", async (language, code, name, token) => {
    const { html } = await compile(fence(language, code));
    const tokens = Array.from(
      html.matchAll(/<span class="(\w)">([^<]*)/g),
      ([, kind, text]) => kind + text.trim(),
    );
    expect(tokens).toContain(name + token);
    expect(
      withoutTags(html.replace(/.*<pre/, "<pre"))
        .replaceAll("&lt;", "<")
        .replaceAll("&gt;", ">"),
    ).toBe(code);
  });

  test.each(["nope", "constructor", "../langs"])("%s is plain", async (language) =>
    expect((await compile(fence(language, "<a>"))).html).toContain("<code>&lt;a&gt;</code>"),
  );
});

test("shortcodes are emoji, but not in selectors, in code or on MDN's pages", async () => {
  const text = ":warning: a:link:hover :link:hover `:tada:` :nope: (:+1:)";
  expect(withoutTags((await compile(text)).html)).toBe(
    "⚠️ a:link:hover :link:hover :tada: :nope: (👍)",
  );
  expect((await compile(text, {}, { frontMatter: "page-type: guide" })).html).toContain(
    ":warning:",
  );
});

test.each([
  ["import Tabs from '@theme/Tabs';", "MDX `import`"],
  ['import {\n  Card,\n} from "@astrojs/starlight/components"', "MDX `import`"],
  ["export const a = 1", "MDX `export`"],
  ["<Tabs>\n\ntext\n\n</Tabs>", "`<Tabs` is an MDX or Vue component"],
  ['A <Badge type="tip" /> b', "`<Badge` is an MDX or Vue component"],
  ["<Cards items={[1, 2]} />", "`<Cards` is an MDX or Vue component"],
  ["{/* note */}", "MDX comment"],
  ["By {frontMatter.author}", "MDX expression"],
  ["{{ $frontmatter.title }}", "Vue expression"],
  ["{% include a.html %}", "Liquid"],
  ["{{< figure >}}", "Hugo shortcode"],
  ["<<< @/snippets/a.js", "VitePress snippet"],
  ["<!--@include: ./a.md-->", "VitePress include"],
  ["!!! note\n    Text", "MkDocs"],
  ["$$\na^2\n$$", "TeX math"],
  ['[a](https://a.example){target="_self"}', "list of attributes"],
  [fence("mermaid", "graph TD"), "Mermaid"],
  [fence('js "word"', "word"), '`"word"` has no effect'],
  [fence("js", "a // [!code word:a]"), "[!code word:a]"],
  ["Where $x_1$ is", "TeX math"],
  ["::video[a]{id=1}", "a directive"],
])("%j has one warning, which names it", async (markdown, name) => {
  const page = await compile(`Text.\n\n${markdown}`);
  expect(places(page)).toEqual(["3 unsupported-syntax"]);
  expect(page.diagnostics[0].message).toContain(name);
  expect((await compile(`\`\`\`\`md\n${markdown}\n\`\`\`\``)).rules).toEqual([]);
});

test("prose that only looks like such syntax has none, and a call for contents is dropped", async () => {
  const { html, rules } = await compile(
    "[[toc]]\n\nimport maps from a file, costs $5 or $a_b and $c_d, `<Tabs>`, \\<Tabs>, <B>b</B>",
  );
  expect([withoutTags(html).slice(0, 11), rules]).toEqual(["import maps", []]);
});

test("no text is lost to syntax that is not supported", async () => {
  const { html } = await compile(
    'import a from "a"\nProse.\n\n<Card title="Two words" /> List<Item>',
  );
  expect(withoutTags(html).replaceAll("&#x3C;", "<")).toBe(
    'import a from "a"\nProse.\n<Card title="Two words" /> List<Item>',
  );
});
