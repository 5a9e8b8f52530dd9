import type { AstroInlineConfig, AstroUserConfig } from "astro";
import { existsSync, mkdirSync, realpathSync, symlinkSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Plugin } from "vite";
import { manifestOf } from "../cache/fingerprint.ts";
import { en } from "../languages/en.ts";
import { SOURCE_ROOT } from "../source/package.ts";
import type { Settings } from "../source/settings.ts";
import { builtInComponents, COMPONENTS } from "../view/component-names.ts";
import { componentsOutsideRoot } from "./outside-root.ts";
import { stringsPlugin } from "./strings-plugin.ts";

/** The settings that bundling depends on. */
export type ThemeSettings = Pick<Settings, "root" | "base" | "site" | "components" | "customCss">;

type ViteConfig = NonNullable<AstroUserConfig["vite"]>;

/** The one route. It draws whichever page it is handed in `Astro.locals`. */
export const PAGE_ROUTE = {
  pattern: "/_propdef/page",
  entrypoint: join(SOURCE_ROOT, "routes/page.astro"),
};

const SITE_MODULE = "virtual:propdef/site";

/** Gives Vite the site's own components and style sheets. */
export function viteConfig({ components, customCss }: ThemeSettings): ViteConfig {
  const builtIn = builtInComponents();
  const added = Object.entries(components).filter(([name]) => !builtIn.includes(name));
  const slashed = (path: string): string => path.replaceAll("\\", "/");
  const siteModule = [
    ...customCss.map((file) => `import ${JSON.stringify(file)};`),
    ...added.map(([, file], index) => `import block${index} from ${JSON.stringify(file)};`),
    `export const hasOwnComponents = ${Object.keys(components).length > 0};`,
    `export const ownBlocks = {${added.map(([name], index) => `${JSON.stringify(name)}: block${index}`).join()}};`,
  ];
  const plugin: Plugin = {
    name: "propdef",
    enforce: "pre",
    resolveId: {
      filter: { id: [/^virtual:propdef\/site$/, /\.astro$/, /^propdef\/components\//] },
      handler(id: string, importer = ""): string | undefined {
        if (id === SITE_MODULE) return `\0${id}`;
        // A replacement may wrap the original, which it imports by the package's name.
        if (id.startsWith("propdef/components/"))
          return slashed(join(COMPONENTS, id.slice("propdef/components/".length)));
        const name = basename(id, ".astro");
        const isReplaced =
          importer.startsWith(slashed(SOURCE_ROOT)) &&
          id.startsWith(".") &&
          Object.hasOwn(components, name);
        return isReplaced ? slashed(components[name] ?? "") : undefined;
      },
    },
    load: {
      filter: { id: /^\0virtual:propdef\/site$/ },
      handler: (): string => siteModule.join("\n"),
    },
  };
  return {
    plugins: [plugin, stringsPlugin(en), componentsOutsideRoot()],
    ssr: { noExternal: ["propdef"] },
  };
}

/** Astro in a folder of its own, so that it writes nothing among the site's or the package's files. */
export function workspaceConfig(folder: string, { base, site }: ThemeSettings): AstroInlineConfig {
  // Under Vitest, Astro serves no pages; but propdef may be what somebody's tests start.
  delete process.env.VITEST;
  process.env.ASTRO_TELEMETRY_DISABLED = "1";
  process.env.ASTRO_DISABLE_UPDATE_CHECK = "true";
  const astro = realpathSync(dirname(manifestOf("astro", import.meta.filename) ?? ""));
  mkdirSync(join(folder, "src/pages"), { recursive: true });
  if (!existsSync(join(folder, "node_modules")))
    symlinkSync(dirname(astro), join(folder, "node_modules"), "junction");
  return {
    configFile: false,
    root: folder,
    base,
    site,
    cacheDir: join(folder, "cache"),
    logLevel: "error",
    devToolbar: { enabled: false },
    markdown: { syntaxHighlight: false },
    image: { service: { entrypoint: "astro/assets/services/noop" } },
    vite: { cacheDir: join(folder, "vite") },
  };
}
