import { element } from "../html/hast.ts";
import type { Strings } from "../languages/strings.ts";
import type { Macro } from "./macro.ts";

type Badge = keyof Strings["badges"];

const icon = (name: string, status: Badge): Macro => ({
  names: [name],
  parameters: [],
  expand(_, { strings }) {
    const label = strings.badges[status];
    return element("span", {
      className: ["badge", status],
      role: "img",
      ariaLabel: label,
      title: label,
    });
  },
});

const word = (name: string, badge: Badge): Macro => ({
  names: [name],
  parameters: [],
  expand: (_, { strings }) =>
    element("span", { className: ["badge", "word"] }, strings.badges[badge]),
});

/** Marks beside a term or a link: `{{Experimental_Inline}}`, `{{Optional_Inline}}`. */
export const badges: Macro[] = [
  icon("Experimental_Inline", "experimental"),
  icon("Deprecated_Inline", "deprecated"),
  icon("Non-standard_Inline", "non-standard"),
  word("Optional_Inline", "optional"),
  word("ReadOnlyInline", "readOnly"),
];
