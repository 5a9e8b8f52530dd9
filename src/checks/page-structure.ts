import { idFromText } from "../catalog/ids.ts";
import { kindName } from "../catalog/page-kind.ts";
import type { PageType } from "../catalog/page.ts";
import { isToken } from "../generated/token-page.ts";
import { textOf } from "../html/hast.ts";
import { isEnglish } from "../languages/tags.ts";
import { FILE_START } from "../source/diagnostic.ts";
import { childElements, type PageCheck } from "./check.ts";

/** Other sections may stand anywhere. */
const ORDER = [
  "Try it",
  "Constituent properties",
  "Syntax",
  "Description",
  "Formal definition",
  "Formal syntax",
  "Examples",
  "Specifications",
  "Browser compatibility",
  "See also",
];

const REFERENCE = ["Syntax", "Examples", "Specifications", "Browser compatibility"];
const WITH_GRAMMAR = [...REFERENCE, "Formal syntax"];
const WITH_DEFINITION = [...WITH_GRAMMAR, "Formal definition"];

const REQUIRED: Partial<Record<PageType, string[]>> = {
  "css-property": WITH_DEFINITION,
  "css-shorthand-property": [...WITH_DEFINITION, "Constituent properties"],
  "css-at-rule-descriptor": WITH_DEFINITION,
  "css-at-rule": WITH_GRAMMAR,
  "css-function": WITH_GRAMMAR,
  "css-type": ["Syntax", "Specifications"],
  "css-media-feature": REFERENCE,
  "css-pseudo-class": REFERENCE,
  "css-pseudo-element": REFERENCE,
  "css-module": ["Specifications"],
};

/** A reference page has the sections of its type, in the usual order. */
export const pageStructure: PageCheck = {
  rule: "page-structure",
  run(checked, report) {
    const { type, compat, status, subject } = checked.page;
    const required = REQUIRED[type];
    // A token's values say what those sections would.
    if (!required || (subject && isToken(subject, checked.lookups))) return;
    const { language } = checked.lookups;
    const headings = childElements(checked.tree)
      .filter(({ tagName }) => tagName === "h2")
      .map((heading) => ({
        heading,
        place: ORDER.findIndex(
          (title) =>
            title.toLowerCase() === textOf(heading).trim().toLowerCase() ||
            idFromText(title) === heading.data?.englishId,
        ),
      }));
    const sections = headings.filter(({ place }) => place >= 0);
    const named = (place: number): string => {
      const title = ORDER[place] ?? "";
      return (
        (isEnglish(language.tag) ? undefined : language.sections[idFromText(title)]?.[0]) ?? title
      );
    };
    const shown = ({ heading, place }: (typeof sections)[number]): string =>
      isEnglish(language.tag) ? named(place) : textOf(heading).trim();
    // A translation follows its original: what is wrong with both is for the original's author to mend.
    const ofOriginal = checked.originalSections?.map(({ id, role }) => [id, role]);
    const placeInOriginal = (place: number): number | undefined =>
      ofOriginal?.findIndex((ids) => ids.includes(idFromText(ORDER[place] ?? "")));

    sections.forEach((section, index) => {
      const previous = sections[index - 1];
      if (!previous || section.place >= previous.place) return;
      if ((placeInOriginal(section.place) ?? 0) > (placeInOriginal(previous.place) ?? 0)) return;
      report(
        checked.pointOf(section.heading),
        `"${shown(section)}" comes after "${shown(previous)}". Move it above that section.`,
      );
    });
    // Headings are free text, so one that is not understood may be the section under another name.
    const mayBeNamedOtherwise = (place: number): boolean => {
      const start = headings.findLastIndex((each) => each.place >= 0 && each.place < place) + 1;
      const end = headings.findIndex((each, index) => index >= start && each.place > place);
      const between = headings.slice(start, end < 0 ? undefined : end);
      return !isEnglish(language.tag) && between.some(({ heading }) => !heading.data?.englishId);
    };
    const hasNothingToSay = (title: string): boolean =>
      (title === "Browser compatibility" &&
        !compat.some((key) => checked.lookups.support.feature(key))) ||
      (title === "Specifications" &&
        (status.includes("non-standard") || subject?.name.startsWith("--") === true));
    ORDER.forEach((title, place) => {
      if (
        !required.includes(title) ||
        hasNothingToSay(title) ||
        placeInOriginal(place) === -1 ||
        mayBeNamedOtherwise(place) ||
        sections.some((section) => section.place === place)
      )
        return;
      const next = sections.find((section) => section.place > place);
      const where = next ? `above "${shown(next)}"` : "at the end";
      report(
        next ? checked.pointOf(next.heading) : FILE_START,
        `Every ${kindName(type)} page needs the section "${named(place)}". Add \`## ${named(place)}\` ${where}.`,
      );
    });
  },
};
