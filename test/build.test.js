import { existsSync, mkdirSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { openSite } from "../src/index.ts";
import {
  build,
  config,
  fence,
  makeSite,
  page,
  propdef,
  read,
  REF,
  REPOSITORY,
  snapshot,
  start,
  SVG,
  writeFiles,
} from "./support/sites.js";

const count = (text, piece) => text.split(piece).length - 1;
const many = (length, more = {}) =>
  Object.assign(
    more,
    ...Array.from({ length }, (_, index) => page(`Guides/Page_${index}`, `Page ${index}.`)),
  );

describe("the command line", () => {
  test("builds a bare folder, finding redirects and sidebars above it, and writes nothing there", async () => {
    const root = makeSite({
      "files/en-us/web/css/a/index.md":
        "---\ntitle: A\nslug: Web/CSS/:a\nsidebar: ref\n---\n{{nope}}",
      "files/en-us/_redirects.txt":
        "/en-US/docs/Old\t/en-US/docs/Web/CSS/:a\n/en-US/docs/Else\t/en-US/docs/Web/API",
      "files/sidebars/ref.yaml":
        "sidebar:\n  - { title: Key, children: [/Web/CSS/:a] }\nl10n:\n  en-US: { Key: From the file }",
    });
    const before = snapshot(join(root, "files"));
    const args = ["build", "--content", "files/en-us/web/css", "--out", "out"];
    const { code, stdout, stderr } = await propdef(root, ...args);
    expect([code, stdout]).toEqual([
      0,
      expect.stringMatching(/^Built 4 pages in .* 1 warning\.\n$/),
    ]);
    expect(stderr).toContain("files/en-us/web/css/a/index.md:6:1 warning");
    expect(read(root, "out/web/css/_colon_a/index.html")).toContain("From the file");
    expect(read(root, "out/_redirects")).toBe(
      "/old/ /web/css/_colon_a/ 301!\n/old/ /web/css/_colon_a/ 301\n",
    );
    expect(snapshot(join(root, "files"))).toEqual(before);
    expect((await propdef(root, ...args, "--strict")).code).toBe(1);
  });

  test.each([
    [["biuld"]],
    [["build", "--nope"]],
    [["build", "--out"]],
    [["build", "missing"]],
    [["build", "--site", "x"]],
    [["check", "--format", "xml"]],
    [["move", "a"]],
  ])("%j is wrong usage", async (args) =>
    expect((await propdef(makeSite(page("A")), ...args)).code).toBe(2),
  );

  test("every command has help with an example, and there is a version", async () => {
    const root = makeSite();
    const names = [
      ...(await propdef(root, "--help")).stdout.matchAll(/^ {2}(\w+(?: \w+)?) {2}/gm),
    ].map(([, name]) => name);
    expect(names).toHaveLength(13);
    for (const name of names)
      expect((await propdef(root, ...name.split(" "), "--help")).stdout).toContain(
        `Example:\n  propdef ${name}`,
      );
    expect((await propdef(root, "--version")).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  });

  test("a wrong option names its line and the mend", async () => {
    const { code, stderr } = await propdef(
      makeSite({ ...page("A"), ...config('{\n  titel: "x" }') }),
      "build",
    );
    expect([code, stderr]).toEqual([
      1,
      expect.stringMatching(/astro\.config\.mjs:4:3 error .*Did you mean `title`\?/),
    ]);
  });
});

test("under a base, every URL has it exactly once", async () => {
  const { out } = await build(
    makeSite({
      ...page(
        "A",
        `[x](/en-US/docs/B) [y](/b/) [z](/ref/b/)\n${fence("html", '<img src="/b/dot.svg">')}{{EmbedLiveSample}}`,
      ),
      ...page("B", "About <em>b</em> & more."),
      "content/b/dot.svg": SVG,
      "content/_redirects.txt": "/en-US/docs/Old\t/en-US/docs/B",
    }),
    { base: "ref", site: "https://docs.example" },
  );
  expect(count(read(out, "a/index.html").split("<article")[1], 'href="/ref/b/"')).toBe(3);
  expect(read(out, "a/sample.sect.html")).toContain('<img src="/ref/b/dot.svg">');
  expect(read(out, "old/index.html")).toContain('url=/ref/b/"');
  expect(read(out, "_redirects")).toBe("/ref/old/ /ref/b/ 301!\n/ref/old/ /ref/b/ 301\n");
  expect(read(out, "_propdef/search/names.json")).toContain('"/ref/b/"');
  expect(read(out, "sitemap.xml")).toContain("<loc>https://docs.example/ref/b/</loc>");
  expect(read(out, "b/index.html")).toMatch(
    /name="description" content="About b (&amp;|&#38;) more\.".*rel="canonical" href="https:\/\/docs\.example\/ref\/b\/"/s,
  );
  expect(Object.values(snapshot(out)).join("")).not.toContain("/ref/ref/");
});

test("nested and punctuated names are each listed once, at their real URLs", async () => {
  const { out } = await build(
    makeSite({
      ...page("Index", "{{CSS_Ref}}"),
      ...page(`${REF}/Values/paint_value/blendy`, "", "page-type: css-function"),
      ...page(`${REF}/Selectors/:near`, "", "page-type: css-pseudo-class"),
      ...page(`${REF}/At-rules/@tone/pitch`, "", "page-type: css-at-rule-descriptor"),
    }),
  );
  const [index, sidebars] = [
    read(out, "index/index.html").split("<article")[1],
    read(out, "_propdef/sidebars.json"),
  ];
  for (const url of [
    "values/paint_value/blendy/",
    "selectors/_colon_near/",
    "at-rules/@tone/pitch/",
  ]) {
    expect([index, sidebars].map((text) => count(text, `"/web/css/reference/${url}"`))).toEqual([
      1, 1,
    ]);
  }
  expect(index).toContain("pitch (@tone)");
});

test("a page carries a part of the sidebar that does not grow with the site", async () => {
  const sizes = [];
  for (const length of [60, 600])
    sizes.push(
      JSON.stringify(
        read((await build(makeSite(many(length)))).out, "guides/page_30/index.html")
          .match(/<nav id="pd-sidebar".*?<\/nav>/s)[0]
          .match(/<li/g),
      ),
    );
  expect(sizes[1]).toBe(sizes[0]);
});

describe("generated pages", () => {
  const records = {
    "data/properties/glow.yaml": "syntax: soft | <ring>\ninitial: soft\ninherited: true",
    "data/types.yaml": "ring: { syntax: thin | thick }",
    "data/functions.yaml": "halo: { syntax: halo( <length> ) }",
    "data/selectors.yaml": '":near": {}',
    "data/at-rules/tone.yaml": "descriptors:\n  pitch: { syntax: <number> }",
  };
  const generated = async (files) =>
    (await openSite(makeSite(files))).catalog
      .pages()
      .filter(({ generator }) => generator === "record" || generator === "helper-types")
      .map(({ slug }) => slug.slice(REF.length + 1));

  test("exist for each own record, unless a page is written or they are turned off", async () => {
    expect(await generated(records)).toEqual([
      "At-rules/@tone",
      "At-rules/@tone/pitch",
      "Properties/glow",
      "Selectors/:near",
      "Values/halo",
      "Values/Helper_types",
    ]);
    expect(
      await generated({ ...records, ...page("Anywhere/glow", "", "page-type: css-property") }),
    ).not.toContain("Properties/glow");
    expect(await generated({ ...records, ...config("{ generatePages: false }") })).toEqual([]);
  });

  test("say what the record says, and leave out sections with nothing to say", async () => {
    const { summary, headings, sections } = await (
      await openSite(makeSite(records))
    ).compile(`${REF}/Properties/glow`);
    expect(summary).toBe("The glow CSS property starts as soft and is inherited.");
    expect(headings.map(({ text }) => text)).toEqual([
      "Keywords",
      "Formal definition",
      "Formal syntax",
    ]);
    expect(sections.find(({ id }) => id === "keywords").text).toContain("soft, thin, thick");
  });
});

test("a site's base may be named like propdef's own folder", async () => {
  const root = makeSite(page("A"));
  expect((await build(root, { base: "/_propdef/" })).diagnostics).toEqual([]);
  expect(read(root, "dist/a/index.html")).toContain('src="/_propdef/_propdef/assets/');
});

describe("extending", () => {
  test("own macros, components, styles and plugins reach the page, in every thread", async () => {
    const options = `{ customCss: ["site.css"], components: { Footer: "Footer.astro", Swatch: "Swatch.astro" }, remarkPlugins: [shout], rehypePlugins: [stamp], macros: [
      defineMacro({ name: "Start", parameters: ["name"], expand: ([name], { database }) => database.property(name).initial }),
      defineMacro({ name: "Swatch", parameters: ["color"], component: "Swatch", props: ([color]) => ({ color }) })] }`;
    const plugins = `const shout = () => (tree) => void tree.children.push({ type: "paragraph", children: [{ type: "text", value: "from remark" }] });
      const stamp = () => (tree) => void tree.children.push({ type: "text", value: "from rehype" });`;
    const root = makeSite({
      ...config(options, plugins),
      ...page("A", 'Starts as {{Start("top")}}. {{Swatch("teal")}} {{Start("none")}}'),
      "site.css": ":root { --pd-accent: #123456 }",
      "Swatch.astro":
        '<p class="swatch">{Astro.props.color}</p><style>.swatch { outline: 7px solid }</style>',
      "Footer.astro":
        '---\nimport Footer from "propdef/components/Footer.astro";\n---\n<Footer {...Astro.props} /><p>Ours</p>',
    });
    const { stderr } = await start(root, ["build"], { PROPDEF_THREADS: "3" }).finished;
    expect(stderr).toMatch(/index\.md:4:\d+ warning `Start` failed/);
    expect(read(root, "dist/a/index.html")).toMatch(
      /Starts as auto\..*class="swatch"[^>]*>teal.*from remark.*from rehype.*page-footer.*Ours/s,
    );
    expect(Object.values(snapshot(join(root, "dist/_propdef/assets"))).join("")).toMatch(
      /(?=.*#123456)(?=.*7px solid)/s,
    );
  });

  test("a site's component gets each page's URL, and the stock ones draw the same without one", async () => {
    const body = `{{cssinfo("left")}}\n\n{{csssyntax("left")}}\n\n{{Compat("css.properties.left")}}\n\n## Try\n\n${fence("html", "<p>é</p>")}\n{{EmbedLiveSample("Try")}}`;
    const pages = { ...page("A", body), ...page("B", "No script."), ...page("C", body) };
    const own = makeSite({
      ...pages,
      ...config('{ components: { Footer: "Footer.astro" } }'),
      "Footer.astro":
        '---\nimport Footer from "propdef/components/Footer.astro";\n---\n<Footer {...Astro.props} /><p>At {Astro.url.pathname}</p>',
    });
    const stock = makeSite(pages);
    for (const root of [own, stock]) await build(root);
    for (const name of ["a", "b", "c"]) {
      const [withOwn, withStock] = [own, stock].map((root) =>
        read(root, `dist/${name}/index.html`).replace(/(?<=\/assets\/[^"]+)\.[\w-]{8}\./g, "."),
      );
      expect(withOwn).toBe(withStock.replace("</footer>", `$&<p>At /${name}/</p>`));
      expect(withStock.match(/<script type="module"/g)).toHaveLength(name === "b" ? 1 : 3);
    }
  });

  test("the stock components use no part of `Astro` that belongs to one request", () => {
    const code = Object.values(snapshot(join(REPOSITORY, "src/components"))).join("");
    expect(new Set(code.match(/(?<=\bAstro\.)\w+/g))).toEqual(new Set(["props", "self"]));
  });

  test("a stock component that fails on a macro's props is one error", async () => {
    const macro = 'defineMacro({ name: "Bad", component: "Compat", props: () => ({}) })';
    const root = makeSite({
      ...config(`{ macros: [${macro}] }`),
      ...page("A", "{{Bad}}"),
      ...page("B", "{{Bad}}"),
    });
    const { stderr } = await propdef(root, "build");
    expect(stderr.match(/TypeError/g)).toHaveLength(1);
    expect(stderr.match(/^\S+ error .*/gm)).toEqual([
      expect.stringMatching(/^content.a.index\.md.*A component failed while drawing \/a\//),
    ]);
  });

  const withFooter = (code) =>
    makeSite({
      ...config('{ components: { Footer: "Footer.astro" } }'),
      ...page("A"),
      ...page("B"),
      "Footer.astro": code,
    });

  test.each([
    ["const a = ;", /^Footer\.astro:2:\d+ error .*Unexpected token/],
    ['import a from "absent"; a();', /^Footer\.astro:1:1 error .*"absent"/],
    ["null.a;", /error A component failed while drawing \//],
  ])("a component with `%s` is one error, not one for each page", async (code, expected) => {
    const { stderr } = await propdef(withFooter(`---\n${code}\n---\n<p></p>`), "build");
    expect(stderr.match(/^\S+ error .*/gm)).toEqual([expect.stringMatching(expected)]);
  });

  test("the site and the cache may lie behind symbolic links", async () => {
    const [root, links] = [withFooter("<p>Ours</p><style>p { top: 0 }</style>"), makeSite()];
    symlinkSync(root, join(links, "site"), "junction");
    symlinkSync(makeSite(), join(links, "cache"), "junction");
    const { code } = await start(links, ["build", "site"], { PROPDEF_CACHE_DIR: "cache" }).finished;
    expect(code).toBe(0);
    expect(read(root, "dist/a/index.html")).toContain("Ours");
  });

  test("a plugin can add syntax", async () => {
    const plugin = `function noCode() { (this.data().micromarkExtensions ??= []).push({ disable: { null: ["codeText"] } }); }`;
    const site = await openSite(
      makeSite({ ...config("{ remarkPlugins: [noCode] }", plugin), ...page("A", "`a` ~~b~~") }),
    );
    expect((await site.compile("A")).parts).toEqual(["<p>`a` <del>b</del></p>"]);
  });
});

describe("the output folder", () => {
  test("stays as it was when somebody's file stands where a folder must go", async () => {
    const root = makeSite(page("A", "Old"));
    const { out } = await build(root);
    writeFiles(root, { ...page("A", "New"), ...page("B"), "dist/b": "mine" });
    const before = snapshot(out);
    expect((await build(root)).diagnostics).toMatchObject([{ severity: "error", rule: "output" }]);
    expect(snapshot(out)).toEqual(before);
  });

  test("stays as it was when a page has an error", async () => {
    const root = makeSite({ ...page("A"), ...page("B") });
    const before = snapshot((await build(root)).out);
    writeFiles(root, { ...page("A", "New"), "content/c.md": "---\nslug: b\n---" });
    const { diagnostics, out } = await build(root);
    expect(diagnostics).toMatchObject([
      {
        severity: "error",
        rule: "duplicate-slug",
        file: "content/c.md",
        line: 2,
        message: expect.stringContaining("content/b/index.md"),
      },
    ]);
    expect(snapshot(out)).toEqual(before);
  });

  test("stays as it was when a build is killed before its commit, and the next build clears up", async () => {
    const root = makeSite(many(400));
    const before = snapshot((await build(root)).out);
    writeFiles(root, config('{ title: "New" }'));
    const { child, finished } = start(root, ["build"]);
    child.stderr.once("data", () => child.kill("SIGKILL"));
    expect((await finished).code).toBe(null);
    expect(snapshot(join(root, "dist"))).toEqual(before);
    await propdef(root, "build");
    expect(readdirSync(root).sort()).toEqual(["astro.config.mjs", "content", "dist"]);
    expect(read(root, "dist/index.html")).toContain("<title>New</title>");
  });

  test.each([".", "..", "content", "content/out", "notes", "link"])(
    "is refused if it is %s",
    async (out) => {
      const root = join(
        makeSite({ "site/content/a.md": "A", "site/notes/mine.txt": "Mine" }),
        "site",
      );
      symlinkSync(join(root, "content"), join(root, "link"));
      const before = snapshot(root);
      expect((await build(root, { outDir: join(root, out) })).diagnostics).toMatchObject([
        { severity: "error", rule: "output" },
      ]);
      expect(snapshot(root)).toEqual(before);
    },
  );

  test("keeps files that others put there, drops stale ones, and leaves unchanged ones alone", async () => {
    const root = makeSite({ ...page("A"), ...page("Gone"), "content/a/dot.svg": SVG });
    mkdirSync(join(root, "dist"));
    const { out } = await build(root);
    const stamp = statSync(join(out, "a/dot.svg")).mtimeMs;
    writeFiles(root, { "dist/CNAME": "docs.example", "content/gone/index.md": null });
    await build(root, { useCache: false });
    expect([
      read(out, "CNAME"),
      existsSync(join(out, "gone")),
      statSync(join(out, "a/dot.svg")).mtimeMs,
    ]).toEqual(["docs.example", false, stamp]);
  });
});
