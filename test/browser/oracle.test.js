import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { compare } from "../../bench/oracle/compare.ts";
import { leniencyOf } from "../../bench/oracle/leniencies.ts";
import { Database } from "../../src/database/database.ts";
import { loadDatabase } from "../../src/database/load.ts";
import { blankTab, launchBrowser, offlineContext } from "../../src/verify/browser.ts";
import { verifyRecords } from "../../src/verify/records.ts";
import { makeSite, REPOSITORY } from "../support/sites.js";

const databaseOf = (root) => new Database(loadDatabase(join(root, "data")).data);
let [browser, tab] = [];
beforeAll(async () => {
  browser = await launchBrowser();
  tab = await blankTab(await offlineContext(browser));
});
afterAll(() => browser?.close());

test("on generated and mutated CSS, the verdicts are Chromium's", async () => {
  const { subjects, valid, invalid, refused, passed } = await compare(databaseOf(REPOSITORY), tab, {
    seed: 1,
    rounds: 10,
  });
  expect(subjects).toBeGreaterThan(700);
  expect(refused.filter((each) => !leniencyOf(each)).map(({ sheet }) => sheet)).toEqual([]);
  expect(refused.length / valid).toBeLessThan(0.005);
  expect(passed.length / invalid).toBeLessThan(0.03);
});

test("the comparison finds a grammar that is too narrow, and one that is too wide", async () => {
  const root = makeSite({
    "data/properties/order.yaml": "syntax: <integer [0,∞]>",
    "data/properties/orphans.yaml": "syntax: <integer>",
  });
  const plan = { seed: 1, rounds: 30, only: /^(order|orphans)$/ };
  const { refused, passed } = await compare(databaseOf(root), tab, plan);
  expect(refused.filter((each) => !leniencyOf(each)).map(({ sheet }) => sheet)).toContain(
    "a { order: -2; }",
  );
  expect(passed.map(({ sheet }) => sheet)).toContain("a { orphans: -2; }");
});

test("the bundled records differ from Chromium only where a specification does", async () => {
  const { diagnostics, compared } = await verifyRecords(databaseOf(REPOSITORY), tab, "Chromium");
  expect(compared).toBeGreaterThan(600);
  expect(new Set(diagnostics.map(({ rule }) => rule))).toEqual(new Set(["spec-disagreement"]));
});
