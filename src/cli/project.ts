import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { Cache } from "../cache/cache.ts";
import { isWebUrl } from "../catalog/redirects.ts";
import { readLayer, type Layer } from "../database/layer.ts";
import { findConfigFile, openProject } from "../project/config-file.ts";
import { parseOptions } from "../project/options.ts";
import { contentSettings, type Project } from "../project/project.ts";
import { loadSite, type Site } from "../site/site.ts";
import { failureIn, hasErrors, type Diagnostic } from "../source/diagnostic.ts";
import { isFolder } from "../source/files.ts";
import { PARSERS, type Settings } from "../source/settings.ts";
import { Refusal, UsageError, type CommandInput, type Flag } from "./command.ts";
import {
  LANGUAGE_FLAGS,
  langFrom,
  refuseLoneTranslations,
  withLanguageFlags,
} from "./languages.ts";
import { shownPath } from "./report.ts";

export const CONTENT_FLAG: Record<string, Flag> = {
  content: { value: "DIR", help: "Take the pages in DIR alone, on the bundled database" },
  ...LANGUAGE_FLAGS,
};

/** For commands whose arguments are something else than the site. */
export const ROOT_FLAG: Record<string, Flag> = {
  root: { value: "SITE", help: "The site's folder (default: the current one)" },
};

export const SITE_FLAGS: Record<string, Flag> = { ...ROOT_FLAG, ...CONTENT_FLAG };

export const PARSER_FLAG: Record<string, Flag> = {
  parser: { value: "NAME", help: "The Markdown parser: satteri (default) or remark-parse" },
};

/** Runs `work` with an empty folder, and removes that afterwards. */
export async function withScratchFolder<Result>(
  work: (folder: string) => Promise<Result>,
): Promise<Result> {
  const folder = mkdtempSync(join(realpathSync(tmpdir()), "propdef-"));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function siteAbove(folder: string): string | undefined {
  const parent = dirname(folder);
  if (parent === folder) return undefined;
  return findConfigFile(parent) !== undefined || isFolder(join(parent, "content"))
    ? parent
    : siteAbove(parent);
}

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
  const parser = PARSERS.find((name) => name === input.option("parser"));
  if (input.has("parser") && !parser)
    throw new UsageError(`\`--parser\` takes ${PARSERS.join(" or ")}.`);
  const root = resolve(content ?? siteArgument ?? ".");
  if (!isFolder(root)) throw new UsageError(`${shownPath(root)} is not a folder.`);

  const opened =
    content === undefined
      ? await openProject(root, { base, site }).catch((cause: unknown) => {
          throw new Refusal([failureIn(findConfigFile(root) ?? root, cause)]);
        })
      : {
          settings: contentSettings(parseOptions({ lang: langFrom(input) }), { root, base, site }),
          extensions: {},
          outDir: resolve("dist"),
        };
  const project = { ...opened, settings: withLanguageFlags(opened.settings, input) };
  if (content !== undefined && !input.has("lang")) refuseLoneTranslations(project.settings);
  const { contentDir, dataDir = "", hostBase: usedBase } = project.settings;
  const { origin, pathname } = new URL(site ?? "https://site.invalid");
  if (![usedBase, "/"].includes(pathname.replace(/\/?$/, "/")))
    throw new UsageError(
      `\`--site\` takes no path. Write \`--site ${origin} --base ${pathname}\`.`,
    );
  if (needsContent && !isFolder(contentDir) && !isFolder(dataDir)) {
    const above = siteAbove(root);
    const mend = above
      ? `Run this in ${above}.`
      : "Run `propdef init`, or name a folder of pages with `--content`.";
    throw new UsageError(`There is no ${shownPath(contentDir)} folder. ${mend}`);
  }
  return parser ? { ...project, settings: { ...project.settings, parser } } : project;
}

/** Loads the site for a command to work on, and refuses while it has errors. */
export async function validSite({ settings }: Project): Promise<Site> {
  const site = await loadSite(settings, new Cache(settings));
  if (hasErrors(site.diagnostics))
    throw new Refusal(site.diagnostics.filter(({ severity }) => severity === "error"));
  return site;
}

/** The site's own records, for a command that edits them. Refuses while any is invalid. */
export function recordsToEdit(settings: Settings): {
  folder: string;
  layer: Layer;
} {
  const folder = settings.dataDir ?? join(settings.root, "data");
  const diagnostics: Diagnostic[] = [];
  const layer = readLayer(folder, diagnostics);
  if (hasErrors(diagnostics)) throw new Refusal(diagnostics);
  return { folder, layer };
}
