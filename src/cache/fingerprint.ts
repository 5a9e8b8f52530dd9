import { hash } from "node:crypto";
import { createRequire } from "node:module";
import { join } from "node:path";
import { stampOf } from "../source/file-memo.ts";
import { listFiles } from "../source/files.ts";
import { MANIFEST, packageManifest, SOURCE_ROOT } from "../source/package.ts";

export const digest = (content: string | Buffer): string =>
  hash("sha1", content, "base64url").slice(0, 20);

export const fingerprint = (value: unknown): string => digest(JSON.stringify(value) ?? "");

/** The same for data that has maps and sets in it. What those hold must be plain. */
export const deepFingerprint = (data: unknown): string =>
  digest(
    JSON.stringify(data, (_, value: unknown) =>
      value instanceof Map || value instanceof Set ? fingerprint([...value]) : value,
    ),
  );

/** The `package.json` that `name` means from inside `file`, whatever the package exports. */
export function manifestOf(name: string, file: string): string | undefined {
  const folders = createRequire(file).resolve.paths(name) ?? [];
  return folders.map((folder) => join(folder, name, "package.json")).find(stampOf);
}

let toolStamp: string | undefined;

/** Changes with propdef's own code, or with any package that it depends on. */
export function toolFingerprint(): string {
  if (toolStamp) return toolStamp;
  const { dependencies } = packageManifest();
  const code = listFiles(SOURCE_ROOT, []).map((path) => join(SOURCE_ROOT, path));
  const packages = Object.keys(dependencies).flatMap((name) => manifestOf(name, MANIFEST) ?? []);
  return (toolStamp = fingerprint([
    process.version,
    [MANIFEST, ...code, ...packages].map(stampOf),
  ]));
}
