import type { VFile } from "vfile";
import { hasScheme, type Target } from "../catalog/links.ts";
import { decodePath } from "../catalog/slug.ts";
import type { Point } from "../source/diagnostic.ts";
import { inputOf, warn, type PageInput } from "./page-file.ts";

export interface PageLink extends Point {
  /** As the author wrote it: a URL, or a macro's name argument. */
  written: string;
  /** Whether `written` stands at this position in the file, so that it can be replaced. */
  isLiteral: boolean;
  isFromMacro: boolean;
  target: Target;
}

declare module "vfile" {
  interface DataMap {
    propdefLinks: PageLink[];
  }
}

export function resolveWritten(
  url: string,
  { lookups, page }: PageInput,
  fromSlug = page.slug,
): Target {
  if (hasScheme(url)) return { href: url };
  if (url.startsWith("#")) return { href: url, slug: fromSlug, fragment: decodePath(url.slice(1)) };
  return url.startsWith("/")
    ? lookups.catalog.toWritten(url)
    : lookups.catalog.toWritten(url, fromSlug);
}

/** Notes a link of the page, and warns if it is broken. */
export function reportLink(link: PageLink, isImage: boolean, file: VFile): void {
  (file.data.propdefLinks ??= []).push(link);
  const { written, target, line, column } = link;
  if (target.isDraft) {
    const message = `\`${written}\` is a draft, so this link is dead in a build. Publish that page, or take the link out.`;
    if (!inputOf(file).page.isDraft) warn(file, link, "missing-link", message);
  } else if (target.rival !== undefined) {
    const message = `\`${written}\` leads to ${target.href}, but on GitHub to \`${target.rival}\`. Link to the \`.md\` file that you mean.`;
    warn(file, link, "ambiguous-link", message);
  } else if (target.flaw === "missing" && isImage) {
    warn(
      file,
      link,
      "missing-image",
      `There is no file \`${written}\`. Put it beside the page, or correct the path.`,
    );
  } else if (target.flaw === "missing") {
    const name = link.isFromMacro ? inputOf(file).lookups.catalog.nearestName(written) : undefined;
    const mend = name
      ? `Did you mean \`${name}\`?`
      : "Correct the link, write the page, or add a redirect.";
    warn(file, link, "missing-link", `The site has no page for \`${written}\`. ${mend}`);
  } else if (target.flaw && target.mended !== undefined && !link.isFromMacro) {
    const fix = link.isLiteral
      ? { line, column, length: written.length, replacement: target.mended }
      : undefined;
    const problem =
      target.flaw === "redirected" ? "is redirected" : "is not spelled as its target is";
    warn(
      file,
      link,
      `${target.flaw}-link`,
      `\`${written}\` ${problem}. Write \`${target.mended}\`.`,
      fix,
    );
  }
}

/** The files that are published only because these links lead to them. */
export const textCopiesOf = (links: readonly PageLink[]): [path: string, file: string][] =>
  links.flatMap(({ target: { textCopy, file } }) => (textCopy && file ? [[textCopy, file]] : []));
