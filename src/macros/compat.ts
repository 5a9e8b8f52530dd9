import { toHtml } from "hast-util-to-html";
import type { Status } from "../database/schema.ts";
import { code, inLanguage } from "../html/hast.ts";
import { foreignTag } from "../languages/language.ts";
import { didYouMean } from "../source/nearest.ts";
import { cellOf, type Cell, type HistoryEntry } from "../support/cell.ts";
import type { Feature } from "../support/data.ts";
import { allRows, fitRows } from "../support/rows.ts";
import type { Support } from "../support/support.ts";
import { block, lazyBlock, type Macro, type MacroContext } from "./macro.ts";

export interface CompatCell extends Omit<Cell, "history"> {
  /** The id of its history, if it has one. */
  details?: string;
}

export interface CompatProps {
  compatKey: string;
  groups: { label: string; span: number }[];
  columns: string[];
  rows: {
    labelHtml: string;
    href?: string;
    depth: number;
    status: Status[];
    cells: CompatCell[];
  }[];
  /** Cells of one column with the same history share an entry. */
  details: { id: string; target: string; features: string[]; history: HistoryEntry[] }[];
  omittedRows: number;
}

function tableOf(compatKey: string, feature: Feature, context: MacroContext): CompatProps {
  const every = allRows(compatKey.slice(compatKey.lastIndexOf(".") + 1), feature);
  const shown = fitRows(every);
  const mentioned = new Set(shown.flatMap(({ compat }) => Object.keys(compat.support ?? {})));
  const targets = context.support.columns(mentioned);
  const lang = foreignTag(
    context.support.isUpstream(compatKey) ? "en" : context.catalog.siteLang(),
    context.language,
  );
  // The same note stands under many browsers.
  const cleaned = new Map<string, string>();
  const safe = (html: string): string => {
    if (!cleaned.has(html)) cleaned.set(html, toHtml(inLanguage(lang, context.parseHtml(html))));
    return cleaned.get(html) ?? "";
  };

  const details = new Map<string, CompatProps["details"][number]>();
  const detailsId = (target: string, feature: string, entries: HistoryEntry[]): string => {
    const key = target + JSON.stringify(entries);
    const entry = details.get(key) ?? {
      id: context.claimId("compat-note"),
      target,
      features: [],
      history: entries.map((each) => ({ ...each, notes: each.notes.map(safe) })),
    };
    entry.features.push(feature.replaceAll("_", " "));
    details.set(key, entry);
    return entry.id;
  };

  const rows = shown.map(({ name, depth, compat, status }) => {
    const path =
      depth > 0
        ? compat.mdn_url?.replace(
            /^https:\/\/developer\.mozilla\.org(\/en-US)?\/docs\//,
            context.catalog.docsPrefix(),
          )
        : undefined;
    const target = path === undefined ? undefined : context.catalog.toWritten(path);
    const labelHtml = compat.description ? safe(compat.description) : toHtml(code(name));
    const isLinked = target?.slug !== context.page.slug && !labelHtml.includes("<a ");
    const cells = targets.map((each): CompatCell => {
      const { level, version, bound, released, marks, history } = cellOf(
        compat.support?.[each.id],
        each,
        context.strings.compat.versions,
      );
      const id = history.length > 0 ? detailsId(each.name, name, history) : undefined;
      return { level, version, bound, released, marks, details: id };
    });
    return { labelHtml, href: isLinked ? target?.href : undefined, depth, status, cells };
  });

  const groups: CompatProps["groups"] = [];
  const labels = new Map(Object.entries(context.strings.compat.targetTypes));
  targets.forEach(({ type }, index) => {
    const last = groups.at(-1);
    if (last && targets[index - 1]?.type === type) last.span++;
    else groups.push({ label: labels.get(type) ?? type, span: 1 });
  });
  const columns = targets.map(({ name }) => name);
  return {
    compatKey,
    groups,
    columns,
    rows,
    details: [...details.values()],
    omittedRows: every.length - shown.length,
  };
}

export function unknownKeyMessage(key: string, support: Support): string {
  const mend =
    didYouMean(key, support.siblingKeys(key), 2) ||
    " Correct it, or add data for it to data/support.yaml.";
  return `No compat data has the key \`${key}\`.${mend}`;
}

/** A table for each of the page's `browser-compat` keys: `{{Compat}}`. */
export const compat: Macro = {
  names: ["Compat"],
  parameters: ["compat key?", "depth?"],
  isBlock: true,
  expand([given], context) {
    const { page, support } = context;
    const keys = given === undefined ? page.compat : [given];
    if (keys.length === 0)
      context.warn(
        "compat-key",
        page.original && !page.isApart
          ? "The page's original has no compat key. Add `browser-compat` there, or remove this call."
          : "The page has no compat key. Add `browser-compat` to its front matter.",
      );
    const tables = keys.flatMap((key) => {
      const feature = support.feature(key);
      if (feature) return lazyBlock("Compat", () => tableOf(key, feature, context));
      context.warn("compat-key", unknownKeyMessage(key, support));
      return [];
    });
    return tables.length > 0 ? tables : block("NoCompat", {});
  },
};
