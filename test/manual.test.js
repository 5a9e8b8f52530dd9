import Slugger from "github-slugger";
import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { read, REPOSITORY } from "./support/sites.js";

const manual = readdirSync(join(REPOSITORY, "docs"))
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`);

const proseOf = (path) => read(REPOSITORY, path).replace(/^(`{3,})[^]*?^\1/gm, "");

function idsOf(path) {
  const slugger = new Slugger();
  return Array.from(proseOf(path).matchAll(/^#+ (.*)/gm), ([, text]) => slugger.slug(text));
}

const linksOf = (path) =>
  Array.from(
    proseOf(path)
      .replace(/`[^`\n]*`/g, "")
      .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g),
    ([, file, id]) => ({ file: file ? join(dirname(path), file) : path, id }),
  );

test.each(["README.md", "CREDITS.md", ...manual])("the links of %s land", (path) => {
  const lands = ({ file, id }) =>
    existsSync(join(REPOSITORY, file)) && (id === undefined || idsOf(file).includes(id));
  expect(linksOf(path).filter((link) => !lands(link))).toEqual([]);
});

test("the README leads to every page of the manual", () => {
  expect(linksOf("README.md").map(({ file }) => file)).toEqual(expect.arrayContaining(manual));
});
