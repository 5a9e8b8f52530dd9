import { posix } from "node:path";
import type { Target } from "../catalog/links.ts";
import type { PageFiles } from "../catalog/page-files.ts";
import type { SampleCode } from "./sample.ts";
import { readScript } from "./script.ts";
import { nameDataUrl, rewriteCss, type UrlRewriter } from "./urls.ts";

const IS_PATH = /^\.{0,2}\//;
const SCRIPT = /<script\b[^<>]*>([^]*?)(?:<\/script|$)/gi;
/** Style sheets may import each other in a ring. */
const MAX_IMPORT_DEPTH = 8;

const dataUrlOf = (type: string, text: string): string =>
  `data:${type};base64,${Buffer.from(text).toString("base64")}`;

/** A URL in the file that the page calls `owner`, as the page would write it. */
const fromPage = (url: string, owner: string): string =>
  /^([a-z][\w+.-]*:|[/#?])/i.test(url) ? url : posix.join(posix.dirname(owner), url);

/**
 * The site's files, as one frame gets them. A frame has no origin, so a static host refuses it all
 * that browsers fetch with CORS: such a file goes into the frame, with whatever it needs in turn.
 */
export class LocalFiles implements UrlRewriter {
  readonly problems = new Set<string>();
  readonly #resolve: (url: string) => Target;
  readonly #files: PageFiles;
  readonly #folderUrl: string;
  /** The import map. A module is listed under a name of its own, which any other can import. */
  readonly #imports = new Map<string, string>();

  /** `resolve` takes a URL as the page writes it. The frame's file lies at `folderUrl`. */
  constructor(resolve: (url: string) => Target, files: PageFiles, folderUrl: string) {
    this.#resolve = resolve;
    this.#files = files;
    this.#folderUrl = folderUrl;
  }

  readonly link = (url: string): string => {
    const { href, file } = this.#resolve(url);
    if (href === undefined) return url;
    const sheet = this.#sheet(url, file, 0);
    if (sheet !== undefined) return nameDataUrl(sheet, url);
    // The frame's file lies beside the page, so most relative URLs already work as written.
    return !url.startsWith("/") && posix.join(this.#folderUrl, url) === href ? url : href;
  };

  readonly inline = (url: string): string | undefined => {
    const [path = "", fragment] = url.split("#");
    const dataUrl = this.#dataUrl(url, 0);
    return dataUrl && nameDataUrl(dataUrl, path) + (fragment ? `#${fragment}` : "");
  };

  readonly isFile = (url: string): boolean => this.#resolve(url).file !== undefined;

  /** The import map that leads the imports in this code, and in the modules inlined so far, to their files. */
  importMapFor({ html, js }: SampleCode): Record<string, string> {
    const scripts = Array.from(html.matchAll(SCRIPT), ([, code = ""]) => code);
    const hasOwnMap = /\btype\s*=\s*["']?importmap/i.test(html);
    for (const code of [js, ...scripts]) {
      for (const { from, to } of readScript(code).imports) {
        const written = code.slice(from, to);
        const url = IS_PATH.test(written) && this.#imports.get(this.#imported(written) ?? "");
        if (url) this.#imports.set(written, url);
        else if (!IS_PATH.test(written) && !written.includes(":") && !hasOwnMap)
          this.problems.add(
            `A browser cannot import \`${written}\`. Write \`./${written}\` for a file beside the page, or a full URL.`,
          );
      }
    }
    return Object.fromEntries(this.#imports);
  }

  #dataUrl(url: string, depth: number): string | undefined {
    const { file } = this.#resolve(url);
    if (file === undefined) return undefined;
    if (/\.m?js$/i.test(file)) return this.#imports.get(this.#imported(url) ?? "");
    return this.#sheet(url, file, depth) ?? this.#files.dataUrlOf(file);
  }

  /** A style sheet with its files in it, if it names any that it could not load as it is. */
  #sheet(url: string, file: string | undefined, depth: number): string | undefined {
    const isSheet = file !== undefined && /\.css$/i.test(file) && depth < MAX_IMPORT_DEPTH;
    const css = isSheet ? this.#files.textOf(file) : undefined;
    if (css === undefined) return undefined;
    let needsInlining = false as boolean;
    const inline = (inner: string): string | undefined => {
      const dataUrl = this.#dataUrl(fromPage(inner, url), depth + 1);
      needsInlining ||= dataUrl !== undefined;
      return dataUrl && dataUrl + inner.replace(/^[^#]*/, "");
    };
    // A sheet in a `data:` URL has no folder for other URLs to start from.
    const link = (inner: string): string =>
      inline(inner) ?? this.#resolve(fromPage(inner, url)).href ?? inner;
    const rewritten = rewriteCss(css, { link, inline });
    return needsInlining ? dataUrlOf("text/css", rewritten) : undefined;
  }

  /** Puts a module into the import map, and returns its name there. */
  #imported(url: string): string | undefined {
    const { file, href } = this.#resolve(url);
    if (url.startsWith("//") || (file === undefined && href !== undefined)) return undefined;
    const name = `site:${href}`;
    if (this.#imports.has(name)) return name;
    const whole = file === undefined ? undefined : this.#files.dataUrlOf(file);
    if (file === undefined || whole === undefined) {
      const mend =
        file === undefined
          ? "there is no such file. Put it beside the page, or correct its name."
          : "it is too large to go into the frame. Import it from a host that sends CORS headers.";
      this.problems.add(`The sample imports \`${url}\`, but ${mend}`);
      return undefined;
    }
    // Listed before its imports are followed, which may lead back to it.
    this.#imports.set(name, whole);
    const js = /\.m?js$/i.test(file) ? this.#files.textOf(file) : undefined;
    if (js !== undefined)
      this.#imports.set(name, dataUrlOf("text/javascript", this.#linked(js, url, href ?? "")));
    return name;
  }

  /** A module in a `data:` URL has no address for its imports to start from. */
  #linked(js: string, url: string, href: string): string {
    const { imports, ownUrls } = readScript(js);
    const edits = [
      ...imports.map(({ from, to }) => {
        const written = js.slice(from, to);
        const name = IS_PATH.test(written) ? this.#imported(fromPage(written, url)) : undefined;
        return { from, to, text: name?.replaceAll("'", "\\'") ?? written };
      }),
      ...ownUrls.map((span) => ({
        ...span,
        text: `new URL(${JSON.stringify(href)},location).href`,
      })),
    ];
    return edits
      .sort((a, b) => b.from - a.from)
      .reduce((code, { from, to, text }) => code.slice(0, from) + text + code.slice(to), js);
  }
}
