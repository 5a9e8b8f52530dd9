import { escapeUTF8 } from "entities/escape";
import { isIndexable, languageFiles } from "../catalog/locales.ts";
import type { Page } from "../catalog/page.ts";
import { NOT_FOUND_SLUG, SITE_FILES } from "../catalog/slug.ts";
import { TOKEN_SHEET } from "../catalog/system-files.ts";
import { bundleOf } from "../grammar/bundle.ts";
import { stringsScript } from "../languages/browser-strings.ts";
import type { Lookups } from "../macros/macro.ts";
import { FRAME_RUNTIME } from "../samples/frame-runtime.ts";
import { STAGE_RUNTIME } from "../samples/stage-runtime.ts";
import { nameRows, topicRows } from "../search/index-files.ts";
import { editionsOf, lookupsOf, pagesOf, type SiteData } from "../site/site.ts";
import { tokenSheet } from "../tokens/token-sheet.ts";

type Files = [path: string, content: () => string][];

/** The pages that belong in a sitemap: not those that only stand in for a translation. */
export const indexedPages = (site: SiteData): Page[] =>
  [...pagesOf(site).values()].filter((page) => page.slug !== NOT_FOUND_SLUG && isIndexable(page));

function filesOfLanguage(lookups: Lookups, folder: string): Files {
  const { navigation, language } = lookups;
  const files: Files = [
    [`${folder}/sidebars.json`, () => JSON.stringify(navigation.sidebars())],
    [`${folder}/search/names.json`, () => JSON.stringify(nameRows(lookups))],
    [`${folder}/search/topics.json`, () => JSON.stringify(topicRows(lookups))],
  ];
  return language.isDefault
    ? files
    : [...files, [`${folder}/strings.js`, () => stringsScript(language)]];
}

/** The files that belong to the whole site and need no compiled page, by path. */
export function siteFiles(site: SiteData): Map<string, () => string> {
  const [lookups, origin] = [lookupsOf(site), site.settings.site];
  const files = new Map<string, () => string>([
    [`${SITE_FILES}/frame.js`, () => FRAME_RUNTIME],
    [`${SITE_FILES}/stage.js`, () => STAGE_RUNTIME],
    [`${SITE_FILES}/grammars.json`, () => JSON.stringify(bundleOf(lookups.database))],
    ...editionsOf(site).flatMap(({ catalog: { locale } }) =>
      filesOfLanguage(lookupsOf(site, locale), languageFiles(locale)),
    ),
    // GitHub Pages would otherwise drop every folder that starts with an underscore.
    ["/.nojekyll", () => ""],
  ]);
  if (lookups.database.definesTokens()) files.set(TOKEN_SHEET, () => tokenSheet(lookups.database));
  if (origin === undefined) return files;
  return files.set("sitemap.xml", () => {
    const entries = indexedPages(site).map(
      ({ url }) => `<url><loc>${escapeUTF8(origin + url)}</loc></url>\n`,
    );
    return `<?xml version="1.0" encoding="UTF-8"?>\n<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${entries.join("")}</urlset>\n`;
  });
}
