import type { AstroConfig, AstroIntegration, AstroIntegrationLogger, HookParameters } from "astro";
import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import { HostPages } from "./preview/host-pages.ts";
import { findConfigFile, OPTIONS_KEY } from "./project/config-file.ts";
import { hostOf, type Route } from "./project/host-routes.ts";
import { parseOptions, type Options, type PropdefOptions } from "./project/options.ts";
import { extensionsOf, resolveSettings, withoutDrafts, type Project } from "./project/project.ts";
import { hasErrors, type Diagnostic } from "./source/diagnostic.ts";
import { capped } from "./source/reports.ts";

function projectOf(options: Options, config: AstroConfig): Project {
  const root = fileURLToPath(config.root).replace(/(?<=.)[\\/]$/, "");
  const settings = resolveSettings(options, {
    root,
    base: config.base,
    site: config.site,
    publicDir: fileURLToPath(config.publicDir),
    trailingSlash: config.trailingSlash,
    format: config.build.format,
  });
  // With `--config`, the options come from a file that cannot be found from here.
  const configFile = process.argv.some((argument) => argument.startsWith("--config"))
    ? undefined
    : findConfigFile(root);
  return { settings, extensions: extensionsOf(options), configFile };
}

function log(diagnostics: readonly Diagnostic[], logger: AstroIntegrationLogger): void {
  for (const { file, line, column, severity, rule, message } of capped(diagnostics)) {
    logger[severity === "error" ? "error" : "warn"](
      `${relative(".", file)}:${line}:${column} ${message} [${rule}]`,
    );
  }
}

function stopOnErrors(
  diagnostics: readonly Diagnostic[],
  logger: AstroIntegrationLogger,
  state: string,
): void {
  log(diagnostics, logger);
  if (hasErrors(diagnostics))
    throw Object.assign(new Error(`propdef found errors; they are listed above. ${state}`), {
      stack: "",
    });
}

type BuildDone = HookParameters<"astro:build:done">;

/** Builds into the folder that Astro has filled. Returns the pages' paths below the site's base. */
async function buildBeside(
  project: Project,
  routes: readonly Route[],
  { dir, pages, assets }: BuildDone,
  logger: AstroIntegrationLogger,
): Promise<string[]> {
  const written = (route: Route): string[] =>
    route.type === "endpoint"
      ? (assets.get(route.pattern) ?? []).map(({ href }) => href.slice(dir.href.length))
      : pages.map(({ pathname }) => pathname);
  const host = hostOf(routes, (route) => (route.isPrerendered ? written(route) : undefined));
  const { buildSite } = await import("./build/build.ts");
  const {
    diagnostics,
    counts,
    urls = [],
  } = await buildSite(
    { ...project, settings: { ...project.settings, host } },
    { outDir: fileURLToPath(dir), isShared: true, onNotice: (message) => logger.info(message) },
  );
  stopOnErrors(diagnostics, logger, "The output folder lacks the reference: do not publish it.");
  logger.info(`${counts?.pages} reference pages built.`);
  return urls.map((url) => url.slice(project.settings.hostBase.length));
}

/** Astro tells a sitemap only of the pages that it built itself, so this adds the reference's. */
function addToSitemap(
  { hooks }: AstroIntegration,
  pathsAfter: (hook: BuildDone) => Promise<string[]>,
): void {
  const writeSitemap = hooks["astro:build:done"];
  hooks["astro:build:done"] = async (hook) => {
    const added = (await pathsAfter(hook)).map((pathname) => ({ pathname }));
    await writeSitemap?.({ ...hook, pages: hook.pages.concat(added) });
  };
}

/** The Astro integration: adds a CSS reference to a site, beside the site's own pages. */
export function propdef(given?: PropdefOptions): AstroIntegration {
  const options = parseOptions(given);
  let isBuild = false;
  let routes: readonly Route[] = [];
  let hostPages: HostPages | undefined;
  /** Builds the reference for the first integration that needs it. */
  let buildOnce: (hook: BuildDone) => Promise<string[]>;
  const integration: AstroIntegration = {
    name: "propdef",
    hooks: {
      async "astro:config:setup"(hook) {
        process.env.ASTRO_TELEMETRY_DISABLED ??= "1";
        isBuild = hook.command === "build";
        if (hook.command !== "dev") return;
        const { setUpPreview } = await import("./preview/hooks.ts");
        setUpPreview(hook, projectOf(options, hook.config), {
          report: (diagnostics) => log(diagnostics, hook.logger),
          hostPages: (hostPages = new HostPages()),
        });
      },
      "astro:routes:resolved"(hook) {
        routes = hook.routes;
        hostPages?.forget(routes);
      },
      async "astro:config:done"({ config, logger }) {
        const project = withoutDrafts(projectOf(options, config));
        if (!isBuild) return;
        let built: Promise<string[]> | undefined;
        buildOnce = (hook) => (built ??= buildBeside(project, routes, hook, logger));
        for (const other of config.integrations)
          if (other.name.includes("sitemap")) addToSitemap(other, buildOnce);
        // Astro is about to empty the output folder, so this is the last moment to keep it.
        const [{ loadSite }, { Cache }, { unfinishedIn }, { sourcesOf }] = await Promise.all([
          import("./site/site.ts"),
          import("./cache/cache.ts"),
          import("./commit/recover.ts"),
          import("./commit/sources.ts"),
        ]);
        const { diagnostics } = await loadSite(project.settings, new Cache(project.settings));
        const found = diagnostics.concat(unfinishedIn(sourcesOf(project.settings)));
        if (hasErrors(found)) stopOnErrors(found, logger, "The output folder is as it was.");
      },
      async "astro:build:done"(hook) {
        await buildOnce(hook);
      },
    },
  };
  return Object.assign(integration, { [OPTIONS_KEY]: options });
}
