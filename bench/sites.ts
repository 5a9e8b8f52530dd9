import { cpSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../src/source/package.ts";
import { copySite, write } from "./corpus.ts";
import type { Watched } from "./preview.ts";
import { pageIn, PropdefRuns } from "./propdef.ts";

export const OPEN_PROPS = join(PACKAGE_ROOT, "node_modules/open-props/open-props.min.css");

/** A site to measure, and the page on which its preview is timed. */
export interface WatchedSite {
  runs: PropdefRuns;
  watched: Watched;
}

export function bundledSite(folder: string): PropdefRuns {
  mkdirSync(folder);
  return new PropdefRuns(folder, [PACKAGE_ROOT]);
}

/** The pages of `source`, with those of `translation` in the language `tag`. */
export function translatedSite(
  folder: string,
  source: string,
  { tag, dir }: { tag: string; dir: string },
): WatchedSite {
  copySite(source, folder, 1);
  cpSync(dir, join(folder, tag), { recursive: true });
  return {
    runs: new PropdefRuns(folder, ["--locale", `${tag}=${join(folder, tag)}`]),
    watched: pageIn(join(folder, tag), `${tag.toLowerCase()}/`),
  };
}

/** The tokens of open-props, and its largest gallery. */
export async function tokenSite(folder: string): Promise<WatchedSite> {
  const runs = new PropdefRuns(folder);
  cpSync(OPEN_PROPS, join(folder, "tokens.css"));
  await runs.run("data", "import", "tokens.css");
  const file = join(folder, "data/properties/--gradient-1.yaml");
  const record = readFileSync(file, "utf8");
  const save = (word: string): void => write(file, `${record}summary: ${word}\n`);
  return { runs, watched: { url: "web/css/reference/groups/gradient/", save } };
}
