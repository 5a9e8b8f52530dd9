import type { AstroConfig } from "astro";
import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { isWebUrl } from "../catalog/redirects.ts";
import { isEnglish } from "../languages/tags.ts";
import type { Extensions } from "../markdown/compiler.ts";
import { findFile } from "../source/find-file.ts";
import { BUNDLED_DATA } from "../source/package.ts";
import type { Settings } from "../source/settings.ts";
import { redirectsOfLanguage, resolveLocales } from "./locales.ts";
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
  trailingSlash?: AstroConfig["trailingSlash"];
  format?: AstroConfig["build"]["format"];
}

const withSlash = (url: string): string => url.replace(/\/*$/, "/");

const pathOf = (written: string): string =>
  new URL(withSlash(`/${written}`).replace(/\/+/g, "/"), "https://base.invalid").pathname;

/** Where a site leaves it open, the URL names the file: that works on any host. */
function urlEndingOf({ trailingSlash = "ignore", format }: Deployment): Settings["urlEnding"] {
  return ({ always: "/", never: "", ignore: format === "file" ? ".html" : "/" } as const)[
    trailingSlash
  ];
}

/** Where a folder's redirects and sidebars may lie: up to a checkout's `files`, else one step up. */
function foldersAbove(contentDir: string): string[] {
  const steps = [contentDir];
  while (dirname(steps.at(-1) ?? "") !== steps.at(-1)) steps.push(dirname(steps.at(-1) ?? ""));
  const top = steps.findIndex((folder) => basename(folder) === "files");
  return steps.slice(0, top < 0 ? 2 : top + 1);
}

export const extensionsOf = ({ macros, remarkPlugins, rehypePlugins }: Options): Extensions => ({
  macros,
  remarkPlugins,
  rehypePlugins,
});

/** The site as readers get it. */
export const withoutDrafts = <Given extends Project>(project: Given): Given => ({
  ...project,
  settings: { ...project.settings, showsDrafts: false },
});

export const hasExtensions = (extensions: Extensions): boolean =>
  [extensions.macros, extensions.remarkPlugins, extensions.rehypePlugins].some(
    (list) => list?.length,
  );

export function resolveSettings(options: Options, deployment: Deployment): Settings {
  const { root, base = "/", site, publicDir } = deployment;
  const existing = (option: string, path: string, folder = root): string => {
    if (existsSync(resolve(folder, path))) return resolve(folder, path);
    throw new OptionsError([
      {
        path: [option],
        isKey: false,
        message: `\`${option}\` names \`${path}\`, which is not in ${folder}. Correct the path, or create it.`,
      },
    ]);
  };
  const sampleSource = (name: string): string =>
    isWebUrl(name) ? name : (findFile(name, root) ?? existing("samples", name));
  const { lang, title, description, logo, editUrl, sharedAssets, generatePages } = options;
  // A site need not have a folder of the usual name, but one that it names is there or mistyped.
  const folder = (option: "content" | "data" | "sidebars"): string =>
    options[option] === option ? resolve(root, option) : existing(option, options[option]);
  const [contentDir, dataDir] = [folder("content"), folder("data")];
  if (logo !== undefined)
    existing("logo", logo.replace(/^\/+/, ""), publicDir ?? join(root, "public"));
  return {
    root,
    contentDir,
    lang,
    locales: resolveLocales(Object.entries(options.locales), { root, contentDir, lang }),
    dataDir,
    isDataBundled: dataDir === BUNDLED_DATA,
    publicDir,
    sidebarsDir: folder("sidebars"),
    redirectsFile:
      [contentDir, root, ...(options.content === "content" ? [] : foldersAbove(contentDir))]
        .map((each) => join(each, "_redirects.txt"))
        .find(existsSync) ?? join(contentDir, "_redirects.txt"),
    base: pathOf(`${base}/${options.prefix}`),
    hostBase: pathOf(base),
    urlEnding: urlEndingOf(deployment),
    isFileFormat: deployment.format === "file",
    site: site === undefined ? undefined : new URL(site).origin,
    title,
    description,
    logo: logo?.replace(/^\/+/, ""),
    editUrl: editUrl && withSlash(editUrl),
    outsideLinks: withSlash(options.outsideLinks),
    sharedAssetsUrl: withSlash(sharedAssets),
    sharedAssetsDir: isWebUrl(sharedAssets) ? undefined : existing("sharedAssets", sharedAssets),
    showsDrafts: true,
    generatePages,
    generatedPath: options.generatedPath,
    pageJson: options.pageJson,
    samples: {
      tokens: options.samples.tokens,
      css: options.samples.css.map(sampleSource),
      js: options.samples.js.map((each) =>
        typeof each === "string"
          ? { src: sampleSource(each) }
          : { src: sampleSource(each.src), isModule: true },
      ),
    },
    parser: options.parser,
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
  const above = foldersAbove(contentDir);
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
    redirectsFile:
      (isEnglish(options.lang) ? undefined : redirectsOfLanguage(options.lang, contentDir)) ??
      find("_redirects.txt", false) ??
      join(contentDir, "_redirects.txt"),
  };
}
