import { join } from "node:path";
import type { Lookups } from "../macros/macro.ts";
import type { Project } from "../project/project.ts";
import type { Site } from "../site/site.ts";
import type { Point } from "../source/diagnostic.ts";
import { listFiles } from "../source/files.ts";
import { append } from "../source/lists.ts";
import { inspectAuthoredPages } from "./authored-pages.ts";
import type { FileEdit } from "./fix.ts";
import { pageReferences, sidebarReferences, type References } from "./link-edits.ts";
import { mentionFinder, textFilesOf } from "./mentions.ts";
import { recordReferences } from "./record-edits.ts";
import type { Relocation } from "./relocation.ts";

export interface Referrer extends Point {
  file: string;
}

export interface Followed {
  edits: FileEdit[];
  referrers: Referrer[];
  /** The places that name an old address and have no edit, for the author to look at. */
  left: Referrer[];
  usedFiles: { user: string; file: string }[];
}

/** Every reference to the pages of a relocation, and the edits that make them follow it. */
export async function followRelocation(
  project: Project,
  site: Site,
  lookups: Lookups,
  relocation: Relocation,
): Promise<Followed> {
  const followed: Followed = { edits: [], referrers: [], left: [], usedFiles: [] };
  const known = new Set<string>();
  const note = (file: string, { edits, inbound, left }: References, used: string[] = []): void => {
    const inFile = ({ line, column }: Point): Referrer => ({ file, line, column });
    for (const edit of edits) followed.edits.push({ file, edit });
    for (const each of used) followed.usedFiles.push({ user: file, file: each });
    append(followed.referrers, inbound.map(inFile));
    append(followed.left, left.map(inFile));
    for (const { line, column } of [edits, inbound].flat()) known.add(`${file}:${line}:${column}`);
  };

  const { sidebarsDir } = site.settings;
  for (const path of sidebarsDir === undefined ? [] : listFiles(sidebarsDir, [])) {
    const file = join(sidebarsDir ?? "", path);
    if (/\.ya?ml$/i.test(path)) note(file, sidebarReferences(file, relocation));
  }
  for await (const inspected of inspectAuthoredPages(project, site)) {
    const targets = [
      ...inspected.links.map(({ target }) => target),
      ...inspected.sampleTargets.values(),
    ];
    const used = targets.flatMap(({ file }) => file ?? []);
    note(inspected.file, pageReferences(inspected, relocation), used);
  }
  for (const [file, entries] of Map.groupBy(site.ownRecords, (entry) => entry.file)) {
    const found = recordReferences(file, entries, relocation, lookups.catalog);
    note(file, found, found.usedFiles);
  }

  const mentionsIn = mentionFinder(site, relocation);
  for (const file of textFilesOf(site)) {
    const left = mentionsIn(file).filter(
      ({ line, column }) => !known.has(`${file}:${line}:${column}`),
    );
    note(file, { edits: [], inbound: left, left });
  }
  return followed;
}
