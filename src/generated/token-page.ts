import type { Page } from "../catalog/page.ts";
import type { Subject } from "../database/subject.ts";
import { hasTokenValues, isCustomName } from "../database/tokens.ts";
import { plural } from "../languages/fill.ts";
import type { Lookups } from "../macros/macro.ts";
import { homeValues, pictureFor } from "../macros/token-values.ts";
import { asCode, escaped, inWords, sectionsIn, sentence, xref } from "./phrases.ts";

/** A longer value is left to the block that shows it. */
const MAX_QUOTED = 60;

/** Whether a custom property is known by its values or its elements, and not by a definition. */
export const isToken = ({ name }: Subject, { database }: Lookups): boolean =>
  isCustomName(name) &&
  (hasTokenValues(database.property(name)) || database.elementsWith(name).length > 0);

export function tokenSummary(name: string, lookups: Lookups): string {
  const { database, strings } = lookups;
  const words = strings.tokenPages;
  const shown = `**${asCode(name)}**`;
  const [group] = database.property(name)?.groups ?? [];
  const elements = database.elementsWith(name).map((tag) => xref(`${tag}{}`));
  const values = homeValues(name, lookups);
  const { resolved = "" } = values[0] ?? {};
  const what = group
    ? sentence(words.inGroup, { name: shown, group: escaped(group) })
    : elements.length > 0
      ? sentence(words.ofElements, { name: shown, elements: inWords(elements, strings) })
      : sentence(words.ungrouped, { name: shown });
  if (resolved === "" || resolved.length > MAX_QUOTED) return what;
  const hasOthers = database.tokenValues(name).length > 1;
  return `${what} ${sentence(hasOthers ? words.defaultValue : words.value, { value: asCode(resolved) })}`;
}

/** What a custom property's page shows before its demo, and after its examples. */
export function tokenBlocks(subject: Subject, lookups: Lookups): { top: string[]; rest: string[] } {
  const { database, strings } = lookups;
  const section = sectionsIn(strings);
  const { name } = subject;
  if (!isCustomName(name)) return { top: [], rest: [] };
  const record = database.property(name) ?? {};
  const [first, ...others] = database.tokenValues(name);
  // A registered property's initial value is in its table already.
  const isShown = first && (hasTokenValues(record) || pictureFor(name, record, first, lookups));
  const isUsed = database.usersOfToken(name).length > 0 || Boolean(record.usedFor?.length);
  return {
    top: isShown ? ["{{CSSPreview}}"] : [],
    rest: [
      ...section("elements", database.elementsWith(name).length > 0 && "{{CSSElements}}"),
      ...section("overrides", others.some(({ on }) => on !== first?.on) && "{{CSSOverrides}}"),
      ...section("used_by", isUsed && "{{CSSUsedBy}}"),
    ],
  };
}

export function elementBlocks({ kind, name }: Subject, { database, strings }: Lookups): string[] {
  const section = sectionsIn(strings);
  const {
    properties = {},
    parts = {},
    states = {},
  } = (kind === "element" && database.element(name)) || {};
  const has = (members: object): boolean => Object.keys(members).length > 0;
  return [
    ...section("custom_properties", has(properties) && "{{CSSElementProperties}}"),
    ...section("parts", has(parts) && "{{CSSParts}}"),
    ...section("states", has(states) && "{{CSSStates}}"),
  ];
}

export function galleryPage({ group }: Page, { database, strings }: Lookups): string[] {
  const words = strings.tokenPages;
  if (group === undefined) return [escaped(words.galleries), "{{CSSGallery}}"];
  const count = database.group(group).filter(isCustomName).length;
  return [
    sentence(plural(words.gallery, count), { group: escaped(group), count }),
    "{{CSSGallery}}",
  ];
}
