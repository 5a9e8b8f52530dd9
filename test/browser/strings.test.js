import { readdirSync } from "node:fs";
import { join } from "node:path";
import { parse } from "parse5";
import { afterAll, beforeAll, expect, test } from "vitest";
import { serveFolder } from "../../src/verify/static-server.ts";
import { useBrowser } from "../support/browser.js";
import { FULL_SITE, SMALL_SITE, translatedSite } from "../support/every-string.js";
import { KEYS, keysIn, pseudoPackage } from "../support/pseudo-language.js";
import { build, makeSite, read, start } from "../support/sites.js";

/** A fallback for a property with no grammar, which is an error. */
const OUT_OF_REACH = ["definition.notSpecified"];

/** The sites' own words, and names of browsers, languages and a host. */
const NOT_OURS =
  /\S*zz\S*|English|Englisch|Deutsch|Chrome( Android)?|Edge|Firefox|Safari|Node\.js|HTML|CSS(»|$)|mdn\.github\.io|^range$|see §|rotate|<angle>/gi;

/** These pages also show the prose of the data packages, so their words are not judged. */
const BORROWED = /[\\/]top[\\/]|zznew[\\/]/;

const SPOKEN = ["aria-label", "title", "placeholder", "alt", "data-label"];

const open = useBrowser();
/** All that a reader could see or hear of the sites in the pseudo-language. */
const shown = new Set();
const shownWithData = new Set();
let [english, pseudo, server] = [];

function* nodesIn(node) {
  yield node;
  if (["script", "style", "code"].includes(node.tagName)) return;
  if (attributesOf(node, ["contenteditable"]).length > 0) return;
  const isCode = node.tagName === "pre";
  for (const child of node.childNodes ?? [])
    for (const each of nodesIn(child)) if (!isCode || each.tagName) yield each;
}

const attributesOf = (node, names) =>
  (node.attrs ?? []).filter(({ name }) => names.includes(name)).map(({ value }) => value);

function note(html, path) {
  const texts = BORROWED.test(path) ? shownWithData : shown;
  for (const node of nodesIn(parse(html, { scriptingEnabled: false }))) {
    if (node.nodeName === "#text") texts.add(node.value);
    for (const value of attributesOf(node, SPOKEN)) texts.add(value);
  }
}

const pagesIn = (out) =>
  readdirSync(out, { recursive: true })
    .filter((path) => path.endsWith(".html"))
    .sort();

/** Takes `tab` through `steps`, each of which ends when the entry with its key is on the page. */
async function visit(tab, steps) {
  for (const [key, act] of steps) {
    await act();
    const mark = `«${KEYS.indexOf(key)} `;
    await tab
      .waitForFunction((text) => document.body.innerHTML.includes(text), mark)
      .catch(() => expect.unreachable(`${key} is not shown`));
    note(await tab.content(), tab.url());
  }
  expect(tab.seen.errors).toEqual([]);
}

async function openWidgets() {
  const tab = await open(`${server.origin}/ref/zzwidgets/`);
  const click = (selector) => () => tab.locator(selector).first().click();
  const search = (query) => () => tab.getByRole("combobox").fill(query);
  const copy = (outcome) => () =>
    tab
      .locator(".copy")
      .first()
      .evaluate((button, method) => {
        navigator.clipboard.writeText = () => Promise[method]();
        button.click();
      }, outcome);
  const held = Promise.withResolvers();
  await tab.route("**/grammars.json", (route) => held.resolve(route), { times: 1 });
  await tab.route("**/names.json", (route) => route.abort(), { times: 1 });
  await visit(tab, [
    ["tableFilter.shown.other", () => tab.locator("data-table input").fill("zz")],
    ["copy.done", copy("resolve")],
    ["copy.failed", copy("reject")],
    ["choiceDemo.editor", click("choice-demo [data-action=edit]")],
    ["codePanes.editor", click("live-sample [data-action=edit]")],
    ["syntaxTools.loading", click("[data-tool=diagram] summary")],
    ["syntaxTools.failed", async () => (await held.promise).abort()],
    ["railroad.oneOf", () => tab.locator("[data-tool=diagram] summary").first().dblclick()],
    ["valueBox.undecided.noGrammar", () => tryValue(tab, 0, "zznone")],
    ["valueBox.undecided.tooLarge", () => tryValue(tab, 1, "zza")],
    ["valueBox.undecided.tooComplex", () => tryValue(tab, 1, "(".repeat(40) + ")".repeat(40))],
    ["valueBox.browserAcceptsFor", () => tryValue(tab, 2, "1deg")],
    ["valueBox.browserRejectsFor", () => tryValue(tab, 2, "zznone")],
    ["search.failed", click(".search-button")],
    ["search.hint", search(" ")],
    ["search.found.other", search("zzuser")],
    ["search.found.one", search("zzthick")],
    ["search.nothingFound", search("zzqqqqqq")],
    [
      "fullPage.close",
      async () => {
        await click("dialog button")();
        await click("[data-action=full-page]")();
      },
    ],
  ]);
  const verdicts = await tab
    .locator(".example-good, .example-bad")
    .evaluateAll((blocks) =>
      blocks.map((block) => getComputedStyle(block, "::before").content.replace(/\\(.)/g, "$1")),
    );
  for (const text of verdicts) shown.add(text);
}

async function tryValue(tab, index, value) {
  const tool = tab.locator("[data-tool=values]").nth(index);
  await tool.evaluate((details) => (details.open = true));
  await tool.locator("input").fill(value);
}

async function openRecordPage() {
  const tab = await open(`${server.origin}/ref/web/css/reference/properties/zzall/`);
  await visit(tab, [
    ["railroad.commas", () => tab.locator("[data-tool=diagram] summary").click()],
    ["valueBox.keyword", () => tryValue(tab, 0, "zzthin, zzh")],
    ["cssFaults.misfit", () => tryValue(tab, 0, "zznone")],
    ["cssFaults.endsTooSoon", () => tryValue(tab, 0, "zzthin,")],
    ["valueBox.globalKeyword", () => tryValue(tab, 0, "inherit")],
    ["valueBox.undecided.substituted", () => tryValue(tab, 0, "--zz()")],
  ]);
  await tab
    .locator(".sidebar details")
    .evaluateAll((groups) => groups.forEach((group) => (group.open = true)));
  await tab.waitForFunction(() => !document.querySelector(".sidebar details:not(:has(ul))"));
  note(await tab.content(), tab.url());
}

/** By the entry of `cssFaults` that it brings up. */
const FAULTY = {
  unclosed: "a {",
  unopened: "a {} }",
  needsUnit: "a { left: 1 }",
  needsName: "#",
  needsSpaces: "a { left: calc(1px+1px) }",
  needsOperator: "a { left: calc(1px 1px) }",
  needsOperand: "a { left: calc(1px *) }",
  notOperand: "a { left: calc(zz) }",
  needsStep: "a { left: round(1px) }",
  notDeclaration: "a { zz; }",
  notRange: "@media (min-hover: none)",
  misplacedPseudoElement: ":not(::after)",
  unknownUnit: "a { left: 1zz }",
  "unknownName.property": "a { zz: 0 }",
  "unknownName.descriptor": "@font-face { zz: 0 }",
  "unknownName.feature": "@media (zz)",
  "unknownName.pseudo-class": ":hovr",
  "unknownName.pseudo-element": "::zz",
  "unknownName.at-rule": "@zz",
  outOfRange: "a { width: -1px }",
  adds: "a { left: calc(1px + 1s) }",
  mixes: "a { left: min(1%, 1deg) }",
  wrongType: "a { left: calc(1px * 1px) }",
  "types.number": "a { left: calc(1 + 1Hz) }",
  "types.flex": "a { left: calc(1x + 1fr) }",
  argumentCount: "a { left: abs() }",
  cannotFollow: "::after a",
  onlyInside: "a { @top-left {} }",
  prose: "a { grid-row: span auto }",
};

async function openRuleBoxes() {
  const tab = await open(`${server.origin}/ref/web/css/reference/selectors/_colon_zzruled/`);
  const faults = Object.entries(FAULTY).map(([key, css]) => [`cssFaults.${key}`, css]);
  const steps = [["valueBox.acceptedRule", "a"], ...faults];
  await visit(
    tab,
    steps.map(([key, css]) => [key, () => tryValue(tab, 0, css)]),
  );
  const rule = await open(`${server.origin}/ref/web/css/reference/at-rules/@zzrule/`);
  await visit(rule, [["valueBox.ruleLabel", () => tryValue(rule, 0, "@zzrule")]]);
}

beforeAll(async () => {
  const launcher = pseudoPackage();
  const [full, small] = [makeSite(FULL_SITE), makeSite(SMALL_SITE)];
  for (const root of [full, small, translatedSite()]) {
    const { code, stderr } = await start(root, ["build", "--base", "/ref/"], {}, launcher).finished;
    expect(code, stderr).toBe(0);
    const out = join(root, "dist");
    for (const path of pagesIn(out)) note(read(out, path), path);
    for (const [, kind] of JSON.parse(read(out, "_propdef/search/names.json"))) shown.add(kind);
  }
  pseudo = join(full, "dist");
  english = (await build(makeSite(FULL_SITE), { base: "/ref/" })).out;
  server = await serveFolder(pseudo, "/ref/");
  await openWidgets();
  await openRecordPage();
  await openRuleBoxes();
  const top = await open(`${server.origin}/ref/web/css/reference/properties/top/`);
  await visit(top, [["valueBox.browserAccepts", () => tryValue(top, 0, "auto")]]);
  await visit(await open(`${server.origin}/ref/zzal/`), [["pageFinder.suggestions", () => {}]]);
});
afterAll(() => server?.close());

test("in another language, no English is left in the pages or the widgets", () => {
  const words = [...shown].flatMap((text) => text.replace(NOT_OURS, "").match(/[a-z]{2,}/gi) ?? []);
  expect([...new Set(words)].sort()).toEqual([]);
});

test("every entry is shown somewhere, as the text that it is", () => {
  const used = new Set([...[...shown, ...shownWithData].flatMap(keysIn), ...OUT_OF_REACH]);
  expect(KEYS.filter((key) => !used.has(key))).toEqual([]);
});

test("files, ids and links do not depend on the wording", () => {
  const addressesIn = (out) =>
    pagesIn(out).map((path) => {
      const values = [...nodesIn(parse(read(out, path)))].flatMap((node) =>
        attributesOf(node, ["id", "href", "src"]),
      );
      return [path, values.filter((value) => !value.includes("/assets/")).sort()];
    });
  expect(addressesIn(pseudo)).toEqual(addressesIn(english));
});

test("a page's first scripts carry only the sections that they show", async () => {
  const tab = await open(`${server.origin}/ref/zzleft/`);
  const scripts = tab.seen.requests.filter((url) => url.endsWith(".js"));
  const code = await Promise.all(scripts.map(async (url) => (await fetch(url)).text()));
  const keys = Array.from(code.join().matchAll(/«(\d+) /g), ([, index]) => KEYS[index]);
  expect(new Set(keys.map((key) => key.split(".")[0]))).toEqual(
    new Set(["copy", "sidebar", "statuses"]),
  );
});
