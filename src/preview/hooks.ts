import type { HookParameters } from "astro";
import type { Project } from "../project/project.ts";
import { PAGE_ROUTE, viteConfig } from "../theme/astro-setup.ts";
import { LiveSite } from "./live-site.ts";
import { previewPlugin, type PreviewParts } from "./plugin.ts";

/** Adds the preview to an Astro dev server that is being configured. */
export function setUpPreview(
  { injectRoute, updateConfig, config }: HookParameters<"astro:config:setup">,
  project: Project,
  {
    live = new LiveSite(project.settings),
    ...more
  }: Omit<PreviewParts, "live" | "routeEnding"> & { live?: LiveSite },
): void {
  const routeEnding = config.trailingSlash === "always" ? "/" : "";
  injectRoute(PAGE_ROUTE);
  updateConfig({ vite: viteConfig(project.settings) });
  updateConfig({
    vite: {
      plugins: [previewPlugin(project, { ...more, live, routeEnding })],
    },
  });
}
