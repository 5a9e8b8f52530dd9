import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { failureIn, warningAt, type Diagnostic } from "../source/diagnostic.ts";
import { isFileWithin, skippedLink } from "../source/files.ts";
import { readText } from "../source/text.ts";
import { splitAddress, withEnding } from "./address.ts";
import { folderOf, slugProblem } from "./slug.ts";

export const DOCS_PREFIX = "/en-US/docs/";

export interface Redirect {
  /** A slug. */
  from: string;
  /** A slug, perhaps with a query and a fragment, or a full URL. */
  to: string;
  /** 0 for one that is in no file: that from a README's own address to its folder. */
  line: number;
}

export const isWebUrl = (href: string): boolean => /^https?:\/\//i.test(href);

/** The slug in `/en-US/docs/<slug>` or `/<slug>/`, with any query and fragment after it. A path may have `tag` for `en-US`. */
export function slugInPath(address: string, tag?: string): string {
  const { path } = splitAddress(address);
  const english = tag ? path.replace(new RegExp(`^/${tag}/docs(?=/|$)`, "i"), "") : path;
  return english.replace(/^\/en-US\/docs(\/|$)|^\/+|\/+$/gi, "") + address.slice(path.length);
}

export function parseRedirects(
  text: string,
  warn: (line: number, message: string) => void,
  slugIn: (address: string) => string = slugInPath,
): Redirect[] {
  return text.split("\n").flatMap((written, index) => {
    const [line, content] = [index + 1, written.trim()];
    if (content === "" || content.startsWith("#")) return [];
    // MDN's sources hold spaces, so spaces separate only where there is no tab.
    const [source = "", target = "", ...extra] = content
      .split(content.includes("\t") ? /\t+/ : / +/)
      .map((field) => field.trim());
    const from = slugIn(source);
    let problem = slugProblem(from)?.replace(/^/, `The source \`${source}\` `);
    if (!target || extra.length > 0) problem = "Write the old address, a tab, and the new address";
    else if (!target.startsWith("/") && !isWebUrl(target))
      problem = "Start the target with `/` or `https://`";
    else if (splitAddress(source).query)
      problem =
        "A static site cannot tell addresses apart by their query. Leave it out of the source";
    if (problem) warn(line, `This redirect is skipped. ${problem}.`);
    return problem ? [] : [{ from, to: isWebUrl(target) ? target : slugIn(target), line }];
  });
}

/** Redirects by the folder of their source, with chains followed to their end. */
export function loadRedirects(
  file: string,
  isLive: (slug: string) => boolean,
  diagnostics: Diagnostic[],
  slugIn?: (address: string) => string,
): Map<string, Redirect> {
  if (!existsSync(file)) return new Map();
  if (!isFileWithin(dirname(file), file)) {
    diagnostics.push(skippedLink(file));
    return new Map();
  }
  const warn = (line: number, message: string): void => {
    diagnostics.push(warningAt(file, { line, column: 1 }, "redirect", message));
  };
  const listed = new Map<string, Redirect>();
  try {
    for (const redirect of parseRedirects(readText(file), warn, slugIn)) {
      const folder = folderOf(redirect.from);
      // A language may send a slug to the original's page of that slug, which links do anyway.
      if (slugIn && folderOf(redirect.to) === folder) continue;
      const earlier = listed.get(folder);
      if (isLive(redirect.from)) {
        warn(
          redirect.line,
          `\`${redirect.from}\` is a page, so it is not redirected. Remove this line.`,
        );
      } else if (!earlier) listed.set(folder, redirect);
      else if (earlier.to !== redirect.to) {
        warn(
          redirect.line,
          `Line ${earlier.line} already redirects \`${redirect.from}\`. Keep one of them.`,
        );
      }
    }
  } catch (cause) {
    diagnostics.push(failureIn(file, cause));
  }

  const ends = new Map<string, Redirect>();
  for (const [folder, redirect] of listed) {
    const to = endOfChain(redirect, listed);
    if (to !== undefined) ends.set(folder, { ...redirect, to });
    else
      warn(
        redirect.line,
        `This redirect loops, or is one of over ${MAX_CHAIN} in a row. Point it at a page.`,
      );
  }
  return ends;
}

const MAX_CHAIN = 50;

/** Nothing for a chain that does not end. */
export function endOfChain({ to }: Redirect, listed: Map<string, Redirect>): string | undefined {
  for (let steps = 0; steps < MAX_CHAIN; steps++) {
    const { path: slug } = splitAddress(to);
    const next = isWebUrl(to) ? undefined : listed.get(folderOf(slug));
    if (!next) return to;
    to = withEnding(next.to, to.slice(slug.length));
  }
  return undefined;
}
