import { statSync } from "node:fs";
import { resolve } from "node:path";
import { Cache } from "../build/cache.ts";
import { findConfigFile, openProject } from "../build/config-file.ts";
import { parseOptions } from "../build/options.ts";
import { contentSettings, type Project } from "../build/project.ts";
import { loadSite, type Site } from "../build/site.ts";
import { isWebUrl } from "../catalog/redirects.ts";
import { editRoot } from "../authoring/edit-root.ts";
import { failureIn, hasErrors } from "../source/diagnostic.ts";
import { undoInterrupted } from "../source/transaction.ts";
import { Refusal, UsageError, type CommandInput, type Flag } from "./command.ts";
import { shownPath } from "./report.ts";

export const CONTENT_FLAG: Record<string, Flag> = {
  content: { value: "DIR", help: "Take the pages in DIR alone, on the bundled database" },
};

/** For commands whose arguments are something else than the site. */
export const SITE_FLAGS: Record<string, Flag> = {
  root: { value: "SITE", help: "The site's folder (default: the current one)" },
  ...CONTENT_FLAG,
};

export const isFolder = (path: string): boolean =>
  statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;

/** The site that SITE or `--content` names. */
export async function projectFrom(
  input: CommandInput,
  siteArgument = input.option("root"),
  needsContent = true,
): Promise<Project & { outDir: string }> {
  const [content, base, site] = [
    input.option("content"),
    input.option("base"),
    input.option("site"),
  ];
  if (content !== undefined && siteArgument !== undefined)
    throw new UsageError("Give SITE or `--content`, not both.");
  if (site !== undefined && !(isWebUrl(site) && URL.canParse(site)))
    throw new UsageError("`--site` takes a URL, such as `https://example.org`.");
  if (base !== undefined && /[?#\\]|:\/\//.test(base))
    throw new UsageError("`--base` takes a path, such as `/css/`.");
  const root = resolve(content ?? siteArgument ?? ".");
  if (!isFolder(root)) throw new UsageError(`${shownPath(root)} is not a folder.`);

  const project =
    content === undefined
      ? await openProject(root, { base, site }).catch((cause: unknown) => {
          throw new Refusal([failureIn(findConfigFile(root) ?? root, cause)]);
        })
      : {
          settings: contentSettings(parseOptions(), { root, base, site }),
          extensions: {},
          outDir: resolve("dist"),
        };
  const { contentDir, dataDir = "" } = project.settings;
  if (needsContent && !isFolder(contentDir) && !isFolder(dataDir)) {
    throw new UsageError(
      `There is no ${shownPath(contentDir)} folder. Run \`propdef init\`, or name a folder of pages with \`--content\`.`,
    );
  }
  return project;
}

/** Loads the site for a command that edits it, and refuses while it has errors. */
export async function siteToEdit({ settings }: Project): Promise<Site> {
  if (undoInterrupted(editRoot(settings)))
    console.error("An earlier command was interrupted; its changes were undone.");
  const site = await loadSite(settings, new Cache(settings));
  if (hasErrors(site.diagnostics))
    throw new Refusal(site.diagnostics.filter(({ severity }) => severity === "error"));
  return site;
}
