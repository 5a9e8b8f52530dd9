import { readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { svgProblem } from "../safety/svg-file.ts";
import { FILE_START, warningAt, type Diagnostic, type Point } from "../source/diagnostic.ts";
import { FileMemo } from "../source/file-memo.ts";
import { attempt, foldCase } from "../source/files.ts";
import { LIMITS } from "../source/limits.ts";
import { inFolder, portableName, SITE_FILES } from "./slug.ts";

export interface Attachment {
  file: string;
  /** Below the output folder. */
  path: string;
}

/** Kinds that a browser never runs as a page of the site. SVG is looked into. */
const PUBLISHED =
  /\.(a?png|avif|bmp|cur|gif|ico|jpe?g|jxl|svg|webp|woff2?|[ot]tf|icc|mp[34]|og[agv]|wav|webm|vtt|css|m?js|json|txt|csv|pdf|zip)$/i;
const RUNNABLE = /\.(x?html?|xml|xsl|svgz|mml)$/i;

/** Paths of the site's own scripts and data, and of code that hosts run. */
const RESERVED = /^(_propdef\/|_astro\/|node_modules\/|_worker\.js|_routes\.json$)/i;

export const svgVerdicts = new FileMemo<ReturnType<typeof svgProblem>>();

function refusal(file: string, path: string): { message: string; at?: Point } | undefined {
  const limit = `${LIMITS.attachmentBytes / 2 ** 20} MB`;
  if (statSync(file).size > LIMITS.attachmentBytes)
    return { message: `it is over the limit of ${limit}. Put it in public/` };
  if (RUNNABLE.test(file) || RESERVED.test(path))
    return { message: "it could run a script on the site. If you trust it, put it in public/" };
  return /\.svg$/i.test(file)
    ? svgVerdicts.get(file, () => svgProblem(readFileSync(file)))
    : undefined;
}

/**
 * The files among `paths` (below `root`) that are published, by lower-cased path. Each goes with
 * the nearest `index.md` above it; `pageFolders` has those pages' output folders by their directory.
 */
export function findAttachments(
  root: string,
  paths: readonly string[],
  pageFolders: ReadonlyMap<string, string>,
  diagnostics: Diagnostic[],
): Map<string, Attachment> {
  const attachments = new Map<string, Attachment>();
  for (const path of paths) {
    if (!(PUBLISHED.test(path) || RUNNABLE.test(path)) || /^_redirects\.txt$/i.test(path)) continue;
    const file = join(root, path);
    let owner = posix.dirname(path);
    while (owner !== "." && !pageFolders.has(owner)) owner = posix.dirname(owner);
    const names = posix.relative(owner, path).split("/").map(portableName);
    // Folders are lower-cased like those of pages, so that the two never differ only in case.
    const inner = names.map((name, index) =>
      index < names.length - 1 ? name.toLowerCase() : name,
    );
    const published = inFolder(pageFolders.get(owner) ?? "", inner.join("/"));
    const twin = attachments.get(foldCase(path));
    const problem = twin
      ? { message: `its name differs only in case from ${twin.file}. Rename one` }
      : refusal(file, published);
    if (problem) {
      const message = `This file is left out: ${problem.message}.`;
      diagnostics.push(warningAt(file, problem.at ?? FILE_START, "attachment", message));
    } else attachments.set(foldCase(path), { file, path: published });
  }
  return attachments;
}

/** The files that are neither pages nor attachments, such as `LICENSE`. A `.txt` keeps them from running. */
export function findSourceFiles(
  root: string,
  paths: readonly string[],
  folder = SITE_FILES,
): Map<string, Attachment> {
  const others = paths.filter((path) => !PUBLISHED.test(path) && !/\.md$/i.test(path));
  return new Map(
    others.map((path) => {
      const published = `${folder}/files/${path.split("/").map(portableName).join("/")}.txt`;
      return [foldCase(path), { file: join(root, path), path: published }];
    }),
  );
}

export const isPlainText = (file: string): boolean =>
  attempt(() => statSync(file).size <= LIMITS.textFileBytes && !readFileSync(file).includes(0)) ??
  false;
