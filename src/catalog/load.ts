import { join, relative, sep } from "node:path";
import type { Database } from "../database/database.ts";
import type { Language } from "../languages/language.ts";
import { loadLanguage } from "../languages/load.ts";
import { isEnglish } from "../languages/tags.ts";
import { FILE_START, warningAt, type Diagnostic } from "../source/diagnostic.ts";
import { compareText, foldersOf, isIgnoredName, isInside, listFiles } from "../source/files.ts";
import type { Settings } from "../source/settings.ts";
import { findAttachments, findSourceFiles, type Attachment } from "./attachments.ts";
import { authoredPages } from "./authored-pages.ts";
import { generatedPages } from "./generated-pages.ts";
import { hostFolders, prefixOf } from "./host.ts";
import type { Page } from "./page.ts";
import { authoredPage, type PageHead } from "./read-page.ts";
import { loadRedirects, slugInPath, type Redirect } from "./redirects.ts";
import { loadSidebars, type SidebarFile } from "./sidebar-file.ts";
import { folderOf } from "./slug.ts";

/** Everything that the catalog knows. Plain data, so that it can go to a worker. */
export interface CatalogData {
  language: Language;
  /** For a translation: its tag. */
  locale?: string;
  /** By folder, in the order of their folders. A translation has the original of each page that it lacks. */
  pages: Map<string, Page>;
  /** Pages that have a file, but are not in the site: drafts, and those that the host has too. */
  withheld: Page[];
  helperTypes: string[];
  /** The slug of each group's gallery. */
  galleries: Map<string, string>;
  /** By the folder of their source. */
  redirects: Map<string, Redirect>;
  /** For a translation: those of `redirects` that it does not share with the original. */
  ownRedirects?: Map<string, Redirect>;
  /** For a translation: the front matter of each of its files. */
  heads?: Map<string, PageHead>;
  /** By lower-cased path below the content folder. */
  attachments: Map<string, Attachment>;
  /** Its other files, in the same way. One is published only if a page links to it. */
  sourceFiles: Map<string, Attachment>;
  /** Files that are copied as they are (`public/`, shared assets), by path below the whole site's base. */
  publicFiles: Map<string, string>;
  sidebars: Map<string, SidebarFile>;
}

export const isPagePath = (path: string): boolean => /\.md$/i.test(path);

/** The files of a folder of pages. */
export function listContent(folder: string, diagnostics: Diagnostic[]): string[] {
  const paths = listFiles(folder, diagnostics);
  for (const path of paths.filter((each) => /\.(mdx|markdown)$/i.test(each))) {
    const message = "This file is not read. End its name in `.md` to make it a page.";
    diagnostics.push(warningAt(join(folder, path), FILE_START, "attachment", message));
  }
  return paths;
}

/** Finds the site's pages and reads their front matter. A page with errors is listed all the same. */
export function loadCatalog(
  settings: Settings,
  database: Database,
  diagnostics: Diagnostic[],
): CatalogData {
  const { contentDir, redirectsFile, sidebarsDir } = settings;
  const language = loadLanguage(settings.lang, contentDir, diagnostics);
  const slugIn = isEnglish(language.tag)
    ? undefined
    : (path: string) => slugInPath(path, language.tag);
  const inner = settings.locales.filter(({ dir }) => isInside(contentDir, dir));
  const paths = listContent(contentDir, diagnostics).filter(
    (path) => !inner.some(({ dir }) => isInside(dir, join(contentDir, path))),
  );
  const ofHost = hostFolders(settings);
  const {
    pages: authored,
    withheld,
    pageFolders,
    redirects: implied,
  } = authoredPages(
    paths.filter(isPagePath),
    settings,
    (file, head) => authoredPage(file, head, database, settings, language.strings),
    diagnostics,
  );

  const generated = generatedPages([...authored.values()], database, settings, language);
  const pages = [
    ...authored,
    ...generated.pages.map((page) => [folderOf(page.slug), page] as const),
  ];
  const byFolder = new Map(pages.sort(([a], [b]) => compareText(a, b)));
  const isAuthored = (slug: string): boolean => authored.has(folderOf(slug));
  const redirects = redirectsFile
    ? loadRedirects(redirectsFile, isAuthored, diagnostics, slugIn)
    : new Map<string, Redirect>();
  // Whoever wrote a redirect meant it more than the page that a record would get there.
  for (const folder of redirects.keys()) {
    if (ofHost.has(folder)) redirects.delete(folder);
    else if (byFolder.get(folder)?.generator === "record" || folder === "") byFolder.delete(folder);
    else if (byFolder.has(folder)) redirects.delete(folder);
  }
  for (const redirect of implied) {
    const folder = folderOf(redirect.from);
    if (!redirects.has(folder) && !ofHost.has(folder)) redirects.set(folder, redirect);
  }
  const published = withoutDraftFolders(contentDir, paths, withheld, authored.values());
  const named = new Set(
    authored.values().flatMap((page) => page.sidebars.map((name) => name.toLowerCase())),
  );
  return {
    language,
    pages: byFolder,
    withheld,
    helperTypes: generated.helperTypes,
    galleries: generated.galleries,
    redirects,
    attachments: findAttachments(contentDir, published, pageFolders, diagnostics),
    sourceFiles: findSourceFiles(contentDir, published),
    publicFiles: findPublicFiles(settings, diagnostics),
    sidebars: sidebarsDir
      ? loadSidebars(sidebarsDir, named, diagnostics)
      : new Map<string, SidebarFile>(),
  };
}

/** Leaves out the files in a directory where every page is a draft that is withheld. */
export function withoutDraftFolders(
  contentDir: string,
  paths: string[],
  withheld: readonly Page[],
  published: Iterable<Page>,
): string[] {
  const directories = ({ file = "" }: Page): string[] =>
    foldersOf(relative(contentDir, file).replaceAll(sep, "/"));
  const hidden = new Set(withheld.filter(({ isDraft }) => isDraft).flatMap(directories));
  if (hidden.size === 0) return paths;
  for (const page of published) for (const each of directories(page)) hidden.delete(each);
  return paths.filter((path) => !foldersOf(path).some((each) => hidden.has(each)));
}

function findPublicFiles(settings: Settings, diagnostics: Diagnostic[]): Map<string, string> {
  const { publicDir, sharedAssetsDir } = settings;
  const isSkipped = (name: string): boolean =>
    isIgnoredName(name) && !/^\.(well-known|htaccess)$/.test(name);
  const list = (folder: string | undefined, prefix: string): [string, string][] =>
    folder === undefined
      ? []
      : listFiles(folder, diagnostics, isSkipped).map((path) => [
          prefix + path,
          join(folder, path),
        ]);
  return new Map([
    ...list(sharedAssetsDir, `${prefixOf(settings)}shared-assets/`),
    ...list(publicDir, ""),
  ]);
}
