import { existsSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import type { Database } from "../database/database.ts";
import { ENGLISH, type Language } from "../languages/language.ts";
import { errorAt, FILE_START, warningAt, type Diagnostic } from "../source/diagnostic.ts";
import {
  compareText,
  isFileWithin,
  isIgnoredName,
  listFiles,
  skippedLink,
} from "../source/files.ts";
import { append } from "../source/lists.ts";
import type { Settings } from "../source/settings.ts";
import { readText } from "../source/text.ts";
import { findAttachments, type Attachment } from "./attachments.ts";
import { locateInFrontMatter } from "./front-matter.ts";
import { generatedPages } from "./generated-pages.ts";
import { hostFolders, prefixOf } from "./host.ts";
import type { Page } from "./page.ts";
import { authoredPage, readPageHead } from "./read-page.ts";
import { loadRedirects, type Redirect } from "./redirects.ts";
import { loadSidebars, type SidebarFile } from "./sidebar-file.ts";
import { folderOf } from "./slug.ts";

/** Everything that the catalog knows. Plain data, so that it can go to a worker. */
export interface CatalogData {
  language: Language;
  /** By folder, in the order of their folders. */
  pages: Map<string, Page>;
  helperTypes: string[];
  /** The slug of each group's gallery. */
  galleries: Map<string, string>;
  /** By the folder of their source. */
  redirects: Map<string, Redirect>;
  /** By lower-cased path below the content folder. */
  attachments: Map<string, Attachment>;
  /** Files that are copied as they are (`public/`, shared assets), by path below the whole site's base. */
  publicFiles: Map<string, string>;
  sidebars: Map<string, SidebarFile>;
}

export const isPagePath = (path: string): boolean => /\.md$/i.test(path);

/** Finds the site's pages and reads their front matter. A page with errors is listed all the same. */
export function loadCatalog(
  settings: Settings,
  database: Database,
  diagnostics: Diagnostic[],
): CatalogData {
  const { contentDir, redirectsFile, sidebarsDir } = settings;
  const language = ENGLISH;
  const paths = listFiles(contentDir, diagnostics);
  for (const path of paths.filter((each) => /\.(mdx|markdown)$/i.test(each))) {
    const message = "This file is not read. End its name in `.md` to make it a page.";
    diagnostics.push(warningAt(join(contentDir, path), FILE_START, "attachment", message));
  }
  const ofHost = hostFolders(settings);
  const authored = new Map<string, Page>();
  const pageFolders = new Map<string, string>();
  for (const path of paths.filter(isPagePath)) {
    const file = join(contentDir, path);
    const head = readPageHead(file, path);
    append(diagnostics, head.diagnostics);
    const folder = folderOf(head.slug);
    if (ofHost.has(folder)) {
      const message = `This page is left out: one of the site's Astro pages is at \`/${prefixOf(settings)}${folder}\`. Remove one of them, or change this slug.`;
      diagnostics.push(warningAt(file, FILE_START, "output-clash", message));
      continue;
    }
    const twin = authored.get(folder);
    if (twin) {
      const at = head.fields ? locateInFrontMatter(readText(file), "slug") : FILE_START;
      const how = twin.slug === head.slug ? "" : ` (as \`${twin.slug}\`; case does not count)`;
      const message = `The slug \`${head.slug}\` is also that of ${twin.file}${how}. Change one of them.`;
      diagnostics.push(errorAt(file, at, "duplicate-slug", message));
      continue;
    }
    authored.set(folder, authoredPage(file, head, database, settings, language.strings));
    if (/(^|\/)index\.md$/i.test(path)) pageFolders.set(posix.dirname(path), folder);
  }

  const generated = generatedPages([...authored.values()], database, settings, language.strings);
  const pages = [
    ...authored,
    ...generated.pages.map((page) => [folderOf(page.slug), page] as const),
  ];
  const byFolder = new Map(pages.sort(([a], [b]) => compareText(a, b)));
  const isAuthored = (slug: string): boolean => authored.has(folderOf(slug));
  const isListed = redirectsFile !== undefined && existsSync(redirectsFile);
  const hasRedirects = isListed && isFileWithin(dirname(redirectsFile), redirectsFile);
  if (isListed && !hasRedirects) diagnostics.push(skippedLink(redirectsFile));
  const redirects = hasRedirects
    ? loadRedirects(redirectsFile, isAuthored, diagnostics)
    : new Map<string, Redirect>();
  // Whoever wrote a redirect meant it more than the page that a record would get there.
  for (const folder of redirects.keys()) {
    if (ofHost.has(folder)) redirects.delete(folder);
    else if (byFolder.get(folder)?.generator === "record" || folder === "") byFolder.delete(folder);
    else if (byFolder.has(folder)) redirects.delete(folder);
  }
  const named = new Set(
    authored.values().flatMap((page) => page.sidebars.map((name) => name.toLowerCase())),
  );
  return {
    language,
    pages: byFolder,
    helperTypes: generated.helperTypes,
    galleries: generated.galleries,
    redirects,
    attachments: findAttachments(contentDir, paths, pageFolders, diagnostics),
    publicFiles: findPublicFiles(settings, diagnostics),
    sidebars: sidebarsDir
      ? loadSidebars(sidebarsDir, named, diagnostics)
      : new Map<string, SidebarFile>(),
  };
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
