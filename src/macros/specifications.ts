import { decodePath } from "../catalog/slug.ts";
import { specUrlsOf } from "../support/specs.ts";
import { block, type Macro, type MacroContext } from "./macro.ts";

export interface SpecificationsProps {
  specs: { title: string; links: { url: string; fragment: string }[] }[];
}

/** From `spec-urls`; else from the compat data; else from the page's record. */
export function specUrlsOfPage({
  page,
  support,
  database,
}: Pick<MacroContext, "page" | "support" | "database">): string[] {
  if (page.specUrls.length > 0) return page.specUrls;
  const fromCompat = specUrlsOf(page.compat, support);
  if (fromCompat.length > 0 || !page.subject) return fromCompat;
  const { spec, extendedBy = [] } = database.record(page.subject) ?? {};
  return [spec ?? [], extendedBy].flat();
}

/** The specifications that define the page's subject: `{{Specifications}}`. */
export const specifications: Macro = {
  names: ["Specifications"],
  parameters: ["compat key?"],
  isBlock: true,
  expand([key], context) {
    const urls = new Set(
      key === undefined ? specUrlsOfPage(context) : specUrlsOf([key], context.support),
    );
    const byTitle = Map.groupBy(urls, (url) => {
      const title = context.support.specTitle(url);
      if (title !== undefined) return title;
      context.warn(
        "unknown-spec",
        `No title is known for ${url}. Check the URL, or name it under \`specs\` in data/support.yaml.`,
      );
      return url.replace(/#.*/, "");
    });
    const specs = Array.from(byTitle, ([title, group]) => ({
      title,
      links: group.map((url) => ({ url, fragment: decodePath(url.split("#")[1] ?? "") })),
    }));
    return block<SpecificationsProps>("Specifications", { specs });
  },
};
