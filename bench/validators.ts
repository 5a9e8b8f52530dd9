// Scores stylelint and @eslint/css on labelled rules: { "source": { "valid": [css], "invalid": [css] } }.
//   node bench/validators.ts CASES.json FOLDER    where FOLDER has `npm install stylelint eslint @eslint/css`
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

interface Stylelint {
  rules: Record<string, unknown>;
  lint(options: object): Promise<{ errored: boolean }>;
}
type Linter = new () => { verify(code: string, config: object): unknown[] };

const [casesFile = "", folder = ""] = process.argv.slice(2);
const load = async <Module>(name: string): Promise<Module> =>
  (await import(pathToFileURL(createRequire(resolve(folder, "x")).resolve(name)).href)) as Module;

/** Every rule about validity, and none about style or about what else a style sheet defines. */
const validityRules = (names: string[]): string[] =>
  names.filter(
    (name) => /no-(unknown|invalid|unspaced|nonstandard)/.test(name) && !/^no-unknown-/.test(name),
  );

const { default: stylelint } = await load<{ default: Stylelint }>("stylelint");
const { default: css } = await load<{ default: { rules: object } }>("@eslint/css");
const eslint = new (await load<{ Linter: Linter }>("eslint")).Linter();

const stylelintRules = validityRules(Object.keys(stylelint.rules)).map((name) => [name, true]);
const eslintRules = validityRules(Object.keys(css.rules)).map((name) => [
  `css/${name}`,
  name === "no-invalid-properties" ? [2, { allowUnknownVariables: true }] : 2,
]);
const config = {
  plugins: { css },
  language: "css/css",
  rules: Object.fromEntries(eslintRules) as object,
};
const VALIDATORS: Record<string, (code: string) => Promise<boolean> | boolean> = {
  stylelint: async (code) =>
    (
      await stylelint.lint({
        code,
        config: { rules: Object.fromEntries(stylelintRules) as object },
      })
    ).errored,
  "@eslint/css": (code) => eslint.verify(code, config).length > 0,
};

const sources = Object.values(
  JSON.parse(readFileSync(casesFile, "utf8")) as Record<string, Record<string, string[]>>,
);
for (const [name, reports] of Object.entries(VALIDATORS))
  for (const kind of ["valid", "invalid"]) {
    const cases = sources.flatMap((source) => source[kind] ?? []);
    let right = 0;
    for (const code of cases) right += Number((await reports(code)) === (kind === "invalid"));
    console.log(
      `${name}: ${kind} ${((100 * right) / cases.length).toFixed(2)}% of ${cases.length} right`,
    );
  }
