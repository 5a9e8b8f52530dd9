import type { HookParameters } from "astro";
import { join } from "node:path";
import type { Project } from "../project/project.ts";
import { SOURCE_ROOT } from "../source/package.ts";
import { PAGE_ROUTE, viteConfig } from "../theme/astro-setup.ts";
import { LiveSite } from "./live-site.ts";
import { previewPlugin, type PreviewParts } from "./plugin.ts";

/** Adds the preview to an Astro dev server that is being configured. */
export function setUpPreview(
  { addMiddleware, injectRoute, updateConfig, config }: HookParameters<"astro:config:setup">,
  project: Project,
  {
    live = new LiveSite(project.settings),
    ...more
  }: Omit<PreviewParts, "live" | "routeEnding"> & { live?: LiveSite },
): void {
  const routeEnding = config.trailingSlash === "always" ? "/" : "";
  injectRoute(PAGE_ROUTE);
  const { lang, locales } = project.settings;
  if (lang !== "en" || locales.length > 0)
    addMiddleware({ entrypoint: join(SOURCE_ROOT, "routes/marks.ts"), order: "post" });
  updateConfig({ vite: viteConfig(project.settings) });
  updateConfig({
    vite: {
      plugins: [previewPlugin(project, { ...more, live, routeEnding })],
    },
  });
}
