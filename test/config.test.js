import { join } from "node:path";
import { expect, test } from "vitest";
import { build, config, makeSite, page, propdef, read } from "./support/sites.js";

const exporting = (code) => ({
  "astro.config.mjs": `import { propdef } from "propdef";\nexport default ${code};`,
});

test.each([
  [/:3:\d+ error `content` names `contnet`/, config('{ content: "contnet" }')],
  [/:3:\d+ error `data` names `dta`/, config('{ data: "dta" }')],
  [/:3:\d+ error `sidebars` names `sb`/, config('{ sidebars: "sb" }')],
  [/:3:\d+ error .*Did you mean `Footer`\?/, config('{ components: { Foter: "F.astro" } }')],
  [/:3:\d+ error .*an `\.astro` file/, config('{ components: { Footer: "astro.config.mjs" } }')],
  [/:3:54 error The config cannot be loaded/, config('{ title: "x" logo: "y" }')],
  [/error The config does not use propdef/, exporting("{ integration: [propdef()] }")],
  [/error The config does not use propdef/, exporting("{ integrations: [propdef] }")],
])("a slip in the config stops the build: %s", async (message, files) => {
  const result = await propdef(makeSite({ ...page("A"), "F.astro": "", ...files }), "build");
  expect(result).toMatchObject({ code: 1, stderr: expect.stringMatching(message) });
});

test("`--site` with a path says to use `--base`, unless the two agree", async () => {
  const root = makeSite(page("A"));
  const site = ["--site", "https://example.org/css/"];
  expect(await propdef(root, "build", ...site)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("--site https://example.org --base /css/"),
  });
  await propdef(root, "build", ...site, "--base", "/css");
  expect(read(root, "dist/a/index.html")).toContain('href="https://example.org/css/a/"');
});

test("a site whose pages are in an MDN checkout has its redirects", async () => {
  const checkout = makeSite({
    "files/en-us/web/css/index.md": "---\nslug: Web/CSS\n---\n",
    "files/en-us/_redirects.txt": "/en-US/docs/CSS\t/en-US/docs/Web/CSS",
  });
  const root = makeSite(config(JSON.stringify({ content: join(checkout, "files/en-us/web/css") })));
  await propdef(root, "build");
  expect(read(root, "dist/_redirects")).toBe("/css/ /web/css/ 301!\n/css/ /web/css/ 301\n");
});

test("below a site, a command says where to run it", async () => {
  const root = makeSite(page("A"));
  expect((await propdef(join(root, "content/a"), "check")).stderr).toContain(
    `Run this in ${root}.`,
  );
});

test.each([
  ["", "/ref/guide/", "guide/index.html", "/ref/"],
  ['trailingSlash: "never"', "/ref/guide", "guide/index.html", "/ref"],
  ['build: { format: "file" }', "/ref/guide.html", "guide.html", "/ref/"],
  ['trailingSlash: "never", build: { format: "file" }', "/ref/guide", "guide.html", "/ref"],
  ['trailingSlash: "always", build: { format: "file" }', "/ref/guide/", "guide.html", "/ref/"],
  ['build: { format: "preserve" }', "/ref/guide/", "guide/index.html", "/ref/"],
])("with { %s } a page is at %s, in %s", async (settings, url, file, home) => {
  const root = makeSite({
    "astro.config.mjs": `export default { ${settings} };`,
    "content/guide.md": "[a](/guide/) [b](/guide) [c](/guide.html) [d](/)",
    "content/_redirects.txt": "/old\t/guide",
  });
  const { diagnostics } = await build(root, { base: "/ref/", site: "https://docs.example" });
  expect(diagnostics).toEqual([]);
  const html = read(root, `dist/${file}`);
  expect(html.match(/(?<=href=")[^"]+(?=">[a-d]<)/g)).toEqual([url, url, url, home]);
  expect(html).toContain(`rel="canonical" href="https://docs.example${url}"`);
  expect(read(root, "dist/sitemap.xml")).toContain(`<loc>https://docs.example${url}</loc>`);
  expect(read(root, "dist/_redirects")).toContain(`${url.replace("guide", "old")} ${url} 301`);
  expect(read(root, `dist/${file.replace("guide", "old")}`)).toContain(`href="${url}"`);
});

test("under a prefix, links reach the site's pages as those are spelled, and the reference's by the prefix", async () => {
  const links = {
    "/about/": "/about",
    "/about.html": "/about",
    "/css/about/": "/css/about",
    "/guide/": "/css/guide",
    "../../blog/first/": "/blog/first",
    "/feed.xml": "/feed.xml",
  };
  const root = makeSite({
    "astro.config.mjs": `import propdef from "propdef";
      export default { trailingSlash: "never", integrations: [propdef({ prefix: "css" })] };`,
    "src/pages/about.astro": "",
    "src/pages/blog/[name].astro": "",
    "content/about.md": "",
    "content/guide.md": `${Object.keys(links).map((link) => `[x](${link})`)}\n![a](/css/typo.png)\n![a](/typo.png)`,
  });
  const { diagnostics } = await build(root);
  expect(diagnostics.map(({ line, rule }) => `${line} ${rule}`)).toEqual([
    "2 missing-image",
    "3 missing-image",
  ]);
  expect(read(root, "dist/css/guide/index.html").match(/(?<=href=")[^"]+(?=">x<)/g)).toEqual(
    Object.values(links),
  );
});
