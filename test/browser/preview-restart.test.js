import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { useBrowser } from "../support/browser.js";
import { config, makeSite, page, start, writeFiles } from "../support/sites.js";

const open = useBrowser();

test("the preview takes up a config that is added or changed, or whose imports are, and outlives a broken one", async () => {
  const root = makeSite(page("Guide", "First."));
  const server = start(root, ["dev", "--port", "0"]);
  onTestFinished(() => void server.child.kill());
  await once(server.child.stdout, "data");
  const tab = await open(`${/http\S+/.exec(server.output.stdout)[0]}guide/`);
  const afterWriting = async (files, text) => {
    await tab.waitForLoadState("networkidle");
    writeFiles(root, files);
    await tab.getByText(text).first().waitFor({ timeout: 90_000 });
  };
  const imports = 'import name from "./name.mjs"; import year from "./year.cjs";';
  const named = (name, year) => ({
    "name.mjs": `export default "${name}";`,
    "year.cjs": `module.exports = ${year};`,
  });

  await afterWriting(
    { ...named("Ours", 1), ...config("{ title: name + year }", imports) },
    "Ours1",
  );
  await afterWriting(named("Renamed", 2), "Renamed2");

  writeFiles(root, config("{ titel: name }", imports));
  await expect
    .poll(() => server.output.stderr)
    .toMatch(/astro\.config\.mjs:3:\d+ error .*Did you mean `title`.*not in use/s);
  await afterWriting(page("Guide", "Second."), "Second.");

  writeFiles(root, { ...config("{ title: name }", imports), "name.mjs": "\nexport default = 1" });
  await expect.poll(() => server.output.stderr).toMatch(/name\.mjs:2:16 error/);
  writeFiles(root, { "name.mjs": 'export { default } from "./later.mjs";' });
  await expect.poll(() => server.output.stderr).toContain("later.mjs");
  await afterWriting({ "later.mjs": 'export default "Mended";' }, "Mended");
  await afterWriting(page("Guide", "Third."), "Third.");
});
