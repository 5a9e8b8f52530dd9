import { toHtml } from "hast-util-to-html";
import type { Status } from "../database/schema.ts";
import { inLanguage } from "../html/hast.ts";
import { foreignTag } from "../languages/language.ts";
import { baselineOf, type Baseline } from "../support/baseline.ts";
import { block, type Block, type Macro, type MacroContext } from "./macro.ts";

export interface BannerProps {
  status: Status;
  /** HTML: the record's own words, in place of the usual advice. */
  reason?: string;
}

function pageBaseline({ page, support, strings }: MacroContext): Baseline | undefined {
  return support.showsBrowsers() ? baselineOf(page.compat, support, strings.baseline) : undefined;
}

/** A Baseline banner that says "Deprecated" makes the card with that word needless. */
function bannerFor(status: Status, context: MacroContext): Block[] {
  const level = status === "deprecated" ? pageBaseline(context)?.level : undefined;
  if (level === "discouraged" || level === "removal") return [];
  const record = context.page.subject && context.database.record(context.page.subject);
  const words = status === "deprecated" && record && "deprecation" in record && record.deprecation;
  return [
    block<BannerProps>(
      "Banner",
      words ? { status, reason: toHtml(context.prose(words)) } : { status },
    ),
  ];
}

/** What a page shows above its text without any macro: Baseline, and a banner for each status. */
export function openingBlocks(context: MacroContext): Block[] {
  const baseline = pageBaseline(context);
  const reason =
    baseline?.reason &&
    toHtml(inLanguage(foreignTag("en", context.language), context.parseHtml(baseline.reason)));
  return [
    ...(baseline ? [block<Baseline>("Baseline", { ...baseline, reason })] : []),
    ...context.page.status.flatMap((status) => bannerFor(status, context)),
  ];
}

const banner = (status: Status, ...names: string[]): Macro => ({
  names,
  parameters: status === "deprecated" ? ["unused?"] : [],
  isBlock: true,
  expand: (_, context) => (context.page.status.includes(status) ? [] : bannerFor(status, context)),
});

/** A status card, unless `status` in the front matter or the record already shows it. */
export const banners: Macro[] = [
  banner("experimental", "SeeCompatTable"),
  banner("non-standard", "Non-standard_Header", "Not_standard"),
  banner("deprecated", "Deprecated_Header"),
];
