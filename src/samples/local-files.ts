import { posix } from "node:path";
import type { Target } from "../catalog/links.ts";
import type { PageFiles } from "../catalog/page-files.ts";
import { LIMITS } from "../source/limits.ts";
import { rewriteCss, type UrlRewriter } from "./css-urls.ts";
import { nameDataUrl } from "./data-urls.ts";
import type { SampleCode } from "./sample.ts";
import { readScript, withEdits } from "./script.ts";
import { rewriteCode } from "./urls.ts";

const IS_PATH = /^\.{0,2}\//;
const SCRIPT = /<script\b[^<>]*>([^]*?)(?:<\/script|$)/gi;
/** A template's placeholder, what the build itself writes, or a name that is meant to fail. */
const IS_NO_FILE =
  /[{}<>]|(^|\/)(sample\.[\w-]*\.html|_propdef\/)|\b(broken|non-?existent|not-found)\b/i;
/** A comment that says which file the code below it stands for. */
const FILE_HEADING = /(?<=^\/[*/] ?)[\w.-]+(?= ?(\*\/)?$)/gm;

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
  readonly #shown = new Set<string>();
  /** By file, so that a sheet is read once however often it is imported. */
  readonly #sheets = new Map<string, string | undefined>();
  #hasBase = false;
  #room: number = LIMITS.frameLength;

  /** `resolve` takes a URL as the page writes it. The frame's file lies at `folderUrl`. */
  constructor(resolve: (url: string) => Target, files: PageFiles, folderUrl: string) {
    this.#resolve = resolve;
    this.#files = files;
    this.#folderUrl = folderUrl;
  }

  readonly link = (url: string): string => {
    const { href, file } = this.#resolve(url);
    if (href === undefined) return url;
    const sheet = this.#fitted(() => this.#sheet(url, file));
    if (sheet !== undefined) return nameDataUrl(sheet, url);
    // The frame's file lies beside the page, so most relative URLs already work as written.
    return !url.startsWith("/") && posix.join(this.#folderUrl, url) === href ? url : href;
  };

  readonly inline = (url: string): string | undefined => {
    const [path = "", fragment] = url.split("#");
    const dataUrl = this.#dataUrl(url);
    return dataUrl && nameDataUrl(dataUrl, path) + (fragment ? `#${fragment}` : "");
  };

  readonly isFile = (url: string): boolean => this.#resolve(url).file !== undefined;

  readonly needs = (url: string): void => {
    const isExcused = this.#hasBase || IS_NO_FILE.test(url) || this.#shown.has(posix.basename(url));
    if (!isExcused && this.#resolve(url).flaw === "missing")
      this.problems.add(
        `The sample names \`${url}\`, but there is no such file. Put it beside the page, or correct its name.`,
      );
  };

  /** The code, with its URLs leading to these files. */
  rewrite(code: SampleCode): SampleCode {
    for (const [name] of `${code.css}\n${code.js}`.matchAll(FILE_HEADING)) this.#shown.add(name);
    this.#hasBase = /<base\s[^<>]*href/i.test(code.html);
    return rewriteCode(code, this);
  }

  /** The import map that leads the imports in this code, and in the modules inlined so far, to their files. */
  importMapFor({ html, js }: SampleCode): Record<string, string> {
    const scripts = Array.from(html.matchAll(SCRIPT), ([, code = ""]) => code);
    const hasOwnMap = /\btype\s*=\s*["']?importmap/i.test(html);
    for (const code of [js, ...scripts]) {
      for (const { from, to } of readScript(code).imports) {
        const written = code.slice(from, to);
        if (this.#imports.has(written)) continue;
        const url =
          IS_PATH.test(written) &&
          this.#fitted(() => this.#imports.get(this.#imported(written) ?? ""));
        if (url) this.#imports.set(written, url);
        else if (!IS_PATH.test(written) && !written.includes(":") && !hasOwnMap)
          this.problems.add(
            `A browser cannot import \`${written}\`. Write \`./${written}\` for a file beside the page, or a full URL.`,
          );
      }
    }
    return Object.fromEntries(this.#imports);
  }

  /** A file is copied wherever it is named, so a few small ones that name each other could fill the memory. */
  #fitted(read: () => string | undefined): string | undefined {
    const dataUrl = this.#room < 0 ? undefined : read();
    this.#room -= dataUrl?.length ?? 0;
    if (this.#room >= 0) return dataUrl;
    this.problems.add(
      `The files that go into the sample's frame come to over ${LIMITS.frameLength / 2 ** 20} MB, so some are left out. Name fewer or smaller ones.`,
    );
    return undefined;
  }

  #dataUrl(url: string): string | undefined {
    const { file } = this.#resolve(url);
    if (file === undefined) return undefined;
    return this.#fitted(() =>
      /\.m?js$/i.test(file)
        ? this.#imports.get(this.#imported(url) ?? "")
        : (this.#sheet(url, file) ?? this.#files.dataUrlOf(file)),
    );
  }

  /** A style sheet with its files in it, if it names any that it could not load as it is. */
  #sheet(url: string, file: string | undefined): string | undefined {
    if (file === undefined || !/\.css$/i.test(file)) return undefined;
    if (!this.#sheets.has(file)) {
      // A browser passes over an import that leads back to a sheet that it is still reading.
      this.#sheets.set(file, dataUrlOf("text/css", ""));
      const css = this.#files.textOf(file);
      this.#sheets.set(file, css === undefined ? undefined : this.#withFiles(css, url));
    }
    return this.#sheets.get(file);
  }

  #withFiles(css: string, url: string): string | undefined {
    let needsInlining = false as boolean;
    const inline = (inner: string): string | undefined => {
      const dataUrl = this.#dataUrl(fromPage(inner, url));
      needsInlining ||= dataUrl !== undefined;
      return dataUrl && dataUrl + inner.replace(/^[^#]*/, "");
    };
    // A sheet in a `data:` URL has no folder for other URLs to start from.
    const link = (inner: string): string =>
      inline(inner) ?? this.#resolve(fromPage(inner, url)).href ?? inner;
    const needs = (inner: string): void => this.needs(fromPage(inner, url));
    const rewritten = rewriteCss(css, { link, inline, needs });
    return needsInlining ? dataUrlOf("text/css", rewritten) : undefined;
  }

  /** Puts a module into the import map, and returns its name there. */
  #imported(url: string): string | undefined {
    const { file, href } = this.#resolve(url);
    if (url.startsWith("//") || (file === undefined && href !== undefined)) return undefined;
    const name = `site:${href}`;
    if (this.#imports.has(name)) return name;
    const whole = file === undefined ? undefined : this.#fitted(() => this.#files.dataUrlOf(file));
    if (this.#room < 0) return undefined;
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
    return withEdits(js, edits);
  }
}
