import { join, posix } from "node:path";
import { errorAt, FILE_START, warningAt, type Diagnostic } from "../source/diagnostic.ts";
import { append } from "../source/lists.ts";
import type { Settings } from "../source/settings.ts";
import { readText } from "../source/text.ts";
import { locateInFrontMatter } from "./front-matter.ts";
import { hostFolders, prefixOf } from "./host.ts";
import type { Page } from "./page.ts";
import { readPageHead, type PageHead } from "./read-page.ts";
import type { Redirect } from "./redirects.ts";
import { folderOf } from "./slug.ts";

export interface AuthoredPages {
  /** By folder. */
  pages: Map<string, Page>;
  /** Drafts, unless they are shown, and pages whose address is that of a page of the host's. */
  withheld: Page[];
  /** The folder of each `index.md`, by its directory. */
  pageFolders: Map<string, string>;
  /** From `readme`, for each README that is its folder's index. */
  redirects: Redirect[];
}

const PARTIAL = /(^|\/)_(?!(double)?colon_|star_)[^/]*$/;

/** Gives each page file its address. `paths` are below the content folder. */
export function authoredPages(
  paths: readonly string[],
  settings: Settings,
  pageOf: (file: string, head: PageHead) => Page,
  diagnostics: Diagnostic[],
): AuthoredPages {
  const found: AuthoredPages = {
    pages: new Map(),
    withheld: [],
    pageFolders: new Map(),
    redirects: [],
  };
  const ofHost = hostFolders(settings);
  const heads = paths.map((path) => {
    const file = join(settings.contentDir, path);
    return { path, file, head: readPageHead(file, path) };
  });
  const claimed = new Set(heads.map(({ head }) => folderOf(head.slug)));
  const isFree = (slug: string | undefined): slug is string =>
    slug !== undefined && !claimed.has(folderOf(slug)) && !ofHost.has(folderOf(slug));

  for (const { path, file, head } of heads) {
    append(diagnostics, head.diagnostics);
    const slug = isFree(head.indexSlug) ? head.indexSlug : head.slug;
    const [page, folder] = [pageOf(file, { ...head, slug }), folderOf(slug)];
    const twin = found.pages.get(folder);
    if (page.isDraft && !settings.showsDrafts) found.withheld.push(page);
    else if (ofHost.has(folder)) {
      const message = `This page is left out: one of the site's Astro pages is at \`/${prefixOf(settings)}${folder}\`. Remove one of them, or change this slug.`;
      diagnostics.push(warningAt(file, FILE_START, "output-clash", message));
      found.withheld.push({ ...page, isDraft: undefined });
    } else if (twin) {
      const at = head.fields ? locateInFrontMatter(readText(file), "slug") : FILE_START;
      const how = twin.slug === slug ? "" : ` (as \`${twin.slug}\`; case does not count)`;
      const message = `The slug \`${slug}\` is also that of ${twin.file}${how}. Change one of them.`;
      diagnostics.push(errorAt(file, at, "duplicate-slug", message));
    } else {
      found.pages.set(folder, page);
      if (
        page.isOrdinary &&
        !page.isDraft &&
        head.fields?.slug === undefined &&
        PARTIAL.test(path)
      ) {
        const message =
          "This page is published, though other tools skip a name that starts with `_`. Add `draft: true`, or rename it.";
        diagnostics.push(warningAt(file, FILE_START, "unsupported-syntax", message));
      }
      if (slug !== head.slug) found.redirects.push({ from: head.slug, to: slug, line: 0 });
      if (/(^|\/)index\.md$/i.test(path)) found.pageFolders.set(posix.dirname(path), folder);
    }
  }
  return found;
}
