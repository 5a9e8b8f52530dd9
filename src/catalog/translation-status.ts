import { createRequire } from "node:module";
import { posix, relative, sep } from "node:path";
import { attempt } from "../source/files.ts";
import { isMapping } from "../source/loosen.ts";
import type { Settings } from "../source/settings.ts";
import { decodeText, readText } from "../source/text.ts";
import { GitHistory } from "./git-history.ts";
import type { CatalogData } from "./load.ts";
import type { Page } from "./page.ts";
import type { PageHead } from "./read-page.ts";
import { slugInPath } from "./redirects.ts";
import { decodePath, folderOf } from "./slug.ts";

/** Those that need work come first. */
export const STATES = ["stale", "unknown", "missing", "current"] as const;
export type State = (typeof STATES)[number];

export interface PageStatus {
  state: State;
  original: Page;
  translation?: Page;
  sourceCommit?: string;
  /** Why the state is unknown. */
  reason?: string;
  /** For a stale page: what has changed in the original, as the hunks of a unified diff. */
  changes?: string;
}

/** A translation that names a commit, with its original's path below the content folder. */
interface Dated {
  status: PageStatus;
  commit: string;
  path: string;
}

function sourceCommitOf(head: PageHead | undefined): string | undefined {
  const { l10n } = head?.fields ?? {};
  const commit = isMapping(l10n) ? l10n.sourceCommit : undefined;
  return typeof commit === "string" && commit !== "" ? commit.trim() : undefined;
}

/** Where the original lay if it has moved by one of the redirects, and its folder followed its slug. */
function redirectedPaths(
  { status, path }: Dated,
  sources: Map<string, { from: string }[]>,
): string[] {
  const folder = folderOf(status.original.slug);
  return (sources.get(folder) ?? []).map(({ from }) =>
    posix.join(
      posix.dirname(path),
      posix.relative(`/${folder}`, `/${folderOf(from)}`),
      posix.basename(path),
    ),
  );
}

/** Each original as its translator saw it: at its path of today, or else at one that it had before. */
function formerTexts(
  dated: readonly Dated[],
  history: GitHistory,
  { redirects }: CatalogData,
): Map<Dated, Buffer> {
  const sources = Map.groupBy(redirects.values(), ({ to }) => folderOf(to));
  const texts = new Map<Dated, Buffer>();
  const seek = (
    pathsOf: (page: Dated) => string[],
    pick: (found: Buffer[]) => Buffer | undefined,
  ): void => {
    const asked = dated
      .filter((page) => !texts.has(page))
      .flatMap((page) => pathsOf(page).map((path) => ({ page, commit: page.commit, path })));
    const answers = history.read(asked).map((text, index) => ({ text, page: asked[index]?.page }));
    for (const [page, found] of Map.groupBy(answers, (each) => each.page)) {
      const text = pick(found.flatMap((each) => (each.text ? [each.text] : [])));
      if (page && text) texts.set(page, text);
    }
  };
  seek(
    ({ path }) => [path],
    ([text]) => text,
  );
  // Far cheaper than git's log, and no rewriting misleads it. But pages that were merged leave a doubt.
  seek(
    (page) => redirectedPaths(page, sources),
    (found) => (found.length === 1 ? found[0] : undefined),
  );
  seek(
    ({ path }) => history.formerPaths(path),
    ([text]) => text,
  );
  return texts;
}

/** A text with each link's path replaced by where it leads today. */
const withLinksFollowed = (text: string, { redirects }: CatalogData): string =>
  text.replace(/(?<=\]\(|\]: |href=")\/[^\s"#?)]*/g, (path) => {
    const folder = folderOf(slugInPath(decodePath(path)));
    return folderOf(redirects.get(folder)?.to ?? folder);
  });

/** A move changes a page's slug and the links to it, and nothing that a translator must follow. */
function changesBetween(before: string, now: string, originals: CatalogData): string {
  const slugLine = /(?<=^---\n(?:(?!---).*\n)*?)slug:.*\n/;
  const [slug = ""] = /^slug:.*\n/m.exec(now) ?? [];
  const start = before.slice(0, before.indexOf("\n---") + 1);
  const moved = start.replace(slugLine, () => slug) + before.slice(start.length);
  if (moved === now || withLinksFollowed(moved, originals) === withLinksFollowed(now, originals))
    return "";
  const { structuredPatch } = createRequire(import.meta.url)("diff") as typeof import("diff");
  const { hunks } = structuredPatch("", "", moved, now, "", "", { context: 1 });
  return hunks
    .flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
      ...lines,
    ])
    .join("\n");
}

/** Each authored page of the site, and how its translation compares with it. */
export function translationStatus(
  { pages, heads }: CatalogData,
  originals: CatalogData,
  { contentDir }: Settings,
): PageStatus[] {
  if (!heads) return [];
  const history = new GitHistory(contentDir);
  const dated: Dated[] = [];
  const statuses = [...originals.pages].flatMap(([folder, original]): PageStatus | [] => {
    const translation = pages.get(folder);
    if (original.file === undefined) return [];
    if (!translation?.original || translation.file === undefined)
      return { state: "missing", original };
    const commit = sourceCommitOf(heads.get(translation.file));
    const status: PageStatus = { state: "unknown", original, translation, sourceCommit: commit };
    if (commit === undefined) status.reason = "it has no `l10n.sourceCommit`";
    else if (!/^[\da-f]{7,64}$/i.test(commit))
      status.reason = "its `l10n.sourceCommit` is not a commit's hash";
    else if (!history.exists) status.reason = "the originals are in no git repository";
    else
      dated.push({
        status,
        commit,
        path: relative(contentDir, original.file).replaceAll(sep, "/"),
      });
    return status;
  });

  const known = history.known([...new Set(dated.map(({ commit }) => commit))]);
  const texts = formerTexts(
    dated.filter(({ commit }) => known.has(commit)),
    history,
    originals,
  );
  for (const page of dated) {
    const { status, commit } = page;
    const bytes = texts.get(page);
    const changes =
      bytes &&
      attempt(() =>
        changesBetween(decodeText(bytes), readText(status.original.file ?? ""), originals),
      );
    if (!known.has(commit))
      status.reason = "the originals' repository lacks its commit; fetch the whole history";
    else if (changes === undefined) status.reason = "its commit does not have the original";
    else Object.assign(status, changes ? { state: "stale", changes } : { state: "current" });
  }
  return statuses;
}
