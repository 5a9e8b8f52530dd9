import type { Status } from "../database/schema.ts";
import type { Strings } from "../languages/strings.ts";

/** The attributes of the empty `<span>` that shows a status as an icon. */
export const statusBadge = (status: Status, { statuses }: Strings): Record<string, string> => ({
  class: `badge ${status}`,
  role: "img",
  "aria-label": statuses[status],
  title: statuses[status],
});
