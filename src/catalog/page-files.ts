import { lookup } from "mrmime";
import { readFileSync, statSync } from "node:fs";
import { readText } from "../source/text.ts";
import { splitFrontMatter } from "./front-matter.ts";

const MAX_INLINE_BYTES = 4 * 1024 * 1024;

const fitsInline = (file: string): boolean =>
  (statSync(file, { throwIfNoEntry: false })?.size ?? Infinity) <= MAX_INLINE_BYTES;

/** What compiling one page may read of other files. The build cache replays these calls too. */
export class PageFiles {
  /** The Markdown of a page's first paragraph of prose. */
  introOf(file: string): string {
    let body: string;
    try {
      const text = readText(file);
      body = text.slice(splitFrontMatter(text).bodyStart);
    } catch {
      // That page reports its own error.
      return "";
    }
    const blocks = body.replace(/^ *(```|~~~)[^]*?^ *\1/gm, "").split(/\n\s*\n/);
    const isProse = (block: string): boolean =>
      !/^([#><|!]|:::|\[!\[|import .* from |.*\n[=-]+$|[-*+] |\d+\. )/.test(block) &&
      block.replace(/\{\{(?!\s*CSSSummary)[^{}]*\}\}/gi, "").trim() !== "";
    return blocks.map((block) => block.trim()).find(isProse) ?? "";
  }

  /** A style sheet's or script's text, unless it is too large to go into a frame. */
  textOf(file: string): string | undefined {
    return fitsInline(file) ? new TextDecoder().decode(readFileSync(file)) : undefined;
  }

  /** A file as a `data:` URL, unless it is too large for one. */
  dataUrlOf(file: string): string | undefined {
    if (!fitsInline(file)) return undefined;
    return `data:${lookup(file) ?? "application/octet-stream"};base64,${readFileSync(file, "base64")}`;
  }
}
