import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { COMPAT_FILE } from "./compat-file.ts";
import {
  bareUrl,
  type KeyStatus,
  type Target,
  type UpstreamSupport,
  type WebFeature,
} from "./data.ts";
import { jsonMembers } from "./json-members.ts";
import type { NamedSpec } from "./spec-names.ts";

interface WebSpec {
  url: string;
  title: string;
  shortname: string;
  formerNames?: string[];
  nightly?: { url: string; alternateUrls?: string[]; status?: string };
  release?: { url: string; status?: string };
  series: { currentSpecification: string; nightlyUrl?: string; releaseUrl?: string };
}

type PackagedFeature = WebFeature & { status?: { by_compat_key?: Record<string, KeyStatus> } };

const { resolve } = createRequire(import.meta.url);

/** The installed files that `extractSupport` reads. */
export const SUPPORT_PACKAGES = {
  compat: COMPAT_FILE,
  baseline: resolve("web-features/data.json"),
  specs: resolve("web-specs"),
};

const readJson = (file: string): unknown => JSON.parse(readFileSync(file, "utf8"));

/** Where each `css.<group>.<name>` lies in the compat file, and each feature such as `api.MediaQueryList`. */
function featureRanges(trees: Map<string, Buffer>, file: Buffer): UpstreamSupport["features"] {
  const below = ([key, json]: [string, Buffer]): [string, Buffer][] =>
    Array.from(jsonMembers(json), ([name, member]) => [`${key}.${name}`, member]);
  const features = [...trees]
    .filter(([name]) => name !== "__meta" && name !== "browsers")
    .flatMap((tree) => (tree[0] === "css" ? below(tree).flatMap(below) : below(tree)));
  return Object.fromEntries(
    features.map(([key, json]) => [key, [json.byteOffset - file.byteOffset, json.length]]),
  );
}

/** Cuts the support packages down to what a CSS reference needs. */
export function extractSupport(): UpstreamSupport {
  const specs = readJson(SUPPORT_PACKAGES.specs) as WebSpec[];
  const compat = readFileSync(COMPAT_FILE);
  const trees = jsonMembers(compat);
  const browsers = Object.entries(
    JSON.parse(String(trees.get("browsers"))) as Record<string, Target>,
  );
  const targets = browsers.map(
    ([id, { name, type, preview_name, releases = {} }]): [string, Target] => {
      const dates = Object.entries(releases).map(([version, release]) => {
        return [version, { release_date: release?.release_date, status: release?.status }] as const;
      });
      return [id, { name, type, preview_name, releases: Object.fromEntries(dates) }];
    },
  );
  return {
    targets: Object.fromEntries(targets),
    features: featureRanges(trees, compat),
    compatBytes: compat.length,
    ...extractBaseline(),
    specTitles: specTitles(specs),
    namedSpecs: JSON.stringify(
      specs.map(({ shortname, title, url, nightly, release, series }): NamedSpec => ({
        shortname,
        title,
        url: nightly?.url ?? url,
        status: (release ?? nightly)?.status,
        isCurrent: shortname === series.currentSpecification,
      })),
    ),
  };
}

function extractBaseline(): Pick<UpstreamSupport, "statuses" | "otherStatuses" | "webFeatures"> {
  const { features } = readJson(SUPPORT_PACKAGES.baseline) as {
    features: Record<string, PackagedFeature>;
  };
  const statuses: UpstreamSupport["statuses"] = {};
  const others = new Map<string, string[]>();
  const webFeatures: UpstreamSupport["webFeatures"] = {};
  for (const [feature, { name, discouraged, status }] of Object.entries(features)) {
    webFeatures[feature] = { name, discouraged };
    for (const [key, keyStatus] of Object.entries(status?.by_compat_key ?? {})) {
      if (key.startsWith("css.")) statuses[key] = { ...keyStatus, feature };
      else {
        const shared = JSON.stringify({ ...keyStatus, support: {}, feature });
        others.set(shared, [...(others.get(shared) ?? []), key]);
      }
    }
  }
  const otherStatuses = Array.from(others, ([status, keys]): [string, string] => [
    status,
    keys.join(" "),
  ]);
  return { statuses, otherStatuses, webFeatures };
}

function specTitles(specs: WebSpec[]): UpstreamSupport["specTitles"] {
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
