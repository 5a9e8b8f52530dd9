import { readFileSync } from "node:fs";
import { extname, join } from "node:path";

export const PACKAGE_ROOT = join(import.meta.dirname, "../..");

/** The running code: `lib/` with `.js`, or `src/` with `.ts` in a checkout that has been edited. */
export const CODE_ROOT = join(import.meta.dirname, "..");
export const CODE_EXTENSION = extname(import.meta.filename);

/** Vite always reads the sources, which are installed beside the compiled code. */
export const SOURCE_ROOT = join(PACKAGE_ROOT, "src");

export const BUNDLED_DATA = join(PACKAGE_ROOT, "data");

export const MANIFEST = join(PACKAGE_ROOT, "package.json");

interface Manifest {
  version: string;
  dependencies: Record<string, string>;
}

export const packageManifest = (): Manifest =>
  JSON.parse(readFileSync(MANIFEST, "utf8")) as Manifest;

export const packageVersion = (): string => packageManifest().version;
