import { helperTypeId } from "../catalog/catalog.ts";
import { sortedByName } from "../catalog/nav-node.ts";
import { tokensOfRule, type ShownToken } from "./csssyntax.ts";
import { nameList } from "./definition-rows.ts";
import { block, type Macro } from "./macro.ts";

export interface HelperTypesProps {
  types: {
    id: string;
    label: string;
    grammars: ShownToken[][];
    usersHtml: string;
    spec?: { title: string; url: string };
  }[];
}

const MAX_USERS = 12;

/** The site's types that have no page of their own: `{{CSSHelperTypes}}`. */
export const helperTypes: Macro = {
  names: ["CSSHelperTypes"],
  parameters: [],
  isBlock: true,
  expand(_, context) {
    const { catalog, database, support } = context;
    const types = sortedByName(catalog.helperTypes(), (name) => name).map((name) => {
      const label = `<${name}>`;
      const definitions = database.definitions(name);
      const url = definitions[0]?.spec;
      return {
        id: context.claimId(helperTypeId(name)),
        label,
        grammars: definitions.flatMap(({ syntax }) =>
          syntax ? [tokensOfRule({ label, syntax, scope: [] }, context)] : [],
        ),
        usersHtml: nameList(database.usersOf(label).slice(0, MAX_USERS), context),
        spec: url === undefined ? undefined : { title: support.specTitle(url) ?? url, url },
      };
    });
    return block<HelperTypesProps>("HelperTypes", { types });
  },
};
