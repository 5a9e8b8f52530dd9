import { en } from "../languages/en.ts";
import type { Strings } from "../languages/strings.ts";
import { cellOf, isShipped } from "./cell.ts";
import type { KeyStatus } from "./data.ts";
import type { Support } from "./support.ts";

export interface Baseline {
  level: "high" | "low" | "limited" | "discouraged" | "removal";
  /** The day on which the last core browser gained support. */
  since?: string;
  /** Whether `since` is only the earliest day that the data knows of. */
  mayBeEarlier?: boolean;
  /** Whether some parts of the feature have less support. */
  varies: boolean;
  /** `caveat` says how the support that the table shows falls short. */
  browsers: { name: string; isSupported: boolean; caveat?: string }[];
  /** HTML. */
  reason?: string;
  alternatives: string[];
}

const CORE_BROWSERS = {
  Chrome: ["chrome", "chrome_android"],
  Edge: ["edge"],
  Firefox: ["firefox", "firefox_android"],
  Safari: ["safari", "safari_ios"],
};

const WEAKEST_FIRST: Baseline["level"][] = ["removal", "discouraged", "limited", "low", "high"];

type Caveats = Strings["baseline"]["caveats"];

/** The weakest status among a page's keys. A key that web-features does not list has no say. */
export function baselineOf(
  keys: readonly string[],
  support: Support,
  { caveats }: Strings["baseline"] = en.baseline,
): Baseline | undefined {
  const all = keys
    .toSorted()
    .flatMap((key) => baselineOfKey(key, support, caveats) ?? [])
    .sort(
      (a, b) =>
        WEAKEST_FIRST.indexOf(a.level) - WEAKEST_FIRST.indexOf(b.level) ||
        (b.since ?? "").localeCompare(a.since ?? "") ||
        Number(a.mayBeEarlier ?? false) - Number(b.mayBeEarlier ?? false),
    );
  const [weakest] = all;
  if (!weakest) return undefined;
  const browsers = weakest.browsers.map((own, index) => {
    const lacking = all
      .flatMap((each) => each.browsers[index] ?? [])
      .filter((each) => !each.isSupported);
    return lacking.find(({ caveat }) => !caveat) ?? lacking[0] ?? own;
  });
  const isUncounted = (key: string): boolean => !support.status(key) && support.isUpstream(key);
  const varies =
    all.some((each) => each.varies || each.level !== weakest.level) || keys.some(isUncounted);
  return { ...weakest, browsers, varies };
}

/** The status of a key itself, which can differ from that of the feature it belongs to. */
function baselineOfKey(key: string, support: Support, caveats: Caveats): Baseline | undefined {
  const status = support.status(key);
  if (!status) return undefined;

  // The two packages are released apart. Ticks come from the table's data, so they cannot differ.
  const statements = support.feature(key)?.__compat?.support;
  const targets = support.columns(new Set(["chrome"]));
  const supports = (id: string): boolean => {
    const target = targets.find((each) => each.id === id);
    return statements && target
      ? isShipped(statements[id], target, "fully")
      : Boolean(status.support[id]);
  };
  const caveatOf = (id: string): string | undefined => {
    const target = targets.find((each) => each.id === id);
    const { level, marks = [] } = statements && target ? cellOf(statements[id], target) : {};
    if (level === "partial") return caveats.partial;
    if (level !== "yes") return undefined;
    return marks.includes("prefix")
      ? caveats.prefix
      : marks.includes("name")
        ? caveats.name
        : caveats.partial;
  };
  const browsers = Object.entries(CORE_BROWSERS).map(([name, ids]) => {
    const isSupported = ids.every(supports);
    const caveat = ids.map(caveatOf).find(Boolean) ?? (status.baseline ? caveats.table : undefined);
    return { name, isSupported, caveat: isSupported ? undefined : caveat };
  });

  const { discouraged } = support.webFeature(status.feature) ?? {};
  if (discouraged) {
    return {
      level: discouraged.removal_date ? "removal" : "discouraged",
      varies: false,
      browsers,
      reason: discouraged.reason_html,
      alternatives: (discouraged.alternatives ?? []).map(
        (id) => support.webFeature(id)?.name ?? id,
      ),
    };
  }
  const date = status.baseline ? status.baseline_low_date : undefined;
  return {
    level: status.baseline || "limited",
    since: date?.replace("≤", ""),
    ...(date?.startsWith("≤") && { mayBeEarlier: true }),
    varies: varies(key, status, support),
    browsers,
    alternatives: [],
  };
}

function varies(key: string, own: KeyStatus, support: Support): boolean {
  const parts = support.nestedKeys(key).flatMap((nested) => support.status(nested) ?? []);
  const isDiscouraged = (feature: string): boolean =>
    Boolean(support.webFeature(feature)?.discouraged);
  if (own.baseline === "high")
    return parts.some((p) => p.baseline !== "high" || isDiscouraged(p.feature));
  if (own.baseline === "low") return parts.some((p) => !p.baseline || isDiscouraged(p.feature));
  const differsOnMobile = Object.values(CORE_BROWSERS).some(
    (ids) => new Set(ids.map((id) => own.support[id])).size > 1,
  );
  return (
    differsOnMobile &&
    parts.some((part) => JSON.stringify(part.support) !== JSON.stringify(own.support))
  );
}
