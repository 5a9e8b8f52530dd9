import js from "@eslint/js";
import astro from "eslint-plugin-astro";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** Each folder of src/ may import only from those after it. */
const FOLDERS = `cli preview editing diff verify build output site theme threads cache project view
  importers exporters checks search markdown generated macros samples tokens catalog grammar support database safety
  highlight commit html languages source`.split(/\s+/);

const above = (folder) => FOLDERS.slice(0, FOLDERS.indexOf(folder));

const forbidImports = (files, ...patterns) => ({
  files,
  rules: { "no-restricted-imports": ["error", { patterns }] },
});

const importsOf = (folders) => `^(\\.\\./)+(${folders.join("|")})/`;

export default defineConfig(
  globalIgnores(["**/dist", "lib", "**/.astro"]),
  js.configs.recommended,
  typescript.configs.strict,
  astro.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["src/**/*.ts", "bench/**/*.ts"],
    ignores: ["**/*.astro/*.ts"],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/no-floating-promises": "error",
      "@typescript-eslint/no-unsafe-argument": "error",
      "@typescript-eslint/no-unsafe-assignment": "error",
      "@typescript-eslint/no-unsafe-member-access": "error",
      "@typescript-eslint/no-unsafe-return": "error",
    },
  },
  {
    files: ["src/**"],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector: ":matches(CallExpression, NewExpression) > SpreadElement",
          message: "A long list overflows the stack here. Pass the list, or see source/lists.ts.",
        },
      ],
    },
  },
  FOLDERS.slice(1).map((folder) =>
    forbidImports([`src/${folder}/**`], {
      regex: importsOf(above(folder)),
      message: "Imports point one way: see docs/architecture.md.",
    }),
  ),
  forbidImports(
    ["src/components/**"],
    {
      regex: importsOf(FOLDERS.filter((folder) => folder !== "languages")),
      allowTypeImports: true,
      message: "Components look nothing up: a macro or the page view works out their props.",
    },
    {
      regex: importsOf(above("view")),
      message: "Components know the page view, and nothing of how it is built.",
    },
  ),
  forbidImports(
    ["src/client/**"],
    { group: ["node:*"], message: "Browser code takes nothing from Node." },
    {
      regex: "/languages/(?!fill\\.ts$)",
      allowTypeImports: true,
      message: "That would send every string. Import sections from `virtual:propdef/strings`.",
    },
  ),
);
