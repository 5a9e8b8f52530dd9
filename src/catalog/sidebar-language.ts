import { foreignTag, labelIn } from "../languages/language.ts";
import { bestTag, canonicalTag } from "../languages/tags.ts";
import type { Catalog } from "./catalog.ts";
import { labelLang } from "./locales.ts";
import type { NavNode } from "./nav-node.ts";
import type { SidebarFile } from "./sidebar-file.ts";

/** A title in a sidebar's file: in the reader's language, else in the site's, else in English. */
export function sidebarTitle(
  key: string,
  titles: SidebarFile["titles"],
  catalog: Catalog,
): Pick<NavNode, "label" | "lang"> {
  const [language, siteLang] = [catalog.language(), catalog.siteLang()];
  const texts = new Map(
    Object.entries(titles).flatMap(([written, table]) => {
      const tag = canonicalTag(written);
      return tag && Object.hasOwn(table, key) ? [[tag, table[key] ?? key]] : [];
    }),
  );
  const tag = [language.tag, siteLang, "en-US"]
    .map((each) => bestTag(each, [...texts.keys()]))
    .find(Boolean);
  const written = tag === "en-US" ? "en" : (tag ?? siteLang);
  return labelIn(language, texts.get(tag ?? "") ?? key, written);
}

/** Says of each entry that leads to an untranslated page, or has an untranslated title, what language that is. */
export function withLanguages(sidebars: NavNode[][], catalog: Catalog): NavNode[][] {
  const [language, siteLang] = [catalog.language(), catalog.siteLang()];
  const hreflang = foreignTag(siteLang, language);
  if (hreflang === undefined) return sidebars;
  const pages = new Map(catalog.searchedPages().map((page) => [page.url, page]));
  const marked = (node: NavNode): NavNode => {
    const page = pages.get(node.url?.replace(/[?#].*/, "") ?? "");
    const isTitle = page?.shortTitle === node.label && !node.isCode;
    return {
      ...node,
      lang: isTitle ? labelLang(page, language, siteLang) : node.lang,
      hreflang: page && page.locale === undefined ? hreflang : undefined,
      children: node.children?.map(marked),
    };
  };
  return sidebars.map((sections) => sections.map(marked));
}
