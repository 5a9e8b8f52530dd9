import { compileRecords } from "../database/compiled.ts";
import { packageSupport } from "../site/upstream-support.ts";
import { packageTheme } from "../theme/stock-theme.ts";

/** Does the work whose result is the same for every site, for the package to hold. */
export async function packageAhead(): Promise<void> {
  const theme = packageTheme();
  compileRecords();
  packageSupport();
  await theme;
}
