import { toHtml } from "hast-util-to-html";
import { idFromText } from "../catalog/ids.ts";
import { displayName } from "../catalog/page-kind.ts";
import { escapeName } from "../database/css-text.ts";
import type { Subject } from "../database/subject.ts";
import { code, element } from "../html/hast.ts";
import type { GalleryProps, GalleryRow } from "./gallery.ts";
import { lazyBlock, type Macro, type MacroContext } from "./macro.ts";
import { subjectNamed, warnOfMissingField } from "./subject.ts";
import { shownValues } from "./token-values.ts";

/** What one element says of one of its properties, under the name of `shown`: either of the two. */
function rowOf(tag: string, name: string, shown: Subject, context: MacroContext): GalleryRow {
  const { database, catalog } = context;
  const property = database.element(tag)?.properties?.[name] ?? {};
  const words = [property.summary, property.deprecation].flatMap((text) => text || []);
  const values = property.default === undefined ? [] : database.resolveValue(property.default);
  return {
    name: displayName(shown),
    url: catalog.pageOf(shown)?.url,
    usage: shown.kind === "property" ? escapeName(name) : undefined,
    summary: words.map((text) => toHtml(context.prose(text))).join(" "),
    isDeprecated: property.deprecation !== undefined,
    values: shownValues(name, property, values, context),
  };
}

/** An element's custom properties: `{{CSSElementProperties}}`, `{{CSSElementProperties("my-card")}}`. */
const properties: Macro = {
  names: ["CSSElementProperties"],
  parameters: ["element?"],
  isBlock: true,
  expand([written], context) {
    const subject = subjectNamed(written, context);
    const names = Object.keys(context.database.element(subject.name)?.properties ?? {});
    if (names.length === 0) return warnOfMissingField(subject, "properties", context);
    return lazyBlock("Gallery", (): GalleryProps => ({
      rows: names.map((name) => rowOf(subject.name, name, { kind: "property", name }, context)),
    }));
  },
};

/** The elements that have a custom property, each with its own words: `{{CSSElements("--size")}}`. */
const owners: Macro = {
  names: ["CSSElements"],
  parameters: ["name?"],
  isBlock: true,
  expand([written], context) {
    const { name } = subjectNamed(written, context);
    const tags = context.database.elementsWith(name);
    if (tags.length === 0) {
      const message = `No element has \`${name}\`. List it under \`properties\` in data/elements/, or remove this call.`;
      context.warn("missing-record", message);
      return [];
    }
    return lazyBlock("Gallery", (): GalleryProps => ({
      rows: tags.map((tag) => rowOf(tag, name, { kind: "element", name: tag }, context)),
    }));
  },
};

const selectorList = (macro: string, field: "parts" | "states", pseudo: string): Macro => ({
  names: [macro],
  parameters: ["element?"],
  isBlock: true,
  expand([written], context) {
    const subject = subjectNamed(written, context);
    const entries = Object.entries(context.database.element(subject.name)?.[field] ?? {});
    if (entries.length === 0) return warnOfMissingField(subject, field, context);
    const items = entries.flatMap(([name, meaning]) => [
      element(
        "dt",
        { id: context.claimId(idFromText(`${pseudo}-${name}`)) },
        code(`${subject.name}${pseudo}(${name})`),
      ),
      element("dd", {}, context.prose(meaning)),
    ]);
    return element("dl", { dataBlock: field }, items);
  },
});

/** With `{{CSSParts}}` and `{{CSSStates}}`, which list an element's selectors. */
export const elementMacros = [
  properties,
  owners,
  selectorList("CSSParts", "parts", "::part"),
  selectorList("CSSStates", "states", ":state"),
];
