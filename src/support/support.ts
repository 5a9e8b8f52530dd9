import { memoized, Recent } from "../source/memoized.ts";
import { readFeature } from "./compat-file.ts";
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
import { specNamed, type NamedSpec } from "./spec-names.ts";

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
  readonly #parsed: (key: string) => Feature | undefined;
  #otherStatuses: Map<string, string> | undefined;
  #namedSpecs: NamedSpec[] | undefined;

  constructor(upstream: UpstreamSupport, own?: OwnSupport, read = readFeature) {
    // A page asks for its own few features many times over, and other pages seldom do.
    this.#parsed = memoized((key: string) => read(key, upstream), new Recent(16));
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
      ...Object.keys(this.#upstream.features).filter(
        (each) => each.startsWith("css.") || each.startsWith(`${parent}.`),
      ),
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
    if (key.startsWith("css.")) return this.#upstream.statuses[key];
    return key.includes(".") ? this.#otherStatus(key) : undefined;
  }

  /** The keys that are nested under `key`, at any depth. */
  nestedKeys(key: string, feature = this.feature(key)): string[] {
    return subfeatures(feature ?? {}).flatMap(([name, child]) => [
      `${key}.${name}`,
      ...this.nestedKeys(`${key}.${name}`, child),
    ]);
  }

  webFeature(id: string): WebFeature | undefined {
    return this.#upstream.webFeatures[id];
  }

  /** The specification that old pages mean by a key such as `CSS3 Flexbox`. */
  specNamed(key: string): ReturnType<typeof specNamed> {
    return specNamed(
      key,
      (this.#namedSpecs ??= JSON.parse(this.#upstream.namedSpecs) as NamedSpec[]),
    );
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
    const depth = path[0] === "css" ? 3 : 2;
    return featureAt(this.#parsed(path.slice(0, depth).join(".")), path.slice(depth));
  }

  #otherStatus(key: string): UpstreamSupport["statuses"][string] {
    this.#otherStatuses ??= new Map(
      this.#upstream.otherStatuses.flatMap(([status, keys]) =>
        keys.split(" ").map((each) => [each, status] as const),
      ),
    );
    const json = this.#otherStatuses.get(key);
    return json === undefined
      ? undefined
      : (JSON.parse(json) as UpstreamSupport["statuses"][string]);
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
