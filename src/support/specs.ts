import { allRows } from "./rows.ts";
import type { Support } from "./support.ts";

/** The specification URLs of compat keys: each key's own or, lacking one, its descendants'. */
export function specUrlsOf(keys: readonly string[], support: Support): string[] {
  return keys.flatMap((key) => {
    const feature = support.feature(key) ?? {};
    const own = feature.__compat?.spec_url;
    return own ?? allRows(key, feature).flatMap(({ compat }) => compat.spec_url ?? []);
  });
}
