import { basename } from "node:path";
import type { Plugin } from "vite";
import { BROWSER_SECTIONS, cssWords } from "../languages/browser-strings.ts";
import type { Strings } from "../languages/strings.ts";

const STRINGS_MODULE = "virtual:propdef/strings";

/** Gives browser scripts the table's sections as exports: in the page's language, else in English. */
export function stringsPlugin(strings: Strings): Plugin {
  // The call is marked pure, so that a section which a script does not import is left out.
  const sections = BROWSER_SECTIONS.map(
    (name) =>
      `export const ${name} = /* @__PURE__ */ (() => globalThis.propdefLanguage?.strings.${name} ?? ${JSON.stringify(strings[name])})();`,
  );
  return {
    name: "propdef:strings",
    enforce: "pre",
    resolveId: {
      filter: { id: /^virtual:propdef\/strings$/ },
      // A copy for each importer. One shared module would be one file, with every script's sections.
      handler: (_, importer = ""): string => `\0${STRINGS_MODULE}/${basename(importer, ".ts")}`,
    },
    load: {
      filter: { id: /^\0virtual:propdef\/strings\// },
      handler: (): string => sections.join("\n"),
    },
    transform: {
      filter: { id: /\/styles\/code\.css($|\?)/, code: "var(--pd-words-" },
      handler: (css): string =>
        `${css}\n@layer propdef { :root { ${cssWords(strings.codeVerdicts)} } }`,
    },
  };
}
