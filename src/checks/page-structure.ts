import { kindName } from "../catalog/page-kind.ts";
import type { PageType } from "../catalog/page.ts";
import { isToken } from "../generated/token-page.ts";
import { textOf } from "../html/hast.ts";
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
    const sections = childElements(checked.tree)
      .filter(({ tagName }) => tagName === "h2")
      .map((heading) => ({
        heading,
        place: ORDER.findIndex(
          (title) => title.toLowerCase() === textOf(heading).trim().toLowerCase(),
        ),
      }))
      .filter(({ place }) => place >= 0);

    sections.forEach(({ heading, place }, index) => {
      const previous = sections[index - 1]?.place ?? 0;
      if (place < previous)
        report(
          checked.pointOf(heading),
          `"${ORDER[place]}" comes after "${ORDER[previous]}". Move it above that section.`,
        );
    });
    const hasNothingToSay = (title: string): boolean =>
      (title === "Browser compatibility" &&
        !compat.some((key) => checked.lookups.support.feature(key))) ||
      (title === "Specifications" &&
        (status.includes("non-standard") || subject?.name.startsWith("--") === true));
    ORDER.forEach((title, place) => {
      if (
        !required.includes(title) ||
        hasNothingToSay(title) ||
        sections.some((section) => section.place === place)
      )
        return;
      const next = sections.find((section) => section.place > place);
      const where = next ? `above "${ORDER[next.place]}"` : "at the end";
      report(
        next ? checked.pointOf(next.heading) : FILE_START,
        `Every ${kindName(type)} page needs the section "${title}". Add \`## ${title}\` ${where}.`,
      );
    });
  },
};
