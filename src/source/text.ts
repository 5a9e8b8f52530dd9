import { isUtf8 } from "node:buffer";
import { readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { InputError, type TextEdit } from "./diagnostic.ts";
import { LIMITS } from "./limits.ts";
import { pointFinder } from "./lines.ts";
import { foreignAt } from "./western-text.ts";

type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

// Nearly every file is UTF-8, so the other codecs load only when one is not.
const iconv = (): typeof import("iconv-lite") =>
  createRequire(import.meta.url)("iconv-lite") as typeof import("iconv-lite");

function encodingOf(bytes: Buffer): Encoding {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return isUtf8(bytes) ? "utf-8" : "windows-1252";
}

/** The file's characters, with its byte-order mark and line ends. */
function decodeExactly(bytes: Buffer, encoding: Encoding): string {
  return encoding === "utf-8"
    ? bytes.toString("utf8")
    : iconv().decode(bytes, encoding, { stripBOM: false });
}

/** Decodes a file as people save it. Lines and columns stay those of the saved file. */
export function decodeText(bytes: Buffer): string {
  const encoding = encodingOf(bytes);
  const text = decodeExactly(bytes, encoding)
    .replace(/^\uFEFF/, "")
    .replace(/\r\n?/g, "\n");
  const refuse = (offset: number, problem: string): never => {
    const message = `${problem} Save the file as UTF-8.`;
    throw new InputError("encoding", message, pointFinder(text)(offset));
  };
  if (text.includes("\0")) refuse(text.indexOf("\0"), "This is not text: it holds a NUL byte.");
  if (text.includes("\x1b$")) refuse(text.indexOf("\x1b$"), "The file seems to be in ISO-2022-JP.");
  if (encoding === "windows-1252") {
    // Bytes that Windows-1252 lacks, or that spell a UTF-8 character: a guess would garble them.
    const mixed = bytes.toString("latin1").replace(/\r\n?/g, "\n");
    // In French, `é`, a no-break space and `»` happen to spell one.
    const doubt = mixed
      .replace(/(?<=[a-z])\xe9\xa0\xbb/g, "   ")
      .search(/[\x81\x8d\x8f\x90\x9d]|[\xc2-\xc5][\x80-\xbf]|[\xe1-\xf0][\x80-\xbf]{2}/);
    if (doubt >= 0)
      refuse(
        doubt,
        "The file is neither all UTF-8 nor all Windows-1252: it may mix them, or be in Shift-JIS or another code page.",
      );
    const foreign = foreignAt(text, !iconv().decode(bytes, "shift_jis").includes("\ufffd"));
    if (foreign >= 0)
      refuse(
        foreign,
        "The file seems to be in a legacy code page other than Windows-1252, such as Shift-JIS or Windows-1251.",
      );
  }
  return text;
}

/** Reads a page, record, sidebar or redirect list. Throws what `failureIn` can report. */
export function readText(file: string, maxBytes: number = LIMITS.textFileBytes): string {
  const { size } = statSync(file);
  if (size > maxBytes) {
    const limit = `${maxBytes / 2 ** 20} MB`;
    throw new InputError("limit", `The file has ${size} bytes; the limit is ${limit}. Split it.`);
  }
  return decodeText(readFileSync(file));
}

/** Applies edits to a file's bytes, keeping its encoding, mark, line ends and every other byte. */
export function editBytes(bytes: Buffer, edits: readonly TextEdit[]): Buffer {
  const encoding = encodingOf(bytes);
  let text = decodeExactly(bytes, encoding);
  const lineEnds = [...text.matchAll(/\r\n?|\n/g)];
  const starts = [text.startsWith("\uFEFF") ? 1 : 0, ...lineEnds.map((m) => m.index + m[0].length)];
  for (const edit of edits.toSorted((a, b) => b.line - a.line || b.column - a.column)) {
    const start = (starts[edit.line - 1] ?? text.length) + edit.column - 1;
    const replacement = edit.replacement.replaceAll("\n", lineEnds[0]?.[0] ?? "\n");
    text = text.slice(0, start) + replacement + text.slice(start + edit.length);
  }
  if (encoding === "utf-8") return Buffer.from(text);
  const edited = iconv().encode(text, encoding, { addBOM: false });
  if (decodeExactly(edited, encoding) === text) return edited;
  throw new InputError(
    "encoding",
    `The new text does not fit ${encoding}. Save the file as UTF-8.`,
  );
}

/** A file's bytes for a whole new text, in the encoding and with the line ends that it had. */
export function rewriteBytes(bytes: Buffer, text: string): Buffer {
  return editBytes(bytes, [{ line: 1, column: 1, length: Infinity, replacement: text }]);
}
