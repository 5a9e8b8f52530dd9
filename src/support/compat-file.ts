import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { createRequire } from "node:module";
import { InputError } from "../source/diagnostic.ts";
import type { Feature, UpstreamSupport } from "./data.ts";

/** browser-compat-data: 18 MB, of which a page needs a few thousand bytes. */
export const COMPAT_FILE = createRequire(import.meta.url).resolve("@mdn/browser-compat-data");

/** A feature that `features` lists. */
export function readFeature(
  key: string,
  { features, compatBytes }: UpstreamSupport,
): Feature | undefined {
  const range = Object.hasOwn(features, key) ? features[key] : undefined;
  if (!range) return undefined;
  const [start, length] = range;
  const file = openSync(COMPAT_FILE, "r");
  try {
    if (fstatSync(file).size !== compatBytes)
      throw new InputError("support", "The compat data was updated meanwhile. Start again.");
    const bytes = Buffer.allocUnsafe(length);
    return JSON.parse(
      bytes.toString("utf8", 0, readSync(file, bytes, 0, length, start)),
    ) as Feature;
  } finally {
    closeSync(file);
  }
}
