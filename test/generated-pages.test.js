import { expect, test } from "vitest";
import { Navigation } from "../src/catalog/navigation.ts";
import { subjectOf } from "../src/database/subject.ts";
import { openSite } from "../src/index.ts";
import { REPOSITORY } from "./support/sites.js";

const site = await openSite(REPOSITORY);

async function textOf(notation) {
  const { parts } = await site.compile(site.catalog.pageOf(subjectOf(notation)).slug);
  return parts
    .filter((part) => typeof part === "string")
    .join("")
    .replace(/<[^>]+>/g, "");
}

test.each([
  ["margin", "sets margin-top, margin-right, margin-bottom and margin-left"],
  ["box-shadow", "A draft splits it into box-shadow-color"],
  ["border-top-left-radius", "starts as 0 and is not inherited."],
  ["background-tbd", "no browser support for it is on record"],
  [":before", "pseudo-element is a legacy spelling of ::before."],
  ["repeat()", "is defined in CSS Grid Layout"],
  ["<color>", /Used in\n(?!-).*, and \d+ more/],
])("the page for %s says: %s", async (notation, words) => {
  expect(await textOf(notation)).toMatch(words);
});

test.each(["color", "@top-left", "-webkit-line-clamp"])(
  "%s is not called a draft",
  async (name) => {
    expect(await textOf(name)).not.toContain("comes from a draft");
  },
);

test("a property is filed under the topic of its own specification", () => {
  const [[reference]] = new Navigation(new Map(), site.catalog, site.database).sidebars();
  const topics = reference.children[0].children;
  const topicOf = (name) =>
    topics.find(({ children }) => children.some(({ label }) => label === name)).label;
  expect(["margin-top", "left"].map(topicOf)).toEqual(["Box Model", "Positioned Layout"]);
});
