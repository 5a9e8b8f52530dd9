import { formOf, keepingLanguage, spell } from "../catalog/link-form.ts";
import { isWebUrl, slugInPath } from "../catalog/redirects.ts";
import { decodePath, folderOf } from "../catalog/slug.ts";
import { macroKey } from "../macros/index.ts";
import type { InspectedPage } from "../markdown/compiler.ts";
import type { MacroCall } from "../markdown/macro-calls.ts";
import type { Point, TextEdit } from "../source/diagnostic.ts";
import { pointFinder } from "../source/lines.ts";
import { readText } from "../source/text.ts";
import { destinationOf, relocatedLink, type Relocation } from "./relocation.ts";

/** What one file says of the pages that are going. */
export interface References {
  edits: TextEdit[];
  /** Every place that refers to one of them, whether or not it can be rewritten. */
  inbound: Point[];
  /** The places that ought to change, and have no edit. */
  left: Point[];
}

/** Notes a place whose text must become `replacement`. */
export function noteEdit(found: References, at: Point, old: string, replacement: string): void {
  if (old !== replacement)
    found.edits.push({ line: at.line, column: at.column, length: old.length, replacement });
}

function replaceArgument(
  found: References,
  { start, end }: MacroCall,
  [old, replacement]: [string, string],
  { source, pointAt }: InspectedPage,
): void {
  const offset = source.indexOf(old, source.indexOf("(", start));
  if (offset >= 0 && offset < end) noteEdit(found, pointAt(offset), old, replacement);
  else found.left.push(pointAt(start));
}

function followLinks(found: References, inspected: InspectedPage, relocation: Relocation): void {
  const { page, lookups, calls, pointAt } = inspected;
  for (const link of inspected.links) {
    const { line, column, written, target } = link;
    const moved = destinationOf(target, relocation);
    if (moved) found.inbound.push({ line, column });
    if (!link.isFromMacro) {
      const replacement = relocatedLink(written, target, page.slug, relocation, lookups.catalog);
      if (link.isLiteral) noteEdit(found, link, written, replacement);
      else if (replacement !== written) found.left.push({ line, column });
      continue;
    }
    if (!moved || target.href?.startsWith("#")) continue;
    const call = calls.find(
      ({ start }) => pointAt(start).line === line && pointAt(start).column === column,
    );
    const [name] =
      call && macroKey(call.name) === "cssxref" ? (call.args[0]?.split("#") ?? []) : [];
    if (call && name && moved.name) replaceArgument(found, call, [name, moved.name], inspected);
    // A name finds the page that documents it wherever that is; a macro that spells a slug does not.
    else if (!lookups.catalog.page(target.slug ?? "")?.subject || relocation.files.size === 0)
      found.left.push({ line, column });
  }
}

/** A path as sidebars and macros take it, in the form that it had. Nothing in it is encoded. */
export function respelledPath(written: string, slug: string, bases: string[] = []): string {
  const [rooted, to] = [written.replace(/^\/?/, "/"), { address: slug }];
  const path = decodePath(
    spell(
      formOf(rooted, "", bases, () => true),
      to,
      to,
    ),
  );
  return written.startsWith("/") ? path : path.slice(1);
}

function followPaths(found: References, inspected: InspectedPage, relocation: Relocation): void {
  const { calls, macros, lookups, pointAt } = inspected;
  for (const call of calls) {
    const written = macros.get(macroKey(call.name))?.listsPages && call.args[0];
    if (!written) continue;
    const folder = folderOf(lookups.catalog.branchAt(written));
    const slug = relocation.branches.get(folder);
    if (slug !== undefined || relocation.pages.has(folder)) found.inbound.push(pointAt(call.start));
    if (slug !== undefined) {
      const respelled = keepingLanguage(written, relocation.settings, (plain) =>
        respelledPath(
          plain,
          slug,
          folderOf(slugInPath(plain)) === folder ? [] : lookups.catalog.linkBases(),
        ),
      );
      replaceArgument(found, call, [written, respelled], inspected);
    } else if (relocation.pages.has(folder)) found.left.push(pointAt(call.start));
  }
}

function followSamples(found: References, inspected: InspectedPage, relocation: Relocation): void {
  const { source, page, lookups, pointAt, sampleLines } = inspected;
  for (const [written, target] of inspected.sampleTargets) {
    const replacement = relocatedLink(written, target, page.slug, relocation, lookups.catalog);
    // A page's address may be an ordinary word, so only an attribute's value counts.
    const opening = target.file === undefined ? /=\s*["']?$/ : /["'`(=,\s]$/;
    for (let at = source.indexOf(written); at > 0; at = source.indexOf(written, at + 1)) {
      const point = pointAt(at);
      const isUrl =
        opening.test(source.slice(Math.max(0, at - 9), at)) &&
        /["'`)>,\s]/.test(source.charAt(at + written.length)) &&
        sampleLines.some(([first, last]) => first < point.line && point.line <= last);
      if (!isUrl) continue;
      noteEdit(found, point, written, replacement);
      if (destinationOf(target, relocation)) found.inbound.push(point);
    }
  }
}

/** What keeps one page's links, macro calls and samples pointing where they did. */
export function pageReferences(inspected: InspectedPage, relocation: Relocation): References {
  const found: References = { edits: [], inbound: [], left: [] };
  for (const follow of [followLinks, followPaths, followSamples])
    follow(found, inspected, relocation);
  return found;
}

const SIDEBAR_PATH =
  /(?<=(- |link: |path: |[[,]) *["']?)(?:\/|(?<=(?:link|path): *["']?|^ *- +["']?)(?![\w-]+:\s|[\s{["']))(?:[^\n"'#,\]}?]|\?(?![\w-]))*(?<!\s)/gim;

/** What keeps a sidebar's entries pointing at the same pages. */
export function sidebarReferences(file: string, { pages, branches }: Relocation): References {
  const text = readText(file);
  const pointAt = pointFinder(text);
  const found: References = { edits: [], inbound: [], left: [] };
  for (const { 0: written, 1: field, index } of text.matchAll(SIDEBAR_PATH)) {
    const folder = folderOf(slugInPath(written));
    if (!pages.has(folder) && !branches.has(folder)) continue;
    const at = pointAt(index);
    // What stands in for a deleted page has other pages below it.
    const to = branches.get(folder) ?? (field === "path: " ? undefined : pages.get(folder)?.slug);
    found.inbound.push(at);
    if (to === undefined || isWebUrl(to) || (/[#?]/.test(to) && !branches.has(folder)))
      found.left.push(at);
    else noteEdit(found, at, written, respelledPath(written, to));
  }
  return found;
}
