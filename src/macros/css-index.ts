import { sortedByName, sortName } from "../catalog/nav-node.ts";
import type { Page } from "../catalog/page.ts";
import { block, type Macro } from "./macro.ts";

export interface NameIndexProps {
  /** Whether to offer a row of links to the groups. */
  hasJumps: boolean;
  groups: {
    id: string;
    label: string;
    lang?: string;
    entries: { label: string; url?: string }[];
  }[];
}

const NO_LETTER = "others";
const NOT_INDEXED = ["css-module", "css-combinator", "css-media-feature"];

const isIndexed = ({ type, status }: Page): boolean =>
  type.startsWith("css-") &&
  !NOT_INDEXED.includes(type) &&
  status.every((each) => each === "experimental");

/** The site's reference pages from A to Z: `{{CSS_Ref}}`. */
export const cssIndex: Macro = {
  names: ["CSS_Ref"],
  parameters: [],
  isBlock: true,
  expand(_, context) {
    const entries = context.catalog
      .pages()
      .filter(isIndexed)
      .map(({ shortTitle, subject, url }) => ({
        label: subject?.atRule ? `${shortTitle} (${subject.atRule})` : shortTitle,
        url,
      }));
    const byLetter = Map.groupBy(
      sortedByName(entries, ({ label }) => label),
      ({ label }) => /^[a-z]/.exec(sortName(label))?.[0].toUpperCase() ?? NO_LETTER,
    );
    // Every letter has its heading, so that a link to one holds as pages come and go.
    const groups = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ", NO_LETTER].map((letter) => ({
      id: context.claimId(letter.toLowerCase()),
      label: letter === NO_LETTER ? context.strings.indexes.otherInitials : letter,
      entries: byLetter.get(letter) ?? [],
    }));
    return block<NameIndexProps>("NameIndex", { hasJumps: true, groups });
  },
};
