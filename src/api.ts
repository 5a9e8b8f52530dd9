import { resolve } from "node:path";
import { Cache } from "./cache/cache.ts";
import type { Catalog } from "./catalog/catalog.ts";
import { Database } from "./database/database.ts";
import { loadDatabase } from "./database/load.ts";
import type { CompiledPage } from "./markdown/compiler.ts";
import { openProject } from "./project/config-file.ts";
import { loadSite, lookupsOf } from "./site/site.ts";
import type { Diagnostic } from "./source/diagnostic.ts";

/** The bundled records, with those in `folder` (a site's `data/`) laid over them. */
export function readDatabase(folder?: string): { database: Database; diagnostics: Diagnostic[] } {
  const { data, diagnostics } = loadDatabase(folder);
  return { database: new Database(data), diagnostics };
}

export interface OpenSite {
  catalog: Catalog;
  database: Database;
  /** What is wrong with the records and the front matter. */
  diagnostics: Diagnostic[];
  /** Compiles a page of the site: its own text, or `text` in its place. */
  compile(slug: string, text?: string): Promise<CompiledPage>;
}

/** Reads the site in `root`, with its config, for a script to work on: as it is in `locale`, if that is given. */
export async function openSite(root = ".", locale?: string): Promise<OpenSite> {
  const { settings, extensions } = await openProject(resolve(root));
  const site = await loadSite(settings, new Cache(settings));
  if (locale !== undefined && !settings.locales.some(({ tag }) => tag === locale))
    throw new RangeError(
      `The site has no translation \`${locale}\`. Name it under \`locales\` in the config.`,
    );
  const lookups = lookupsOf(site, locale);
  const { Compiler } = await import("./markdown/compiler.ts");
  const compiler = new Compiler(extensions, settings.parser);
  return {
    catalog: lookups.catalog,
    database: lookups.database,
    diagnostics: site.diagnostics,
    async compile(slug, text) {
      const page = lookups.catalog.page(slug);
      if (!page)
        throw new RangeError(`The site has no page \`${slug}\`. \`catalog.pages()\` lists them.`);
      return compiler.compile(page, lookupsOf(site, page.locale), text);
    },
  };
}
