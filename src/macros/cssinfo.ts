import { escapeText } from "entities/escape";
import { toHtml } from "hast-util-to-html";
import { DERIVED_FIELDS, type DerivedField } from "../database/derive.ts";
import type { DescriptorRecord, PropertyRecord } from "../database/schema.ts";
import { notationOf, type Subject } from "../database/subject.ts";
import { inLanguage, text } from "../html/hast.ts";
import { plural } from "../languages/fill.ts";
import { foreignTag } from "../languages/language.ts";
import { conceptLink } from "./concept-links.ts";
import { derivedValue, fieldHtml, nameList, type DerivedValue } from "./definition-rows.ts";
import { lazyBlock, type Macro, type MacroContext } from "./macro.ts";
import { subjectNamed, warnOfMissingRecord } from "./subject.ts";

interface Row extends DerivedValue {
  label: string;
  /** Explains the label. */
  href?: string;
}

export interface FormalDefinitionProps {
  name: string;
  /** Whether the table is about something other than its page. */
  showsName: boolean;
  rows: Row[];
}

function heading(field: DerivedField, context: MacroContext): Row {
  const hasPage = field === "initial" || field === "inherited" || field === "computed";
  return hasPage ? conceptLink(field, context) : { label: context.strings.fields[field] };
}

function propertyRows(name: string, record: PropertyRecord, context: MacroContext): Row[] {
  const words = context.strings.definition;
  const names = (label: string, list: readonly string[] = []): Row[] =>
    list.length > 0 ? [{ label, html: nameList(list, context) }] : [];
  const shorthands = context.database.shorthandsOf(name);
  return [
    ...names(words.aliasOf, [record.aliasOf ?? []].flat()),
    ...names(words.longhands, record.longhands),
    ...names(words.resets, record.resets),
    ...DERIVED_FIELDS.flatMap((field) => {
      const value = derivedValue(name, field, context);
      return value ? { ...heading(field, context), ...value } : [];
    }),
    ...(record.stackingContext
      ? [{ label: words.stackingContext, html: escapeText(words.yes) }]
      : []),
    ...names(plural(words.shorthands, shorthands.length), shorthands),
  ];
}

function descriptorRows(
  { atRule = "" }: Subject,
  record: DescriptorRecord & PropertyRecord,
  context: MacroContext,
): Row[] {
  const words = context.strings.definition;
  return [
    { label: words.atRule, html: nameList([atRule], context) },
    ...(record.type
      ? [
          {
            label: words.featureType,
            html: toHtml(inLanguage(foreignTag("en", context.language), [text(record.type)])),
          },
        ]
      : []),
    ...DERIVED_FIELDS.flatMap((field) => {
      const value = record[field];
      if (value === undefined)
        return field === "initial" && !record.type
          ? { ...heading(field, context), html: escapeText(words.notApplicable) }
          : [];
      return { ...heading(field, context), html: fieldHtml(field, { name: "", value }, context) };
    }),
  ];
}

/** The definition table of a property or descriptor: `{{cssinfo}}`, `{{cssinfo("@page/size")}}`. */
export const cssinfo: Macro = {
  names: ["CSSInfo", "cssbox"],
  parameters: ["name?"],
  isBlock: true,
  expand([written], context) {
    const subject = subjectNamed(written, context);
    const { kind, name } = subject;
    const record = context.database.record(subject);
    if (kind !== "property" && kind !== "descriptor") {
      context.warn(
        "macro-arguments",
        `Only properties and descriptors have a definition table, and \`${notationOf(subject)}\` is neither. Name one: \`{{cssinfo("width")}}\`.`,
      );
      return [];
    }
    if (!record) {
      warnOfMissingRecord(subject, context);
      return [];
    }
    return lazyBlock("FormalDefinition", (): FormalDefinitionProps => {
      const rows =
        kind === "property"
          ? propertyRows(name, record, context)
          : descriptorRows(subject, record, context);
      // A record may have nothing but its grammar.
      if (rows.length === 0)
        rows.push({
          label: context.strings.definition.value,
          html: fieldHtml("initial", { name, value: record.syntax }, context),
        });
      return { name, showsName: name !== context.page.subject?.name, rows };
    });
  },
};
