import { spawnSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { write } from "./corpus.ts";
import { measure, type Measurement } from "./measure.ts";

type Pages = { path: string; text: string }[];

export interface Peer {
  name: string;
  buildCold(): Promise<Measurement>;
}

const remove = (folder: string, ...names: string[]): void =>
  names.forEach((name) => rmSync(join(folder, name), { recursive: true, force: true }));

/** Starlight as it comes, with search and highlighting, but with an empty sidebar. */
export async function starlight(folder: string, pages: Pages): Promise<Peer> {
  const dependencies = { astro: "^7.5.0", "@astrojs/starlight": "^0.43.0" };
  write(
    join(folder, "package.json"),
    JSON.stringify({ private: true, type: "module", dependencies }),
  );
  write(
    join(folder, "astro.config.mjs"),
    `import starlight from "@astrojs/starlight";
export default { integrations: [starlight({ title: "CSS", sidebar: [] })] };`,
  );
  write(
    join(folder, "src/content.config.ts"),
    `import { defineCollection } from "astro:content";
import { docsLoader } from "@astrojs/starlight/loaders";
import { docsSchema } from "@astrojs/starlight/schema";
export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) };`,
  );
  // Starlight skips names that start with an underscore, and drops punctuation from the rest.
  for (const { path, text } of pages)
    write(join(folder, "src/content/docs", path.replace(/(^|\/)_/g, "$1u_")), text);
  await measure(["npm", "install", "--no-audit", "--no-fund"], folder);
  const { version } = JSON.parse(
    readFileSync(join(folder, "node_modules/@astrojs/starlight/package.json"), "utf8"),
  ) as { version: string };
  return {
    name: `Starlight ${version}`,
    buildCold() {
      remove(folder, "dist", ".astro", "node_modules/.astro", "node_modules/.vite");
      return measure([process.execPath, "node_modules/astro/bin/astro.mjs", "build"], folder);
    },
  };
}

/** Hugo with a bare layout and its own highlighting, if it is on PATH. */
export function hugo(folder: string, pages: Pages): Peer | undefined {
  const version = /v[\d.]+/.exec(
    spawnSync("hugo", ["version"], { encoding: "utf8" }).stdout ?? "",
  )?.[0];
  if (version === undefined) return undefined;
  write(
    join(folder, "config.toml"),
    'disableKinds = ["taxonomy", "term", "RSS", "sitemap"]\n[markup.goldmark.renderer]\nunsafe = true\n',
  );
  for (const layout of ["single", "list"]) {
    write(
      join(folder, `layouts/_default/${layout}.html`),
      "<!doctype html><title>{{ .Title }}</title><article>{{ .Content }}</article>",
    );
  }
  // Hugo publishes nothing below an `index.md`.
  for (const { path, text } of pages)
    write(join(folder, "content", path.replace(/index\.md$/, "_index.md")), text);
  return {
    name: `Hugo ${version.slice(1)}`,
    buildCold() {
      remove(folder, "public", "resources");
      return measure(["hugo", "--quiet", "--ignoreCache"], folder);
    },
  };
}
