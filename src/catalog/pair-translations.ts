import { join } from "node:path";
import { FILE_START, warningAt, type Diagnostic } from "../source/diagnostic.ts";
import { foldCase } from "../source/files.ts";
import { append } from "../source/lists.ts";
import type { LocaleSettings, Settings } from "../source/settings.ts";
import { readText } from "../source/text.ts";
import { splitAddress } from "./address.ts";
import { locateInFrontMatter } from "./front-matter.ts";
import type { CatalogData } from "./load.ts";
import type { Page } from "./page.ts";
import { readPageHead, type PageHead } from "./read-page.ts";
import { folderOf, lastSegment } from "./slug.ts";

/** A file of a translation, and what it is a translation of. */
export interface Pairing {
  file: string;
  /** Below the translation's folder. */
  path: string;
  head: PageHead;
  original?: Page;
  /** Whether it keeps its own slug, since it cannot have its original's place. */
  isApart: boolean;
}

type Claim = Omit<Pairing, "isApart"> & {
  /** Of several for one original, the least has its place. */
  distance: number;
  /** Where its slug leads, if that is a part of a page. */
  part?: string;
};

/** From 0 for two slugs of the same words, to 1 for two that share none. */
function unlikeness(a: string, b: string): number {
  const wordsOf = (slug: string): Set<string> => new Set(foldCase(slug).split(/[/_ ]/));
  return 1 - wordsOf(a).intersection(wordsOf(b)).size / wordsOf(a).union(wordsOf(b)).size;
}

function claimOf(
  head: PageHead,
  twin: Page | undefined,
  { pages, redirects, withheld }: CatalogData,
): Pick<Claim, "original" | "distance" | "part"> {
  // A file that names no slug is the translation of the file at its path.
  const exact =
    (head.fields?.slug === undefined && twin) ||
    (pages.get(folderOf(head.slug)) ??
      withheld.find(({ slug }) => folderOf(slug) === folderOf(head.slug)));
  if (exact) return { original: exact, distance: 0 };
  // A README stands for its folder's index, unless the translation has that too.
  const index = head.indexSlug === undefined ? undefined : pages.get(folderOf(head.indexSlug));
  if (index?.file) return { original: index, distance: 0.5 };
  const to = redirects.get(folderOf(head.slug))?.to;
  const { path, fragment } = splitAddress(to ?? "");
  const original = to === undefined ? undefined : pages.get(folderOf(path));
  const distance =
    1 + 2 * unlikeness(lastSegment(head.slug), lastSegment(path)) + unlikeness(head.slug, path);
  return { original, distance, part: original && fragment ? to : undefined };
}

/** Finds the original of each page among `paths`. A page without a place gets a warning, and no error. */
export function pairTranslations(
  { dir }: LocaleSettings,
  paths: readonly string[],
  originals: CatalogData,
  { contentDir }: Settings,
  diagnostics: Diagnostic[],
): Pairing[] {
  const byFile = new Map(
    [...originals.pages.values(), ...originals.withheld].map((page) => [page.file, page]),
  );
  const claims = paths.map((path): Claim => {
    const file = join(dir, path);
    const head = readPageHead(file, path);
    append(diagnostics, head.diagnostics);
    return { file, path, head, ...claimOf(head, byFile.get(join(contentDir, path)), originals) };
  });

  const placed = new Map<string, Claim>();
  const pairings: Pairing[] = [];
  for (const claim of claims.sort((a, b) => a.distance - b.distance)) {
    const { file, head, original, part } = claim;
    const warn = (message: string): void => {
      const at = head.fields ? locateInFrontMatter(readText(file), "slug") : FILE_START;
      diagnostics.push(warningAt(file, at, "translation", message));
    };
    const rival = original && !part ? placed.get(folderOf(original.slug)) : undefined;
    const isApart = !original || part !== undefined || rival !== undefined;
    const folder = folderOf(isApart ? head.slug : original.slug);
    const holder = placed.get(folder);
    if (holder) {
      warn(
        `This page is left out: ${holder.file} is also a translation of \`${original?.slug ?? head.slug}\`. Merge the two.`,
      );
      continue;
    }
    const outcome = "so this page keeps its own address and is in no list";
    if (rival)
      warn(
        `${rival.file} is also a translation of \`${original?.slug}\`, ${outcome}. Merge the two.`,
      );
    else if (part)
      warn(
        `The original is now a part of \`${part}\`, ${outcome}. Move its text into that page's translation.`,
      );
    else if (!original)
      warn(
        `There is no original with the slug \`${head.slug}\`, ${outcome}. Give it its original's slug, add a redirect to that, or delete it.`,
      );
    placed.set(folder, claim);
    pairings.push({ ...claim, isApart });
  }
  return pairings;
}
