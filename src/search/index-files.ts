import { cssNameOf, isCodeName, plainTitle } from "../catalog/page.ts";
import { rootRule } from "../grammar/root.ts";
import { isKeyword, outerTermsOf } from "../grammar/vocabulary.ts";
import { fill } from "../languages/fill.ts";
import { foreignTag } from "../languages/language.ts";
import type { Lookups } from "../macros/macro.ts";
import type { NameRow, TopicRow } from "./format.ts";

/** The site's pages in the catalog's order, then the types that share a page. */
export function nameRows({ catalog, strings, language }: Lookups): NameRow[] {
  const { kindInAtRule, helperType } = strings.searchIndex;
  const siteLang = foreignTag(catalog.siteLang(), language);
  const pages = catalog.searchedPages().map((page): NameRow => {
    const [atRule, ownKind] = [page.subject?.atRule, strings.kinds[page.type]];
    const kind = atRule ? fill(kindInAtRule, { atRule, kind: ownKind }) : ownKind;
    // A translation may give a name from CSS another short title. The name still finds it.
    const cssName = isCodeName(page) && (cssNameOf(page) ?? page.shortTitle);
    const name = cssName || plainTitle(page.title);
    const hasShortTitle = page.shortTitle !== (cssName || page.title);
    const row: NameRow = hasShortTitle
      ? [name, kind, page.url, page.shortTitle]
      : [name, kind, page.url];
    return siteLang && page.locale === undefined
      ? [name, kind, page.url, row[3] ?? "", siteLang]
      : row;
  });
  const helpers = catalog
    .helperTypes()
    .map((name): NameRow => [`<${name}>`, helperType, catalog.toName(`<${name}>`).href ?? ""]);
  return [...pages, ...helpers];
}

/** What is known of each page of `nameRows` without compiling it. A record's terms serve any page about it. */
export function topicRows({ catalog, database, navigation }: Lookups): TopicRow[] {
  return catalog.searchedPages().map(({ slug, subject }): TopicRow => {
    const isDemoted = navigation.standingOf(slug) === "current" ? 0 : 1;
    const takesKeywords = subject && ["property", "descriptor", "type"].includes(subject.kind);
    const root = takesKeywords ? rootRule(subject, database) : undefined;
    const keywords = root ? outerTermsOf(root, database).filter(isKeyword) : [];
    const terms = (subject && database.record(subject)?.terms) ?? [];
    return terms.length + keywords.length > 0
      ? [isDemoted, terms, keywords.join(" ").toLowerCase()]
      : [isDemoted];
  });
}
