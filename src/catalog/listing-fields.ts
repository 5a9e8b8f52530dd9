import { z } from "zod";
import { isMapping, type YamlPath } from "../source/loosen.ts";
import type { Page } from "./page.ts";

// Other tools' fields. Pages that had odd values in them must still build, so those only get a warning.
const flag = (description: string) => z.unknown().optional().meta({ description, type: "boolean" });
const place = z
  .unknown()
  .optional()
  .meta({ description: "The place in generated sidebars. Lower comes first.", type: "number" });
const label = z.string().optional().describe("The same as `short-title`.");

export const LISTING_FIELDS = {
  draft: flag("Whether only the preview shows the page."),
  sidebar: z
    .union([
      z.array(z.string()),
      z.looseObject({ order: place, label, hidden: flag("Leaves it out of generated sidebars.") }),
    ])
    .optional()
    .describe("The name of a file in sidebars/, or how generated sidebars list the page."),
  sidebar_position: place,
  sidebar_label: label,
};

type Fields = z.infer<z.ZodObject<typeof LISTING_FIELDS>>;
type Listing = Pick<Page, "isDraft" | "isUnlisted" | "order" | "sidebars"> & { label?: string };

/** Whether a page is published, and how sidebars list it. */
export function listingOf(
  fields: Fields,
  warn: (path: YamlPath, message: string) => void = () => undefined,
): Listing {
  const isOn = (value: unknown, path: YamlPath): true | undefined => {
    const [name, text] = [String(path.at(-1)), typeof value === "string" ? value : "?"];
    if (value === undefined || /^(false|no|off|0)$/i.test(text)) return undefined;
    if (!/^(true|yes|on|1)$/i.test(text))
      warn(path, `\`${name}\` is taken to be \`true\`. Write \`true\` or \`false\`.`);
    return true;
  };
  const numberIn = (value: unknown, path: YamlPath): number | undefined => {
    if (typeof value === "string" && Number.isFinite(Number(value))) return Number(value);
    if (value !== undefined) warn(path, `\`${String(path.at(-1))}\` is ignored. Write a number.`);
    return undefined;
  };
  const { sidebar = [] } = fields;
  const entry = isMapping(sidebar) ? sidebar : {};
  return {
    isDraft: isOn(fields.draft, ["draft"]),
    isUnlisted: isOn(entry.hidden, ["sidebar", "hidden"]),
    order:
      numberIn(entry.order, ["sidebar", "order"]) ??
      numberIn(fields.sidebar_position, ["sidebar_position"]),
    label: entry.label ?? fields.sidebar_label,
    sidebars: Array.isArray(sidebar) ? sidebar : [],
  };
}
