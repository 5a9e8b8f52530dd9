import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { isWebUrl } from "../catalog/redirects.ts";
import { NOT_FOUND_SLUG } from "../catalog/slug.ts";
import type { Extensions } from "../markdown/compiler.ts";
import { BUNDLED_DATA } from "../source/package.ts";
import type { Settings } from "../source/settings.ts";
import { OptionsError, type Options } from "./options.ts";

/** A site to work on: where its files are, and the code that it adds. */
export interface Project {
  settings: Settings;
  extensions: Extensions;
  /** Worker threads load the extensions from here. */
  configFile?: string;
}

/** What propdef takes from Astro's own configuration, or from the command line. */
export interface Deployment {
  root: string;
  base?: string;
  site?: string;
  publicDir?: string;
  /** Astro's `src/pages`, when Astro builds the site. */
  pagesDir?: string;
}

const withSlash = (url: string): string => url.replace(/\/*$/, "/");

export const extensionsOf = ({ macros, remarkPlugins, rehypePlugins }: Options): Extensions => ({
  macros,
  remarkPlugins,
  rehypePlugins,
});

export const hasExtensions = (extensions: Extensions): boolean =>
  [extensions.macros, extensions.remarkPlugins, extensions.rehypePlugins].some(
    (list) => list?.length,
  );

export function resolveSettings(
  options: Options,
  { root, base = "/", site, publicDir, pagesDir }: Deployment,
): Settings {
  const existing = (option: string, path: string, folder = root): string => {
    if (existsSync(resolve(folder, path))) return resolve(folder, path);
    throw new OptionsError([
      {
        path: [option],
        isKey: false,
        message: `\`${option}\` names \`${path}\`, which is not in ${folder}. Correct the path.`,
      },
    ]);
  };
  const { title, description, logo, editUrl, sharedAssets, generatePages } = options;
  const contentDir = resolve(root, options.content);
  const hostPages = pagesDir !== undefined && existsSync(pagesDir) ? readdirSync(pagesDir) : [];
  const hostStems = hostPages.map((name) => name.replace(/\.\w+$/, ""));
  const path = withSlash(`/${base}`).replace(/\/+/g, "/");
  if (logo !== undefined)
    existing("logo", logo.replace(/^\/+/, ""), publicDir ?? join(root, "public"));
  return {
    root,
    contentDir,
    dataDir: resolve(root, options.data),
    isDataBundled: resolve(root, options.data) === BUNDLED_DATA,
    publicDir,
    sidebarsDir: resolve(root, options.sidebars),
    redirectsFile:
      [contentDir, root].map((folder) => join(folder, "_redirects.txt")).find(existsSync) ??
      join(contentDir, "_redirects.txt"),
    base: new URL(path, "https://base.invalid").pathname,
    site: site === undefined ? undefined : new URL(site).origin,
    title,
    description,
    logo: logo?.replace(/^\/+/, ""),
    editUrl: editUrl && withSlash(editUrl),
    outsideLinks: withSlash(options.outsideLinks),
    sharedAssetsUrl: withSlash(sharedAssets),
    sharedAssetsDir: isWebUrl(sharedAssets) ? undefined : existing("sharedAssets", sharedAssets),
    generatePages,
    hasHostPages: hostPages.length > 0,
    hostSlugs: [
      ...(hostStems.includes("index") ? [""] : []),
      ...(hostStems.includes(NOT_FOUND_SLUG) ? [NOT_FOUND_SLUG] : []),
    ],
    // Vite knows a file by its real path.
    customCss: options.customCss.map((file) => realpathSync(existing("customCss", file))),
    components: Object.fromEntries(
      Object.entries(options.components).map(([name, file]) => [
        name,
        realpathSync(existing("components", file)),
      ]),
    ),
    rulesOff: Object.entries(options.rules).flatMap(([rule, isOn]) => (isOn === false ? rule : [])),
  };
}

/** Settings for a bare folder of pages. In an MDN checkout, its redirects and sidebars lie above it. */
export function contentSettings(options: Options, deployment: Deployment): Settings {
  const contentDir = deployment.root;
  const steps = [contentDir];
  while (dirname(steps.at(-1) ?? "") !== steps.at(-1)) steps.push(dirname(steps.at(-1) ?? ""));
  // Outside a checkout, what lies far above the folder is somebody else's.
  const top = steps.findIndex((folder) => basename(folder) === "files");
  const above = steps.slice(0, top < 0 ? 2 : top + 1);
  const find = (name: string, isFolder: boolean): string | undefined =>
    above
      .map((folder) => join(folder, name))
      .find((path) => statSync(path, { throwIfNoEntry: false })?.isDirectory() === isFolder);
  return {
    ...resolveSettings(options, deployment),
    contentDir,
    dataDir: undefined,
    isDataBundled: false,
    sidebarsDir: find("sidebars", true),
    redirectsFile: find("_redirects.txt", false) ?? join(contentDir, "_redirects.txt"),
  };
}
