import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import {
  bareUrl,
  featureAt,
  subfeatures,
  type Feature,
  type KeyStatus,
  type Target,
  type UpstreamSupport,
  type WebFeature,
} from "./data.ts";

interface WebSpec {
  url: string;
  title: string;
  shortname: string;
  formerNames?: string[];
  nightly?: { url: string; alternateUrls?: string[] };
  release?: { url: string };
  series: { currentSpecification: string; nightlyUrl?: string; releaseUrl?: string };
}

type PackagedFeature = WebFeature & { status?: { by_compat_key?: Record<string, KeyStatus> } };

const { resolve } = createRequire(import.meta.url);

/** The installed files that `extractSupport` reads. */
export const SUPPORT_PACKAGES = {
  compat: resolve("@mdn/browser-compat-data"),
  baseline: resolve("web-features/data.json"),
  specs: resolve("web-specs"),
};

const readJson = (file: string): unknown => JSON.parse(readFileSync(file, "utf8"));

/** All 20 MB of browser-compat-data. */
export function readAllCompat(): Feature {
  return readJson(SUPPORT_PACKAGES.compat) as Feature;
}

/** Cuts the support packages down to CSS, plus the compat keys outside it that pages name. */
export function extractSupport(otherKeys: readonly string[]): UpstreamSupport {
  const compat = readAllCompat();
  const cssKeys = subfeatures(compat.css ?? {}).flatMap(([group, features]) =>
    subfeatures(features).map(([name]) => `css.${group}.${name}`),
  );
  const features = Object.fromEntries(
    [...cssKeys, ...otherKeys].map((key) => [
      key,
      JSON.stringify(featureAt(compat, key.split(".")) ?? null),
    ]),
  );
  const browsers = Object.entries(compat.browsers as unknown as Record<string, Target>);
  const targets = browsers.map(
    ([id, { name, type, preview_name, releases = {} }]): [string, Target] => {
      const dates = Object.entries(releases).map(([version, release]) => {
        return [version, { release_date: release?.release_date, status: release?.status }] as const;
      });
      return [id, { name, type, preview_name, releases: Object.fromEntries(dates) }];
    },
  );
  const isWanted = (key: string): boolean =>
    key.startsWith("css.") || otherKeys.some((other) => `${key}.`.startsWith(`${other}.`));
  return {
    targets: Object.fromEntries(targets),
    features,
    ...extractBaseline(isWanted),
    specTitles: specTitles(),
  };
}

function extractBaseline(
  isWanted: (key: string) => boolean,
): Pick<UpstreamSupport, "statuses" | "webFeatures"> {
  const { features } = readJson(SUPPORT_PACKAGES.baseline) as {
    features: Record<string, PackagedFeature>;
  };
  const statuses: UpstreamSupport["statuses"] = {};
  const webFeatures: UpstreamSupport["webFeatures"] = {};
  for (const [feature, { name, discouraged, status }] of Object.entries(features)) {
    webFeatures[feature] = { name, discouraged };
    for (const [key, keyStatus] of Object.entries(status?.by_compat_key ?? {})) {
      if (isWanted(key)) statuses[key] = { ...keyStatus, feature };
    }
  }
  return { statuses, webFeatures };
}

function specTitles(): UpstreamSupport["specTitles"] {
  const specs = readJson(SUPPORT_PACKAGES.specs) as WebSpec[];
  const titles: UpstreamSupport["specTitles"] = {};
  const name = (urls: (string | undefined)[], title: string): void => {
    for (const url of urls) if (url) titles[bareUrl(url)] ??= title;
  };
  for (const { url, nightly, release, title } of specs)
    name([url, nightly?.url, release?.url], title);
  // An address without a level means the series' current specification.
  for (const { shortname, series, title } of specs) {
    if (shortname === series.currentSpecification)
      name([series.nightlyUrl, series.releaseUrl], title);
  }
  for (const { nightly, title } of specs) name(nightly?.alternateUrls ?? [], title);
  for (const { url, nightly, shortname, formerNames = [], title } of specs) {
    const spellings = formerNames.flatMap((former) => [former, former.replace(/-\d+$/, "")]);
    const renamed = (address = ""): string[] =>
      spellings.map((former) => address.replace(shortname, former));
    name([...renamed(url), ...renamed(nightly?.url)], title);
  }
  return titles;
}
