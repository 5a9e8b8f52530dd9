import { toHtml } from "hast-util-to-html";
import { sortedByName } from "../catalog/nav-node.ts";
import { escapeName } from "../database/css-text.ts";
import { subjectOf } from "../database/subject.ts";
import { ANY_VALUE, loneTypeOf } from "../database/syntax.ts";
import { code, element, text } from "../html/hast.ts";
import { fillParts } from "../languages/fill.ts";
import { nameLink } from "./definition-rows.ts";
import type { GalleryProps } from "./gallery.ts";
import { lazyBlock, type Macro, type MacroContext } from "./macro.ts";
import { subjectNamed, warnOfMissingField } from "./subject.ts";
import { homeValues, shownValues, type ShownValue } from "./token-values.ts";

export interface TokenProps {
  /** What a reader writes to use it. */
  usage: string;
  values: ShownValue[];
  /** The elements that these values hold on, if not the root. */
  on?: string;
  /** HTML. */
  type?: string;
  groups: { label: string; url: string }[];
}

export const usageOfToken = (name: string): string => `var(${escapeName(name)})`;

function typeOf(syntax: string, { catalog }: MacroContext): string | undefined {
  if (syntax === ANY_VALUE) return undefined;
  const type = loneTypeOf(syntax);
  const href = type && catalog.toTerm(type);
  return toHtml(href ? element("a", { href }, code(syntax)) : code(syntax));
}

/** A token's picture and value in each theme: `{{CSSPreview}}`, `{{CSSPreview("--brand")}}`. */
const preview: Macro = {
  names: ["CSSPreview"],
  parameters: ["name?"],
  isBlock: true,
  expand([written], context) {
    const subject = subjectNamed(written, context);
    const { name } = subject;
    const values = homeValues(name, context);
    if (values.length === 0) return warnOfMissingField(subject, "default", context);
    const record = context.database.property(name) ?? {};
    return lazyBlock("Token", (): TokenProps => ({
      usage: usageOfToken(name),
      values: shownValues(name, record, values, context),
      on: values[0]?.on,
      type: typeOf(record.syntax ?? ANY_VALUE, context),
      groups: (record.groups ?? []).flatMap((label) => {
        const url = context.catalog.galleryOf(label)?.url;
        return url ? { label, url } : [];
      }),
    }));
  },
};

/** The elements that give a token another value: `{{CSSOverrides}}`. */
const overrides: Macro = {
  names: ["CSSOverrides"],
  parameters: ["name?"],
  isBlock: true,
  expand([written], context) {
    const subject = subjectNamed(written, context);
    const { name } = subject;
    const all = context.database.tokenValues(name);
    const others = all.filter(({ on }) => on !== all[0]?.on);
    if (others.length === 0) return warnOfMissingField(subject, "overrides", context);
    const record = context.database.property(name) ?? {};
    return lazyBlock("Gallery", (): GalleryProps => ({
      rows: Array.from(
        Map.groupBy(others, ({ on = "" }) => on),
        ([on, values]) => ({
          name: on,
          values: shownValues(name, record, values, context),
        }),
      ),
    }));
  },
};

/** The tokens, elements and properties that read a token: `{{CSSUsedBy}}`. */
const usedBy: Macro = {
  names: ["CSSUsedBy"],
  parameters: ["name?"],
  isBlock: true,
  expand([written], context) {
    const { database } = context;
    const { name } = subjectNamed(written, context);
    const users = sortedByName(database.usersOfToken(name), (user) => user);
    const properties = (database.property(name)?.usedFor ?? []).flatMap((each, index) => [
      text(index > 0 ? ", " : ""),
      database.record(subjectOf(each)) ? nameLink(each, context) : code(each),
    ]);
    const items = users.map((user) => element("li", {}, nameLink(user, context)));
    const sentence = fillParts(context.strings.tokenPages.usedFor, { properties }).flat();
    const parts = [
      items.length > 0 ? element("ul", {}, items) : [],
      properties.length > 0 ? element("p", {}, sentence) : [],
    ].flat();
    return parts.length > 0 ? element("div", { dataBlock: "used-by" }, parts) : [];
  },
};

export const tokenMacros = [preview, overrides, usedBy];
