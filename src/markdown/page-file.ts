import type { Node } from "hast";
import { VFile } from "vfile";
import { bodyOf } from "../catalog/front-matter.ts";
import type { Page } from "../catalog/page.ts";
import type { Lookups, Macro } from "../macros/macro.ts";
import {
  FILE_START,
  warningAt,
  type Diagnostic,
  type Point,
  type TextEdit,
} from "../source/diagnostic.ts";
import { pointFinder } from "../source/lines.ts";
import type { ParserName } from "../source/settings.ts";
import { findCalls, type MacroCall } from "./macro-calls.ts";
import { liftCalls } from "./placeholders.ts";

/** What is known of a page before any plugin runs. What each finds out goes under a key of its own. */
export interface PageInput {
  readonly page: Page;
  readonly lookups: Lookups;
  readonly macros: ReadonlyMap<string, Macro>;
  readonly parser: ParserName;
  /** The file's text with its front matter blanked, so that offsets are those of the file. */
  readonly source: string;
  readonly calls: readonly MacroCall[];
  /** Pages of 2024 and before, which all call `CSSRef`, follow older rules for ids and samples. */
  readonly isOldDialect: boolean;
  readonly pointAt: (offset: number) => Point;
  readonly pointOf: (node: Pick<Node, "position">) => Point;
}

declare module "vfile" {
  interface DataMap {
    propdef: PageInput;
  }
}

/** The file that goes through the pipeline. In its text, placeholders hide the macro calls. */
export function pageFile(
  text: string,
  given: Pick<PageInput, "page" | "lookups" | "macros" | "parser">,
): VFile {
  const source = bodyOf(text);
  const [calls, pointAt] = [findCalls(source), pointFinder(source)];
  const propdef: PageInput = {
    ...given,
    source,
    calls,
    isOldDialect: calls.some(({ name }) => name.toLowerCase() === "cssref"),
    pointAt,
    pointOf: ({ position }) =>
      position?.start.offset === undefined ? FILE_START : pointAt(position.start.offset),
  };
  return new VFile({ path: given.page.file, value: liftCalls(source, calls), data: { propdef } });
}

export function inputOf(file: VFile): PageInput {
  if (file.data.propdef) return file.data.propdef;
  throw new Error("propdef's plugins need a file that `pageFile` made");
}

export function warn(
  file: VFile,
  { line, column }: Point,
  ruleId: string,
  reason: string,
  fix?: TextEdit,
): void {
  Object.assign(file.message(reason, { place: { line, column }, ruleId, source: "propdef" }), {
    fix,
  });
}

/** The file's messages, propdef's and other plugins' alike. A generated page has no author to tell. */
export function diagnosticsOf(file: VFile): Diagnostic[] {
  const { page, pointAt } = inputOf(file);
  if (page.file === undefined) return [];
  const path = page.file;
  return file.messages.map((message) => {
    const { line = 1, column = 1, place, ruleId = "plugin", reason, source } = message;
    const offset = (place && "start" in place ? place.start : place)?.offset;
    const at = offset === undefined ? { line, column } : pointAt(offset);
    const fix = source === "propdef" ? (message as { fix?: TextEdit }).fix : undefined;
    return { ...warningAt(path, at, ruleId, reason), ...(fix && { fix }) };
  });
}
