import { element } from "./hast.ts";
import type { Macro } from "./macro.ts";

const icon = (status: string, label: string): Macro => ({
  names: [`${label}_Inline`],
  parameters: [],
  expand: () =>
    element("span", { className: ["badge", status], role: "img", ariaLabel: label, title: label }),
});

const word = (names: string[], label: string): Macro => ({
  names,
  parameters: [],
  expand: () => element("span", { className: ["badge", "word"] }, label),
});

/** Marks beside a term or a link: `{{Experimental_Inline}}`, `{{Optional_Inline}}`. */
export const badges: Macro[] = [
  icon("experimental", "Experimental"),
  icon("deprecated", "Deprecated"),
  icon("non-standard", "Non-standard"),
  word(["Optional_Inline"], "Optional"),
  word(["ReadOnlyInline"], "Read only"),
];
