import { placeOfPage } from "../catalog/locales.ts";
import type { PageLink } from "../markdown/links.ts";
import { warningAt, type Diagnostic, type Point } from "../source/diagnostic.ts";
import { memoized } from "../source/memoized.ts";
import { nearest } from "../source/nearest.ts";

/** A link into a page of the site. */
export interface FragmentLink extends Point {
  slug: string;
  locale?: string;
  fragment: string;
  /** Where the fragment stands in the line, if it can be replaced there. */
  fragmentColumn?: number;
}

/** What one page offers to links, and what it asks of others. */
export interface PageAnchors {
  ids: string[];
  links: FragmentLink[];
}

/** `locale` is that of the page, for its links to itself. */
export function anchorsOf(ids: string[], links: readonly PageLink[], locale?: string): PageAnchors {
  const kept = links.flatMap(
    ({ target, line, column, written, isLiteral, isFromMacro }): FragmentLink[] => {
      // A text directive, `:~:text=`, is no id.
      const [fragment] = target.fragment?.split(":~:") ?? [];
      if (
        target.slug === undefined ||
        !fragment ||
        fragment === "top" ||
        !(isFromMacro || written.includes("#"))
      )
        return [];
      const isReplaceable = isLiteral && !target.flaw && written.endsWith(`#${fragment}`);
      return [
        {
          line,
          column,
          slug: target.slug,
          locale: /^[?#]/.test(target.href ?? "") ? locale : target.locale,
          fragment,
          fragmentColumn: isReplaceable ? column + written.length - fragment.length : undefined,
        },
      ];
    },
  );
  return { ids, links: kept };
}

/** More ids than any real page has. Comparing every broken link with every id is quadratic. */
const MAX_COMPARED = 500;

const setOf = memoized((ids: readonly string[]) => new Set(ids), new WeakMap());

/** Warns of a file's links to ids that their pages lack. `idsOf` takes what `placeOfPage` gives. */
export function checkFragments(
  file: string,
  links: readonly FragmentLink[],
  idsOf: (folder: string) => readonly string[] | undefined,
): Diagnostic[] {
  return links.flatMap((link) => {
    const { slug, fragment, line, fragmentColumn } = link;
    const ids = idsOf(placeOfPage(link));
    if (!ids || setOf(ids).has(fragment)) return [];
    const similar = setOf(ids).has(fragment.toLowerCase())
      ? fragment.toLowerCase()
      : nearest(fragment, ids.slice(0, MAX_COMPARED));
    const mend = similar
      ? `Did you mean \`#${similar}\`?`
      : "Link to one of its headings or terms, or drop the fragment.";
    const warning = warningAt(
      file,
      link,
      "missing-fragment",
      `\`${slug || "/"}\` has no \`#${fragment}\`. ${mend}`,
    );
    if (similar !== fragment.toLowerCase() || fragmentColumn === undefined) return warning;
    return {
      ...warning,
      fix: { line, column: fragmentColumn, length: fragment.length, replacement: similar },
    };
  });
}
