import { byShortTitle } from "../catalog/nav-node.ts";
import { code, element, inLanguage, text } from "../html/hast.ts";
import { foreignTag } from "../languages/language.ts";
import { monthIn } from "../languages/fill.ts";
import { baselineOf } from "../support/baseline.ts";
import type { Macro } from "./macro.ts";

const [USUAL_COUNT, MAX_PAGES] = [10, 3];

/** The site's features that most recently reached all core browsers: `{{NewlyBaseline(5)}}`. */
export const newlyBaseline: Macro = {
  names: ["NewlyBaseline"],
  parameters: ["count?"],
  isBlock: true,
  expand([written], { catalog, support, strings, language, warn }) {
    if (written !== undefined && !/^[1-9]\d*$/.test(written))
      warn("macro-arguments", `\`${written}\` is not a count. Write \`{{NewlyBaseline(5)}}\`.`);
    const arrivals = byShortTitle(catalog.pages()).flatMap((page) => {
      const recent = (page.subject ? page.compat : [])
        .flatMap((key) => support.status(key) ?? [])
        .filter(({ baseline }) => baseline === "low");
      const { level, since } = (recent.length > 0 && baselineOf(page.compat, support)) || {};
      const status = recent.find(({ baseline_low_date: date }) => date === since);
      return status && level === "low" && since ? { page, since, feature: status.feature } : [];
    });
    const features = Map.groupBy(
      arrivals.sort((a, b) => b.since.localeCompare(a.since)),
      ({ feature }) => feature,
    );
    const rows = [...features].slice(0, Number(written) || USUAL_COUNT).map(([id, members]) => {
      const { since = "" } = members[0] ?? {};
      const links = members
        .filter((member) => member.since === since)
        .sort((a, b) => a.page.shortTitle.length - b.page.shortTitle.length)
        .slice(0, MAX_PAGES)
        .flatMap(({ page }) => [
          text(", "),
          element("a", { href: page.url }, code(page.shortTitle)),
        ]);
      const cells = [
        inLanguage(foreignTag("en", language), [text(support.webFeature(id)?.name ?? id)]),
        links.slice(1),
        monthIn(strings.locale.tag, since),
      ];
      return element(
        "tr",
        {},
        cells.map((cell) => element("td", {}, cell)),
      );
    });
    if (rows.length === 0) return element("p", {}, strings.indexes.empty);
    const { feature, pages, since } = strings.newlyBaseline;
    const headings = [feature, pages, since].map((label) => element("th", { scope: "col" }, label));
    return element(
      "table",
      { dataBlock: "newly-baseline" },
      element("thead", {}, element("tr", {}, headings)),
      element("tbody", {}, rows),
    );
  },
};
