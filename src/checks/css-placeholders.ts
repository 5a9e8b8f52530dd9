import { structureOf } from "../grammar/declarations.ts";
import type { Problem } from "../grammar/engine/reason.ts";
import { atRuleOf } from "../grammar/sheet/declaration.ts";
import type { Judgement } from "../grammar/sheet/sheet.ts";
import type { Setting } from "./css-problems.ts";

const GAP = /…|\.\.\./;
const TYPE = /(?<!type\( ?)<[\w'-]+(\(\))?>/;
const VALUE_PLACEHOLDER = /^value\d*$| \| /;

/** Whether what is wrong only stands for something else, as in `top: <length>` or `@import url;`. */
export function isPlaceholder(
  judgement: Judgement,
  { offset, length, reason }: Problem,
  code: string,
  { subject, lookups: { database } }: Setting,
): boolean {
  const text = code.slice(judgement.start, judgement.end);
  const [structure, wrong] = [structureOf(text), code.slice(offset, offset + length)];
  const atRule = atRuleOf(text) ?? "";
  const takesTypes = atRule === "@function" && wrong !== "<";
  if (GAP.test(structure) || (TYPE.test(structure) && !takesTypes)) return true;
  if (judgement.kind === "value") {
    const { name, value, within } = judgement.declaration;
    const isLeftOut = value === "" && (text.includes("/*") || name.startsWith("--"));
    // A line that shows a property's forms may call its `<position>` an `x-position`.
    const type = within.length === 0 && !reason.suggestion && /^[a-z]-([a-z]+)$/.exec(wrong)?.[1];
    const namesType = type && database.record(judgement.subject)?.syntax?.includes(`<${type}>`);
    return (
      name === "property" || isLeftOut || namesType || VALUE_PLACEHOLDER.test(structureOf(value))
    );
  }
  if (reason.kind === "notDeclaration") {
    const [first = "", second] = text.split(/\s+/);
    const isWords = /^[a-z\s-]+$/.test(text) && code[judgement.end] !== ";";
    return isWords && !(second && database.property(first));
  }
  if (reason.kind === "unknownName")
    return [reason.what, "identifier"].includes(wrong.replace(/^[:@]+/, ""));
  return (
    text === subject?.name || (database.atRule(atRule)?.syntax?.includes(`<${wrong}>`) ?? false)
  );
}
