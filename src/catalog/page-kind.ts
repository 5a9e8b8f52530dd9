import type { Database } from "../database/database.ts";
import { notationOf, subjectOf, type Subject } from "../database/subject.ts";
import { en } from "../languages/en.ts";
import type { PageType } from "./page.ts";
import { lastSegment, parentSlug, REFERENCE } from "./slug.ts";

/** MDN ends a slug in `_value` or `_function` where two things share a name. */
export const stemOf = (segment: string): string => segment.replace(/_(value|function)$/i, "");

/** What a page of this type, at this slug, documents. */
export function subjectOfPage(
  slug: string,
  type: PageType,
  title: string,
  database: Database,
): Subject | undefined {
  const segment = lastSegment(slug);
  const stem = stemOf(segment).replace(/\(\)$/, "");
  const name = stem.startsWith("--") ? stem : stem.toLowerCase();
  switch (type) {
    case "css-property":
    case "css-shorthand-property":
      return { kind: "property", name };
    case "css-type":
      return { kind: "type", name: database.spelling(`<${stem}>`)?.slice(1, -1) ?? name };
    case "css-function":
      return { kind: "function", name: database.spelling(`${stem}()`) ?? `${stem}()` };
    case "css-at-rule":
      return { kind: "at-rule", name: name.replace(/^@?/, "@") };
    case "css-at-rule-descriptor":
    case "css-media-feature":
      return {
        kind: "descriptor",
        name,
        atRule: lastSegment(parentSlug(slug)).toLowerCase().replace(/^@?/, "@"),
      };
    case "css-pseudo-class":
    case "css-pseudo-element": {
      const isOnlyCalled = !database.selector(name) && database.selector(`${name}()`);
      const isCalled = stem !== segment || title.includes(`${stem}()`) || isOnlyCalled;
      return { kind: "selector", name: isCalled ? `${name}()` : name };
    }
    case "custom-element":
      return { kind: "element", name };
    default:
      return undefined;
  }
}

/** CSS 2 wrote its four pseudo-elements with one colon. */
export const isOneColonElement = (name: string): boolean =>
  /^:(before|after|first-line|first-letter)$/.test(name);

export function pageTypeFor(subject: Subject, database: Database): PageType {
  const { kind, name, atRule } = subject;
  if (kind === "property")
    return database.property(name)?.longhands ? "css-shorthand-property" : "css-property";
  if (kind === "descriptor")
    return atRule === "@media" ? "css-media-feature" : "css-at-rule-descriptor";
  if (kind === "element") return "custom-element";
  if (kind !== "selector") return `css-${kind}`;
  if (name.startsWith(":"))
    return name.startsWith("::") || isOneColonElement(name)
      ? "css-pseudo-element"
      : "css-pseudo-class";
  return name === "&" ? "css-selector" : "css-combinator";
}

/** The subject that a slug alone suggests: `@page/size`, `:hover`, `glow_function`, `width`. */
export function subjectFromSlug(slug: string): Subject {
  const [segment, parent] = [lastSegment(slug), lastSegment(parentSlug(slug))];
  const stem = stemOf(segment);
  if (/_function$/i.test(segment)) return subjectOf(`${stem}()`);
  if (parent.startsWith("@")) return subjectOf(`${parent}/${segment}`);
  return subjectOf(stem !== segment || /\/values\//i.test(slug) ? `<${stem}>` : segment);
}

/** The type of a page whose front matter gives none. */
export function guessPageType(slug: string, database: Database): PageType {
  const [, tag = ""] = /(?:^|\/)elements\/([^/]+)$/.exec(slug.toLowerCase()) ?? [];
  if (database.element(tag)) return "custom-element";
  const subject = subjectFromSlug(slug);
  const called: Subject = { kind: "function", name: `${subject.name}()` };
  if (subject.kind === "type" && !database.record(subject) && database.record(called))
    return "css-function";
  const isReference = /(^|\/)properties\/[^/]+$/i.test(slug) || subject.kind !== "property";
  const isKnown = (isReference && database.record(subject)) ?? false;
  if (isKnown || database.ownFile(subject)) return pageTypeFor(subject, database);
  return slug === "" ? "landing-page" : "guide";
}

/** Where MDN has, or would have, a subject's page. */
export function usualSlugOf(subject: Subject, database: Database): string {
  const { kind, name } = subject;
  const stem = name.replace(/\(\)$/, "");
  const { mdn = "" } = database.record(subject) ?? {};
  const isOwnPage = stemOf(lastSegment(mdn)) === stem || /^\W+$/.test(name);
  if (mdn.startsWith(`${REFERENCE}/`) && isOwnPage) return mdn;

  if (kind === "property") return `${REFERENCE}/Properties/${name}`;
  if (kind === "element") return `${REFERENCE}/Elements/${name}`;
  if (kind === "at-rule" || kind === "descriptor")
    return `${REFERENCE}/At-rules/${notationOf(subject)}`;
  const twin: Subject = { kind: kind === "selector" ? kind : "type", name: stem };
  const suffix = stem !== name && database.record(twin) ? "_function" : "";
  return `${REFERENCE}/${kind === "selector" ? "Selectors" : "Values"}/${stem}${suffix}`;
}

/** A page type in messages to authors, which are English whatever the site's language. */
export const kindName = (type: PageType): string => en.kinds[type];

/** How a subject's name is shown: `<length>`, `src`, `:is()`. */
export function displayName(subject: Subject): string {
  if (subject.kind === "element") return `<${subject.name}>`;
  return subject.kind === "descriptor" ? subject.name : notationOf(subject);
}
