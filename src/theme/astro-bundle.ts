import { mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { FULL_DISK, isDiskFull } from "../commit/write-problem.ts";
import { FILE_START, InputError } from "../source/diagnostic.ts";
import { askThread } from "../threads/thread.ts";
import type { ThemeSettings } from "./astro-setup.ts";
import { bundleFailure, type BundleFailure } from "./bundle-failure.ts";

/** Has Astro bundle the components, in a thread of its own. Returns a new folder below `parent`. */
export async function astroBundle(settings: ThemeSettings, parent: string): Promise<string> {
  const folder = mkdtempSync(join(parent, "theme-"));
  const failure = await askThread<BundleFailure | undefined>("theme/theme-thread", {
    folder,
    settings,
  }).catch(bundleFailure);
  rmSync(failure ? folder : join(folder, "workspace"), { recursive: true, force: true });
  if (!failure) return join(folder, "bundle");

  if (isDiskFull(failure.reason)) throw new InputError("output", FULL_DISK, FILE_START, parent);
  const message = `Astro cannot bundle the components: ${failure.reason}. Mend that, or take the file out of the config.`;
  const named = Object.values(settings.components).find((file) => message.includes(file));
  throw new InputError("components", message, failure.at, failure.file ?? named ?? settings.root);
}
