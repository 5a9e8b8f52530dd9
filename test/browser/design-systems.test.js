import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { serveFolder } from "../../src/verify/static-server.ts";
import { frameOf, styleOf, useBrowser } from "../support/browser.js";
import { importInto } from "../support/imports.js";
import { build, check, config, fence, makeSite, page, read, REPOSITORY } from "../support/sites.js";

const packaged = (path) => join(REPOSITORY, "node_modules", path);
const SHOELACE = "@shoelace-style/shoelace/dist";
const WIDTHS = [576, 768, 1024, 1280, 1536];

/** Each theme with a way to get it from the system itself, as its manual says. */
const SYSTEMS = {
  "open-props": {
    sheets: ["open-props/open-props.min.css"],
    themes: [
      ["light", {}],
      ["dark", { colorScheme: "dark" }],
    ],
    sample: { html: "<p>Text</p>", css: "p { color: var(--red-6) }", color: "rgb(250, 82, 82)" },
  },
  Pico: {
    sheets: ["@picocss/pico/css/pico.min.css"],
    themes: [
      ["light", {}],
      ["light", { colorScheme: "dark", attributes: "data-theme=light" }],
      ["dark", { colorScheme: "dark" }],
      ["dark", { attributes: "data-theme=dark" }],
      ...WIDTHS.map((width) => [`(min-width: ${width}px)`, { width }]),
    ],
    sample: {
      html: "<p>Text</p>",
      css: "p { color: var(--pico-primary) }",
      color: "rgb(1, 114, 173)",
    },
  },
  Shoelace: {
    sheets: [`${SHOELACE}/themes/light.css`, `${SHOELACE}/themes/dark.css`],
    manifest: `${SHOELACE}/custom-elements.json`,
    scripts: [`${SHOELACE}/components/badge/badge.js`],
    themes: [
      ["light", {}],
      ["dark", { attributes: "class=sl-theme-dark" }],
    ],
    sample: {
      html: "<sl-badge><p>Text</p></sl-badge>",
      css: "sl-badge::part(base) { color: var(--sl-color-neutral-1000) } body { color: red }",
      color: "rgb(0, 0, 0)",
    },
  },
};

const open = useBrowser();
const bare = (css) => css.replace(/\s+/g, "");

describe.each(Object.entries(SYSTEMS))(
  "%s",
  (_, { sheets, manifest, scripts = [], themes, sample }) => {
    const css = sheets.map((path) => read(packaged(path), "")).join("\n");
    const names = [...new Set(css.match(/(?<=[{;]\s*(\/\*[^]*?\*\/\s*)?)--[\w-]+(?=\s*:)/g))];
    let [site, out, server] = [];
    beforeAll(async () => {
      const root = makeSite({
        ...config(
          JSON.stringify({ generatedPath: "tokens", samples: { js: scripts.map(packaged) } }),
        ),
        ...page(
          "Sample",
          `${fence("html", sample.html)}${fence("css", sample.css)}{{EmbedLiveSample}}`,
        ),
      });
      site = await importInto(root, ...[...sheets, manifest ?? []].flat().map(packaged));
      const built = await build(root);
      expect([site.code, site.stderr, built.diagnostics]).toEqual([0, "", []]);
      server = await serveFolder((out = built.out), "/");
    }, 120_000);
    afterAll(() => server?.close());

    test("each token's page has the value that Chromium computes, in each theme", async () => {
      expect(names.length).toBeGreaterThan(140);
      const tab = await open(server.origin);
      // By token, each theme's label and final value as its page shows them.
      const shown = await tab.evaluate(async (all) => {
        const valuesOf = async (name) => {
          const html = await (await fetch(`/tokens/${name}/`)).text();
          const block = new DOMParser()
            .parseFromString(html, "text/html")
            .querySelector('[data-block="token"]');
          const cells = block.querySelector(".fine-print")
            ? []
            : [...block.querySelectorAll(".token-values > div")];
          return cells.map((cell) => [
            cell.querySelector(".theme")?.textContent,
            cell.querySelector(".resolved code")?.textContent ?? "",
          ]);
        };
        const found = [];
        for (const name of all) found.push(await valuesOf(name));
        return found;
      }, names);

      for (const [theme, { colorScheme = "light", attributes = "", width = 400 }] of themes) {
        await tab.emulateMedia({ colorScheme });
        await tab.setViewportSize({ width, height: 600 });
        await tab.setContent(`<html ${attributes}><style>${css}</style>`);
        const computed = await tab.evaluate(
          (all) =>
            all.map((name) => getComputedStyle(document.documentElement).getPropertyValue(name)),
          names,
        );
        const onPages = shown.map(
          (cells) => (cells.find(([label]) => label === theme) ?? cells[0])?.[1] ?? "",
        );
        const byName = (values) =>
          Object.fromEntries(names.map((name, index) => [name, bare(values[index])]));
        expect(byName(onPages), theme).toEqual(byName(computed));
      }
    });

    test("a sample can use it, and its records are true and up to date", async () => {
      const frame = await frameOf(await open(`${server.origin}/sample/`));
      await expect.poll(() => styleOf(frame.locator("p"), "color")).toBe(sample.color);
      expect(await check(site.root)).toEqual([]);
      expect((await importInto(site.root, "--check")).code).toBe(0);
    });

    test.runIf(manifest)("every part and property of its elements is on their pages", () => {
      const elements = JSON.parse(read(packaged(manifest), ""))
        .modules.flatMap(({ declarations }) => declarations)
        .filter(({ tagName }) => tagName);
      const wanted = elements.flatMap(({ tagName, cssParts = [], cssProperties = [] }) =>
        [
          ...cssParts.map(({ name }) => `${tagName}::part(${name})`),
          ...cssProperties.map(({ name }) => name),
        ].map((text) => [tagName, text]),
      );
      expect(wanted.length).toBeGreaterThan(300);
      expect(
        wanted.filter(
          ([tag, text]) =>
            !read(out, `tokens/elements/${tag}/index.html`).includes(`<code>${text}</code>`),
        ),
      ).toEqual([]);
    });
  },
);

test("open-props' token JSON has the values of its style sheet", async () => {
  const [json, css] = await Promise.all(
    ["open-props.tokens.json", "src/index.css"].map((path) =>
      importInto(makeSite(), packaged(`open-props/${path}`)),
    ),
  );
  const names = Object.keys(JSON.parse(read(packaged("open-props/open-props.tokens.json"), "")));
  const differing = names.filter(
    (name) => bare(json.record(name).default) !== bare(css.record(name).default),
  );
  // The style sheet sets this one again, for browsers that can mix in Oklab.
  expect(differing).toEqual(["--gradient-space"]);
});
