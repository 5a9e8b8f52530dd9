import { basename, relative } from "node:path";
import { digest } from "../cache/fingerprint.ts";
import { placeOfPage } from "../catalog/locales.ts";
import type { Page } from "../catalog/page.ts";
import { encodePath } from "../catalog/slug.ts";
import { withoutEchoes } from "../checks/echoes.ts";
import { anchorsOf, checkFragments } from "../checks/fragments.ts";
import { checkRecordContent } from "../checks/record-content.ts";
import { checkRecordPages } from "../checks/record-pages.ts";
import { checkRecords } from "../checks/records.ts";
import { checkTokenRecords } from "../checks/token-records.ts";
import type { Database } from "../database/database.ts";
import { notationOf, type Subject } from "../database/subject.ts";
import { RECORDS_FILE } from "../database/translated-records.ts";
import type { Lookups } from "../macros/macro.ts";
import type { CompiledPage, Compiler } from "../markdown/compiler.ts";
import { textCopiesOf } from "../markdown/links.ts";
import { pageFailure } from "../site/page-failure.ts";
import { lookupsOf } from "../site/site.ts";
import type { Diagnostic } from "../source/diagnostic.ts";
import { append } from "../source/lists.ts";
import { isMapping } from "../source/loosen.ts";
import { memoized } from "../source/memoized.ts";
import { reportable } from "../source/reports.ts";
import { tokenSheet } from "../tokens/token-sheet.ts";
import { viewOf, type PageView } from "../view/view.ts";
import type { SiteState } from "./live-site.ts";
import type { SiteIndex } from "./site-index.ts";

export interface PreviewedPage {
  view: PageView;
  samples: CompiledPage["samples"];
  textCopies: Map<string, string>;
  diagnostics: Diagnostic[];
}

type Content = Pick<
  CompiledPage,
  "parts" | "headings" | "summary" | "samples" | "showsBundledText"
>;

const sheetOf = memoized((database: Database) => digest(tokenSheet(database)), new WeakMap());

/** A sample's URL changes with its code and the tokens, so that the open page reloads just that frame. */
function withSampleVersions(
  { parts, samples }: CompiledPage,
  { catalog, database }: Lookups,
): CompiledPage["parts"] {
  const tokens = samples.length > 0 ? sheetOf(database) : "";
  const versions = new Map(
    samples.map(({ path, html }) => [catalog.base() + encodePath(path), digest(html + tokens)]),
  );
  return parts.map((part) => {
    if (typeof part === "string" || !isMapping(part.props)) return part;
    const version = versions.get(String(part.props.url));
    return version
      ? { ...part, props: { ...part.props, url: `${String(part.props.url)}?${version}` } }
      : part;
  });
}

function newCommand(subject: Subject): string {
  const name = subject.kind === "element" ? subject.name : notationOf(subject);
  if (/^[a-z][\w-]*$/i.test(name)) return `propdef new ${name}`;
  return `propdef new ${name.startsWith("-") ? "-- " : ""}'${name}'`;
}

/** Compiles and checks one page. While it cannot be compiled, it shows `last` under its error. */
export async function previewPage(
  page: Page,
  { site }: SiteState,
  compiler: Compiler,
  index: SiteIndex,
  last?: PreviewedPage,
): Promise<PreviewedPage> {
  const [{ settings }, lookups] = [site, lookupsOf(site, page.locale)];
  const recordFile = page.subject && lookups.database.ownFile(page.subject);
  const isShown = ({ file, severity }: Diagnostic): boolean =>
    severity === "error" ||
    (page.locale !== undefined && basename(file) === RECORDS_FILE) ||
    file === page.file ||
    file === recordFile;
  const found = site.diagnostics.filter(isShown);
  const records = site.ownRecords.filter(
    ({ file, subject }) => file === recordFile && subject.name === page.subject?.name,
  );
  append(
    found,
    checkRecords(records, lookups.database),
    checkTokenRecords(records, lookups.database),
    checkRecordContent(records, lookups),
    checkRecordPages(records, lookups, compiler.macros()),
  );

  let content: Content = {
    parts: last?.view.parts ?? [],
    headings: last?.view.contents ?? [],
    summary: "",
    samples: last?.samples ?? [],
  };
  let links: CompiledPage["links"] = [];
  const isBroken = found.some(({ file, severity }) => severity === "error" && file === page.file);
  try {
    if (!isBroken) {
      const compiled = await compiler.compile(page, lookups);
      links = compiled.links;
      content = { ...compiled, parts: withSampleVersions(compiled, lookups) };
      const idsOf = (place: string): string[] | undefined =>
        place === placeOfPage(page) ? compiled.ids : index.idsOf(place);
      append(
        found,
        compiled.diagnostics,
        page.file
          ? checkFragments(page.file, anchorsOf([], compiled.links, page.locale).links, idsOf)
          : [],
      );
    }
  } catch (cause) {
    found.push(pageFailure(page, cause, settings.root));
  }

  const diagnostics = reportable(withoutEchoes(found, settings), settings.rulesOff).sort(
    (a, b) => a.severity.localeCompare(b.severity) || a.line - b.line,
  );
  const problems = diagnostics.map(({ file, line, column, severity, message }) => ({
    place: `${relative(settings.root, file)}:${line}:${column}`,
    severity,
    message,
  }));
  const view = isBroken && last ? last.view : viewOf(page, content, lookups, settings);
  const authoring =
    page.subject && recordFile && page.file === undefined && page.locale === undefined
      ? { file: relative(settings.root, recordFile), command: newCommand(page.subject) }
      : undefined;
  return {
    view: { ...view, problems, authoring },
    samples: content.samples,
    textCopies: new Map(textCopiesOf(links)),
    diagnostics,
  };
}
