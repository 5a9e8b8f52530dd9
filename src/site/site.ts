import type { Cache } from "../cache/cache.ts";
import { withFileMemos } from "../cache/file-memos.ts";
import { Catalog } from "../catalog/catalog.ts";
import { loadTranslation } from "../catalog/load-translation.ts";
import { loadCatalog, type CatalogData } from "../catalog/load.ts";
import { localeFolder, placeOfPage } from "../catalog/locales.ts";
import { Navigation } from "../catalog/navigation.ts";
import { PageFiles } from "../catalog/page-files.ts";
import type { Page } from "../catalog/page.ts";
import { standingOf } from "../catalog/standing.ts";
import { Database, type DatabaseData } from "../database/database.ts";
import { loadDatabase, type OwnRecord } from "../database/load.ts";
import { loadTranslatedRecords, withSiteLanguage } from "../database/translated-records.ts";
import { isEnglish } from "../languages/tags.ts";
import type { Lookups } from "../macros/macro.ts";
import type { Diagnostic } from "../source/diagnostic.ts";
import { memoized } from "../source/memoized.ts";
import type { Settings } from "../source/settings.ts";
import type { OwnSupport, UpstreamSupport } from "../support/data.ts";
import { loadOwnSupport } from "../support/own.ts";
import { Support } from "../support/support.ts";
import { loadUpstreamSupport } from "./upstream-support.ts";

/** The site in one language. */
export type Edition = Pick<SiteData, "database" | "catalog">;

/** All that compiling needs, as plain data that can go to a worker. */
export interface SiteData {
  settings: Settings;
  database: DatabaseData;
  catalog: CatalogData;
  /** The same two for each of `settings.locales`. */
  translations: Edition[];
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

/** The site's own language, then each translation. */
export const editionsOf = (site: SiteData): Edition[] => [site, ...site.translations];

/** The language that a path below the site's base is in, and the rest of the path. */
export function editionAt(site: SiteData, path: string): Edition & { rest: string } {
  const [, first, rest = ""] = /^([^/]*)\/?(.*)$/s.exec(path) ?? [];
  const edition = site.translations.find(
    ({ catalog }) => localeFolder(catalog.locale) === first?.toLowerCase(),
  );
  return edition
    ? { ...edition, rest }
    : { database: site.database, catalog: site.catalog, rest: path };
}

/** Every page that the site publishes, by `placeOfPage`. */
export const pagesOf = memoized(
  (site: SiteData): Map<string, Page> =>
    site.translations.length === 0
      ? site.catalog.pages
      : new Map(
          editionsOf(site).flatMap(({ catalog }) =>
            [...catalog.pages.values()].flatMap((page) =>
              page.locale === catalog.locale ? [[placeOfPage(page), page] as const] : [],
            ),
          ),
        ),
  new WeakMap(),
);

const lookupsBySite = memoized((site: SiteData) => {
  const { settings } = site;
  const [support, files] = [new Support(site.upstreamSupport, site.ownSupport), new PageFiles()];
  const inLocale = memoized((locale: string | undefined): Lookups => {
    const edition = site.translations.find(({ catalog }) => catalog.locale === locale) ?? site;
    const { language, sidebars } = edition.catalog;
    const database = new Database(edition.database);
    const catalog = new Catalog(
      edition.catalog,
      database,
      settings,
      (other) => inLocale(other).catalog,
    );
    const navigation = new Navigation(sidebars, catalog, database, (page) =>
      standingOf(page, database, support, settings.isDataBundled),
    );
    return { language, strings: language.strings, database, catalog, navigation, files, support };
  });
  return inLocale;
}, new WeakMap());

/** What the pages of a translation look up, or those in the site's own language. */
export const lookupsOf = (site: SiteData, locale?: string): Lookups => lookupsBySite(site)(locale);

/** Reads records and front matter. */
function readSources(settings: Settings): Omit<Site, "upstreamSupport" | "ownSupport"> {
  const {
    data,
    own: ownRecords,
    diagnostics,
  } = loadDatabase(settings.dataDir, settings.isDataBundled);
  const isOwnEnglish = isEnglish(settings.lang) || settings.isDataBundled;
  const database = isOwnEnglish ? data : withSiteLanguage(data, ownRecords, settings.lang);
  const catalog = loadCatalog(settings, new Database(database), diagnostics);
  const translations = settings.locales.map((locale): Edition => {
    const records = loadTranslatedRecords(locale, database, diagnostics);
    const ground = {
      settings,
      originals: catalog,
      database: new Database(records.data),
      translatedRecords: records.translated,
    };
    return { database: records.data, catalog: loadTranslation(locale, ground, diagnostics) };
  });
  return { settings, database, catalog, translations, ownRecords, diagnostics };
}

/** `last` is the site as this thread loaded it before. What has not changed since is not read again. */
export async function loadSite(settings: Settings, cache: Cache, last?: Site): Promise<Site> {
  const pendingSupport = last?.upstreamSupport ?? loadUpstreamSupport(cache);
  const sources = last
    ? readSources(settings)
    : withFileMemos(settings, cache, () => readSources(settings));
  const upstreamSupport = await pendingSupport;
  const targets = Object.keys(upstreamSupport.targets);
  const ownSupport = loadOwnSupport(settings.dataDir, targets, sources.diagnostics);
  return { ...sources, upstreamSupport, ownSupport };
}
