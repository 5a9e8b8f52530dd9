import type { Cache } from "../cache/cache.ts";
import { fingerprint, toolFingerprint } from "../cache/fingerprint.ts";
import { Catalog } from "../catalog/catalog.ts";
import { loadCatalog, type CatalogData } from "../catalog/load.ts";
import { Navigation } from "../catalog/navigation.ts";
import { PageFiles } from "../catalog/page-files.ts";
import { standingOf } from "../catalog/standing.ts";
import { Database, type DatabaseData } from "../database/database.ts";
import { loadDatabase, type OwnRecord } from "../database/load.ts";
import type { Lookups } from "../macros/macro.ts";
import type { Diagnostic } from "../source/diagnostic.ts";
import { stampOf } from "../source/file-memo.ts";
import type { Settings } from "../source/settings.ts";
import type { OwnSupport, UpstreamSupport } from "../support/data.ts";
import { SUPPORT_PACKAGES } from "../support/extract.ts";
import { loadOwnSupport } from "../support/own.ts";
import { Support } from "../support/support.ts";
import { askThread } from "../threads/thread.ts";

/** All that compiling needs, as plain data that can go to a worker. */
export interface SiteData {
  settings: Settings;
  database: DatabaseData;
  catalog: CatalogData;
  upstreamSupport: UpstreamSupport;
  ownSupport?: OwnSupport;
}

export interface Site extends SiteData {
  ownRecords: OwnRecord[];
  /** What is wrong with the records, the front matter, the redirects and the sidebars. */
  diagnostics: Diagnostic[];
}

/** Sets apart what threads need from what only the main one does. */
export function splitSite({
  ownRecords,
  diagnostics,
  ...data
}: Site): Omit<Site, keyof SiteData> & { data: SiteData } {
  return { data, ownRecords, diagnostics };
}

export function lookupsOf({ settings, catalog: catalogData, ...data }: SiteData): Lookups {
  const database = new Database(data.database);
  const catalog = new Catalog(catalogData, database, settings);
  const support = new Support(data.upstreamSupport, data.ownSupport);
  const { language } = catalogData;
  return {
    language,
    strings: language.strings,
    database,
    catalog,
    navigation: new Navigation(catalogData.sidebars, catalog, database, (page) =>
      standingOf(page, database, support, settings.isDataBundled),
    ),
    files: new PageFiles(),
    support,
  };
}

/** The CSS part of the support packages, cut out in a thread of its own and then cached. */
async function loadUpstreamSupport(settings: Settings, cache: Cache): Promise<UpstreamSupport> {
  const key = fingerprint([toolFingerprint(), Object.values(SUPPORT_PACKAGES).map(stampOf)]);
  const name = "support-css";
  return (
    (cache.read(name, key) as UpstreamSupport | undefined) ??
    askThread("site/support-thread", { settings, name, key })
  );
}

/** Reads records and front matter. `known` saves reading the support packages again. */
export async function loadSite(
  settings: Settings,
  cache: Cache,
  known?: UpstreamSupport,
): Promise<Site> {
  const pendingSupport = known ?? loadUpstreamSupport(settings, cache);
  const {
    data: database,
    own: ownRecords,
    diagnostics,
  } = loadDatabase(settings.dataDir, settings.isDataBundled);
  const catalog = loadCatalog(settings, new Database(database), diagnostics);
  const upstreamSupport = await pendingSupport;
  const ownSupport = loadOwnSupport(
    settings.dataDir,
    Object.keys(upstreamSupport.targets),
    diagnostics,
  );
  return { settings, database, catalog, upstreamSupport, ownSupport, ownRecords, diagnostics };
}
