/** One period of support, in browser-compat-data's shape. */
export interface Statement {
  version_added?: string | boolean | null;
  version_removed?: string | boolean;
  version_last?: string;
  prefix?: string;
  alternative_name?: string;
  partial_implementation?: boolean;
  flags?: { type?: string; name: string; value_to_set?: string }[];
  notes?: string | string[];
  impl_url?: string | string[];
}

export interface Compat {
  description?: string;
  mdn_url?: string;
  spec_url?: string | string[];
  status?: { experimental?: boolean; deprecated?: boolean; standard_track?: boolean };
  support?: Record<string, Statement | Statement[] | undefined>;
}

/** A feature: its own data under `__compat`, and its subfeatures under every other key. */
export type Feature = { __compat?: Compat } & { [name: string]: Feature | undefined };

/** A browser, or a site's own engine. */
export interface Target {
  name: string;
  /** The heading over its column: `desktop`, `mobile`, `server`, or a site's own word. */
  type: string;
  preview_name?: string;
  releases?: Record<string, { release_date?: string; status?: string } | undefined>;
  isOwn?: boolean;
}

export interface KeyStatus {
  baseline: "high" | "low" | false;
  baseline_low_date?: string;
  support: Record<string, string | undefined>;
}

export interface WebFeature {
  name: string;
  discouraged?: { reason_html?: string; removal_date?: string; alternatives?: string[] };
}

/** What the support packages say about CSS. Plain data, cheap to cache and to send to a worker. */
export interface UpstreamSupport {
  targets: Record<string, Target>;
  /** Where features lie in the compat file, to be read on first use; and that file's size. */
  features: Record<string, [start: number, length: number] | undefined>;
  compatBytes: number;
  statuses: Record<string, (KeyStatus & { feature: string }) | undefined>;
  /** Outside CSS, as JSON and without versions, each with its keys: there are many, and few pages need one. */
  otherStatuses: [status: string, keys: string][];
  webFeatures: Record<string, WebFeature | undefined>;
  /** Titles by URL, without scheme or closing slash. */
  specTitles: Record<string, string | undefined>;
  /** A list of `NamedSpec`, as JSON: only old pages need it. */
  namedSpecs: string;
}

/** A site's `data/support.yaml`. */
export interface OwnSupport {
  targets: Record<string, Target>;
  columns?: string[];
  specs: Record<string, string>;
  features: Feature;
}

export function subfeatures(feature: Feature): [string, Feature][] {
  return Object.entries(feature).filter(
    (entry): entry is [string, Feature] => entry[0] !== "__compat" && typeof entry[1] === "object",
  );
}

export function featureAt(root: Feature | undefined, path: readonly string[]): Feature | undefined {
  return path.reduce(
    (feature, name) => (feature && Object.hasOwn(feature, name) ? feature[name] : undefined),
    root,
  );
}

export const bareUrl = (url: string): string => url.replace(/^https?:\/\/|\/?([#?].*)?$/g, "");
