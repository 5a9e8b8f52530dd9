// Compares a built site's translations with their originals, and fails below the floors.
// Usage: npm run bench:translations -- DIST COMPLETE_LOCALE [OTHER_LOCALE…]
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { decodeHTML } from "entities/decode";
import { decodePath } from "../src/catalog/slug.ts";
import { listFiles } from "../src/source/files.ts";
import { memoized } from "../src/source/memoized.ts";

const FLOORS = { inherited: 0.995, fragments: 0.98 };

const [dist = "", complete = "", ...others] = process.argv.slice(2);
const files = new Set(listFiles(dist, []));
const read = (path: string): string => readFileSync(join(dist, path), "utf8");
const all = (text: string, pattern: RegExp): string[] =>
  Array.from(text.matchAll(pattern), ([, found = ""]) => found);
const articleOf = (html: string): string => /<article[^]*<\/article>/.exec(html)?.[0] ?? "";
const idsOf = memoized(
  (path: string) => new Set(all(read(path), /\sid="([^"]*)"/g).map((id) => decodeHTML(id))),
);

/** The file that a link leads to, and its fragment. Nothing for one that leaves the site. */
function targetOf(written: string, from: string): { path: string; fragment: string } | undefined {
  const { host, pathname, hash } = new URL(decodeHTML(written), `https://site.invalid/${from}`);
  const path = decodePath(pathname)
    .slice(1)
    .replace(/(?<=^|\/)$/, "index.html");
  return host === "site.invalid" ? { path, fragment: decodePath(hash.slice(1)) } : undefined;
}

/** A sample without what a translator changes: its tags, and the properties that it sets. */
function skeletonOf(url: string): string {
  const code = read(targetOf(url, "")?.path ?? "").replace(
    /^[^]*<style id="css-output">|\/\*[^]*?\*\/|<!--[^]*?-->/g,
    "",
  );
  return [all(code, /<([a-z][\w-]*)/g), all(code, /^\s+([a-z-]+): .*;$/gm)].join();
}

const TRAITS: Record<string, (article: string) => string[]> = {
  "compat tables": (article) =>
    all(article, /data-block="compat"[^]*?(<tbody>[^]*?<\/tbody>)/g).map((body) =>
      all(body, /<td class="(\w+)/g).join(),
    ),
  "Baseline banner": (article) => all(article, /class="baseline (\w+)/g),
  samples: (article) => all(article, /<iframe[^>]* src="(\/[^"]*)"/g).map(skeletonOf),
  images: (article) =>
    all(article, /<img([^>]*)>/g).map((image) => /src="[^"]*?([^"/]*)"/.exec(image)?.[1] ?? "none"),
};

function judge(name: string, good: number, total: number, floor: number, misses: string[]): void {
  const isMet = total > 0 && good >= floor * total;
  console.log(
    `${isMet ? "ok  " : "FAIL"} ${name}: ${good} of ${total} (${((100 * good) / total).toFixed(2)}%)`,
  );
  if (!isMet || process.env.VERBOSE)
    for (const miss of misses.slice(0, 30)) console.log(`     ${miss}`);
  if (!isMet) process.exitCode = 1;
}

for (const locale of [complete, ...others]) {
  const pages = [...files]
    .filter((path) => path.startsWith(`${locale}/`) && path.endsWith("/index.html"))
    .map((path) => ({ path, html: read(path) }))
    .filter(({ html }) => html.includes("<article"));

  const links = pages.flatMap(({ path: from, html }) =>
    all(html, /<[a-z]+\s[^<>]*?(?<=\s)(?:href|src)="([^"]*)"/g).flatMap((url) => {
      const target = targetOf(url, from);
      return target ? { ...target, from } : [];
    }),
  );
  const dead = links
    .filter(({ path }) => !files.has(path))
    .map(({ from, path }) => `${from} → ${path}`);
  judge(`${locale}: links and files that exist`, links.length - dead.length, links.length, 1, dead);
  if (locale !== complete) continue;

  // Only the authors' links count: not a heading's link to itself, or a grammar's to its own rules.
  const aimed = pages.flatMap(({ path: from, html }) =>
    all(articleOf(html), /<a href="([^"]*#(?!pd-)[^"]*)"/g).flatMap((url) => {
      const target = targetOf(url, from);
      return target && files.has(target.path) ? { ...target, from } : [];
    }),
  );
  const astray = aimed.filter(
    ({ path, fragment }) => !idsOf(path).has(fragment) && !fragment.startsWith("livesample_"),
  );
  judge(
    `${locale}: fragments that land`,
    aimed.length - astray.length,
    aimed.length,
    FLOORS.fragments,
    astray.map(({ from, fragment }) => `${from} → #${fragment}`),
  );

  const pairs = pages
    .filter(({ html }) => html.includes('data-block="translation"'))
    .map(({ path, html }) => ({
      path,
      own: articleOf(html),
      original: articleOf(read(path.slice(locale.length + 1))),
    }));
  const unlike = new Set<string>();
  for (const [name, traitOf] of Object.entries(TRAITS)) {
    const having = pairs.filter(({ original }) => traitOf(original).length > 0);
    const misses = having
      .filter(({ own, original }) => traitOf(own).join() !== traitOf(original).join())
      .map(({ path }) => path);
    for (const path of misses) unlike.add(path);
    judge(
      `${locale}: pages with their original's ${name}`,
      having.length - misses.length,
      having.length,
      FLOORS.inherited,
      misses,
    );
  }
  judge(
    `${locale}: pages with all four`,
    pairs.length - unlike.size,
    pairs.length,
    FLOORS.inherited,
    [],
  );
}
