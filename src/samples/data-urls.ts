import type { UrlRewriter } from "./css-urls.ts";

const NAMED_DATA_URL = /data:[\w/+.-]+;name=([^;]*);base64,[\w+/=]*/g;

/** Notes in a `data:` URL what it stands for, so that the editor can show that instead. */
export function nameDataUrl(dataUrl: string, name: string): string {
  const encoded = encodeURIComponent(name.toWellFormed()).replace(
    /['()]/g,
    (c) => `%${c.charCodeAt(0).toString(16)}`,
  );
  return dataUrl.replace(";base64,", `;name=${encoded};base64,`);
}

/** Puts file names back in place of inlined files, and notes each in `files`. */
export function collapseDataUrls(code: string, files: Map<string, string>): string {
  return code.replace(NAMED_DATA_URL, (dataUrl, encoded: string) => {
    files.set(decodeURIComponent(encoded), dataUrl);
    return decodeURIComponent(encoded);
  });
}

/** The inverse of `collapseDataUrls`. */
export function inliner(files: ReadonlyMap<string, string>): UrlRewriter {
  const inline = (url: string): string | undefined =>
    files.get(url.replace(/#.*/, ""))?.concat(url.replace(/^[^#]*/, ""));
  return { link: (url) => inline(url) ?? url, inline };
}
