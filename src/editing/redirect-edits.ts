import { existsSync, readFileSync } from "node:fs";
import { splitAddress, withEnding } from "../catalog/address.ts";
import { keepingLanguage, withoutLanguage } from "../catalog/link-form.ts";
import type { CatalogData } from "../catalog/load.ts";
import { docsPrefixOf } from "../catalog/locales.ts";
import { isWebUrl, parseRedirects, slugInPath } from "../catalog/redirects.ts";
import { folderOf } from "../catalog/slug.ts";
import type { Settings } from "../source/settings.ts";
import { readText, rewriteBytes } from "../source/text.ts";
import { respelledPath } from "./link-edits.ts";

/** A line's new target, in the form of its old one. */
function retargeted(written: string, to: string): string {
  if (isWebUrl(to)) return to;
  const { path } = splitAddress(to);
  return respelledPath(splitAddress(written).path, path) + to.slice(path.length);
}

/**
 * The redirect list with a line for each of `moves` (old slug to new). Redirects to an old slug skip
 * ahead to the new one, and those away from a slug that is now a page go.
 */
export function redirectsWith(
  file: string,
  moves: ReadonlyMap<string, string>,
  settings: Settings,
  locale?: string,
): Buffer {
  const prefix = docsPrefixOf(locale ?? settings.lang, locale);
  const pathOf = (slug: string): string => (isWebUrl(slug) ? slug : prefix + slug);
  const slugIn = (path: string): string => slugInPath(withoutLanguage(path, settings).plain);
  const text = existsSync(file) ? readText(file) : "";
  const lines: (string | undefined)[] = text === "" ? [] : text.replace(/\n$/, "").split("\n");
  const byFolder = new Map(Array.from(moves, ([from, to]) => [folderOf(from), to]));
  const targets = new Set(moves.values().map(folderOf));
  for (const { from, to, line } of parseRedirects(text, () => undefined, slugIn)) {
    const { path: slug } = splitAddress(to);
    const next = isWebUrl(to) ? undefined : byFolder.get(folderOf(slug));
    if (targets.has(folderOf(from))) lines[line - 1] = undefined;
    else if (next !== undefined) {
      const old = lines[line - 1]?.trim() ?? "";
      const [source = "", target = ""] = old.split(old.includes("\t") ? / *\t+ */ : / +/);
      lines[line - 1] = `${source}\t${withEnding(
        keepingLanguage(target, settings, (plain) => retargeted(plain, next)),
        to.slice(slug.length),
      )}`;
    }
  }

  const kept = lines.filter((line) => line !== undefined);
  for (const [from, to] of moves) {
    if (targets.has(folderOf(from))) continue;
    const line = `${pathOf(from)}\t${pathOf(to)}`;
    const after = kept.findIndex((other) => other.startsWith("/") && other > line);
    kept.splice(after < 0 ? kept.length : after, 0, line);
  }
  return rewriteBytes(
    existsSync(file) ? readFileSync(file) : Buffer.alloc(0),
    kept.map((line) => `${line}\n`).join(""),
  );
}

/** Adds the address that a README among `moves` has besides its folder's, which no line redirects yet. */
export function withReadmes(
  moves: ReadonlyMap<string, string>,
  { redirects }: CatalogData,
): Map<string, string> {
  const all = new Map(moves);
  for (const { from, to, line } of redirects.values()) {
    const next = line === 0 ? moves.get(to) : undefined;
    if (next !== undefined) all.set(from, next);
  }
  return all;
}
