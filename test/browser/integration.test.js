import { join } from "node:path";
import { expect, test } from "vitest";
import { astro, astroSite, INTEGRATION, OWN_CACHES, serve } from "../support/astro.js";
import { frameOf, useBrowser } from "../support/browser.js";
import { faulty } from "../support/faults.js";
import { fence, page, read, snapshot, start, SVG, writeFiles } from "../support/sites.js";

const open = useBrowser();

const hostConfig = (settings, options) => ({
  "astro.config.mjs": `import propdef from ${INTEGRATION};
    export default { ${OWN_CACHES} ${settings}, integrations: [propdef(${options})] };`,
});

function hostSite() {
  return astroSite({
    ...hostConfig('base: "/docs"', '{ title: "Ours" }'),
    "src/pages/index.astro": "<h1>Host home</h1>",
    "src/pages/about.astro": "<h1>About</h1>",
    "public/file.txt": "Public",
    ...page(
      "Guide",
      `[About](/about/) [File](/file.txt)\n${fence("html", "<p>Sample</p>")}{{EmbedLiveSample}}`,
    ),
  });
}

test("`astro build` builds the reference beside a site's own pages, and stops before harm on an error", async () => {
  const root = hostSite();
  const { code, stdout, stderr } = await astro(root, "build").finished;
  expect([code, stdout + stderr]).toEqual([0, expect.not.stringContaining("WARN")]);
  expect(read(root, "dist/index.html")).toContain("Host home");
  expect(read(root, "dist/guide/index.html")).toMatch(
    /href="\/docs\/about\/".*href="\/docs\/file\.txt"/,
  );

  const before = snapshot(join(root, "dist"));
  writeFiles(root, { "data/properties/glow.yaml": "sintax: none" });
  expect((await astro(root, "build").finished).code).toBe(1);
  expect(snapshot(join(root, "dist"))).toEqual(before);

  writeFiles(root, { "data/properties/glow.yaml": null });
  const killed = faulty({ fault: "SIGKILL", only: "^rename.*content/guide/" });
  await start(root, ["move", "Guide", "Moved"], killed).finished;
  expect((await astro(root, "build").finished).stderr).toMatch(/check --fix.*is as it was/s);
  expect(snapshot(join(root, "dist"))).toEqual(before);
});

test("`astro dev` serves both, and updates the reference, also after its config has changed", async () => {
  const root = hostSite();
  const { origin, visit } = await serve(root, "dev");
  const tab = await open(`${origin}/docs/guide/`);
  await (await frameOf(tab)).getByText("Sample").waitFor();
  await tab.waitForLoadState("networkidle");
  writeFiles(root, hostConfig('base: "/docs"', '{ title: "Renamed" }'));
  await tab.getByRole("link", { name: "Renamed" }).waitFor();
  await tab.waitForLoadState("networkidle");
  writeFiles(root, page("Guide", "Edited. [About](/about/)"));
  await tab.getByText("Edited.").getByRole("link", { name: "About" }).click();
  await expect.poll(() => tab.locator("h1").textContent()).toBe("About");
  expect(await visit("/docs/")).toContain("Host home");
});

test("routes with parameters keep their pages, and links to those are no fault", async () => {
  const route = (paths) =>
    `---\nexport const getStaticPaths = ({ paginate }) => ${paths};\n---\n<h1>Host</h1>`;
  const root = astroSite({
    ...hostConfig('redirects: { "/gone": "/both" }', ""),
    "src/pages/[...slug].astro": route('[undefined, "both"].map((slug) => ({ params: { slug } }))'),
    "src/pages/news/[...page].astro": route("paginate([1, 2, 3], { pageSize: 2 })"),
    "content/both.md": "Ours.",
    "content/guide.md": "[a](/) [b](/both/) [c](/news/2/) [d](/gone) [e](../news/)\n[f](/news/3/)",
  });
  const { visit, output } = await serve(root, "dev");
  const links = /"\/">a.*"\/both\/">b.*"\/news\/2\/">c.*"\/gone">d.*"\/news\/">e/;
  const reports = ({ stdout, stderr }) => (stdout + stderr).match(/guide\.md:\d+:\d+/g);
  for (const path of ["/", "/both/", "/news/2/"]) expect(await visit(path)).toContain(">Host</h1>");
  expect(await visit("/guide/")).toMatch(links);
  await expect.poll(() => reports(output)).toEqual(["guide.md:2:5"]);

  const built = await astro(root, "build").finished;
  expect([built.code, reports(built)]).toEqual([0, ["guide.md:2:5"]]);
  for (const path of ["", "both/"])
    expect(read(root, `dist/${path}index.html`)).toContain(">Host</h1>");
  expect(read(root, "dist/guide/index.html")).toMatch(links);
});

test("`astro preview` and `astro dev` answer every link where URLs have no closing slash", async () => {
  const root = astroSite({
    ...hostConfig(
      'base: "/docs", trailingSlash: "never", build: { format: "file" }',
      '{ prefix: "css", logo: "logo.svg" }',
    ),
    "src/pages/index.astro": "<h1>Host home</h1>",
    "public/logo.svg": SVG,
    "content/guide/dot.svg": SVG,
    "content/_redirects.txt": "/Old\t/Guide",
    ...page("Guide/v1.2"),
    ...page(
      "Guide",
      `[Home](/) ![Dot](dot.svg)\n${fence("html", '<img src="dot.svg">')}{{EmbedLiveSample}}`,
    ),
  });
  expect((await astro(root, "build").finished).code).toBe(0);
  for (const command of ["preview", "dev"]) {
    const { origin, visit } = await serve(root, command);
    const tab = await open(`${origin}/docs/css/old`);
    await tab.waitForURL(`${origin}/docs/css/guide`);
    const picture = (await frameOf(tab)).locator("img");
    await expect.poll(() => picture.evaluate((image) => image.naturalWidth)).toBe(40);
    const paths = await tab
      .locator("a[href^='/'], img")
      .evaluateAll((nodes) => nodes.map((node) => new URL(node.href ?? node.src).pathname));
    expect(paths).toEqual(
      expect.arrayContaining(["/docs", "/docs/css", "/docs/css/guide/v1.2", "/docs/logo.svg"]),
    );
    for (const path of paths) expect(await visit(path), command).toContain(`200 ${path} `);
  }
});
