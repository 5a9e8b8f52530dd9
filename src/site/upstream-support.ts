import { join } from "node:path";
import type { Cache } from "../cache/cache.ts";
import { fingerprint, toolFingerprint } from "../cache/fingerprint.ts";
import { stampOf } from "../source/file-memo.ts";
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
  fingerprint([sourceDigest("support"), Object.values(SUPPORT_PACKAGES).map(digestOfFile)]);

export const packageSupport = (): void =>
  writePackaged(PACKAGED_SUPPORT, inputDigest(), extractSupport());

/** The CSS part of the support packages: cached, or else packaged, or else cut out in a thread of its own. */
export async function loadUpstreamSupport(cache: Cache): Promise<UpstreamSupport> {
  const name = "support-css";
  const key = fingerprint([toolFingerprint(), Object.values(SUPPORT_PACKAGES).map(stampOf)]);
  const cached = cache.read(name, key);
  const support =
    cached ??
    readPackaged(PACKAGED_SUPPORT, inputDigest()) ??
    (await askThread("site/support-thread"));
  if (!cached) cache.write(name, key, support);
  return support as UpstreamSupport;
}
