import { en } from "../languages/en.ts";
import type { Strings } from "../languages/strings.ts";
import { cellOf, isShipped } from "./cell.ts";
import type { KeyStatus } from "./data.ts";
import type { Support } from "./support.ts";

export interface Baseline {
  level: "high" | "low" | "limited" | "discouraged" | "removal";
  /** The day on which the last core browser gained support. */
  since?: string;
  /** Whether some parts of the feature have less support. */
  varies: boolean;
  /** `caveat` says why support that the table shows does not count. */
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

/** The status of the first key itself, which can differ from that of the feature it belongs to. */
export function baselineOf(
  keys: readonly string[],
  support: Support,
  { caveats }: Strings["baseline"] = en.baseline,
): Baseline | undefined {
  const [key = ""] = keys;
  const status = support.status(key);
  if (!status || keys.some((other) => support.status(other)?.feature !== status.feature))
    return undefined;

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
    return { name, isSupported, caveat: isSupported ? undefined : ids.map(caveatOf).find(Boolean) };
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
  const isEverywhere = browsers.every(({ isSupported }) => isSupported);
  // The table can take a status away. It cannot grant one: Baseline also weighs bugs and parents.
  const level = (isEverywhere && status.baseline) || "limited";
  const since = isEverywhere ? status.baseline_low_date?.replace("≤", "") : undefined;
  return { level, since, varies: varies(key, status, support), browsers, alternatives: [] };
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
