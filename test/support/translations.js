import { config, fence, page, REF, SVG } from "./sites.js";

/** A translation's file, at a path below the site's root, to spread into `makeSite`. */
export const translated = (path, frontMatter, body = "") => ({
  [path]: `---\n${frontMatter}\n---\n${body}\n`,
});

const twoSamples = (first, second, result) => `
### ${first}

${fence("html", '<p id="first"><img src="dot.svg" alt=""></p>')}
### ${second}

${fence("html", '<p id="second"></p>')}
### ${result}

{{EmbedLiveSample("First_example")}}
`;

const FILLER = "\n\n…".repeat(40);

const orderPage = (words) => `
${words.opening}

![dot](dot.svg) ![own](own.svg)

## ${words.syntax}

### ${words.values}

- \`<integer>\`
  - : 1
- ${words.term}
  - : 2

## ${words.definition}

{{CSSInfo}}

## ${words.grammar}

{{CSSSyntax}}

## ${words.examples}
${twoSamples(words.first, words.second, words.result)}
## ${words.specifications}

{{Specifications}}

## ${words.compat}

{{Compat}}${FILLER}
`;

export const ORDER = `${REF}/Properties/order`;

/** English, with German by today's slugs, Japanese by former ones, and Arabic with a few strings. */
export const TRANSLATED_SITE = {
  ...config(
    '{ locales: { de: "de", ja: "l10n/ja", ar: "content/ar" }, editUrl: "https://example.org/edit/content" }',
  ),
  ...page(
    ORDER,
    orderPage({
      opening: "The `order` property sorts items.",
      syntax: "Syntax",
      values: "Values",
      term: "A plain term",
      definition: "Formal definition",
      grammar: "Formal syntax",
      examples: "Examples",
      first: "First example",
      second: "Second example",
      result: "Result",
      specifications: "Specifications",
      compat: "Browser compatibility",
    }),
    "title: order\npage-type: css-property\nbrowser-compat: css.properties.order\nstatus: experimental",
  ),
  "content/web/css/reference/properties/order/dot.svg": SVG,
  "content/web/css/reference/properties/order/own.svg": SVG,
  ...page("Guides/Colors", "A café façade.\n\n## Mixing colors\n\nBlend.", "title: Using colors"),
  ...page("Guides/Untranslated", "Nobody got to the zeppelin.", "title: Only in English"),
  "content/_redirects.txt": `/en-US/docs/Web/CSS/order\t/en-US/docs/${ORDER}\n/en-US/docs/Guides/Colours\t/en-US/docs/Guides/Colors\n`,
  "data/properties/glow-spread.yaml":
    "syntax: auto | none\ninitial: auto\ninherited: false\nappliesTo: all elements\ncomputed: as bright as asked\nanimationType: Discrete.\nsummary: How far the glow goes.\nvalues:\n  auto: Far.\n  none: Nowhere.\n",
  "data/properties/glow-color.yaml":
    "syntax: <color>\ninitial: red\ninherited: false\nappliesTo: all elements\nsummary: The color of the glow.\n",

  ...translated(
    "de/order/index.md",
    `title: order\nslug: ${ORDER}\npage-type: guide\nbrowser-compat: css.properties.top`,
    orderPage({
      opening:
        "Die `order`-Eigenschaft sortiert. [Farben](/de/docs/Guides/Colors#mixing_colors), [alt](/de/docs/Farben), [britisch](/de/docs/Guides/Colours), [englisch](/en-US/docs/Guides/Colors), [fehlt](/de/docs/Guides/Untranslated), [japanisch](/ja/docs/Web/CSS/order), [außen](/de/docs/Web/HTML), [ohne](/guides/colors/)",
      syntax: "Syntax",
      values: "Mögliche Angaben",
      term: "Ein schlichter Begriff",
      definition: "Förmliche Festlegung",
      grammar: "Formale Syntax",
      examples: "Zum Anschauen",
      first: "Erstes Beispiel",
      second: "Zweites Beispiel",
      result: "Ergebnis",
      specifications: "Spezifikationen",
      compat: "Browser-Kompatibilität",
    }),
  ),
  "de/order/own.svg": SVG.replace("circle", "circle fill='red'"),
  ...translated(
    "de/colors.md",
    "title: Farben verwenden\nslug: Guides/Colors",
    "Die Größe der Flächen.\n\n> **Hinweis:** Alt.\n\n## Farben mischen\n\nMischen.",
  ),
  "de/_redirects.txt": "/de/docs/Farben\t/de/docs/Guides/Colors\n",
  "de/_strings.yaml":
    "site:\n  title: Leuchtwerk\nlayout:\n  search: Stöbern\ncopy:\n  offer: Abschreiben\nwordings:\n  as bright as asked: so hell wie verlangt\n",
  "de/_records.yaml":
    "glow-spread:\n  summary: Wie weit das Leuchten reicht.\n  terms: [Heiligenschein]\n  values:\n    auto: Weit.\n",

  ...translated(
    "l10n/ja/order/index.md",
    "title: order\nslug: Web/CSS/order",
    "{{CSSRef}}\n\n**`order`**は項目を並べる\nプロパティです。\n\n> **メモ:** 古い形式。\n\n## 構文\n\n![点](dot.svg)\n\n## ブラウザーの互換性\n\n{{Compat}}",
  ),
  ...translated(
    "l10n/ja/colors.md",
    "title: 色の使い方\nslug: Guides/Colours",
    "背景色を半透明にするには、orderではなく不透明度を指定します。",
  ),

  ...translated(
    "content/ar/order.md",
    `title: order\nslug: ${ORDER}`,
    orderPage({
      opening: "ترتّب الخاصية `order` العناصر.\n\n> [!NOTE]\n> ملاحظة عن `::before`.",
      syntax: "الصياغة",
      values: "القيم",
      term: "مصطلح",
      definition: "التعريف",
      grammar: "القواعد",
      examples: "أمثلة",
      first: "المثال الأول",
      second: "المثال الثاني",
      result: "النتيجة",
      specifications: "المواصفات",
      compat: "التوافق",
    }),
  ),
  "content/ar/_strings.yaml": "layout:\n  search: بحث\n  contents: في هذه الصفحة\n",
};
