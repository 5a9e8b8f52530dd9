import { decodeHTML } from "entities/decode";
import { subjectFromSlug } from "../catalog/page-kind.ts";
import { ownersOfPage, scopedTo } from "../catalog/scope.ts";
import { notationOf, recordPathOf, subjectOf, type Subject } from "../database/subject.ts";
import type { MacroContext } from "./macro.ts";

/** Of a name's definitions, the one for what the page belongs to or documents. */
export function inScopeOfPage(subject: Subject, { page, database }: MacroContext): Subject {
  const owners = [...ownersOfPage(page.slug, page.compat), page.subject?.name ?? []].flat();
  return subject.scope ? subject : scopedTo(subject, owners, database);
}

/** What a macro's optional name means on this page; without a name, what the page documents. */
export function subjectNamed(written: string | undefined, context: MacroContext): Subject {
  const { page, database } = context;
  if (written === undefined) return page.subject ?? subjectFromSlug(page.slug);
  const notation = decodeHTML(written).trim();
  const named = subjectOf(notation);
  if (named.kind !== "property" || notation.startsWith("<'")) return inScopeOfPage(named, context);
  // A bare name is first taken to be of the page's own kind: `url` on a function's page is `url()`.
  const own = page.subject && {
    ...page.subject,
    scope: undefined,
    name: page.subject.kind === "function" ? `${named.name}()` : named.name,
  };
  const guesses = [
    own ?? [],
    named,
    subjectOf(`<${named.name}>`),
    subjectOf(`${named.name}()`),
    subjectOf(`${named.name}{}`),
  ].flat();
  return inScopeOfPage(guesses.find((guess) => database.record(guess)) ?? named, context);
}

export function warnOfMissingRecord(subject: Subject, context: MacroContext): void {
  const [name, file] = [notationOf(subject), recordPathOf(subject)];
  if (context.database.record(subject)) {
    return context.warn(
      "missing-record",
      `\`${name}\` has no grammar. Give it a \`syntax\` in ${file}.`,
    );
  }
  const similar = context.catalog.nearestName(name);
  const mend = ["property", "at-rule", "element"].includes(subject.kind)
    ? `Create ${file}`
    : `Add it to ${file}`;
  context.warn(
    "missing-record",
    `\`${name}\` has no record. ${mend}${similar ? `, or did you mean \`${similar}\`?` : "."}`,
  );
}

/** Returns the output of a macro that has nothing to show. */
export function warnOfMissingField(subject: Subject, field: string, context: MacroContext): [] {
  if (context.database.record(subject)) {
    const message = `\`${notationOf(subject)}\` has no \`${field}\`. Write it in ${recordPathOf(subject)}, or remove this call.`;
    context.warn("missing-record", message);
  } else warnOfMissingRecord(subject, context);
  return [];
}
