import { statSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Cache } from "../cache/cache.ts";
import { fingerprint } from "../cache/fingerprint.ts";
import {
  digestOfFile,
  PACKAGED,
  readPackaged,
  sourceDigest,
  writePackaged,
} from "../source/packaged.ts";
import type { UpstreamSupport } from "../support/data.ts";
import { extractSupport, SUPPORT_PACKAGES } from "../support/extract.ts";
import { askThread } from "../threads/thread.ts";

const PACKAGED_SUPPORT = join(PACKAGED, "support.json");

/** A site may have installed newer data than the package was made with. */
const inputDigest = (): string =>
  fingerprint([
    sourceDigest("support"),
    Object.values(SUPPORT_PACKAGES).map((file) => [
      digestOfFile(join(dirname(file), "package.json")),
      statSync(file).size,
    ]),
  ]);

export const packageSupport = (): void =>
  writePackaged(PACKAGED_SUPPORT, inputDigest(), extractSupport());

/** The CSS part of the support packages: packaged, or else cut out in a thread of its own and then cached. */
export async function loadUpstreamSupport(cache: Cache): Promise<UpstreamSupport> {
  const key = inputDigest();
  return (
    (readPackaged(PACKAGED_SUPPORT, key) as UpstreamSupport | undefined) ??
    cache.readOrMake("support-css", key, () => askThread<UpstreamSupport>("site/support-thread"))
  );
}
