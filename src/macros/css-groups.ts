import { idFromText } from "../catalog/ids.ts";
import { sortedByName } from "../catalog/nav-node.ts";
import { labelIn } from "../languages/language.ts";
import { didYouMean } from "../source/nearest.ts";
import type { NameIndexProps } from "./css-index.ts";
import { block, type Macro } from "./macro.ts";
import { listedProperties } from "./property-tables.ts";

/** What a call and an id name the properties without a group, whatever their heading says. */
const NO_GROUP = "Other";

/** Properties under the `groups` of their records: `{{CSSGroups}}`, `{{CSSGroups("CSS Fonts")}}`. */
export const cssGroups: Macro = {
  names: ["CSSGroups"],
  parameters: ["group?"],
  isBlock: true,
  expand([only], context) {
    const { database, catalog } = context;
    const pairs = listedProperties(context).flatMap((name) =>
      (database.property(name)?.groups ?? [NO_GROUP]).map((group) => ({ name, group })),
    );
    const all = Map.groupBy(pairs, ({ group }) => group);
    if (only !== undefined && !all.has(only)) {
      context.warn(
        "macro-arguments",
        `No property is in the group \`${only}\`.${didYouMean(only, all.keys()) || " Use a name from `groups` in a record."}`,
      );
      return [];
    }
    const wanted = [...all].filter(([group]) => only === undefined || group === only);
    const groups = sortedByName(wanted, ([group]) => group.replace(/^CSS /, "")).map(
      ([group, members]) => ({
        id: context.claimId(idFromText(group)),
        ...(group === NO_GROUP
          ? { label: context.strings.indexes.otherGroup }
          : labelIn(context.language, group, database.languageOf(group))),
        entries: members.map(({ name }) => ({ label: name, url: catalog.toName(name).href })),
      }),
    );
    return block<NameIndexProps>("NameIndex", { hasJumps: false, groups });
  },
};
