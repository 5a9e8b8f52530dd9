import { cpSync, existsSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { parse } from "parse5";
import { describe, expect, test } from "vitest";
import { openSite } from "../src/index.ts";
import {
  build,
  check,
  makeSite,
  propdef,
  read,
  REPOSITORY,
  snapshot,
  SVG,
  writeFiles,
} from "./support/sites.js";

const inContent = (files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`content/${path}`, text]));
const withFields = (fields, body = "") => `---\n${fields}\n---\n${body}`;
const reports = (diagnostics) =>
  diagnostics.map(({ file, line, rule }) => `${file.slice(8)}:${line} ${rule}`);

async function compiled(files, slug) {
  const site = await openSite(makeSite(inContent(files)));
  const page = await site.compile(slug);
  const html = page.parts.join("").replace(/<a class="anchor"[^>]*>(.*?)<\/a>/g, "$1");
  return { ...site.catalog.page(slug), ...page, html };
}

describe("the title", () => {
  const BADGE = "[![Build](https://a.example/b.svg)](https://a.example)";
  test.each([
    ["# The *real* `gap` &amp; co\n\nText.", "The real `gap` & co"],
    ["Setext\n======", "Setext"],
    [`<!-- a -->\n${BADGE}\n\n# Lib ${BADGE} {#top}\n\n# Usage`, "Lib"],
    ['<div align="center">\n<h1><code>lib</code> :tada:</h1>\n</div>', "`lib` 🎉"],
    ['<h1><img src="https://a.example/l.svg" alt="Logo"></h1>', "Logo"],
    ["# Promise<T> and {{ name }}", "Promise<T> and {{ name }}"],
    ["> Deprecated.\n\n# Only", "Only"],
    ['# About {{cssxref("top")}}', "About `top`"],
    ["Text.\n\n# Install\n\n# Usage", "intro"],
    ["```sh\n# comment\n```\n\n## Usage", "intro"],
    [withFields("title: Given", "# Other"), "Given"],
  ])("of %j is %s, and no other heading is of the first level", async (text, title) => {
    const page = await compiled({ "intro.md": text }, "intro");
    expect([page.title, page.html]).toEqual([title, expect.not.stringContaining("<h1")]);
  });

  test("leaves its ids and pictures in the page, and the other headings their order", async () => {
    const { html, headings } = await compiled({ "a.md": `# My lib ${BADGE}\n# Use\n## More` }, "a");
    expect(html).toMatch(
      /^<p id="my_lib">.*id="my-lib".*<a href="https:\/\/a\.example"><img [^>]*><\/a><\/p>/,
    );
    expect(html).not.toContain("My lib");
    expect(headings.map(({ rank, text }) => rank + text)).toEqual(["2Use", "3More"]);
  });

  test("is shown once if the front matter has it too", async () =>
    expect((await compiled({ "a.md": withFields("title: Same", "# Same") }, "a")).html).toBe(
      '<div id="same"></div>',
    ));
});

test("a README is its folder's index unless that has one, and its own address leads there", async () => {
  const root = makeSite(
    inContent({
      "README.md": "# Home",
      "api/Readme.md": "# API\n[a](../more/)",
      "api/more.md": "",
      "api/dot.svg": SVG,
      "both/README.md": "# Read me",
      "both/index.md": "# Index",
    }),
  );
  expect((await build(root)).diagnostics).toEqual([]);
  for (const [path, piece] of Object.entries({
    "": "<h1>Home</h1>",
    "readme/": 'href="/"',
    "api/": '<a href="/api/more/">a</a>',
    "api/readme/": 'href="/api/"',
    "both/": "<h1>Index</h1>",
    "both/readme/": "<h1>Read me</h1>",
  }))
    expect(read(root, `dist/${path}index.html`)).toContain(piece);

  expect((await propdef(root, "move", "api", "lib")).code).toBe(0);
  expect(Object.keys(snapshot(join(root, "content/lib")))).toEqual([
    "Readme.md",
    "dot.svg",
    "more.md",
  ]);
  expect(reports((await build(root)).diagnostics)).toEqual([]);
  expect(read(root, "dist/api/readme/index.html")).toContain('href="/lib/"');
});

test("links lead where other tools take them", async () => {
  const links = {
    intro: "/start/",
    "./intro#my-heading": "/start/#my-heading",
    "intro.html": "/start/",
    "intro.mdx": "/start/",
    "./": "/guide/",
    "README.md": "/guide/",
    "../api": "/api/first/",
    "deep/": "/guide/deep/",
    "deep/index.html": "/guide/deep/",
    "/guide/intro.md": "/start/",
    "/guide/intro": "/start/",
    "/content/guide/intro.md": "/start/",
    "/content/guide/dot.svg": "/guide/dot.svg",
    "../LICENSE": "/_propdef/files/LICENSE.txt",
    "/guide/demo.ts#L2": "/_propdef/files/guide/demo.ts.txt",
    "#Old-Name": "#Old-Name",
    "#named": "#named",
  };
  const written = Object.keys(links)
    .map((link) => `[x](${link})`)
    .join(" ");
  const root = makeSite(
    inContent({
      "guide/page.md": `${written}\n\n[y](nope) [y](../tool.bin) ![y](demo.ts)\n\n## Old name\n<a name="named"></a>`,
      "guide/intro.md": withFields("slug: Start", "## My heading"),
      "guide/README.md": "",
      "guide/deep/index.md": "",
      "guide/dot.svg": SVG,
      "guide/demo.ts": "let a;",
      "guide/unlinked.ts": "",
      "api/first.md": "",
      LICENSE: "Free.",
      "tool.bin": "\0",
    }),
  );
  const { diagnostics } = await build(root);
  expect(read(root, "dist/guide/page/index.html").match(/(?<=href=")[^"]+(?=">x<)/g)).toEqual(
    Object.values(links),
  );
  expect(diagnostics.map(({ line, rule }) => `${line} ${rule}`)).toEqual([
    "3 missing-link",
    "3 missing-link",
    "3 missing-image",
  ]);
  writeFiles(root, { "content/LICENSE": "Freer." });
  await build(root);
  expect(snapshot(join(root, "dist/_propdef/files"))).toEqual({
    "LICENSE.txt": "Freer.",
    "guide/demo.ts.txt": "let a;",
  });
});

test("a link that GitHub would take elsewhere follows a README, and else has a warning", async () => {
  const root = makeSite(
    inContent({
      "index.md": "",
      "a/README.md": "",
      "a/page.md": "[x](../) [x](../c/)",
      "b/index.md": "",
      "b/page.md": "[x](../)",
      "c/first.md": "",
      "c/z.md": withFields("sidebar_position: 1"),
      "c/_part.md": "",
    }),
  );
  expect(reports((await build(root)).diagnostics)).toEqual([
    "c/_part.md:1 unsupported-syntax",
    "b/page.md:1 ambiguous-link",
  ]);
  const linksIn = (folder) =>
    read(root, `dist/${folder}/page/index.html`).match(/(?<=href=")[^"]+(?=">x<)/g);
  expect([linksIn("a"), linksIn("b")]).toEqual([["/", "/c/z/"], ["/b/"]]);
});

test("a draft is nowhere in a build, but is checked, and links to it are reported", async () => {
  const root = makeSite({
    ...inContent({
      "guide.md":
        "Text.\n\n[a](plans/index.md)\n[b](/plans/)\n[c](/en-US/docs/plans)\n\n{{ListSubpages('/')}}",
      "plans/index.md": withFields(
        "title: Zebra\ndraft: true",
        "Zebra. [a](nope.md) [b](../odd.md)",
      ),
      "plans/zebra.svg": SVG,
      "odd.md": withFields("title: Zebra\ndraft: maybe"),
      "done.md": withFields("draft: No"),
    }),
    "sidebars/main.yaml": "sidebar: [/guide, /plans]",
  });
  const toDraft = [3, 4, 5].map((line) => `guide.md:${line} missing-link`);
  const { diagnostics } = await build(root, { site: "https://docs.example" });
  expect(reports(diagnostics)).toEqual(["odd.md:3 front-matter", ...toDraft]);
  expect(diagnostics[1].message).toContain("is a draft");
  const files = snapshot(join(root, "dist"));
  expect(
    Object.entries(files)
      .filter((file) => /zebra|plans/i.test(file.join()))
      .map(([path]) => path),
  ).toEqual([]);
  expect(files).toHaveProperty(["done/index.html"]);
  expect(reports(await check(root))).toEqual(
    expect.arrayContaining([...toDraft, "plans/index.md:5 missing-link"]),
  );
});

test("front matter orders and names the sidebar's entries, and folders group them", async () => {
  const root = makeSite(
    inContent({
      "a.md": "# Apple",
      "b.md": withFields("sidebar: { order: 2, label: Second }", "# Banana"),
      "c.md": withFields("sidebar_position: 1\nsidebar_label: First: of all"),
      "d.md": withFields("sidebar:\n  hidden: true"),
      "e.md": withFields("sidebar:\n  order: last\nhero:\n  name: A", "# Elder"),
      "api/y.md": withFields("sidebar:\n  order: 1"),
      "api/x.md": "",
    }),
  );
  expect(reports((await build(root)).diagnostics)).toEqual([
    "e.md:4 unsupported-syntax",
    "e.md:3 front-matter",
  ]);
  const labels = ({ label, children }) => (children ? [label, children.map(labels)] : label);
  expect(JSON.parse(read(root, "dist/_propdef/sidebars.json"))[0].map(labels)).toEqual([
    ["Guides", ["First: of all", "Second", "Apple", "Elder", ["api", ["y", "x"]]]],
  ]);
  expect(read(root, "dist/b/index.html")).toContain("<h1>Banana</h1>");
});

function* nodesOf(node, isEntered = () => true) {
  yield node;
  if (isEntered(node)) for (const child of node.childNodes ?? []) yield* nodesOf(child, isEntered);
}
const attribute = (node, name) => node.attrs?.find((each) => each.name === name)?.value;

test.each(["undici", "yaml", "diff", "@picocss/pico", "satteri", "vitest"])(
  "the Markdown of the package %s builds with no raw syntax, and no link that we broke",
  async (name) => {
    const root = makeSite();
    const isWanted = (path) => !/node_modules|\.[cm]?js$|\.css$/.test(path.split(name)[1] ?? "");
    cpSync(join(REPOSITORY, "node_modules", name), join(root, "content"), {
      recursive: true,
      filter: isWanted,
    });
    const { diagnostics, counts } = await build(root);
    expect(counts).toBeDefined();
    const reported = diagnostics.filter(({ rule }) => /^missing-(link|image)/.test(rule));
    const isThere = ({ file, message }) =>
      existsSync(join(root, dirname(file), /`([^`#]*)/.exec(message)[1]));
    expect(reported.filter(isThere)).toEqual([]);

    const files = snapshot(join(root, "dist"));
    const pages = new Map(
      Object.keys(files)
        .filter((path) => path.endsWith("index.html"))
        .map((path) => [path, [...nodesOf(parse(read(root, `dist/${path}`)))]]),
    );
    const faults = [];
    const dead = [];
    for (const [path, nodes] of pages) {
      const article = nodes.find(({ tagName }) => tagName === "article");
      if (!article) continue;
      if (nodes.filter(({ tagName }) => tagName === "h1").length !== 1) faults.push(`${path}: h1`);
      for (const node of nodesOf(article, ({ tagName }) => !/^(pre|code)$/.test(tagName))) {
        const [raw] =
          /\[![A-Z]+\]|:::|\{#|\]\(|\*\*\w|```|^#+ | :[a-z_]+: /m.exec(node.value ?? "") ?? [];
        if (raw) faults.push(`${path}: ${node.value}`);
        const url = attribute(node, "href") ?? attribute(node, "src") ?? "";
        if (!/^(#|\/(?!\/))/.test(url)) continue;
        const { pathname, hash } = new URL(url, `http://localhost/${posix.dirname(path)}/`);
        const target = decodeURIComponent(pathname)
          .slice(1)
          .replace(/(^|\/)$/, "$1index.html");
        const id = decodeURIComponent(hash.slice(1));
        if (!(target in files)) faults.push(`${path}: ${url}`);
        else if (
          id &&
          !pages
            .get(target)
            .some((each) => [attribute(each, "id"), attribute(each, "name")].includes(id))
        )
          dead.push(id);
      }
    }
    expect(faults).toEqual([]);
    // Packages have dead fragments of their own: each is reported, and none is a heading's words.
    const words = (text) => text.toLowerCase().replace(/[^a-z\d]/g, "");
    const warnings = diagnostics.filter(({ rule }) => rule === "missing-fragment");
    expect(warnings.length).toBeGreaterThanOrEqual(new Set(dead).size);
    const mistaken = warnings.filter(({ message }) => {
      const [, asked, near = ""] = /no `#(.*?)`(?:.*mean `#(.*)`)?/.exec(message);
      return words(asked) === words(near);
    });
    expect(mistaken).toEqual([]);
  },
);
