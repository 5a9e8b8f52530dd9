import js from "@eslint/js";
import astro from "eslint-plugin-astro";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** Each folder of src/ may import only from the layers after its own. */
const LAYERS = [
  ["cli"],
  ["authoring", "preview"],
  ["build"],
  ["checks", "search"],
  ["markdown"],
  ["macros"],
  ["catalog", "grammar", "support", "samples"],
  ["database"],
  ["source"],
];

const forbidImports = (files, group, message) => ({
  files,
  rules: { "no-restricted-imports": ["error", { patterns: [{ group, message }] }] },
});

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
  LAYERS.slice(1).map((folders, index) =>
    forbidImports(
      folders.map((folder) => `src/${folder}/**`),
      LAYERS.slice(0, index + 1).flatMap((above) => above.map((folder) => `../${folder}/*`)),
      "Imports point one way: see docs/architecture.md.",
    ),
  ),
  forbidImports(["src/client/**"], ["node:*"], "Browser code takes nothing from Node."),
);
