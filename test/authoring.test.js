import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import {
  check,
  commitAll,
  compile,
  fence,
  makeSite,
  page,
  propdef,
  read,
  REF,
  snapshot,
  SVG,
  writeFiles,
} from "./support/sites.js";

describe("new", () => {
  test("writes pages of every kind that fail no check but that for their marks, in a site that init made", async () => {
    const root = makeSite();
    await propdef(root, "init");
    for (const name of [
      "table-layout",
      "gap",
      "clamp()",
      "<ratio>",
      "<color>",
      "@counter-style",
      "@page/size",
      ":hover",
      "--brand-ink",
      "glow()",
    ]) {
      expect((await propdef(root, "new", name)).code, name).toBe(0);
    }
    expect((await check(root)).filter(({ rule }) => rule !== "todo")).toEqual([]);
    expect(read(root, "content/web/css/reference/properties/--brand-ink/index.md")).toContain(
      "\n  - : TODO",
    );
    const text = read(root, "content/web/css/reference/properties/table-layout/index.md");
    for (const part of [
      "browser-compat: css.properties.table-layout",
      "table-layout: fixed;",
      "{{CSSValues}}",
      "{{EmbedLiveSample(",
    ])
      expect(text).toContain(part);
    expect(read(root, "data/properties/--brand-ink.yaml")).toMatch(/^syntax: /);
    expect(read(root, "data/functions.yaml")).toMatch(/^glow\(\):/);
  });

  test("never overwrites, and neither does init", async () => {
    const root = makeSite({
      ...page("Elsewhere/top", "Mine.", "page-type: css-property"),
      "content/index.md": "Mine.",
    });
    const before = snapshot(root);
    expect(await propdef(root, "new", "top")).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("content/elsewhere/top/index.md exists"),
    });
    expect(snapshot(root)).toEqual(before);
    await propdef(root, "init");
    expect(snapshot(root)).toMatchObject(before);
  });
});

const LINKED = {
  ...page(
    "Old",
    `![a](dot.svg) [up](../other/index.md)\n${fence("css", 'p { mask: url("../other/dot.svg") }')}{{EmbedLiveSample}}`,
  ),
  ...page("Old/Child", "## Part"),
  ...page(
    "Other",
    "[a](/en-US/docs/Old/Child#part) [b](/old/) [c](../old/child/index.md) ![d](../old/dot.svg) `/en-US/docs/Old`",
  ),
  "content/old/dot.svg": SVG,
  "content/other/dot.svg": SVG,
  "content/_redirects.txt": "# Kept\r\n/en-US/docs/Older\t/en-US/docs/Old\r\n",
  "sidebars/main.yaml": "sidebar:\n  - /Old/Child # kept\n  - /Other\n",
};

describe("move", () => {
  test("moves a subtree with its files, rewrites links in their own form, and adds redirects", async () => {
    const root = makeSite(LINKED);
    expect((await propdef(root, "move", "Old", "Deep/New")).code).toBe(0);
    expect(read(root, "content/other/index.md")).toContain(
      "[a](/en-US/docs/Deep/New/Child#part) [b](/deep/new/) [c](../deep/new/child/index.md) ![d](../deep/new/dot.svg) `/en-US/docs/Old`",
    );
    expect(read(root, "content/deep/new/index.md")).toMatch(
      /slug: Deep\/New\n.*\(dot\.svg\) \[up\]\(\.\.\/\.\.\/other\/index\.md\).*url\("\.\.\/\.\.\/other\/dot\.svg"\)/s,
    );
    expect(read(root, "content/_redirects.txt").replaceAll("/en-US/docs/", "")).toBe(
      "# Kept\r\nOld\tDeep/New\r\nOld/Child\tDeep/New/Child\r\nOlder\tDeep/New\r\n",
    );
    expect(read(root, "sidebars/main.yaml")).toContain("- /Deep/New/Child # kept");
    expect(existsSync(join(root, "content/old"))).toBe(false);
    expect(await check(root)).toEqual([]);

    await propdef(root, "move", "Deep/New", "Old");
    expect(await check(root)).toEqual([]);
  });

  test("renames the calls of a property that it renames", async () => {
    const root = makeSite({
      ...page(`${REF}/Properties/glow`, "", "page-type: css-property"),
      ...page("A", '{{cssxref("glow#x", "glow")}}'),
    });
    const { stdout } = await propdef(
      root,
      "move",
      `${REF}/Properties/glow`,
      `${REF}/Properties/halo`,
    );
    expect(stdout).toContain("the page for `glow` documents `halo`");
    expect(read(root, "content/a/index.md")).toContain('{{cssxref("halo#x", "glow")}}');
  });

  test("follows slugs, sidebar entries and images however they are written", async () => {
    const root = makeSite({
      "content/my/index.md": "---\nslug:\tMy # kept\n---",
      "content/my/dot.svg": SVG,
      ...page(
        "My page",
        `<img alt="" srcset="../my/dot.svg 1x, /my/dot.svg 2x">\n\n${fence("html", "<img src=../my/dot.svg>")}${fence("css", "p { top: url( ../my/dot.svg ) }")}{{EmbedLiveSample}}`,
      ),
      "sidebars/main.yaml": "sidebar:\n  - /My page\n  - { title: A, children: [/My, /My page] }",
    });
    await propdef(root, "move", "My", "Ours");
    expect(read(root, "content/ours/index.md")).toContain("slug:\tOurs # kept");
    expect(read(root, "sidebars/main.yaml")).toMatch(/- \/My page\n.*\[\/Ours, \/My page\]/);
    expect(read(root, "content/my page/index.md").match(/\w+\/dot\.svg/g)).toEqual(
      Array(4).fill("ours/dot.svg"),
    );
  });

  test("refuses a slug on several lines", async () => {
    const root = makeSite({ "content/a.md": "---\nslug: >-\n  A\n---" });
    expect((await propdef(root, "move", "A", "B")).stderr).toContain("Put it on one");
  });

  test("never makes two folders that differ only in case", async () => {
    const root = makeSite({
      "content/guides/old.md": "Old.",
      "content/Notes/kept.md": "[a](/en-US/docs/guides/old)",
      ...page("Loose"),
    });
    await propdef(root, "move", "Guides/Old", "Guides/New");
    await propdef(root, "move", "Loose", "Notes/Loose");
    expect(Object.keys(snapshot(join(root, "content")))).toEqual([
      "Notes/kept.md",
      "Notes/loose/index.md",
      "_redirects.txt",
      "guides/New.md",
    ]);
    expect(await check(root)).toEqual([]);
  });

  test.each([
    ["Old", "Other"],
    ["Old", "../up"],
    ["Nope", "New"],
  ])("from %s to %s changes nothing", async (from, to) => {
    const root = makeSite(LINKED);
    const before = snapshot(root);
    expect((await propdef(root, "move", from, to)).code).toBe(1);
    expect(snapshot(root)).toEqual(before);
  });
});

describe("references to a page that goes", () => {
  const links = (urls) => urls.map((url) => `[a](${url})`).join(" ");
  /** Each as written, after a move to Topics/Fresh, and after a redirect to guides/kept.md. */
  const FORMS = [
    ["../one.md", "../../Topics/Fresh.md", "../kept.md"],
    ["./../one.md?a=1#top", "../../Topics/Fresh.md?a=1#top", "../kept.md?a=1#top"],
    ["../one", "../../topics/fresh", "../kept"],
    ["../one/", "../../topics/fresh/", "../kept/"],
    ["../one/index.html", "../../topics/fresh/index.html", "../kept/index.html"],
    ["/guides/one/", "/topics/fresh/", "/guides/kept/"],
    ["/guides/one?a=1", "/topics/fresh?a=1", "/guides/kept?a=1"],
    ["/Guides/One", "/Topics/Fresh", "/guides/kept"],
    ["/ref/guides/one/", "/ref/topics/fresh/", "/ref/guides/kept/"],
    ["/en-US/docs/guides/one", "/en-US/docs/Topics/Fresh", "/en-US/docs/guides/kept"],
  ];
  const column = (index) => links(FORMS.map((row) => row[index]));
  const site = () =>
    makeSite({
      "astro.config.mjs": `import { propdef } from "propdef";\nexport default { base: "/ref/", integrations: [propdef()] };`,
      "content/guides/one.md": "[a](kept.md) [a](../kept/)",
      "content/guides/kept.md": "Kept.",
      "content/guides/two/index.md": column(0),
      "content/_redirects.txt": "/older/\t/guides/one/?from=older\n",
      "sidebars/main.yaml": "sidebar:\n  - /guides/one/\n  - link: guides/one?tab=2\n",
    });

  test("are all rewritten where one tag has several", async () => {
    const tags = (url) =>
      `<img alt="" srcset="${url}, ${url} 2x,${url} 3x" src="${url}">\n\n<video src="${url}" poster="${url}"></video>`;
    const root = makeSite({
      ...page("Old"),
      "content/old/dot.svg": SVG,
      "content/other.md": tags("old/dot.svg"),
    });
    await propdef(root, "move", "Old", "New");
    expect(read(root, "content/other.md")).toBe(tags("new/dot.svg"));
    const { html } = await compile(tags("dot.svg"), { "content/guide/dot.svg": SVG });
    expect(html.match(/\/guide\/dot\.svg/g)).toHaveLength(6);
  });

  test("keep their form in a move", async () => {
    const root = site();
    await propdef(root, "move", "content/guides/one.md", "Topics/Fresh");
    expect(read(root, "content/guides/two/index.md")).toBe(column(1));
    expect(read(root, "content/Topics/Fresh.md")).toBe(
      links(["../guides/kept.md", "../../guides/kept/"]),
    );
    expect(read(root, "content/_redirects.txt")).toContain("/older/\t/topics/fresh/?from=older");
    expect(read(root, "sidebars/main.yaml")).toBe(
      "sidebar:\n  - /topics/fresh/\n  - link: topics/fresh?tab=2\n",
    );
    expect(await check(root)).toEqual([]);
  });

  test("keep their form when it is deleted, and when `--fix` follows the redirect", async () => {
    const root = site();
    await propdef(root, "delete", "/ref/guides/one/", "--redirect", "content/guides/kept.md");
    expect(read(root, "content/guides/two/index.md")).toBe(column(2));
    const late = FORMS.slice(2);
    writeFiles(root, { "content/guides/two/index.md": links(late.map(([old]) => old)) });
    await propdef(root, "check", "--fix");
    expect(read(root, "content/guides/two/index.md")).toBe(links(late.map((row) => row[2])));
  });

  test("keep the forms of other tools, to and from a README", async () => {
    const old = [
      "old",
      "old/",
      "./old/README.md",
      "old/leaf",
      "old/leaf.html",
      "/content/guides/old/leaf.md",
    ];
    const fresh = old.map((url) => url.replace("old", "deep/new"));
    const root = makeSite({
      "content/guides/a.md": links(old),
      "content/guides/old/README.md": links(["leaf", "../a.md"]),
      "content/guides/old/leaf.md": links(["./", "README.md", "../a"]),
    });
    await propdef(root, "move", "content/guides/old", "content/guides/deep/new");
    expect(read(root, "content/guides/a.md")).toBe(links(fresh));
    expect(read(root, "content/guides/deep/new/README.md")).toBe(links(["leaf", "../../a.md"]));
    expect(read(root, "content/guides/deep/new/leaf.md")).toBe(
      links(["./", "README.md", "../../a"]),
    );
    expect(await check(root)).toEqual([]);
  });

  test("keep their query, and gain that of the redirect", async () => {
    const root = makeSite({
      ...page("Old"),
      ...page("New", "## Part"),
      ...page("A", "[a](/old/?a=1#x)"),
    });
    await propdef(root, "delete", "Old", "--redirect", "New?b=2#part");
    expect(read(root, "content/a/index.md")).toContain("(/new/?b=2&a=1#part)");
    expect(await check(root)).toEqual([]);
  });

  const calls = (at) =>
    `{{ListSubpages("/en-US/docs/Guides/${at}", 0)}}\n\n{{SubpagesWithSummaries("/guides/${at.toLowerCase()}/bare/")}}\n\n${fence("html", `<a href="/guides/${at.toLowerCase()}/">Go</a>`)}{{EmbedLiveSample}}`;
  const record = (at) =>
    `syntax: none\nsummary: See [it](/guides/${at}/), not \`[it](#old)\`.\nvalues:\n  none: "As in [this](/guides/${at}/bare/leaf/#top)."\n`;
  const TREE = {
    ...page("Guides/Old"),
    ...page("Guides/Old/Bare/Leaf"),
    ...page("Lists", calls("Old")),
    ...page(
      "Prose",
      "[unused]: /guides/old/\n\nBut /guides/older/ and https://a.example/guides/old/.",
    ),
    "data/properties/glow.yaml": record("old"),
    "content/guides/old/kit.css": "p { mask: url(own.svg), url(../../prose/dot.svg) }",
    "content/guides/old/own.svg": SVG,
    "content/prose/dot.svg": SVG,
    "public/_redirects": "/promo /guides/old/ 302\n",
    "sidebars/main.yaml": "sidebar:\n  - { type: listSubPages, path: /Guides/Old/Bare }",
  };

  test("are rewritten in macros, samples, sidebars and records, or else listed", async () => {
    const root = makeSite(TREE);
    const { stdout } = await propdef(root, "move", "Guides/Old", "Guides/Now/New");
    expect(read(root, "content/lists/index.md")).toContain(calls("Now/New"));
    expect(read(root, "data/properties/glow.yaml")).toBe(record("now/new"));
    expect(read(root, "sidebars/main.yaml")).toContain("path: /Guides/Now/New/Bare }");
    expect(stdout.split("Look at:\n")[1]).toBe(
      "  content/guides/now/new/kit.css:1:29\n  content/prose/index.md:4:11\n  public/_redirects:1:8\n",
    );
    expect(await check(root)).toEqual([]);
  });

  test("are all listed by delete", async () => {
    const { stdout } = await propdef(makeSite(TREE), "delete", "Guides/Old", "--recursive");
    for (const place of [
      "lists/index.md:4:1",
      "lists/index.md:9:10",
      "glow.yaml:2:19",
      "glow.yaml:4:23",
    ])
      expect(stdout).toContain(place);
  });

  test("are listed where a macro spells the slug", async () => {
    const root = makeSite({ ...page("Glossary/Hue"), ...page("A", '{{Glossary("Hue")}}') });
    expect((await propdef(root, "move", "Glossary/Hue", "Terms/Hue")).stdout).toContain(
      "Look at:\n  content/a/index.md:4:1",
    );
  });

  test("in a list of subpages follow a redirect, and warn if nothing is there", async () => {
    const { blocks, rules } = await compile(
      '{{ListSubpages("/old/")}}\n\n{{ListSubpages("/gone/")}}',
      {
        ...page("New"),
        ...page("New/Leaf"),
        "content/_redirects.txt": "/Old\t/New",
      },
    );
    expect(blocks("NameIndex")[0].groups[0].entries).toMatchObject([{ url: "/new/leaf/" }]);
    expect(rules).toEqual(["missing-link"]);
  });
});

test("new, check, move and delete take the same names", async () => {
  const root = makeSite({
    "data/properties/glow.yaml": `syntax: none\nsummary: Unlike {{cssxref("tab-size")}}.`,
  });
  const run = async (...args) => (await propdef(root, ...args)).stdout;
  await run("new", `/${REF}/Properties/tab-size/`);
  expect(await run("check", "tab-size")).toContain("Checked 1 page");
  expect(await run("move", "tab-size", "tab-width")).toContain(`→ ${REF}/Properties/tab-width`);
  expect(read(root, "data/properties/glow.yaml")).toContain('cssxref("tab-width")');
  for (const name of ["<ratio>", "@page/size", ":is", "--brand-ink"]) {
    await run("new", name);
    expect(await run("delete", name, "--redirect", "tab-width"), name).toContain(`Deleted ${REF}/`);
  }
  expect((await propdef(root, "delete", "glow")).stderr).toContain(
    "Edit data/properties/glow.yaml",
  );
});

test("delete lists referring pages, takes a redirect, and spares files that others use", async () => {
  const root = makeSite(LINKED);
  expect(await propdef(root, "delete", "Old")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("--recursive"),
  });
  const { stdout } = await propdef(root, "delete", "Old", "--recursive", "--redirect", "Other");
  expect(stdout).toContain("content/other/index.md:4:5");
  expect(Object.keys(snapshot(join(root, "content/old")))).toEqual(["dot.svg"]);
  expect(read(root, "content/_redirects.txt")).toContain(
    "/en-US/docs/Old/Child\t/en-US/docs/Other",
  );
  expect((await check(root)).map(({ rule }) => rule)).toEqual(["missing-fragment"]);
});

test("diff finds pages changed by text, record or link, and leaves the tree alone", async () => {
  const sample = (color) =>
    `${fence("html", "<p>Hi</p>")}${fence("css", `p { color: ${color} }`)}{{EmbedLiveSample}}`;
  const root = makeSite({
    ...page("Text", `Was plain.\n\n${sample("red")}`),
    ...page("Record", '{{cssinfo("top")}}'),
    ...page("Link", "[x](/en-US/docs/Fresh)"),
    ...page("Same", "Same."),
    "content/index.md": "Home.",
    ...page("Gone"),
  });
  commitAll(root);
  writeFiles(root, {
    ...page("Text", `Was fancy.\n\n${sample("blue")}`),
    ...page("Fresh"),
    "content/gone/index.md": null,
    "data/properties/top.yaml": "initial: 0",
  });

  const [before, out] = [snapshot(root), join(makeSite(), "report")];
  const { stdout } = await propdef(root, "diff", "--out", out);
  const listed = stdout
    .match(/^(added|removed|changed) .*/gm)
    .map((line) => line.replace(/ +/, " "))
    .sort();
  expect(listed).toEqual([
    "added Fresh",
    `added ${REF}/Properties`,
    `added ${REF}/Properties/top`,
    "changed Link",
    "changed Record",
    "changed Text",
    "removed Gone",
  ]);
  expect(read(out, "index.html")).toMatch(
    /<del>plain<\/del>.*<ins>fancy<\/ins>.*src="before\/text\/sample.*src="after\/text\/sample/s,
  );
  expect([
    read(out, "before/text/sample.sect.html"),
    read(out, "after/text/sample.sect.html"),
  ]).toEqual([expect.stringContaining("color: red"), expect.stringContaining("color: blue")]);
  expect(snapshot(root)).toEqual(before);
  expect(await propdef(root, "diff", "nope")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("not a commit"),
  });
});
