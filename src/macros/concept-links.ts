import { text } from "../html/hast.ts";
import type { Macro, MacroContext } from "./macro.ts";

const PROCESSING = "Web/CSS/Guides/Cascade/Property_value_processing";

/** Each concept's page in MDN's former layout, and where it is now. */
const CONCEPTS = {
  initial: {
    former: "Web/CSS/initial_value",
    slug: PROCESSING,
    fragment: "initial_value",
  },
  inherited: {
    former: "Web/CSS/Inheritance",
    slug: "Web/CSS/Guides/Cascade/Inheritance",
    fragment: undefined,
  },
  computed: {
    former: "Web/CSS/computed_value",
    slug: PROCESSING,
    fragment: "computed_value",
  },
};

export function conceptLink(
  name: keyof typeof CONCEPTS,
  { catalog, strings }: MacroContext,
): { label: string; href?: string } {
  const { former, slug, fragment } = CONCEPTS[name];
  return {
    label: strings.fields[name],
    href: (catalog.page(former) ? catalog.toSlug(former) : catalog.toSlug(slug, fragment)).href,
  };
}

/** `{{Xref_cssinitial}}`, `{{Xref_cssinherited}}`, `{{Xref_csscomputed}}` */
export const conceptLinks: Macro[] = (["initial", "inherited", "computed"] as const).map(
  (name) => ({
    names: [`Xref_css${name}`],
    parameters: [],
    expand(_, context) {
      const { label, href } = conceptLink(name, context);
      return context.link({ href }, label, [text(label)]);
    },
  }),
);
