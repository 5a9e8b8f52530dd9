import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { Plugin } from "vite";

const ASTRO_FILE = /\/node_modules\/(astro|@astrojs\/[\w-]+)\/dist\/[^?]+\.js$/;
const IMPORT = /(?:^(?:import|export) [^;"'`(=]*\bfrom |^import |[ (]import\()"([^"\n]+)"/gm;
const STRING = /"(?:\\.|[^"\\\n])*"|`(?:\\.|[^`\\\n])*`/g;
const NEEDS_VITE = /^(virtual|astro):|\?|\.(astro|css|ts)$/;

/** Not `import.meta.env?.`, which is written to run in Node too. */
const VITE_GLOBAL = /import\.meta\.(env(?!\?)|hot|glob)|__ASTRO_/;
/** Astro's own Vite plugins name Vite's globals only in the code that they generate. */
const VITE_PLUGIN = /@astrojs[\\/]vite-plugin-/;

const require = createRequire(import.meta.url);
const modules = new Map<string, { needsVite: boolean; imports: string[] }>();

/** Nothing for an optional package that is not installed. */
function astroFile(specifier: string, importer: string): string | [] {
  if (specifier.startsWith(".")) return join(dirname(importer), specifier);
  try {
    return /^(astro|@astrojs)(\/|$)/.test(specifier)
      ? createRequire(importer).resolve(specifier)
      : [];
  } catch {
    return [];
  }
}

function readModule(file: string): { needsVite: boolean; imports: string[] } {
  if (VITE_PLUGIN.test(file)) return { needsVite: false, imports: [] };
  const code = readFileSync(file, "utf8").replace(/^\s*(\/\/.*|\/\*[^]*?\*\/)/gm, "");
  const specifiers = Array.from(code.matchAll(IMPORT), ([, specifier = ""]) => specifier);
  return {
    needsVite:
      VITE_GLOBAL.test(code.replace(STRING, "")) ||
      specifiers.some((each) => NEEDS_VITE.test(each)),
    imports: specifiers.flatMap((specifier) => astroFile(specifier, file)),
  };
}

/** Whether a module, and all of Astro that it imports, is plain JavaScript that Node can run. */
function isPlain(entry: string): boolean {
  const files = new Set([entry]);
  for (const file of files) {
    const module = modules.get(file) ?? readModule(file);
    modules.set(file, module);
    if (module.needsVite) return false;
    for (const each of module.imports) files.add(each);
  }
  return true;
}

/**
 * Astro's dev server runs its own several hundred modules through Vite before it can show a page,
 * though Node has loaded most of them already. This hands Vite those. Any doubt leaves a module to Vite.
 */
export function nativeAstroRuntime(): Plugin {
  return {
    name: "propdef:native-runtime",
    applyToEnvironment: ({ config }) => config.consumer === "server",
    load: {
      filter: { id: ASTRO_FILE },
      handler(id) {
        try {
          if (!isPlain(id)) return undefined;
          const names = Object.keys(require(id) as object).filter((name) => name !== "__esModule");
          const source = `const loaded = process.getBuiltinModule("module").createRequire(${JSON.stringify(id)})(${JSON.stringify(id)});`;
          return (
            source +
            names
              .map(
                (name, index) =>
                  `const e${index} = loaded.${name}; export { e${index} as ${name} };`,
              )
              .join("\n")
          );
        } catch {
          return undefined;
        }
      },
    },
  };
}
