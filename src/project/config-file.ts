import type { AstroIntegration, AstroUserConfig as AstroConfig } from "astro";
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createRequire, registerHooks } from "node:module";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { FILE_START, InputError, type Point } from "../source/diagnostic.ts";
import { isInside } from "../source/files.ts";
import { pointFinder } from "../source/lines.ts";
import { isMapping } from "../source/loosen.ts";
import { CODE_EXTENSION, CODE_ROOT, SOURCE_ROOT } from "../source/package.ts";
import { askAstro } from "./host-routes.ts";
import { OptionsError, parseOptions, type Options } from "./options.ts";
import { extensionsOf, resolveSettings, type Deployment, type Project } from "./project.ts";

/** Where the integration keeps its options, for the command line and for worker threads. */
export const OPTIONS_KEY = Symbol.for("propdef.options");

const isPropdef = (integration: unknown): boolean =>
  isMapping(integration) && OPTIONS_KEY in integration;

const integrationsOf = ({ integrations }: AstroConfig): AstroIntegration[] =>
  [integrations ?? []].flat(3).filter((each) => !!each);

export const CONFIG_NAMES = ["mjs", "js", "ts", "mts"].map((end) => `astro.config.${end}`);

export const findConfigFile = (root: string): string | undefined =>
  CONFIG_NAMES.map((name) => join(root, name)).find(existsSync);

const RUNNING_INDEX = pathToFileURL(join(CODE_ROOT, `index${CODE_EXTENSION}`)).href;
/** How a config inside a checkout names propdef. */
const SOURCE_INDEX = pathToFileURL(join(SOURCE_ROOT, "index.ts")).href;

let readings = 0;

/** Node keeps a module for good. Under a URL of its own, each reading gets the site's code as it is now. */
function freshModules(seen: Set<string>): (url: string, isRequired: boolean) => string {
  const query = `?reading=${++readings}`;
  const { cache } = createRequire(import.meta.url);
  return (url, isRequired) => {
    if (!url.startsWith("file:") || /\/node_modules\/|\?/.test(url)) return url;
    const file = fileURLToPath(url);
    if ([CODE_ROOT, SOURCE_ROOT].some((own) => isInside(own, file))) return url;
    if (!seen.has(file)) Reflect.deleteProperty(cache, file);
    seen.add(file);
    return isRequired ? url : url + query;
  };
}

/** Imports a config file. `propdef` in it is the running copy, so a site need not have one installed. */
export async function readConfig(file: string): Promise<{ config: AstroConfig; options: Options }> {
  let importsPropdef = false as boolean;
  const modules = new Set<string>();
  const fresh = freshModules(modules);
  const hooks = registerHooks({
    resolve(specifier, context, next) {
      importsPropdef ||= specifier === "propdef";
      if (specifier === "propdef") return next(RUNNING_INDEX, context);
      const found = next(
        specifier,
        specifier === "astro/config" ? { ...context, parentURL: import.meta.url } : context,
      );
      if (found.url === SOURCE_INDEX) return next(RUNNING_INDEX, context);
      return { ...found, url: fresh(found.url, context.conditions.includes("require")) };
    },
  });
  try {
    const { default: config = {} } = (await import(pathToFileURL(file).href)) as {
      default?: AstroConfig;
    };
    const integration = integrationsOf(config).find(isPropdef);
    if (importsPropdef && !integration)
      throw new InputError(
        "config",
        "The config does not use propdef. Export `{ integrations: [propdef({ … })] }` as its default.",
      );
    return {
      config,
      options:
        (integration as Record<symbol, Options> | undefined)?.[OPTIONS_KEY] ?? parseOptions(),
    };
  } catch (cause) {
    const faulty =
      cause instanceof SyntaxError
        ? [...modules]
            .filter((each) => each !== file && /\.[cm]?js$/.test(each))
            .find((each) => syntaxErrorPoint(each) !== FILE_START)
        : undefined;
    if (faulty === undefined) throw cause;
    throw new InputError(
      "config",
      notLoaded((cause as Error).message),
      syntaxErrorPoint(faulty),
      faulty,
    );
  } finally {
    hooks.deregister();
  }
}

/** Node leaves the place out of an imported module's syntax error, but prints it when it checks one. */
function syntaxErrorPoint(file: string): Point {
  const { stderr } = spawnSync(process.execPath, ["--check", file], { encoding: "utf8" });
  const [, line, indent = ""] = /:(\d+)\n.*\n(\s*)\^/.exec(stderr) ?? [];
  return line ? { line: Number(line), column: indent.length + 1 } : FILE_START;
}

const notLoaded = (reason: string): string =>
  `The config cannot be loaded: ${reason}. Mend it so that Node can import it.`;

function explainFailure(file: string, cause: unknown): InputError {
  if (cause instanceof InputError) return cause;
  const text = readFileSync(file, "utf8");
  if (cause instanceof OptionsError) {
    const key = String(cause.problems[0]?.path.findLast((step) => typeof step === "string"));
    const offset = text.search(new RegExp(`${key.replace(/\W/g, "\\$&")}["']?\\s*:`));
    return new InputError(
      "config",
      cause.problems.map(({ message }) => message).join(" "),
      pointFinder(text)(Math.max(0, offset)),
    );
  }
  const { message, stack = "" } = cause instanceof Error ? cause : new Error(String(cause));
  const [, line, column = "1"] =
    /astro\.config\.\w+(?:\?reading=\d+)?:(\d+)(?::(\d+))?/.exec(stack) ?? [];
  const at: Point = line ? { line: Number(line), column: Number(column) } : syntaxErrorPoint(file);
  return new InputError("config", notLoaded(message), at);
}

/** The site in `root`, with its config if it has one. Throws an `InputError` about that config. */
export async function openProject(
  root: string,
  overrides: Pick<Deployment, "base" | "site"> = {},
): Promise<Project & { outDir: string }> {
  const configFile = findConfigFile(root);
  try {
    const { config = {}, options = parseOptions() } = configFile
      ? await readConfig(configFile)
      : {};
    const settings = resolveSettings(options, {
      root,
      base: overrides.base ?? config.base,
      site: overrides.site ?? config.site,
      publicDir: resolve(root, config.publicDir ?? "public"),
      trailingSlash: config.trailingSlash,
      format: config.build?.format,
    });
    const integrations = integrationsOf(config).filter((each) => !isPropdef(each));
    // Loading Astro takes a second, which a site that can have no routes is spared.
    const mayHaveRoutes =
      integrations.length > 0 ||
      config.redirects !== undefined ||
      existsSync(resolve(root, config.srcDir ?? "src", "pages"));
    const host = mayHaveRoutes ? await askAstro(root, { ...config, integrations }) : undefined;
    return {
      settings: { ...settings, host },
      extensions: extensionsOf(options),
      configFile,
      outDir: resolve(root, config.outDir ?? "dist"),
    };
  } catch (cause) {
    throw configFile ? explainFailure(configFile, cause) : cause;
  }
}
