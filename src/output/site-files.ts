import { escapeUTF8 } from "entities/escape";
import { SITE_FILES } from "../catalog/slug.ts";
import { TOKEN_SHEET } from "../catalog/system-files.ts";
import { bundleOf } from "../grammar/bundle.ts";
import type { Lookups } from "../macros/macro.ts";
import { FRAME_RUNTIME } from "../samples/frame-runtime.ts";
import { STAGE_RUNTIME } from "../samples/stage-runtime.ts";
import { nameRows, topicRows } from "../search/index-files.ts";
import { tokenSheet } from "../tokens/token-sheet.ts";

/** The files that belong to the whole site and need no compiled page, by path. */
export function siteFiles(lookups: Lookups, origin: string | undefined): Map<string, () => string> {
  const { catalog, navigation } = lookups;
  const files = new Map([
    [`${SITE_FILES}/frame.js`, () => FRAME_RUNTIME],
    [`${SITE_FILES}/stage.js`, () => STAGE_RUNTIME],
    [`${SITE_FILES}/grammars.json`, () => JSON.stringify(bundleOf(lookups.database))],
    [`${SITE_FILES}/sidebars.json`, () => JSON.stringify(navigation.sidebars())],
    [`${SITE_FILES}/search/names.json`, () => JSON.stringify(nameRows(lookups))],
    [`${SITE_FILES}/search/topics.json`, () => JSON.stringify(topicRows(lookups))],
    // GitHub Pages would otherwise drop every folder that starts with an underscore.
    ["/.nojekyll", () => ""],
  ]);
  if (lookups.database.definesTokens()) files.set(TOKEN_SHEET, () => tokenSheet(lookups.database));
  if (origin === undefined) return files;
  return files.set("sitemap.xml", () => {
    const entries = catalog
      .pages()
      .map(({ url }) => `<url><loc>${escapeUTF8(origin + url)}</loc></url>\n`);
    return `<?xml version="1.0" encoding="UTF-8"?>\n<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${entries.join("")}</urlset>\n`;
  });
}
