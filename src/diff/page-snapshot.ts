import type { Element, Nodes } from "hast";
import { raw } from "hast-util-raw";
import { lookup } from "mrmime";
import { existsSync, readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { digest } from "../cache/fingerprint.ts";
import { decodePath } from "../catalog/slug.ts";
import { isFileWithin } from "../source/files.ts";

/** A built page's body, as far as a reviewer cares. */
export interface Snapshot {
  /** The article's HTML, with a digest of each file that it shows. */
  signature: string;
  html: string;
  /** Paths below the output folder: samples, images, and what the samples load. */
  files: string[];
  /** The samples that a dark reader could not read unless their frames are light. */
  lightSamples: string[];
}

export const isSamplePath = (path: string): boolean => /(^|\/)sample\.[\w-]+\.html$/.test(path);

const FILE_URL =
  /(?<=["'(=]|[\dxw],\s*|url\(\s+)[^"'()<>=,\s#?]{1,300}\.\w{2,5}(?=["')#?>,]|\s+[\d)>]|\s+[\w-]+=)/g;

function localFile(url: string, from: string, out: string, base: string): string | undefined {
  const path = url.startsWith(base)
    ? decodePath(url.slice(base.length))
    : posix.join(posix.dirname(from), decodePath(url));
  return !path.includes("\0") && isFileWithin(out, join(out, path)) ? path : undefined;
}

/** The local files that a piece of HTML, CSS or script names. */
function filesNamedIn(code: string, from: string, out: string, base: string): string[] {
  return [...new Set(code.match(FILE_URL))].flatMap((url) => localFile(url, from, out, base) ?? []);
}

/** A sample with its files inside it: a sandboxed frame may load nothing from disk. */
export function selfContainedSample(path: string, out: string, base: string): string {
  return readFileSync(join(out, path), "utf8").replace(FILE_URL, (url) => {
    const file = localFile(url, path, out, base);
    if (file === undefined) return url;
    return `data:${lookup(file) ?? "application/octet-stream"};base64,${readFileSync(join(out, file), "base64")}`;
  });
}

export function snapshotOf(out: string, path: string, base: string): Snapshot | undefined {
  const file = join(out, path);
  if (!existsSync(file) || !statSync(file).isFile()) return undefined;
  const page = readFileSync(file, "utf8");
  if (!page.includes("<article")) return undefined;
  const html = page
    .slice(page.indexOf("<article"), page.lastIndexOf("</article>"))
    .replace(/<script\b.*?<\/script>/g, "");
  const filesIn = (pattern: RegExp): string[] =>
    (html.match(pattern) ?? []).flatMap((markup) => filesNamedIn(markup, path, out, base));
  const shown = filesIn(/ (src|srcset|poster)="[^"]*"/g);
  const loaded = shown
    .filter(isSamplePath)
    .flatMap((sample) => filesNamedIn(readFileSync(join(out, sample), "utf8"), sample, out, base));
  const files = [...new Set([...shown, ...loaded])];
  return {
    signature: html + files.map((each) => digest(readFileSync(join(out, each)))).join(),
    html,
    files,
    lightSamples: filesIn(/<iframe[^<>]* data-needs-light/g),
  };
}

const BLOCKS = /^(p|h\d|li|d[dt]|tr|pre|div|caption|summary|figcaption)$/;

/** The article's text, a block or a line of code to a line, and the targets of its links. */
export function readSnapshot({ html }: Snapshot): { lines: string[]; links: string[] } {
  const links = new Set<string>();
  const isChrome = ({ properties: { className } }: Element): boolean =>
    Array.isArray(className) &&
    (className.includes("needs-script") || className.includes("sample-bar"));
  const textOf = (node: Nodes, isCode: boolean): string => {
    if (node.type === "text") return isCode ? node.value : node.value.replace(/\s+/g, " ");
    if (!("children" in node) || (node.type === "element" && isChrome(node))) return "";
    const { tagName = "", properties = {} } = node.type === "element" ? node : {};
    if (typeof properties.href === "string" && !properties.href.startsWith("#"))
      links.add(properties.href);
    const inner =
      node.children.map((child) => textOf(child, isCode || tagName === "pre")).join("") +
      String(properties.alt ?? "");
    return BLOCKS.test(tagName) ? `\n${inner}\n` : /^t[dh]$/.test(tagName) ? `${inner} │ ` : inner;
  };
  const text = textOf(raw({ type: "root", children: [{ type: "raw", value: html }] }), false);
  return { lines: text.split("\n").filter((line) => line.trim() !== ""), links: [...links] };
}
