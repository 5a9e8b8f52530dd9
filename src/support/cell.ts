import { en } from "../languages/en.ts";
import type { Strings } from "../languages/strings.ts";
import { listOf } from "../source/lists.ts";
import type { Statement, Target } from "./data.ts";

export type SupportLevel = "yes" | "partial" | "preview" | "no" | "unknown";

/** Something about a cell that the version alone does not say. */
export type CellMark = "prefix" | "name" | "flag" | "note";

export interface HistoryEntry {
  level: SupportLevel;
  version: string;
  released?: string;
  /** Whether support has ended: `version` is then the versions that had it. */
  isRemoved: boolean;
  /** Whether no version has support: `version` is then only the word for that. */
  isNeverAdded?: boolean;
  prefix?: string;
  alternativeName?: string;
  flags: NonNullable<Statement["flags"]>;
  /** HTML. */
  notes: string[];
  bugs: string[];
}

export interface Cell {
  level: SupportLevel;
  version: string;
  /** The version with its `≤`, if support may be older. The cell leaves the sign out, as MDN's does. */
  bound?: string;
  released?: string;
  marks: CellMark[];
  /** Every statement, grouped by prefix or name; empty when the cell says it all. */
  history: HistoryEntry[];
}

const isRenamed = (statement: Statement): boolean =>
  Boolean(statement.prefix ?? statement.alternative_name);

/** Lower is better: the cell shows the best statement, wherever it stands in the list. */
function rank(statement: Statement, target: Target): number {
  if (!statement.version_added) return 7;
  if (statement.version_removed) return 6;
  if (statement.flags?.length) return 5;
  if (levelOf(statement, target) === "preview") return 4;
  if (statement.partial_implementation) return 3;
  if (isRenamed(statement)) return 2;
  return statement.notes ? 1 : 0;
}

function levelOf(statement: Statement, target: Target): SupportLevel {
  const { version_added: added, version_removed: removed, flags } = statement;
  if (added === null) return "unknown";
  if (!added || removed || flags?.length) return "no";
  const status = target.releases?.[String(added)]?.status ?? "";
  if (added === "preview" || ["beta", "nightly", "planned"].includes(status)) return "preview";
  return statement.partial_implementation ? "partial" : "yes";
}

type VersionWords = Strings["compat"]["versions"];

function versionOf(statement: Statement, target: Target, words: VersionWords): string {
  const {
    version_added: added,
    version_removed: removed,
    version_last: last = removed,
  } = statement;
  const show = (version: string | true): string => {
    if (version === true) return removed ? "?" : words.yes;
    if (version === "preview") return target.preview_name ?? words.preview;
    return version.replace(/\.0$/, "");
  };
  if (!added) return added === null ? "?" : words.no;
  return removed && last && last !== added ? `${show(added)}–${show(last)}` : show(added);
}

function entryOf(statement: Statement, target: Target, words: VersionWords): HistoryEntry {
  return {
    level: levelOf(statement, target),
    version: versionOf(statement, target, words),
    released: target.releases?.[String(statement.version_added)]?.release_date,
    isRemoved: Boolean(statement.version_removed),
    isNeverAdded: !statement.version_added && statement.version_added !== null,
    prefix: statement.prefix,
    alternativeName: statement.alternative_name,
    flags: statement.flags ?? [],
    notes: listOf(statement.notes),
    bugs: listOf(statement.impl_url),
  };
}

/** Those under the feature's own name, then those under each other. */
function byName(statements: Statement[]): Statement[] {
  const groups = Map.groupBy(statements, (each) => each.prefix ?? each.alternative_name ?? "");
  return [...groups]
    .sort(([a], [b]) => Number(a !== "") - Number(b !== ""))
    .flatMap(([, group]) => group);
}

export function cellOf(
  support: Statement | Statement[] | undefined,
  target: Target,
  words: VersionWords = en.compat.versions,
): Cell {
  const statements = listOf(support);
  // Browsers are listed completely upstream. A site's own target is not, so silence is no answer.
  const silence: Statement = { version_added: target.isOwn ? null : false };
  const [best = silence] = statements.toSorted((a, b) => rank(a, target) - rank(b, target));
  const { level, version, released, notes, bugs, flags } = entryOf(best, target, words);

  const marks: CellMark[] = [];
  if (best.prefix) marks.push("prefix");
  if (best.alternative_name) marks.push("name");
  if (flags.length > 0) marks.push("flag");
  if (notes.length + bugs.length > 0) marks.push("note");
  const hasHistory = marks.length > 0 || statements.length > 1 || Boolean(best.version_removed);
  const history = hasHistory ? byName(statements).map((each) => entryOf(each, target, words)) : [];
  const bound = version.includes("≤") ? version : undefined;
  return { level, version: version.replaceAll("≤", ""), bound, released, marks, history };
}

/** Whether a released version supports the feature under its own name. */
export function isShipped(
  support: Statement | Statement[] | undefined,
  target: Target,
  extent: "partly" | "fully" = "partly",
): boolean {
  const levels = extent === "fully" ? ["yes"] : ["yes", "partial"];
  return listOf(support).some((each) => !isRenamed(each) && levels.includes(levelOf(each, target)));
}
