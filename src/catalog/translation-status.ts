import { posix, relative, sep } from "node:path";
import { attempt } from "../source/files.ts";
import { isMapping } from "../source/loosen.ts";
import type { Settings } from "../source/settings.ts";
import { decodeText, readText } from "../source/text.ts";
import { GitHistory } from "./git-history.ts";
import type { CatalogData } from "./load.ts";
import { changesBetween } from "./page-changes.ts";
import type { Page } from "./page.ts";
import type { PageHead } from "./read-page.ts";
import { folderOf } from "./slug.ts";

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

/** An original as a commit has it. */
interface Former {
  path: string;
  bytes: Buffer;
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
  // The page is either a folder's index or a file named after it.
  const [, stem = "", ending = ""] = /^(.*?)((?:^|\/)(?:index|readme)\.md|\.md)$/i.exec(path) ?? [];
  const paths = (sources.get(folder) ?? []).flatMap(({ from }) =>
    [folderOf(from), from].map((former) => {
      const moved = posix.join(stem, posix.relative(`/${folder}`, `/${former}`));
      return ending.startsWith(".") ? moved + ending : posix.join(moved, ending);
    }),
  );
  return [...new Set(paths)];
}

/** Each original as its translator saw it: at its path of today, or else at one that it had before. */
function formerTexts(
  dated: readonly Dated[],
  history: GitHistory,
  { redirects }: CatalogData,
): Map<Dated, Former> {
  const sources = Map.groupBy(redirects.values(), ({ to }) => folderOf(to));
  const texts = new Map<Dated, Former>();
  const seek = (
    pathsOf: (page: Dated) => string[],
    pick: (found: Former[]) => Former | undefined,
  ): void => {
    const asked = dated
      .filter((page) => !texts.has(page))
      .flatMap((page) => pathsOf(page).map((path) => ({ page, commit: page.commit, path })));
    const read = history.read(asked);
    const answers = asked.flatMap((each, index) => {
      const bytes = read[index];
      return bytes ? { ...each, bytes } : [];
    });
    for (const [page, found] of Map.groupBy(answers, (each) => each.page)) {
      const text = pick(found);
      if (text) texts.set(page, text);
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
    const former = texts.get(page);
    const changes =
      former &&
      attempt(() =>
        changesBetween(
          { path: former.path, text: decodeText(former.bytes) },
          { path: page.path, text: readText(status.original.file ?? "") },
          originals,
        ),
      );
    if (!known.has(commit))
      status.reason = "the originals' repository lacks its commit; fetch the whole history";
    else if (changes === undefined) status.reason = "its commit does not have the original";
    else Object.assign(status, changes ? { state: "stale", changes } : { state: "current" });
  }
  return statuses;
}
