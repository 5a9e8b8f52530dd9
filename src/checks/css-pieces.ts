import { parser } from "@lezer/html";
import { decodeHTMLAttribute } from "entities/decode";
import type { Fence } from "../samples/sample.ts";
import type { Point } from "../source/diagnostic.ts";
import { pointFinder } from "../source/lines.ts";
import { memoized } from "../source/memoized.ts";
import { isExempt, type CheckedPage, type PageCheck } from "./check.ts";

/** A style sheet, or bare declarations, from one of a page's fences. */
export interface CssPiece {
  code: string;
  /** The place in the page's file of an offset in `code`. */
  pointAt: (offset: number) => Point;
}

interface Extract {
  code: string;
  /** Turns an offset in `code` into one in the fence. */
  inFence: (offset: number) => number;
}

/** Turns offsets in a fence's code into places in the file. Lines of code end where the file's do. */
function pointFinderIn({ at, code }: Fence, sourceLines: string[]): (offset: number) => Point {
  const [pointInCode, codeLines] = [pointFinder(code), code.split("\n")];
  return (offset) => {
    const { line, column } = pointInCode(offset);
    const indent =
      (sourceLines[at.line + line - 1]?.length ?? 0) - (codeLines[line - 1]?.length ?? 0);
    return { line: at.line + line, column: column + Math.max(0, indent) };
  };
}

function attributeAt(written: string, start: number): Extract {
  const shifts: [from: number, lost: number][] = [];
  const code = written.replace(/&#?\w+;/g, (entity: string, offset: number) => {
    const [decoded, before] = [decodeHTMLAttribute(entity), shifts.at(-1)?.[1] ?? 0];
    shifts.push([offset - before + decoded.length, before + entity.length - decoded.length]);
    return decoded;
  });
  const lostBefore = (offset: number): number =>
    shifts.findLast(([from]) => from <= offset)?.[1] ?? 0;
  // The attribute's end ends its last declaration.
  return { code: `${code};`, inFence: (offset) => start + offset + lostBefore(offset) };
}

/** The text of each `<style>` element and `style` attribute. */
function stylesIn(html: string): Extract[] {
  if (!/<style|style\s*=/i.test(html)) return [];
  const extracts: Extract[] = [];
  let isStyle = false;
  parser.parse(html).iterate({
    enter({ name, from, to }) {
      if (name === "AttributeName") isStyle = html.slice(from, to).toLowerCase() === "style";
      if (name === "StyleText")
        extracts.push({ code: html.slice(from, to), inFence: (offset) => from + offset });
      if (!isStyle || !name.endsWith("AttributeValue")) return;
      const quotes = Number(name === "AttributeValue");
      extracts.push(attributeAt(html.slice(from + quotes, to - quotes), from + quotes));
    },
  });
  return extracts;
}

const stylesOf = memoized((fence: Fence) => stylesIn(fence.code), new WeakMap());

function extractsOf(fence: Fence): Extract[] {
  if (fence.language === "css") return [{ code: fence.code, inFence: (offset) => offset }];
  return fence.language === "html" ? stylesOf(fence) : [];
}

/** The CSS on a page that `rule` may check: not what is flagged `example-bad`, `-nolint` or `no-<rule>`. */
export function cssPiecesOf(checked: CheckedPage, rule: PageCheck["rule"]): CssPiece[] {
  let sourceLines: string[] | undefined;
  return [...checked.fences.values()].flatMap((fence) => {
    if (!fence.isLinted || fence.flags.includes("example-bad") || isExempt(fence, rule)) return [];
    let pointInFence: ((offset: number) => Point) | undefined;
    return extractsOf(fence).map(({ code, inFence }) => ({
      code,
      pointAt(offset: number) {
        pointInFence ??= pointFinderIn(fence, (sourceLines ??= checked.source.split("\n")));
        return pointInFence(inFence(offset));
      },
    }));
  });
}
