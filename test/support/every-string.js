// Two sites that between them show every string. Each word of their own has `zz` in it.
import { ACTIONS } from "../../src/database/schema.ts";
import { commitAll, config, fence, makeSite, page, REF, writeFiles } from "./sites.js";

const each = (items, make) => Object.assign({}, ...items.map(make));
const many = (count, make) => each([...Array(count).keys()], make);
const json = (path, value) => ({ [path]: JSON.stringify(value) });
const property = (name, record) =>
  json(`data/properties/${name}.yaml`, { syntax: "zzone", ...record });
const titled = (slug, body, more = "") => page(slug, body, `title: zz\n${more}`);
const supported = (support, more) => ({ __compat: { support, ...more } });
const inPress = (statement) => supported({ zzpress: statement });
function inChrome(more) {
  const statement = { version_added: "1", ...more };
  return supported({ chrome: statement, chrome_android: statement });
}

const stacked = (length) => Array.from({ length }, (_, n) => `zz${n}?`).join(" | ");

const SPEC = "https://zz.example/";

const PROSE = {
  appliesTo: "zz",
  percentages: "zz",
  computed: "zz",
  animationType: "zz",
  canonicalOrder: "zz",
  media: "zz",
};
const CAVEATS = {
  left: { prefix: "-zz-" },
  right: { alternative_name: "zz" },
  bottom: { partial_implementation: true },
  width: { version_added: false },
};

const PROSE_RULES = [
  ...["not", "only", "holds", "prefix", "also", "without", "channels"].map((kind) => ({
    [kind]: "zz",
  })),
  ...["ascii", "grid-areas", "path-data"].map((format) => ({ format })),
  ...[{ range: ["-∞", "1"] }, { length: ["1", "2"] }, { unspaced: true }, { actsAs: "<length>" }],
  ...[{ followedBy: [] }, { followedBy: [":zz"] }, { notFollowedBy: [":zz"] }],
  { channels: "zz", space: "zz" },
];

const RECORDS = {
  ...property("zzall", {
    syntax: "[ zza || zzb{2} ]! [ zzc* && zzd+ ] zze{2,} zzf#{1,3} zzg? | <zzring>? , zzh",
    initial: "zza",
    inherited: true,
    ...PROSE,
    stackingContext: true,
    spec: SPEC,
    groups: ["zz"],
    status: ["experimental", "deprecated", "non-standard"],
  }),
  ...property("zzpart", { initial: "zzone", inherited: false, computed: "see § 1", spec: SPEC }),
  ...property("zzshort", { longhands: ["zzall", "zzpart"], resets: ["zzbare"] }),
  ...property("zzshorter", { longhands: ["zzall"] }),
  ...property("zzbare", {}),
  ...property("zzplanned", {}),
  ...property("zzalias", { aliasOf: "zzall" }),
  ...property("zzdraft", { spec: "https://drafts.csswg.org/zz/" }),
  // Only a property that browsers have can be split by a draft, or be accepted by one.
  ...property("top", { ...PROSE, initial: "zzone", longhands: ["zzbare"], groups: ["zz"] }),
  ...each(ACTIONS, (action) =>
    property(`zz${action}`, {
      summary: 'zz {{cssxref("zzall")}}',
      values: { zzone: "zz" },
      examples: ["zzone"],
      demo: { stage: "zz", action, css: "zz {}" },
    }),
  ),
  ...json("data/stages/zz.yaml", { html: "zz" }),
  ...many(26, (n) => property(`zzuser${n}`, { syntax: "<zzcommon>" })),
  ...json("data/types.yaml", {
    zzring: { syntax: "zzthin | zzthick", spec: SPEC },
    zzself: { syntax: "<zzself> zza" },
    zzcommon: { syntax: "zzone", groups: ["zz"] },
  }),
  ...json("data/functions.yaml", { "zzcall()": { syntax: "zzcall( zzone )", spec: SPEC } }),
  ...json("data/selectors.yaml", {
    ":zzstate": { examples: [":zzstate {}"], demo: "zz" },
    "::zzpiece": {},
    ":zzruled": { syntax: ":zzruled", examples: [":zzruled {}"], proseRules: PROSE_RULES },
  }),
  ...json("data/at-rules/zzrule.yaml", {
    syntax: "@zzrule { zzone? }",
    descriptors: { zzfirst: { syntax: "zzone" }, zzsecond: { syntax: "zzone", type: "range" } },
  }),
};

const SUPPORT = json("data/support.yaml", {
  targets: { zzpress: { name: "zzpress", releases: { 1: { release_date: "2020-01-01" } } } },
  columns: ["zzpress", "chrome", "chrome_android", "nodejs"],
  specs: { [SPEC]: "zz", "https://drafts.csswg.org/zz/": "zz" },
  css: {
    properties: {
      ...each(Object.keys(CAVEATS), (name) => ({ [name]: inChrome(CAVEATS[name]) })),
      zzplanned: inPress({ version_added: false }),
      zzall: {
        ...inPress([
          { version_added: "1", prefix: "-zz-", notes: "zz" },
          { version_added: "1", version_removed: "2" },
          { version_added: "2", version_removed: "3" },
        ]),
        zza: inPress({ version_added: true, alternative_name: "zz" }),
        zzb: inPress({
          version_added: "2",
          flags: [{ name: "zz" }, { name: "zz", value_to_set: "1" }],
        }),
        zzc: inPress({ version_added: "preview" }),
        zzd: inPress({ version_added: "2", partial_implementation: true }),
        zze: { ...supported({}), ...many(101, (n) => ({ [`zz${n}`]: supported({}) })) },
      },
    },
  },
});

/** Which features have which Baseline status changes with each release of the data. */
const BASELINES = config(
  `{ editUrl: "${SPEC}", rules: { "token-alias": false }, macros: [baseline] }`,
  `const baseline = defineMacro({
    name: "Baseline",
    parameters: ["level", "everywhere?"],
    component: "Baseline",
    props: ([level, everywhere], { strings }) => ({ level, since: "2020-01-01", mayBeEarlier: level === "high", varies: true, browsers: everywhere ? [] : [{ name: "zz", caveat: strings.baseline.caveats.table }, { name: "zz" }], alternatives: ["zz"] }),
  });`,
);

const BLOCKS = `
> [!NOTE]
> zz[^1]

${["TIP", "INFO", "IMPORTANT", "CAUTION", "DANGER"].map((kind) => `> [!${kind}]\n`).join("\n")}
- [x] 1

> [!WARNING]
> zz

{{Experimental_Inline}} {{Deprecated_Inline}} {{Non-standard_Inline}} {{Optional_Inline}}
{{ReadOnlyInline}} {{RFC(1)}} {{RFC(1, "", "2")}} {{Xref_cssinitial}} {{Specifications}} {{Compat}}

${["high", "low", "limited", "discouraged", "removal"].map((level) => `{{Baseline("${level}")}}`).join("")}{{Baseline("limited", true)}}

{{CSSGroups}} {{CSSAnimationTable}} {{CSSSerializationTable}} {{CSSPercentageTable}}
{{EmbedGHLiveSample("zz")}} {{EmbedInteractiveExample("zz")}}

[^1]: zz
`;

const HTML = '<p id="example-element">zz</p>';
const WIDGETS = `
{{CSSSyntaxTable}}

{{CSSSyntaxRaw("zzlist = ${Array.from({ length: 13 }, (_, n) => `zz${n}`).join(" | ")} | <zzlost>")}}

{{CSSSyntaxRaw("zzloop = <zzself>")}}

{{CSSSyntaxRaw("<angle> = <angle>")}}

${fence("css example-good", "")}${fence("css example-bad", "")}

## zzdemo

{{InteractiveExample("zz")}}

${fence("css interactive-example-choice", "zz: 1;")}${fence("html interactive-example", HTML)}

## zzsample

${fence("html", HTML)}
{{EmbedLiveSample("zzsample")}} {{EmbedLiveSample("zzsample")}} {{EmbedLiveSample}}
`;

const TYPES = ["how-to", "css-module", "css-selector", "css-combinator", "css-media-feature"];

const TOKENS = {
  ...each(["#000", "#666", "#888", "#ccc"], (value, n) =>
    property(`--zzink${n}`, {
      syntax: "<color>",
      groups: ["zzinks"],
      default: value,
      usedFor: ["zzall"],
    }),
  ),
  ...property("--zzgap", { syntax: "<length>", default: "1rem", themes: { zzwide: "/* zz */" } }),
  ...property("--zzweight", {
    syntax: "<number>",
    groups: ["zzone"],
    overrides: [
      { on: "zz", value: "1" },
      { on: "zzz", value: "initial" },
    ],
  }),
  ...property("--zzlost", { default: "var(--zzweight)", themes: { zzwide: "var(--zzlost)" } }),
  ...many(102, (n) => property(`--zzstep${n}`, { default: n ? `var(--zzstep${n - 1})` : "zzone" })),
  ...json("data/elements/zz-card.yaml", {
    properties: { "--zzsize": {} },
    parts: { zz: "zz" },
    states: { zz: "zz" },
  }),
};

export const FULL_SITE = {
  ...TOKENS,
  ...BASELINES,
  ...RECORDS,
  ...SUPPORT,
  ...titled("zzblocks", BLOCKS),
  ...titled("zzblocks/zzinner", "zz"),
  ...titled("zznew", "{{NewlyBaseline}}"),
  ...titled(
    "zznew/zzfresh",
    "zz",
    "page-type: css-property\nbrowser-compat: css.properties.backdrop-filter",
  ),
  ...titled("zzwidgets", WIDGETS),
  ...each(Object.keys(CAVEATS), (name) =>
    titled(`zz${name}`, "zz", `browser-compat: css.properties.${name}`),
  ),
  ...each(TYPES, (type, n) => titled(`zztype${n}`, "zz", `page-type: ${type}`)),
  ...many(30, (n) => titled(`${REF}/Values/zz${n}`, "zz", "page-type: css-keyword")),
  "content/_redirects.txt": "/en-US/docs/zzold\t/en-US/docs/zzblocks",
};

/** For what shows only without targets of its own, or with a sidebar file. */
export const SMALL_SITE = {
  ...property("zzbare", {}),
  ...titled("zzstatus", "{{CSSDocStatus}}"),
  ...json("data/types.yaml", {
    zztall: { syntax: stacked(30) },
    zzvast: { syntax: stacked(31) },
  }),
  ...titled(
    "zzfolds",
    '{{CSSSyntaxRaw("zza = <zztall>")}} {{CSSSyntaxRaw("zzb = <zztall> <zzvast>")}}',
  ),
  ...json("sidebars/zz.yaml", { sidebar: ["/zzstatus"] }),
};

const translation = (slug, commit) => ({
  [`de/${slug}.md`]: `---\ntitle: ${slug}\n${commit ? `l10n:\n  sourceCommit: ${commit}\n` : ""}---\nzz\n`,
});

/** A site with a translation in each state. */
export function translatedSite() {
  const root = makeSite({
    ...config('{ title: "zzsite", locales: { de: "de" } }'),
    ...titled("zzstale", "zz"),
    ...titled("zzcurrent", "zz"),
    ...titled("zzunknown", "zz"),
    ...titled("zzmissing", '{{bug(1)}} {{PreviousMenuNext("zzstale", "zzcurrent", "zzunknown")}}'),
  });
  const commit = commitAll(root);
  writeFiles(root, {
    ...titled("zzstale", "zz\n".repeat(3000)),
    ...translation("zzstale", commit),
    ...translation("zzcurrent", commit),
    ...translation("zzunknown"),
  });
  return root;
}
