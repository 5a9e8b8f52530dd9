import {
  bareUrl,
  featureAt,
  subfeatures,
  type Feature,
  type OwnSupport,
  type Target,
  type UpstreamSupport,
  type WebFeature,
} from "./data.ts";
import { readAllCompat } from "./extract.ts";

const BROWSER_COLUMNS = [
  ...["chrome", "edge", "firefox", "opera", "safari"],
  ...["chrome_android", "firefox_android", "opera_android", "safari_ios"],
  ...["samsunginternet_android", "webview_android", "webview_ios"],
];

/** Compat data, Baseline statuses and specification titles, with a site's own laid over them. */
export class Support {
  readonly #upstream: UpstreamSupport;
  readonly #own: OwnSupport | undefined;
  readonly #specTitles: UpstreamSupport["specTitles"];
  #everything: Feature | undefined;
  #statusKeys: string[] | undefined;

  constructor(upstream: UpstreamSupport, own?: OwnSupport) {
    this.#upstream = upstream;
    this.#own = own;
    const ownTitles = Object.entries(own?.specs ?? {}).map(
      ([url, title]) => [bareUrl(url), title] as const,
    );
    this.#specTitles = { ...upstream.specTitles, ...Object.fromEntries(ownTitles) };
  }

  feature(key: string): Feature | undefined {
    const path = key.split(".");
    return mergeFeatures(this.#upstreamFeature(path), featureAt(this.#own?.features, path));
  }

  /** Whether browser-compat-data, not only the site, knows the key. */
  isUpstream(key: string): boolean {
    return this.#upstreamFeature(key.split(".")) !== undefined;
  }

  /** The keys beside `key`, for suggestions. */
  siblingKeys(key: string): string[] {
    const parent = key.replace(/\.[^.]*$/, "");
    const nested = key.split(".").length > 3 ? subfeatures(this.feature(parent) ?? {}) : [];
    return [
      ...nested.map(([name]) => `${parent}.${name}`),
      ...Object.keys(this.#upstream.features),
    ];
  }

  /** Whether the tables show browsers at all: without them, Baseline means nothing to readers. */
  showsBrowsers(): boolean {
    return this.#own?.columns?.some((id) => BROWSER_COLUMNS.includes(id)) ?? true;
  }

  /** The table's columns. `mentioned` holds the targets that its rows have data for. */
  columns(mentioned: ReadonlySet<string>): (Target & { id: string })[] {
    const targets = { ...this.#upstream.targets, ...this.#own?.targets };
    const servers = [...mentioned].filter(
      (id) => targets[id]?.type === "server" && !targets[id].isOwn,
    );
    const browsers = BROWSER_COLUMNS.some((id) => mentioned.has(id)) ? BROWSER_COLUMNS : [];
    const ids = this.#own?.columns ?? [
      ...Object.keys(this.#own?.targets ?? {}),
      ...browsers,
      ...servers,
    ];
    return [...new Set(ids)].flatMap((id) => (targets[id] ? [{ ...targets[id], id }] : []));
  }

  status(key: string): UpstreamSupport["statuses"][string] {
    return Object.hasOwn(this.#upstream.statuses, key) ? this.#upstream.statuses[key] : undefined;
  }

  /** The keys with a Baseline status that are nested under `key`. */
  nestedKeys(key: string): string[] {
    const prefix = `${key}.`;
    this.#statusKeys ??= Object.keys(this.#upstream.statuses);
    return this.#statusKeys.filter((other) => other.startsWith(prefix));
  }

  webFeature(id: string): WebFeature | undefined {
    return this.#upstream.webFeatures[id];
  }

  /** The title of the specification that `url` lies in. */
  specTitle(url: string): string | undefined {
    const path = bareUrl(url).split("/");
    for (; path.length > 0; path.pop()) {
      const prefix = path.join("/");
      const title = this.#specTitles[prefix] ?? this.#specTitles[prefix.replace(/\.html$/, "")];
      if (typeof title === "string") return title;
    }
    return undefined;
  }

  #upstreamFeature(path: string[]): Feature | undefined {
    const { features } = this.#upstream;
    const isCss = path[0] === "css" && path.length >= 3;
    const key = (isCss ? path.slice(0, 3) : path).join(".");
    const json = Object.hasOwn(features, key) ? features[key] : undefined;
    if (json !== undefined) {
      return featureAt(
        (JSON.parse(json) as Feature | null) ?? undefined,
        isCss ? path.slice(3) : [],
      );
    }
    // Only a macro's argument can name a key that the extract was not made for.
    return isCss || path.length < 2
      ? undefined
      : featureAt((this.#everything ??= readAllCompat()), path);
  }
}

function mergeFeatures(base: Feature | undefined, own: Feature | undefined): Feature | undefined {
  if (!base || !own) return base ?? own;
  const merged: Feature = { ...base };
  for (const [name, child] of subfeatures(own)) merged[name] = mergeFeatures(base[name], child);
  if (!own.__compat) return merged;
  const support = { ...base.__compat?.support, ...own.__compat.support };
  return Object.assign(merged, { __compat: { ...base.__compat, ...own.__compat, support } });
}
