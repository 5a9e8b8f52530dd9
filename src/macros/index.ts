import { badges } from "./badges.ts";
import { banners } from "./banners.ts";
import { compat } from "./compat.ts";
import { conceptLinks } from "./concept-links.ts";
import { cssGroups } from "./css-groups.ts";
import { cssIndex } from "./css-index.ts";
import { cssinfo } from "./cssinfo.ts";
import { csssyntax, cssSyntaxRaw } from "./csssyntax.ts";
import { cssxref } from "./cssxref.ts";
import { elementMacros } from "./custom-element.ts";
import { docStatus } from "./doc-status.ts";
import { formerMacros } from "./former-macros.ts";
import { gallery } from "./gallery.ts";
import { helperTypes } from "./helper-types.ts";
import { embedInteractiveExample, interactiveExample } from "./interactive-example.ts";
import { embedGhLiveSample, embedLiveSample, liveSampleLink } from "./live-sample.ts";
import type { Macro } from "./macro.ts";
import { newlyBaseline } from "./newly-baseline.ts";
import { propertyTables } from "./property-tables.ts";
import { recordDemo } from "./record-demo.ts";
import { recordText } from "./record-text.ts";
import { recordValues } from "./record-values.ts";
import { pageFinder, sidebarMarks, siteMap } from "./site-pages.ts";
import { specifications } from "./specifications.ts";
import { listSubpages, subpagesWithSummaries } from "./subpages.ts";
import { tokenMacros } from "./token.ts";
import { translationStatus } from "./translation-status.ts";
import { rfc, webLinks } from "./web-links.ts";

export const BUILT_IN_MACROS: readonly Macro[] = [
  ...badges,
  ...banners,
  compat,
  ...conceptLinks,
  cssGroups,
  cssIndex,
  cssinfo,
  csssyntax,
  cssSyntaxRaw,
  cssxref,
  docStatus,
  ...elementMacros,
  embedGhLiveSample,
  embedInteractiveExample,
  embedLiveSample,
  ...formerMacros,
  gallery,
  helperTypes,
  interactiveExample,
  listSubpages,
  liveSampleLink,
  newlyBaseline,
  pageFinder,
  ...propertyTables,
  recordDemo,
  ...recordText,
  recordValues,
  rfc,
  sidebarMarks,
  siteMap,
  specifications,
  subpagesWithSummaries,
  ...tokenMacros,
  translationStatus,
  ...webLinks,
];

export const macroKey = (name: string): string => name.toLowerCase().replaceAll("-", "_");

/** Macros by `macroKey`. A site's own replace built-in ones of the same name. */
export function macroTable(own: readonly Macro[] = []): ReadonlyMap<string, Macro> {
  return new Map(
    [...BUILT_IN_MACROS, ...own].flatMap((macro) =>
      macro.names.map((name) => [macroKey(name), macro] as const),
    ),
  );
}
