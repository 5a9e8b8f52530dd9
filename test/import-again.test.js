import { existsSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { imported, importInto } from "./support/imports.js";
import { read, snapshot, writeFiles } from "./support/sites.js";

const edit = (root, path, from, to) =>
  writeFiles(root, { [path]: read(root, path).replace(from, to) });
const FIRST = `:root {
  --hue-1: red; /* First words. */
  --hue-2: blue; /* Second words. */
  --hue-3: teal;
  --gap: 1px;
}
.dark { --hue-1: pink }
@media print { :root { --hue-1: black } }`;

test("a second import changes what the source changed, and keeps people's words and comments", async () => {
  const { root } = await imported({ "a.css": FIRST });
  const file = "data/properties/--hue-1.yaml";
  edit(
    root,
    file,
    "summary: First words.",
    "# Agreed with design.\nsummary: Our words.\nterms: [accent]",
  );
  edit(root, file, "dark: pink", "# At night.\n  dark: pink # Soft.");
  for (const n of [1, 2, 3]) edit(root, `data/properties/--hue-${n}.yaml`, "[Hue]", "[Palette]");
  edit(root, "data/themes.yaml", "dark:", "# Ours.\ndark:\n  label: Night");
  edit(
    root,
    "data/properties/--gap.yaml",
    "default: 1px",
    "default: 9px\nkeep: { default: Measured. }",
  );
  const edited = snapshot(root);
  expect(await importInto(root, "--check")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("up to date"),
  });
  await importInto(root, "a.css");
  expect(snapshot(root)).toEqual(edited);

  const second = FIRST.replaceAll("words.", "thoughts.")
    .replace("pink", "salmon")
    .replace("--gap", "--hue-4: tan; --gap");
  writeFiles(root, { "a.css": `${second} [data-theme=dark] { --hue-1: salmon }` });
  const before = snapshot(root);
  const [dry, checked] = [await importInto(root, "--dry-run"), await importInto(root, "--check")];
  expect([dry.code, checked.code, snapshot(root)]).toEqual([0, 1, before]);
  expect(dry.stdout).toContain(
    "changed --hue-2\n  summary:\n    - Second words.\n    + Second thoughts.",
  );
  expect(dry.stdout).toContain(
    "kept    --hue-1\n  summary:\n    - Our words.\n    + First thoughts.",
  );

  const { record } = await importInto(root);
  expect(read(root, file)).toBe(edited[file].replace("pink", "salmon"));
  expect(record("--hue-4").groups).toEqual(["Palette"]);
  expect(read(root, "data/themes.yaml")).toMatch(/# Ours.\ndark:\n {2}label: Night[^]*data-theme/);
  for (const name of ["--hue-3", "--gap"])
    expect(read(root, `data/properties/${name}.yaml`)).toBe(edited[`data/properties/${name}.yaml`]);
  expect((await importInto(root, "--check")).code).toBe(0);
});

test("tokens that are gone are reported until they are pruned or deprecated, and files are remembered", async () => {
  const { root } = await imported({ "a.css": FIRST, "b.css": ":root { --other: 1 }" }, "a.css");
  expect((await importInto(root, "b.css")).stdout).not.toContain("gone");
  writeFiles(root, { "a.css": ":root { --hue-1: red; --gap: 1px }" });
  const { stdout, record, database } = await importInto(root, "a.css");
  expect(stdout).toMatch(/gone {4}--hue-2\ngone {4}--hue-3\n/);
  expect([record("--hue-2").default, record("--hue-1").themes, database.themes().length]).toEqual([
    "blue",
    undefined,
    1,
  ]);
  expect((await importInto(root, "--check")).code).toBe(1);

  edit(root, "data/properties/--hue-2.yaml", /$/, "status: deprecated\n");
  await importInto(root, "--prune");
  expect([2, 3].map((n) => existsSync(join(root, `data/properties/--hue-${n}.yaml`)))).toEqual([
    true,
    false,
  ]);
  expect((await importInto(root, "--check")).code).toBe(0);
  expect((await importInto(root, "a.css", "--only")).stdout).toContain("gone    --other");
});

test("an element's parts are merged one by one", async () => {
  const manifest = (parts) =>
    JSON.stringify({
      modules: [
        {
          declarations: [
            {
              tagName: "my-card",
              cssParts: Object.entries(parts).map(([name, description]) => ({ name, description })),
            },
          ],
        },
      ],
    });
  const { root } = await imported({
    "e.json": manifest({ base: "Outer.", head: "Top.", foot: "Bottom." }),
  });
  edit(
    root,
    "data/elements/my-card.yaml",
    "base: Outer.",
    "base: Ours. # Keep.\n  secret: Ours too.",
  );
  writeFiles(root, { "e.json": manifest({ base: "Outer.", head: "Upper.", body: "Middle." }) });
  expect((await importInto(root)).stdout).toContain("parts/foot:\n    - Bottom.\n    + (nothing)");
  expect(read(root, "data/elements/my-card.yaml")).toBe(
    "parts:\n  base: Ours. # Keep.\n  secret: Ours too.\n  head: Upper.\n  body: Middle.\n",
  );
});

test("any value, selector and comment reads back as it was written", async () => {
  const piece = fc.constantFrom(
    "#fff",
    "a",
    "'b'",
    '"c\\""',
    '""',
    "[d]",
    "{e: f}",
    "*",
    "&",
    "%",
    "@g",
    "-",
    "?",
    ":",
    ",",
    "|",
    ">",
    "#",
    "`",
    "~",
    "0",
    "1.0",
    "no",
    "null",
    "é",
  );
  const values = fc
    .sample(fc.array(piece, { minLength: 1, maxLength: 3 }), { numRuns: 300, seed: 1 })
    .map((parts) => parts.join(" ").replace(/ ,/g, ","))
    .filter((value) => !/^@g$/.test(value));
  const rule = (selector) =>
    `${selector} {\n${values.map((value, n) => `/* Is ${value} here. */\n--t${n}: ${value};`).join("\n")} }`;
  const { record, root, diagnostics } = await imported({
    "a.css": `${rule(":root")} ${rule('[a="b: c"] > #d')} @media (min-width: 1px) { :root { ${values.map((value, n) => `--u${n}: ${value};`).join("")} } }`,
  });
  expect(diagnostics).toEqual([]);
  values.forEach((value, n) => {
    expect(record(`--t${n}`)).toMatchObject({
      default: value,
      overrides: [{ on: '[a="b: c"] > #d', value }],
    });
    expect(record(`--u${n}`).themes).toEqual({ "(min-width: 1px)": value });
  });
  expect((await importInto(root, "--check")).code).toBe(0);
});

test("people's own themes and statuses stay, and what they have edited is not pruned", async () => {
  const { root } = await imported({ "a.css": FIRST });
  edit(
    root,
    "data/properties/--hue-1.yaml",
    "themes:",
    "status: experimental\nthemes:\n  ours: gray # Ours.",
  );
  edit(root, "data/properties/--hue-2.yaml", "Second", "Our");
  edit(root, "data/properties/--hue-3.yaml", /^/, "# Ask first.\n");
  writeFiles(root, { "a.css": ":root { /* @deprecated */ --hue-1: red } .dark { --hue-1: tan }" });
  const { record, stdout } = await importInto(root, "--prune");
  expect(record("--hue-1")).toMatchObject({ status: ["experimental", "deprecated"] });
  expect(read(root, "data/properties/--hue-1.yaml")).toContain(
    "themes:\n  ours: gray # Ours.\n  dark: tan\n",
  );
  expect(stdout).toContain("removed --gap\ngone    --hue-2\ngone    --hue-3\n");
});

test("where a file's theme holds is kept as people wrote it", async () => {
  const { root } = await imported({
    "a.css": ":root { --ink: black }",
    "ocean.css": ":root { --ink: navy }",
  });
  writeFiles(root, { "data/themes.yaml": "ocean:\n  when: .sea\n" });
  expect((await importInto(root, "--check")).code).toBe(0);
});
