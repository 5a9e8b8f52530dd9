import { build, type AstroIntegration } from "astro";
import { join } from "node:path";
import { parentPort, workerData } from "node:worker_threads";
import { SOURCE_ROOT } from "../source/package.ts";
import { PAGE_ROUTE, viteConfig, workspaceConfig, type ThemeSettings } from "./astro-setup.ts";
import { bundleFailure } from "./bundle-failure.ts";

const { folder, settings } = workerData as { folder: string; settings: ThemeSettings };

/** An adapter whose "server" is the function that build threads call to draw a page. */
const adapter: AstroIntegration = {
  name: "propdef-renderer",
  hooks: {
    "astro:config:setup"({ injectRoute, updateConfig }) {
      injectRoute({ ...PAGE_ROUTE, prerender: false });
      updateConfig({ vite: viteConfig(settings) });
      updateConfig({
        vite: {
          resolve: { noExternal: true },
          // File names are hashed over paths relative to this, so it must not be the working folder.
          plugins: [
            { name: "propdef:cwd", options: (options) => ({ ...options, cwd: SOURCE_ROOT }) },
          ],
          // Scripts and styles stay files, which a reader's browser keeps from page to page.
          build: { assetsInlineLimit: 0, cssTarget: ["chrome123", "firefox120", "safari17.5"] },
        },
      });
    },
    "astro:config:done"({ setAdapter }) {
      setAdapter({
        name: "propdef-renderer",
        entrypointResolution: "auto",
        serverEntrypoint: join(SOURCE_ROOT, "routes/renderer.ts"),
        supportedAstroFeatures: { serverOutput: "stable", sharpImageService: "stable" },
      });
    },
  },
};

process.env.NODE_ENV = "production";
const failure = await build({
  ...workspaceConfig(join(folder, "workspace"), settings),
  outDir: folder + "/bundle",
  output: "server",
  adapter,
  build: { inlineStylesheets: "never", assets: "_propdef/assets" },
}).catch(bundleFailure);
parentPort?.postMessage(failure);
