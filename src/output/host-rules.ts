import { readFileSync } from "node:fs";
import { urlOf } from "../catalog/slug.ts";
import { warningAt, type Diagnostic } from "../source/diagnostic.ts";
import type { Settings } from "../source/settings.ts";
import type { PublishedRedirect } from "./redirect-files.ts";

/** Cloudflare reads this many lines up to the first pattern, and this many from there on. */
const CLOUDFLARE_LIMITS = { fixed: 2000, patterns: 100 };

/** In the format of Netlify and Cloudflare, `:name` and `*` are patterns and spaces separate. */
const literal = (url: string): string =>
  url.replace(/[\s*]|(?<!^https?):(?!\d)/g, (c) => (c === "*" ? "%2A" : encodeURIComponent(c)));

const withoutSlash = (path: string): string => path.replace(/\/$/, "");

interface OwnRule {
  line: number;
  source: string;
  isForced: boolean;
}

/** The lines that count towards Cloudflare's limits: not those with Netlify's conditions or hosts. */
function countedRules(lines: readonly string[]): OwnRule[] {
  return lines.flatMap((text, index) => {
    const fields = text.replace(/(^|\s)#.*/s, "").match(/\S+/g) ?? [];
    const [source = "", , status = ""] = fields;
    return fields.length < 2 || fields.length > 3 || source.startsWith("https://")
      ? []
      : { line: index + 1, source, isForced: status.endsWith("!") };
  });
}

/**
 * Netlify takes the first line that matches, and needs `301!` to pass over the stub. Cloudflare
 * refuses such a line, yet counts it. So each has a plain twin after it, while there is `room`.
 */
function linesFor(rules: readonly string[], room: number, isCloudflare: boolean): string[] {
  if (isCloudflare) return rules.slice(0, room);
  return rules.flatMap((rule, index) =>
    2 * (index + 1) <= room ? [`${rule}!`, rule] : `${rule}!`,
  );
}

export const isBuiltByCloudflare = (): boolean =>
  process.env.CF_PAGES === "1" || process.env.WORKERS_CI === "1";

/** `_redirects`, with the site's own lines where no host drops one for the sake of propdef's. */
export function redirectsFile(
  redirects: readonly PublishedRedirect[],
  settings: Pick<Settings, "base" | "urlEnding">,
  ownFile: string | undefined,
): { text: string; diagnostics: Diagnostic[] } {
  const isCloudflare = isBuiltByCloudflare();
  const ownText = ownFile ? readFileSync(ownFile, "utf8").trimEnd() : "";
  const ownLines = ownText ? ownText.replace(/^\uFEFF/, "").split(/\r?\n/) : [];
  const own = countedRules(ownLines);
  const firstPattern = own.find(({ source }) => /\*|:[a-z]/i.test(source));
  const fixed = firstPattern ? own.slice(0, own.indexOf(firstPattern)) : own;
  const patterns = own.slice(fixed.length);

  const rules = new Map(
    redirects.map(({ from, href }) => {
      const source = literal(urlOf(from, settings));
      return [withoutSlash(source), `${source} ${literal(href)} 301`];
    }),
  );
  const diagnostics: Diagnostic[] = [];
  const warn = (rule: OwnRule | undefined, message: string): void => {
    if (ownFile && rule)
      diagnostics.push(warningAt(ownFile, { line: rule.line, column: 1 }, "redirect", message));
  };
  for (const rule of own) {
    if (rules.delete(withoutSlash(rule.source)))
      warn(
        rule,
        `\`${rule.source}\` is also in _redirects.txt, whose stub a host may serve in place of this line. Remove one of the two.`,
      );
    if (isCloudflare && rule.isForced)
      warn(rule, "Cloudflare drops a line whose status ends in `!`. Remove the `!`.");
  }
  warn(
    fixed[CLOUDFLARE_LIMITS.fixed],
    `Cloudflare reads ${CLOUDFLARE_LIMITS.fixed} lines without a pattern, and drops this one and the rest. Move some to _redirects.txt, which gives each a stub.`,
  );
  warn(
    patterns[CLOUDFLARE_LIMITS.patterns],
    `Cloudflare reads ${CLOUDFLARE_LIMITS.patterns} lines from the first \`*\` or \`:name\` on, and drops this one and the rest. Put lines without a pattern first, or use fewer patterns.`,
  );

  const room = Math.max(0, CLOUDFLARE_LIMITS.fixed - fixed.length);
  const at = firstPattern ? firstPattern.line - 1 : ownLines.length;
  const lines = ownLines
    .slice(0, at)
    .concat(linesFor([...rules.values()], room, isCloudflare), ownLines.slice(at));
  return { text: `${lines.join("\n")}\n`, diagnostics };
}
