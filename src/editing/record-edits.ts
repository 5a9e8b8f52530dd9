import type { Catalog } from "../catalog/catalog.ts";
import type { OwnRecord } from "../database/load.ts";
import { pointFinder } from "../source/lines.ts";
import { readText } from "../source/text.ts";
import { noteEdit, type References } from "./link-edits.ts";
import { destinationOf, relocatedLink, type Relocation } from "./relocation.ts";

const LINK = /(?<=\]\(\s*)(?:<([^<>\n]+)>|((?:[^\s()]|\([^\s()]*\))+))/dg;
/** YAML may have escaped or doubled the quotes. */
const CALLED_NAME = /(?<=\{\{\s*cssxref\(\s*\\?["'`]+)[^"'`\\#\n]+/gi;

/** What keeps the links and `cssxref` calls in one file of records pointing where they did. */
export function recordReferences(
  file: string,
  entries: readonly OwnRecord[],
  relocation: Relocation,
  catalog: Catalog,
): References & { usedFiles: string[] } {
  const text = readText(file);
  const pointAt = pointFinder(text);
  const found: References & { usedFiles: string[] } = {
    edits: [],
    inbound: [],
    left: [],
    usedFiles: [],
  };
  const prose = text.replace(/`[^`\n]*`/g, (code) => " ".repeat(code.length));
  for (const { 1: enclosed, 2: bare, index } of prose.matchAll(LINK)) {
    const [written = "", at] = [enclosed ?? bare, pointAt(index + (enclosed ? 1 : 0))];
    if (written.startsWith("#")) continue;
    // A relative link starts at the record's own page.
    const owner = written.startsWith("/")
      ? undefined
      : entries.find(({ record }) => JSON.stringify(record).includes(written));
    const fromSlug = (owner && catalog.pageOf(owner.subject)?.slug) ?? "";
    const target = catalog.toWritten(written, fromSlug);
    if (target.file !== undefined) found.usedFiles.push(target.file);
    if (destinationOf(target, relocation)) found.inbound.push(at);
    const replacement = relocatedLink(written, target, fromSlug, relocation, catalog);
    noteEdit(found, at, written, replacement.replaceAll("'", "%27"));
  }
  for (const { 0: name, index } of text.matchAll(CALLED_NAME)) {
    const moved = destinationOf(catalog.toName(name), relocation);
    if (moved) found.inbound.push(pointAt(index));
    if (moved?.name) noteEdit(found, pointAt(index), name, moved.name);
  }
  return found;
}
