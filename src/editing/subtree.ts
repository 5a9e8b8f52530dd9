import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { splitAddress } from "../catalog/address.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { isPagePath } from "../catalog/load.ts";
import type { Page } from "../catalog/page.ts";
import { isWebUrl, slugInPath } from "../catalog/redirects.ts";
import { decodePath, folderOf } from "../catalog/slug.ts";
import { recordPathOf, subjectOf } from "../database/subject.ts";
import type { Lookups } from "../macros/macro.ts";
import { InputError } from "../source/diagnostic.ts";
import { isInside, listFiles } from "../source/files.ts";
import { didYouMean } from "../source/nearest.ts";
import { pageCalled } from "./names.ts";
import { memberNamed } from "./new-member.ts";

export type AuthoredPage = Page & { file: string };

const isAuthored = (page: Page | undefined): page is AuthoredPage => page?.file !== undefined;

/** The slug in what may be a path or a URL of the site, with any query and fragment after it. */
export function slugFromArgument(argument: string, catalog: Catalog): string {
  const path = isWebUrl(argument)
    ? decodePath(argument.replace(/^\w+:\/\/[^/]*/, ""))
    : argument.replace(/^\/*/, "/");
  const slug = slugInPath(path);
  const isBased =
    path.startsWith(catalog.base()) &&
    /^(\/|https?:)/i.test(argument) &&
    !catalog.page(splitAddress(slug).path);
  return (isBased ? slugInPath(path.slice(catalog.base().length - 1)) : slug).replace(
    /\/index\.html(?=$|[?#])/,
    "",
  );
}

/** The slug that an argument means: it is one, or a URL, a file, a file's folder or a CSS name. */
export function slugNamed(argument: string, lookups: Lookups): string {
  const { catalog } = lookups;
  const path = resolve(argument);
  const byPath = existsSync(path)
    ? catalog
        .pages()
        .find(({ file = "" }) => file === path || (ownsDirectory(file) && dirname(file) === path))
    : undefined;
  if (byPath) return byPath.slug;
  const { path: slug } = splitAddress(slugFromArgument(argument, catalog));
  const isKnown = catalog.page(slug) ?? catalog.below(slug, 0)[0];
  return isKnown ? slug : (pageCalled(argument, lookups)?.slug ?? slug);
}

/** The page that an argument names, authored or not. */
export function pageNamed(argument: string, lookups: Lookups): Page {
  const { catalog } = lookups;
  const slug = slugNamed(argument, lookups);
  const page = catalog.page(catalog.toSlug(slug).slug ?? slug);
  if (page) return page;
  const mend =
    didYouMean(
      slug,
      catalog.pages().map((each) => each.slug),
    ) || " Give a slug, a page's file or the name that a page documents.";
  throw new InputError("slug", `The site has no page \`${slug}\`.${mend}`);
}

/** The authored pages at and below what an argument names. */
export function subtreeAt(
  argument: string,
  lookups: Lookups,
): { slug: string; pages: AuthoredPage[] } {
  const { catalog, database } = lookups;
  const slug = slugNamed(argument, lookups);
  if (folderOf(slug) === "")
    throw new InputError(
      "slug",
      "The home page cannot be moved or deleted this way. Edit its file.",
    );
  const pages = [catalog.page(slug), ...catalog.below(slug, 0)].filter(isAuthored);
  if (pages.length > 0) return { slug, pages };
  const member = memberNamed(argument);
  const subject = member ? subjectOf(`${member.tag}{}`) : catalog.page(slug)?.subject;
  if (subject && database.ownFile(subject))
    throw new InputError(
      "slug",
      `\`${argument}\` has no page file: it is shown from its record. Edit ${recordPathOf(subject)}.`,
    );
  throw new InputError(
    "slug",
    `No authored page has the slug \`${slug}\`.${
      didYouMean(
        slug,
        catalog
          .pages()
          .filter(isAuthored)
          .map((page) => page.slug),
      ) || " Give a slug, a page's file or the name that a page documents."
    }`,
  );
}

/** Whether a file is its directory's index. A README is, unless another page has that place. */
export function ownsDirectory(file: string): boolean {
  if (!/[\\/]readme\.md$/i.test(file)) return /[\\/]index\.md$/i.test(file);
  return ![join(dirname(file), "index.md"), `${dirname(file)}.md`].some(existsSync);
}

/** The files that go with a page: all beside and below its `index.md`, but for other pages and theirs. */
export function companionsOf(file: string, contentDir: string): string[] {
  const directory = dirname(file);
  if (!ownsDirectory(file) || directory === contentDir) return [];
  const files = listFiles(directory, []).map((path) => join(directory, path));
  const others = files
    .filter((each) => each !== file && ownsDirectory(each))
    .map((each) => dirname(each));
  return files.filter(
    (each) => !isPagePath(each) && !others.some((other) => isInside(other, each)),
  );
}
