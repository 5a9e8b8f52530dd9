import { mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { Cache } from "../cache/cache.ts";
import { urlOf } from "../catalog/slug.ts";
import type { Project } from "../project/project.ts";
import type { Diagnostic } from "../source/diagnostic.ts";
import { workspaceConfig } from "../theme/astro-setup.ts";
import { LiveSite } from "./live-site.ts";
import { nativeAstroRuntime } from "./native-runtime.ts";

/** Starts Astro's dev server on loopback, with the site and nothing else. */
export async function startPreview(
  project: Project,
  port: number,
  report: (diagnostics: Diagnostic[]) => void,
): Promise<{ url: string; port: number; stop(): Promise<void> }> {
  const { settings } = project;
  const workspace = mkdtempSync(join(new Cache(settings).folder, "preview-"));
  const clear = (): void => rmSync(workspace, { recursive: true, force: true });
  process.once("exit", clear);
  process.env.NODE_ENV = "development";
  const config = workspaceConfig(workspace, { ...settings, base: settings.hostBase });
  const live = new LiveSite(settings);
  const [{ dev }, { setUpPreview }] = await Promise.all([import("astro"), import("./hooks.ts")]);
  const server = await dev({
    ...config,
    server: { host: "127.0.0.1", port },
    integrations: [
      {
        name: "propdef",
        hooks: { "astro:config:setup": (hook) => setUpPreview(hook, project, { report, live }) },
      },
    ],
    vite: {
      ...config.vite,
      plugins: [nativeAstroRuntime()],
      server: { fs: { allow: [workspace] } },
      // Every package that the browser loads is an ES module already.
      optimizeDeps: { noDiscovery: true },
    },
  });
  return {
    url: `http://127.0.0.1:${server.address.port}${urlOf("", settings)}`,
    port: server.address.port,
    async stop() {
      await server.stop();
      process.off("exit", clear);
      clear();
    },
  };
}
