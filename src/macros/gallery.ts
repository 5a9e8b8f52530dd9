import { toHtml } from "hast-util-to-html";
import { sortedByName } from "../catalog/nav-node.ts";
import type { PreviewKind } from "../database/token-schema.ts";
import { isCustomName, type TokenValue } from "../database/tokens.ts";
import { didYouMean } from "../source/nearest.ts";
import type { Picture } from "../tokens/picture.ts";
import { lazyBlock, type Macro, type MacroContext } from "./macro.ts";
import { homeValues, pictureFor, shownValues, type ShownValue } from "./token-values.ts";
import { usageOfToken } from "./token.ts";

export interface GalleryRow {
  /** A token, an element or a selector. */
  name: string;
  url?: string;
  /** What its button copies. */
  usage?: string;
  /** HTML. */
  summary?: string;
  isDeprecated?: boolean;
  /** The elements that the values hold on, if not the root. */
  on?: string;
  values: ShownValue[];
}

export interface GalleryProps {
  rows: GalleryRow[];
}

export interface GalleryIndexProps {
  /** `names` stand in for pictures, where a group has none. */
  groups: { label: string; url?: string; size: number; pictures: Picture[]; names: string[] }[];
}

/** How many of a group's pictures its card shows. Colors are slices, so more of them fit. */
const [MOST, USUALLY] = [16, 3];
const ON_CARD: Partial<Record<PreviewKind, number>> = {
  color: MOST,
  "font-size": 1,
  "line-height": 1,
  font: 1,
};
const MAX_FORMULA = 48;

const tokensIn = (group: string, { database }: MacroContext): string[] =>
  sortedByName(database.group(group).filter(isCustomName), (name) => name);

/** Beside the final value, a long formula is left to the token's page. */
function briefly(value: TokenValue): TokenValue {
  const { declared, resolved = declared, chain } = value;
  return chain.length === 0 && declared.length > MAX_FORMULA
    ? { ...value, declared: resolved }
    : value;
}

function rowOf(name: string, context: MacroContext): GalleryRow {
  const record = context.database.property(name) ?? {};
  const values = homeValues(name, context);
  return {
    name,
    url: context.catalog.pageOf({ kind: "property", name })?.url,
    usage: usageOfToken(name),
    summary: record.summary && toHtml(context.prose(record.summary)),
    isDeprecated: record.status?.includes("deprecated"),
    on: values[0]?.on,
    values: shownValues(name, record, values.map(briefly), context),
  };
}

/** Pictures of the group's commonest kind, spread over it. */
function cardOf(group: string, context: MacroContext): GalleryIndexProps["groups"][number] {
  const names = tokensIn(group, context);
  const spread = <Item>(items: Item[], count: number): Item[] =>
    items.length <= count
      ? items
      : Array.from(
          { length: count },
          (_, at) => items[Math.floor(((at + 0.5) * items.length) / count)] as Item,
        );
  const pictures = spread(names, MOST).flatMap((name) => {
    const [value] = homeValues(name, context);
    return (value && pictureFor(name, context.database.property(name) ?? {}, value, context)) ?? [];
  });
  const [alike = []] = [...Map.groupBy(pictures, ({ kind }) => kind).values()].sort(
    (a, b) => b.length - a.length,
  );
  return {
    label: group,
    url: context.catalog.galleryOf(group)?.url,
    size: names.length,
    pictures: spread(alike, ON_CARD[alike[0]?.kind ?? "none"] ?? USUALLY),
    names: alike.length > 0 ? [] : spread(names, USUALLY),
  };
}

/** A group's tokens with their pictures, or a card for each group: `{{CSSGallery("Blue")}}`, `{{CSSGallery}}`. */
export const gallery: Macro = {
  names: ["CSSGallery"],
  parameters: ["group?"],
  isBlock: true,
  expand([written], context) {
    const { database, page } = context;
    const group = written ?? page.group;
    if (group === undefined)
      return lazyBlock("GalleryIndex", (): GalleryIndexProps => ({
        groups: sortedByName(database.tokenGroups(), (name) => name).map((name) =>
          cardOf(name, context),
        ),
      }));
    const names = tokensIn(group, context);
    if (names.length === 0) {
      const mend =
        didYouMean(group, database.tokenGroups()) ||
        " Use a name from `groups` in a token's record.";
      context.warn("macro-arguments", `No token is in the group \`${group}\`.${mend}`);
      return [];
    }
    return lazyBlock("Gallery", (): GalleryProps => ({
      rows: names.map((name) => rowOf(name, context)),
    }));
  },
};
