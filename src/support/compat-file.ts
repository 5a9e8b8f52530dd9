import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { createRequire } from "node:module";
import { InputError } from "../source/diagnostic.ts";
import type { ByteRange } from "./data.ts";

/** browser-compat-data: 18 MB, of which a page needs a few thousand bytes. */
export const COMPAT_FILE = createRequire(import.meta.url).resolve("@mdn/browser-compat-data");

/** A piece of the file, which had `size` bytes when the range was noted. */
export function readCompat([start, length]: ByteRange, size: number): string {
  const file = openSync(COMPAT_FILE, "r");
  try {
    if (fstatSync(file).size !== size)
      throw new InputError("support", "The compat data was updated meanwhile. Start again.");
    const bytes = Buffer.allocUnsafe(length);
    return bytes.toString("utf8", 0, readSync(file, bytes, 0, length, start));
  } finally {
    closeSync(file);
  }
}
