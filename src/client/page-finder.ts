import { kinds, pageFinder } from "virtual:propdef/strings";
import { withEnding } from "../catalog/address.ts";
import { decodePath, folderOf, lastSegment, urlOf } from "../catalog/slug.ts";
import type { NameRow } from "../search/format.ts";
import { matchNames } from "../search/match-names.ts";
import type { Settings } from "../source/settings.ts";
import { defineWidget, langOf, make, toOriginal } from "./dom.ts";
import { BASE, loadLanguageFile } from "./site-files.ts";

async function find(finder: HTMLElement): Promise<void> {
  const path = location.pathname.startsWith(BASE)
    ? location.pathname.slice(BASE.length)
    : location.pathname.slice(1);
  // A host may show one page for every language's missing addresses.
  const [, tag = "", rest = ""] =
    /^(?:([a-z]{2,3}(?:-[a-z\d]+)*)\/)?(.*)$/is.exec(decodePath(path)) ?? [];
  const locale = finder.dataset.locales?.split(" ").find((each) => each === tag.toLowerCase());
  const slug = (locale ? rest : decodePath(path)).replace(
    /^([a-z]{2}(-[a-z]{2})?\/)?docs\/|\/(index\.html)?$/gi,
    "",
  );
  if (folderOf(slug) === "404.html") return;
  // Asking the host, not the list of names, finds redirects as well as pages.
  const urlEnding = (document.documentElement.dataset.ending ?? "/") as Settings["urlEnding"];
  for (const base of locale ? [`${BASE}${locale}/`, BASE] : [BASE]) {
    const url = urlOf(slug.replace(/\.html$/, ""), { base, urlEnding });
    if (
      decodePath(url) !== decodePath(location.pathname) &&
      (await fetch(url, { method: "HEAD" })).ok
    )
      return location.replace(url + location.search + location.hash);
  }

  const name = lastSegment(slug)
    .replace("_doublecolon_", "::")
    .replace("_colon_", ":")
    .replace(/_(value|function)$|\.html$/, "");
  const rows = (await loadLanguageFile("search/names.json")) as NameRow[];
  // MDN's short addresses, such as `Web/CSS/color_value`, name one thing exactly.
  const exact = slug.endsWith("_value")
    ? `<${name}>`
    : slug.endsWith("_function")
      ? `${name}()`
      : name;
  const [, , moved] =
    (/^web\/css\/[^/]+$/i.test(slug) && rows.find(([label]) => label === exact)) || [];
  if (moved !== undefined && moved !== location.pathname)
    return location.replace(withEnding(moved, location.search + location.hash));
  const near = matchNames(rows, name.replaceAll("_", " "), kinds).slice(0, 8);
  if (near.length === 0) return;
  const items = near.map(([label, kind, href, , lang]) =>
    make("li", {}, make("a", { href, lang, ...toOriginal(lang) }, label), ` (${kind})`),
  );
  finder.append(make("p", langOf("pageFinder"), pageFinder.suggestions), make("ul", {}, items));
}

defineWidget("page-finder", (finder) => void find(finder));
