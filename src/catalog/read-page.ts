import type { Database } from "../database/database.ts";
import { compatKeysOf } from "../database/subject.ts";
import type { Strings } from "../languages/strings.ts";
import { errorAt, failureIn, type Diagnostic } from "../source/diagnostic.ts";
import { FileMemo } from "../source/file-memo.ts";
import type { Settings } from "../source/settings.ts";
import { readText } from "../source/text.ts";
import {
  bodyOf,
  locateInFrontMatter,
  pageTypeOf,
  readFrontMatter,
  type FrontMatter,
} from "./front-matter.ts";
import { listingOf } from "./listing-fields.ts";
import { displayName, guessPageType, subjectOfPage } from "./page-kind.ts";
import { plainTitle, type Page } from "./page.ts";
import { ownersOfPage, scopedTo } from "./scope.ts";
import { lastSegment, parentSlug, slugFromPath, slugProblem, urlOf } from "./slug.ts";
import { titleHeadingOf } from "./title-heading.ts";

export interface PageHead {
  /** Absent when the front matter has errors. */
  fields?: FrontMatter;
  slug: string;
  /** For a README: the slug that it has as its folder's index. */
  indexSlug?: string;
  /** The title in the text, for a page that has none in its front matter. */
  heading?: string;
  diagnostics: Diagnostic[];
}

export const pageHeads = new FileMemo<PageHead>();

/** Reads the front matter of the page at `path` below the content folder. */
export function readPageHead(file: string, path: string): PageHead {
  return pageHeads.get(file, () => {
    const diagnostics: Diagnostic[] = [];
    const slug = slugFromPath(path);
    try {
      const text = readText(file);
      const fields = readFrontMatter(file, text, diagnostics);
      const written =
        fields?.slug
          ?.replace(/^[“„‘](.*)[”“’]$/, "$1")
          .replace(/^\/?en-US\/docs\/|^\/+|\/+$/gi, "") ?? slug;
      const problem = slugProblem(written);
      const isReadme = fields?.slug === undefined && /(^|\/)readme\.md$/i.test(path);
      const indexSlug = isReadme ? parentSlug(slug) : undefined;
      const heading =
        fields && fields.title === undefined ? titleHeadingOf(bodyOf(text)) : undefined;
      // A copy, so that the memo does not hold on to the page's whole text through its substrings.
      if (!problem)
        return structuredClone({ fields, slug: written, indexSlug, heading, diagnostics });
      const message = `The slug \`${written}\` ${problem}.`;
      diagnostics.push(errorAt(file, locateInFrontMatter(text, "slug"), "slug", message));
    } catch (cause) {
      diagnostics.push(failureIn(file, cause));
    }
    return { slug, diagnostics };
  });
}

export function authoredPage(
  file: string,
  { slug, heading, fields = {} }: PageHead,
  database: Database,
  settings: Settings,
  strings: Strings,
): Page {
  const type = pageTypeOf(fields["page-type"]) ?? guessPageType(slug, database);
  const named = subjectOfPage(slug, type, fields.title ?? heading ?? "", database);
  const subject =
    named && scopedTo(named, ownersOfPage(slug, fields["browser-compat"] ?? []), database);
  const record = subject && database.record(subject);
  const name = subject ? `\`${displayName(subject)}\`` : lastSegment(slug).replaceAll("_", " ");
  const { label, ...listing } = listingOf(fields);
  const title = fields.title ?? heading ?? (name || strings.pageTitles.home);
  return {
    slug,
    url: urlOf(slug, settings),
    file,
    title,
    shortTitle: plainTitle(
      fields["short-title"] ?? label ?? (subject && title.includes(name) ? name : title),
    ),
    description: fields.description,
    type,
    subject,
    status: [...new Set([...(fields.status ?? []), ...(record?.status ?? [])])],
    compat:
      fields["browser-compat"] ??
      (subject && database.ownFile(subject) ? compatKeysOf(subject, record) : []),
    specUrls: fields["spec-urls"] ?? [],
    ...listing,
    isOrdinary: (fields["page-type"] === undefined && !/^Web\//i.test(slug)) || undefined,
    isTitledByHeading: heading !== undefined || undefined,
  };
}
