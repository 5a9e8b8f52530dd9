import { plainTitle } from "../catalog/page.ts";
import type { Lookups } from "../macros/macro.ts";
import type { CompiledPage } from "../markdown/compiler.ts";
import { baselineOf } from "../support/baseline.ts";
import { exportedRecord } from "../exporters/json.ts";
import type { PageView } from "./view.ts";

/** The inside of the page's first element of a kind. A site's own `Page` component may have no `<article>`. */
function inside(tag: string, html: string): string | undefined {
  const [start, end] = [html.search(new RegExp(`<${tag}[\\s>]`)), html.lastIndexOf(`</${tag}>`)];
  return start < 0 || end < 0 ? undefined : html.slice(html.indexOf(">", start) + 1, end).trim();
}

/** A page as `index.json`, for other front ends. `html` is the whole page as it was drawn. */
export function pageJson(
  { page, description }: PageView,
  compiled: CompiledPage,
  html: string,
  lookups: Lookups,
): string {
  const { subject, url, slug, type } = page;
  return JSON.stringify({
    title: plainTitle(page.title),
    url,
    slug,
    locale: page.locale,
    type,
    summary: page.description ?? (compiled.summary || description),
    headings: compiled.headings,
    html: inside("article", html) ?? inside("main", html) ?? inside("body", html) ?? html,
    record:
      (subject && lookups.database.record(subject) && exportedRecord(subject, lookups)) ?? null,
    baseline: baselineOf(page.compat, lookups.support, lookups.strings.baseline) ?? null,
  });
}
