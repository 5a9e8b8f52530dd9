import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { attempt, statsOf } from "./files.ts";

const isFile = (path: string | undefined): boolean =>
  path !== undefined && statsOf(path)?.isFile() === true;

/** The file that a name means in `folder`: a path from there, or else a package or a file in one. */
export function findFile(name: string, folder: string): string | undefined {
  const { resolve: inPackage } = createRequire(join(folder, "index.js"));
  const packaged = /^[./]/.test(name)
    ? []
    : (inPackage.paths(name) ?? []).map((each) => join(each, name));
  const styleOf = (root: string): string | undefined =>
    attempt(() => {
      const { style } = JSON.parse(readFileSync(join(root, "package.json"), "utf8")) as {
        style: string;
      };
      return join(root, style);
    });
  return (
    [resolve(folder, name), ...packaged].find(isFile) ??
    [...packaged.map(styleOf), attempt(() => inPackage(name))].find(isFile)
  );
}
