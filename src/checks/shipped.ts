import { compatKeysOf, type Subject } from "../database/subject.ts";
import type { Lookups } from "../macros/macro.ts";
import { subfeatures, type Feature } from "../support/data.ts";
import { shippedIn } from "../support/rows.ts";

export function featureOf(subject: Subject, { database, support }: Lookups): Feature | undefined {
  return support.feature(compatKeysOf(subject, database.record(subject))[0] ?? "");
}

export const isShippedAnywhere = (feature: Feature | undefined, { support }: Lookups): boolean =>
  shippedIn(feature?.__compat, support).names.length > 0;

/** Whether the compat data lists a keyword or `function()` under a subject, and some browser has it. */
function shipsValue(subject: Subject, term: string, lookups: Lookups): boolean {
  const name = term.toLowerCase().replace("()", "");
  const names = term.endsWith("()") ? [name, `${name}_function`] : [name];
  return subfeatures(featureOf(subject, lookups) ?? {}).some(([key, feature]) => {
    // One key can stand for the keyword `fit-content` while another is for `fit-content()`.
    const isFunction = feature.__compat?.description?.includes(`${name}()`) ?? false;
    return (
      names.includes(key.toLowerCase()) &&
      (isFunction || !term.endsWith("()")) &&
      isShippedAnywhere(feature, lookups)
    );
  });
}

/** Whether the compat data has a browser ship a word as a keyword: `percentages` is a key, but none. */
export function shipsKeyword(subject: Subject, word: string, lookups: Lookups): boolean {
  return subfeatures(featureOf(subject, lookups) ?? {}).some(([key, feature]) => {
    const { description = key } = feature.__compat ?? {};
    const named = description.replace(/^The |<\/?code>| keyword| value$/g, "");
    return named.toLowerCase() === word && isShippedAnywhere(feature, lookups);
  });
}

/** Whether a term ships. For CSS of a site's own, with no data on that term, the grammar is what is supported. */
export function isSupportedValue(subject: Subject, term: string, lookups: Lookups): boolean {
  const { database, support } = lookups;
  const record = database.record(subject);
  const isOwn =
    database.ownFile(subject) !== undefined &&
    !support.isUpstream(compatKeysOf(subject, record)[0] ?? "") &&
    !record?.mdn;
  return shipsValue(subject, term, lookups) || (isOwn && !featureOf(subject, lookups)?.[term]);
}
