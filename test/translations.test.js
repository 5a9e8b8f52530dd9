import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { openSite } from "../src/index.ts";
import { en } from "../src/languages/en.ts";
import { loadLanguage } from "../src/languages/load.ts";
import { withMarks } from "../src/languages/marks.ts";
import { openProject } from "../src/project/config-file.ts";
import { search } from "../src/search/rank.ts";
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
  REF,
  snapshot,
  SVG,
  writeFiles,
} from "./support/sites.js";
import { ORDER, translated, TRANSLATED_SITE } from "./support/translations.js";

const ORDER_PATH = "web/css/reference/properties/order/";
const GLOW_PATH = "web/css/reference/properties/glow-spread/";
const OPTIONS = { base: "/ref/", site: "https://example.org" };

const tagOfLink = (html, text) => new RegExp(`<a ([^>]*)>${text}</a>`).exec(html)?.[1];
const htmlOf = ({ parts }) => parts.filter((part) => typeof part === "string").join("");
const summaries = (diagnostics) =>
  diagnostics.map(({ file, line, rule }) => `${file}:${line} ${rule}`);

/** A site with `files` and a translation in `l10n/`, and a function that compiles one of its pages. */
async function withLocale(tag, files) {
  const root = makeSite({
    ...config(`{ locales: { "${tag}": "l10n" } }`),
    "l10n/.keep": "",
    ...files,
  });
  const site = await openSite(root, tag);
  return { root, ...site, html: async (slug) => htmlOf(await site.compile(slug)) };
}

describe("a site with translations", () => {
  let root, out;
  const at = (path) => read(out, `${path}index.html`);
  beforeAll(async () => {
    root = makeSite(TRANSLATED_SITE);
    const result = await build(root, OPTIONS);
    expect(result.diagnostics).toEqual([]);
    out = result.out;
  });

  test("a translation has its original's type, status and compat keys, whatever it says itself", () => {
    for (const locale of ["de", "ja", "ar"]) {
      const html = at(`${locale}/${ORDER_PATH}`);
      expect(html).toContain("css.properties.order");
      expect(html).not.toContain("css.properties.top");
      expect(html).toMatch(/class="baseline high"[^]*class="card experimental"/);
    }
  });

  test("each page says its language and direction", () => {
    const opening = (path) =>
      /^<!DOCTYPE html><html lang="(.*?)" dir="(.*?)"/.exec(at(path)).slice(1).join();
    expect(["", "de/", "ja/", "ar/"].map((locale) => opening(locale + ORDER_PATH))).toEqual([
      "en,ltr",
      "de,ltr",
      "ja,ltr",
      "ar,rtl",
    ]);
  });

  test("the two folders are one, with the translation's on top", () => {
    const html = at(`de/${ORDER_PATH}`);
    expect(html).toContain(`src="/ref/de/${ORDER_PATH}dot.svg"`);
    expect(read(out, `de/${ORDER_PATH}dot.svg`)).toBe(SVG);
    expect(read(out, `de/${ORDER_PATH}own.svg`)).toContain("red");
    expect(read(out, `${ORDER_PATH}own.svg`)).toBe(SVG);
  });

  test("headings and terms answer to the original's ids, in samples too", () => {
    const html = at(`de/${ORDER_PATH}`);
    expect(html).toMatch(/<h3 id="mögliche_angaben"><span id="values"/);
    expect(html).toMatch(/<dt id="ein_schlichter_begriff"><span id="a_plain_term"/);
    expect(html).toContain('title="Beispiel: Erstes Beispiel"');
    for (const locale of ["de", "ar"]) {
      const sample = read(out, `${locale}/${ORDER_PATH}sample.first_example.html`);
      expect([sample.includes('id="first"'), sample.includes('id="second"')]).toEqual([
        true,
        false,
      ]);
    }
  });

  test.each([
    ["Farben", 'href="/ref/de/guides/colors/#mixing_colors"'],
    ["alt", 'href="/ref/de/guides/colors/"'],
    ["britisch", 'href="/ref/de/guides/colors/"'],
    ["ohne", 'href="/ref/de/guides/colors/"'],
    ["englisch", 'href="/ref/guides/colors/" hreflang="en" data-original'],
    ["fehlt", 'href="/ref/guides/untranslated/" hreflang="en" data-original'],
    ["japanisch", `href="/ref/ja/${ORDER_PATH}"`],
    ["außen", 'href="https://developer.mozilla.org/de/docs/Web/HTML"'],
  ])("the link %s is %s", (text, attributes) => {
    expect(tagOfLink(at(`de/${ORDER_PATH}`), text)).toBe(attributes);
  });

  test("a language's redirects and its pages' former slugs get stubs in its folder", () => {
    expect(at("de/farben/")).toMatch(/lang="de"[^]*href="\/ref\/de\/guides\/colors\/"/);
    expect(at("ja/web/css/order/")).toContain(`href="/ref/ja/${ORDER_PATH}"`);
    expect(existsSync(join(out, "farben"))).toBe(false);
    expect(read(out, "_redirects")).toContain("/ref/de/farben/ /ref/de/guides/colors/ 301");
  });

  test("only real translations are named to search engines", () => {
    const alternates = (path) =>
      Array.from(at(path).matchAll(/rel="alternate" hreflang="(.*?)"/g), ([, tag]) => tag);
    expect(alternates("guides/colors/")).toEqual(["en", "de", "ja", "x-default"]);
    expect(alternates("ja/guides/colors/")).toEqual(alternates("guides/colors/"));
    expect(alternates("guides/untranslated/")).toEqual([]);
    expect(alternates("de/translation_status/")).toEqual([]);
    expect(existsSync(join(out, "de/guides/untranslated"))).toBe(false);
    const sitemap = read(out, "sitemap.xml");
    expect(sitemap).toContain("<loc>https://example.org/ref/de/guides/colors/</loc>");
    expect(sitemap).not.toMatch(/ar\/guides|de\/guides\/untranslated|translation_status|404/);
  });

  test("a site's own strings win, and dates follow the language", () => {
    const html = at(`de/${ORDER_PATH}`);
    expect(html).toContain("<span>Stöbern</span>");
    expect(html).toContain("<title>order · Leuchtwerk</title>");
    expect(html).toContain("seit September 2015");
    expect(html).toMatch(/title="\d\d\.\d\d\.20\d\d"/);
    expect(html).toContain("hat ein Sprachmodell übersetzt");
    expect(at(`ja/${ORDER_PATH}`)).toContain("2015年9月");
    expect(html).toContain('href="https://example.org/edit/de/order/index.md"');
  });

  test("a translated record gets a page, where what has no translation is marked", () => {
    const html = at(`de/${GLOW_PATH}`);
    expect(html).toContain("<p>Wie weit das Leuchten reicht.</p>");
    expect(html).toContain("<p>Weit.</p>");
    expect(html).toContain('<p><span lang="en" dir="ltr">Nowhere.</span></p>');
    expect(html).toMatch(
      /<td>alle Elemente<\/td>[^]*<td>so hell wie verlangt<\/td>[^]*<td>diskret<\/td>/,
    );
    expect(existsSync(join(out, "ja", GLOW_PATH))).toBe(false);
    expect(existsSync(join(out, "de/web/css/reference/properties/glow-color"))).toBe(false);
    expect(at(GLOW_PATH)).toContain("<p>How far the glow goes.</p>");
  });

  test("a cached build is the same as a cold one, also after the original changes", async () => {
    expect((await build(root, OPTIONS)).counts.compiled).toBe(0);
    const original = "content/guides/colors/index.md";
    writeFiles(root, {
      [original]: read(root, original).replace("Mixing colors", "Blending"),
      "de/_records.yaml": read(root, "de/_records.yaml").replace("Weit.", "Fern."),
      ...translated("de/more.md", "title: Doch übersetzt\nslug: Guides/Untranslated"),
    });
    await build(root, OPTIONS);
    expect(at("de/guides/colors/")).toContain('<span id="blending"');
    const cold = await build(root, { ...OPTIONS, outDir: join(root, "cold"), useCache: false });
    expect(snapshot(out)).toEqual(snapshot(cold.out));
  });
});

test("orphans and second translations get a warning, keep their address, and are in no list", async () => {
  const root = makeSite({
    ...config('{ locales: { ja: "ja" } }'),
    ...page("Guides/Grid", "## Areas", "browser-compat: css.properties.grid"),
    "content/_redirects.txt": [
      "CSS_Grid\t/Guides/Grid",
      "Aligning\t/Guides/Grid",
      "Areas\t/Guides/Grid#areas",
    ]
      .map((line) => `/${line}\n`)
      .join(""),
    ...translated("ja/a.md", "slug: Aligning", "二番目"),
    ...translated("ja/b.md", "slug: CSS_Grid", "一番目"),
    ...translated("ja/c.md", "slug: Areas", "部分"),
    ...translated("ja/d.md", "slug: orphaned/Gone", "孤児"),
    ...translated("ja/e.md", "slug: orphaned/Gone", "同名"),
  });
  const { diagnostics, out } = await build(root, { site: "https://example.org" });
  expect(summaries(diagnostics).sort()).toEqual(
    ["a", "c", "d", "e"].map((name) => `ja/${name}.md:2 translation`),
  );
  expect(read(out, "ja/guides/grid/index.html")).toContain("一番目");
  for (const path of ["aligning", "areas", "orphaned/gone"]) {
    const html = read(out, `ja/${path}/index.html`);
    expect(html).toContain('content="noindex"');
    expect(html).not.toMatch(/rel="alternate"|data-block="baseline"/);
    expect(read(out, "sitemap.xml") + read(out, "_propdef/ja/sidebars.json")).not.toContain(path);
  }
});

describe("an outline that has changed", () => {
  const aliasesOf = async (original, translation) => {
    const { html } = await withLocale("ja", {
      ...page("Web/Guide", original),
      ...translated("l10n/guide.md", "slug: Web/Guide", translation),
    });
    return Array.from(
      (await html("Web/Guide")).matchAll(/ id="([^"]*)"><span id="([^"]*)"/g),
      ([, own, alias]) => `${own}=${alias}`,
    );
  };
  const sample = `${fence("html", "<p></p>")}\n{{EmbedLiveSample("")}}\n`;

  test("is paired where it still agrees, and nowhere else", async () => {
    expect(
      await aliasesOf(
        "## Syntax\n## New\n## Newer\n## Specifications\n## Notes",
        "## 構文\n## 古い\n## 仕様書\n## 注記",
      ),
    ).toEqual(["構文=syntax", "仕様書=specifications", "注記=notes"]);
  });

  test("is not paired by position against what its sections hold", async () => {
    expect(
      await aliasesOf(`## Caveats\n## Demos\n### One\n${sample}`, `## 実演\n${sample}\n## 注意`),
    ).toEqual([]);
    expect(
      await aliasesOf(
        "## A\n{{CSSSyntaxRaw('a = b')}}\n## B\n{{Specifications}}",
        "## 甲\n{{Specifications}}\n## 乙\n{{CSSSyntaxRaw('a = b')}}",
      ),
    ).toEqual(["甲=b", "乙=a"]);
    expect(await aliasesOf("- `auto`\n  - : a", "- `none`\n  - : b")).toEqual([]);
  });

  test("a heading also has the id that MDN gives it, with its ideographic space", async () => {
    expect(await aliasesOf("", "## 甲\u3000乙")).toEqual(["甲_乙=甲\u3000乙"]);
  });
});

test("ordinary Markdown is translated at the same path, with its relative links and GitHub's ids", async () => {
  const {
    html,
    catalog,
    compile: compileOne,
  } = await withLocale("fr", {
    "content/start.md": "# Start\n\n## First steps",
    "content/more/README.md": "# More",
    "content/pics/a.svg": SVG,
    "content/secret.md": "---\ndraft: true\n---\n",
    "l10n/start.md":
      "# Début\n\n## Premiers pas\n\n[a](more/README.md) ![b](pics/a.svg) [c](#first-steps)",
    "l10n/secret.md": "# Caché",
  });
  expect(catalog.page("start")).toMatchObject({ title: "Début", url: "/fr/start/" });
  expect(catalog.page("secret")?.isDraft ?? true).toBe(true);
  expect(await html("start")).toMatch(/id="first-steps"[^]*href="\/more\/"[^]*src="\/pics\/a.svg"/);
  expect((await compileOne("start")).diagnostics).toEqual([]);
});

test("footnotes do not keep a page's headings from their originals", async () => {
  const { html } = await withLocale("de", {
    "content/a.md": "# A\n\n## First steps\n\nText.[^1]\n\n[^1]: A note.",
    "l10n/a.md": "# A\n\n## Erste Schritte\n\nText.[^1]\n\n[^1]: Eine Notiz.",
  });
  expect(await html("a")).toMatch(/id="erste_schritte".*id="first_steps"/);
});

test("a README translates its folder's index by either name", async () => {
  const { catalog } = await withLocale("de", {
    "content/a/README.md": "# A",
    "content/b/index.md": "# B",
    "l10n/a/README.md": "# Ah",
    "l10n/b/README.md": "# Beh",
  });
  expect(["a", "b"].map((slug) => catalog.page(slug).title)).toEqual(["Ah", "Beh"]);
});

test("a translation is told that its compat key belongs in the original", async () => {
  const site = await withLocale("de", { "content/a.md": "# A", "l10n/a.md": "# A\n\n{{Compat}}" });
  const [{ message }] = (await site.compile("a")).diagnostics;
  expect(message).toContain("original has no compat key");
});

test("a file that has moved with its page, or to a page split off, is still found", async () => {
  const { html } = await withLocale("ja", {
    ...page("Guides/Color/Basics"),
    ...page("Guides/Color/Wisely"),
    "content/guides/color/wisely/wheel.svg": SVG,
    "content/_redirects.txt": "/Old\t/Guides/Color/Wisely\n",
    ...translated(
      "l10n/a.md",
      "slug: Guides/Color/Basics",
      "![a](wheel.svg) ![b](/ja/docs/Old/wheel.svg) ![c](gone.svg)",
    ),
  });
  expect((await html("Guides/Color/Basics")).match(/src=".*?"/g)).toEqual(
    Array(2).fill('src="/guides/color/wisely/wheel.svg"'),
  );
});

test("a relative link of an old page leads where it did at MDN", async () => {
  const { html } = await withLocale("ja", {
    ...page("New/One"),
    ...page("Other/Two"),
    "content/_redirects.txt": "/Old/One\t/New/One\n/Old/Two\t/Other/Two\n",
    ...translated("l10n/a.md", "slug: Old/One", "[a](Two)"),
  });
  expect(await html("New/One")).toContain('href="/other/two/"');
});

test("two lists of redirects that point back and forth do not loop", async () => {
  const { catalog, diagnostics } = await withLocale("ja", {
    ...page("New"),
    "content/_redirects.txt": "/Old\t/New\n",
    "l10n/_redirects.txt": "/ja/docs/New\t/ja/docs/Old\n/ja/docs/Same\t/en-US/docs/Same\n",
  });
  expect(diagnostics).toEqual([]);
  expect([catalog.toSlug("New").href, catalog.toSlug("Old").href]).toEqual(["/new/", "/new/"]);
});

test("sidebar titles come from the language, and English ones are marked", async () => {
  const root = makeSite({
    ...config('{ locales: { de: "de" } }'),
    ...page("One", "", "title: The first"),
    ...translated("de/two.md", "title: Zwei\nslug: Two"),
    ...page("Two"),
    "sidebars/main.yaml":
      "sidebar:\n  - { type: section, title: a }\n  - /One\n  - { type: section, title: b }\n  - /Two\nl10n:\n  en-US: { a: Early, b: Late }\n  de: { a: Früh }\n",
  });
  const [[early, late]] = JSON.parse(read((await build(root)).out, "_propdef/de/sidebars.json"));
  expect(early).toEqual({
    label: "Früh",
    children: [{ label: "The first", url: "/one/", lang: "en", hreflang: "en" }],
  });
  expect(late).toEqual({
    label: "Late",
    lang: "en",
    children: [{ label: "Zwei", url: "/de/two/" }],
  });
});

test("a translation lies below the prefix, and follows Astro's URL settings", async () => {
  const root = makeSite({
    "astro.config.mjs": config('{ prefix: "css", locales: { "pt-br": "pt" } }')[
      "astro.config.mjs"
    ].replace("default {", 'default { trailingSlash: "never", build: { format: "file" },'),
    ...page("A"),
    ...page("B"),
    ...translated("pt/a.md", "slug: A", "[a](/pt-BR/docs/A) [b](/pt-BR/docs/B)"),
  });
  const html = read((await build(root)).out, "css/pt-br/a.html");
  expect(html).toContain('<html lang="pt-BR"');
  expect(html).toContain('src="/css/_propdef/pt-br/strings.js"');
  expect([tagOfLink(html, "a"), tagOfLink(html, "b")]).toEqual([
    'href="/css/pt-br/a"',
    'href="/css/b" hreflang="en" data-original',
  ]);
});

test("English can be the translation", async () => {
  const root = makeSite({
    ...config('{ lang: "de", locales: { en: "en" } }'),
    ...page("A", "## Eins"),
    ...page("B", "", "title: Nur deutsch"),
    ...translated("en/a.md", "slug: A", "## One\n\n[a](/en-US/docs/A#eins) [b](/b/)"),
  });
  const { out, diagnostics } = await build(root);
  const html = read(out, "en/a/index.html");
  expect(diagnostics).toEqual([]);
  expect(html).toMatch(
    /Skip to content[^]*<bdi lang="de">Nur deutsch[^]*Read the original \(German\)/,
  );
  expect([tagOfLink(html, "a"), tagOfLink(html, "b")]).toEqual([
    'href="/en/a/#eins"',
    'href="/b/" hreflang="de" data-original',
  ]);
});

test("a site in one other language has no folder for it, and marks what is English", async () => {
  const root = makeSite({
    ...config('{ lang: "de" }'),
    ...page("Eins", '[a](/de/docs/Alt) {{CSSSummary("eigen")}} {{CSSSummary("top")}}'),
    "content/_redirects.txt": "/de/docs/Alt\t/de/docs/Eins\n",
    "data/properties/eigen.yaml": "syntax: auto\nsummary: Ganz eigen.\n",
  });
  const { out, diagnostics } = await build(root);
  const html = read(out, "eins/index.html");
  expect(diagnostics).toEqual([]);
  expect(html).toMatch(/<html lang="de"[^]*Zum Inhalt springen/);
  expect(html).toContain('<a href="/eins/">a</a> Ganz eigen. <span lang="en" dir="ltr">');
  expect(html).not.toMatch(/language-button|hreflang/);
  expect(readdirSync(out)).not.toContain("de");
});

test("a demo's frame has the language of its stage", async () => {
  const record = (stage) => `syntax: auto\nsummary: Eigen.\nexamples: [auto]\ndemo: ${stage}\n`;
  const { out } = await build(
    makeSite({
      ...config('{ lang: "de" }'),
      ...page("Eins", "Text."),
      "data/properties/fremd.yaml": record("box"),
      "data/properties/eigen.yaml": record("kasten"),
      "data/stages/kasten.yaml": 'html: <p class="subject">Ein Kasten</p>\n',
    }),
  );
  const frame = (name) => read(out, `web/css/reference/properties/${name}/sample.try-it.html`);
  expect(frame("fremd")).toContain('<html lang="en">');
  expect(frame("eigen")).toContain('<html lang="de">');
});

test("English that starts with a number keeps its order on a right-to-left page", () => {
  const marked = (tag) => withMarks("<p>2 tokens</p>", loadLanguage(tag, makeSite({}), []));
  expect(marked("he")).toBe('<p><span lang="en">&lrm;2 tokens</span></p>');
  expect(marked("it")).toBe('<p><span lang="en">2 tokens</span></p>');
});

test("search prefers translated text, and ignores Korean particles", async () => {
  const { root } = await withLocale("ko", {
    "content/a.md": "# A\n\nText.",
    "content/b.md": "# B\n\nText.\n\n## More\n\nA zeppelin, and another zeppelin.",
    "l10n/a.md": "# 가\n\n글.\n\n## 더\n\n배경은 zeppelin 입니다.",
  });
  const { out } = await build(root);
  const load = async (file) => JSON.parse(read(out, `_propdef/ko/search/${file}`));
  const found = async (query) =>
    (await search(query, load, en.kinds, "ko")).map(({ row }) => row[2]);
  expect(await found("zeppelin")).toEqual(["/ko/a/", "/b/"]);
  expect(await found("배경을")).toEqual(["/ko/a/"]);
});

describe("old pages", () => {
  test.each([
    ["fr", "> **Attention\u00a0:** x", "warning", "<strong>Attention\u00a0:</strong> x"],
    ["ko", "> **참고:** x", "note", "<strong>참고:</strong> x"],
    ["zh-CN", "> **备注：**文字", "note", "<strong>备注：</strong>文字"],
    ["ru", "> **Сноска:** x", "callout", "<p> x"],
    ["es", "> **Note:** x", "note", "<strong>Nota:</strong> x"],
  ])("in %s, %s is a card", async (lang, body, kind, opening) => {
    const { html } = await compile(body, config(`{ lang: "${lang}" }`));
    expect(html).toContain(`class="card ${kind}"`);
    expect(html.replace(/ +/g, " ")).toContain(opening);
  });

  test("in English, another language's label is a quotation", async () => {
    expect((await compile("> **Attention:** x")).html).toContain("<blockquote>");
  });

  test.each([
    [
      '{{htmlattrxref("href", "a")}}',
      'ru/docs/Web/HTML/Reference/Elements/a#href"><code>href</code>',
    ],
    ['{{htmlattrxref("id", "", "имя", 1)}}', 'Global_attributes/id">имя</a>'],
    ["{{bug(123)}}", 'show_bug.cgi?id=123">ошибка 123</a>'],
    [
      '{{SpecName("CSS3 Transitions", "#x", "x")}}',
      'css-transitions-1/#x"><span lang="en" dir="ltr">CSS Transitions',
    ],
    ['{{SpecName("Compositing")}}', ">Compositing and Blending"],
    ['{{Spec2("CSS2.1")}}', ">Recommendation<"],
    [
      '{{PreviousMenuNext("", "Guide/Part", "Guide")}}',
      '<li class="next"><small>Далее</small> <a href="/guide/part/">Часть</a>',
    ],
    ['{{QuickLinksWithSubpages("/ru/docs/Guide/")}}', '<a href="/guide/part/">Часть</a>'],
    ['a{{HTMLSidebar}}{{Deprecated_Header("x")}}', "<p>a</p>"],
  ])("%s works", async (call, expected) => {
    const { html, rules } = await compile(call, {
      ...config('{ lang: "ru" }'),
      ...page("Guide/Part", "", "title: Часть"),
    });
    expect(html).toContain(expected);
    expect(rules).toEqual([]);
  });

  test("a specification that nobody knows is text, with a warning", async () => {
    const { html, rules } = await compile('{{SpecName("CSS3 Device")}}');
    expect([html.trim(), rules]).toEqual(["<p>CSS3 Device</p>", ["unknown-spec"]]);
  });
});

describe.each(["satteri", "remark-parse"])("Chinese and Japanese text, with %s", (parser) => {
  test.each([
    ["**「注意」**です", "<strong>「注意」</strong>です"],
    ["これは**`a`**です", "これは<strong><code>a</code></strong>です"],
    ["**끝.**다음", "<strong>끝.</strong>다음"],
    ["**end.**next 日本", "**end.**next 日本"],
    [
      "日本語の\n文章です。\n**次**も\n[続く](#top)",
      '日本語の文章です。<strong>次</strong>も<a href="#top">続く</a>',
    ],
    ["日本語\nEnglish\n中文", "日本語\nEnglish\n中文"],
    ["한국어\n문장", "한국어\n문장"],
    ["一  \n二", "一<br>\n二"],
    [fence("", "一\n二"), "一\n二"],
  ])("%j", async (body, expected) => {
    expect((await compile(body, config(`{ parser: "${parser}" }`))).html).toContain(expected);
  });
});

test("rules know translated headings, and tell a translation only of its own faults", async () => {
  const found = await check({
    ...TRANSLATED_SITE,
    "de/order/index.md": TRANSLATED_SITE["de/order/index.md"]
      .replace("`<integer>`", "`sideways`")
      .replace(/\[Farben.*/, ""),
  });
  expect(
    found.map(({ file, rule, message }) => `${file} ${rule} ${/["`](.*?)["`]/.exec(message)[1]}`),
  ).toEqual([
    "de/order/index.md values-list sideways",
    ...["公式定義", "形式文法", "例", "仕様書"].map(
      (name) => `l10n/ja/order/index.md page-structure ${name}`,
    ),
  ]);
  const slug = `${REF}/Properties/top`;
  const lacking = await check({
    ...config('{ locales: { de: "de" } }'),
    ...page(slug, "`top`\n\n## Examples\n\n## Syntax"),
    ...translated("de/top.md", `slug: ${slug}`, "`top`\n\n## Beispiele\n\n## Syntax"),
  });
  expect(new Set(lacking.map(({ file }) => file.split("/")[0]))).toEqual(new Set(["content"]));
});

describe("bad input", () => {
  test.each([
    ["_strings.yaml", "layout:\n  serach: a", "2 strings", "Did you mean `search`?"],
    [
      "_strings.yaml",
      "search:\n  nothingFound: Kein {wort}",
      "2 strings",
      "nothing fills `{wort}`",
    ],
    ["_strings.yaml", "search:\n  nothingFound: Nichts", "2 strings", "`{query}` is left out"],
    ["_strings.yaml", "search:\n  found:\n    one: Eins", "3 strings", "`other` is missing"],
    ["_records.yaml", "flex-grwo:\n  summary: a", "1 translation", "Did you mean `flex-grow`?"],
    ["_records.yaml", "top:\n  values:\n    nope: a", "3 translation", "does not describe `nope`"],
    ["a.md", "---\ntitle: a\n", "1 front-matter", "never closed"],
  ])("in %s: %j", async (name, text, place, message) => {
    const { diagnostics } = await withLocale("de", { ...page("A"), [`l10n/${name}`]: text });
    expect(diagnostics).toMatchObject([{ message: expect.stringContaining(message) }]);
    expect(summaries(diagnostics)[0]).toMatch(new RegExp(`l10n/${name}:${place}$`));
  });

  test.each([
    ['{ locales: { "not a tag": "de" } }', "is not a language tag"],
    ['{ locales: { de: "nowhere" } }', "Correct the path"],
    ['{ locales: { de: "." } }', "a folder of its own"],
    ['{ locales: { de: "de", fr: "de" } }', "a folder of its own"],
    ['{ lang: "de", locales: { DE: "de" } }', "the site's own pages"],
    ['{ lang: "German" }', "write a language tag"],
  ])("in the config: %s", async (options, message) => {
    await expect(
      openProject(makeSite({ ...config(options), ...page("A"), "de/a.md": "" })),
    ).rejects.toThrow(message);
  });

  test("a page at a translation's address is an error", async () => {
    const { diagnostics } = await withLocale("de", {
      ...page("A"),
      ...page("de/A"),
      "l10n/a.md": "",
    });
    expect(diagnostics).toMatchObject([{ rule: "duplicate-slug", severity: "error" }]);
  });

  test("translations given as --content are refused, with what to type", async () => {
    const root = makeSite(translated("x/a.md", "slug: Web/A", "[a](/ja/docs/Web/A)"));
    const refused = await propdef(root, "check", "--content", "x");
    expect(refused.code).toBe(2);
    expect(refused.stderr).toContain("`--content ORIGINALS --locale ja=x`");
    expect(
      await propdef(root, "check", "--content", "x", "--lang", "ja", "--strict"),
    ).toMatchObject({ code: 0 });
    expect((await propdef(root, "check", "--content", "x", "--locale", "de")).stderr).toContain(
      "`--locale de=DIR`",
    );
  });
});

test("the tables are in English for a site that has no other language", async () => {
  const { out } = await build(makeSite(page(ORDER, "{{CSSInfo}}")));
  const files = snapshot(out);
  expect(Object.keys(files).filter((path) => /strings\.js/.test(path))).toEqual([]);
  expect(Object.values(files).join()).not.toMatch(
    /Anfangswert|Wird geladen|<html[^>]* dir=|<span lang=/,
  );
});

test("a translated call finds its heading whatever signs stand between the words", async () => {
  const text = (heading, name) =>
    `### A\n\n${fence("html", "<p>Other</p>")}\n#### ${heading}\n\n${fence("html", "<p>Own</p>")}\n{{EmbedLiveSample("${name}")}}`;
  const root = makeSite({
    ...config('{ locales: { de: "de" } }'),
    "content/guide.md": text("Grid example", "Grid example"),
    "de/guide.md": text("Raster Beispiel", "Raster-Beispiel"),
  });
  await build(root);
  const sample = read(root, "dist/de/guide/sample.raster-beispiel.html");
  expect(sample.match(/Own|Other/g)).toEqual(["Own"]);
});
