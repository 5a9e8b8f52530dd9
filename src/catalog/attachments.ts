import { decodeHTML } from "entities";
import { readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { FILE_START, warningAt, type Diagnostic } from "../source/diagnostic.ts";
import { FileMemo } from "../source/file-memo.ts";
import { LIMITS } from "../source/limits.ts";
import { inFolder, portableName } from "./slug.ts";

export interface Attachment {
  file: string;
  /** Below the output folder. */
  path: string;
}

/** Kinds that a browser never runs as a page of the site. SVG is looked into. */
const PUBLISHED =
  /\.(a?png|avif|bmp|cur|gif|ico|jpe?g|jxl|svg|webp|woff2?|[ot]tf|icc|mp[34]|og[agv]|wav|webm|vtt|css|m?js|json|txt|csv|pdf|zip)$/i;
const RUNNABLE = /\.(x?html?|xml|xsl|svgz|mml)$/i;

const svgVerdicts = new FileMemo<boolean>();

/** Whether an SVG file, opened by itself, could run a script. It errs towards yes. */
function canRunScript(file: string): boolean {
  const text = readFileSync(file, "latin1");
  const active =
    /[<:](script|iframe|embed|object)[\s/>]|\son\w+\s*=|<\?xml-stylesheet|<!ATTLIST|\0/i;
  const markupEntity = /<!ENTITY[^"'>]*("(?!https?:[^"<&]*")|'(?!https?:[^'<&]*'))/;
  const urls = decodeHTML(text).replace(/\s/g, "");
  return active.test(text) || markupEntity.test(text) || /javascript:/i.test(urls);
}

function refusal(file: string): string | undefined {
  if (statSync(file).size > LIMITS.attachmentBytes) {
    return `it is over the limit of ${LIMITS.attachmentBytes / 2 ** 20} MB. Put it in public/`;
  }
  const isActive =
    RUNNABLE.test(file) ||
    (/\.svg$/i.test(file) && svgVerdicts.get(file, () => canRunScript(file)));
  return isActive
    ? "it could run a script on the site. If you trust it, put it in public/"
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
    const twin = attachments.get(attachmentKey(path));
    const problem = twin
      ? `its name differs only in case from ${twin.file}. Rename one`
      : refusal(file);
    if (problem) {
      diagnostics.push(
        warningAt(file, FILE_START, "attachment", `This file is left out: ${problem}.`),
      );
      continue;
    }
    let owner = posix.dirname(path);
    while (owner !== "." && !pageFolders.has(owner)) owner = posix.dirname(owner);
    const names = posix.relative(owner, path).split("/").map(portableName);
    // Folders are lower-cased like those of pages, so that the two never differ only in case.
    const inner = names.map((name, index) =>
      index < names.length - 1 ? name.toLowerCase() : name,
    );
    attachments.set(attachmentKey(path), {
      file,
      path: inFolder(pageFolders.get(owner) ?? "", inner.join("/")),
    });
  }
  return attachments;
}

export const attachmentKey = (path: string): string => path.toLowerCase().normalize();
