import type { Element, ElementContent, Root } from "hast";
import type { Page } from "../catalog/page.ts";
import type { Block, Lookups, Macro } from "../macros/macro.ts";
import type { Fence } from "../samples/sample.ts";
import {
  FILE_START,
  warningAt,
  type Diagnostic,
  type Point,
  type TextEdit,
} from "../source/diagnostic.ts";
import { pointFinder } from "../source/lines.ts";
import { PageIds } from "../catalog/ids.ts";
import type { Target } from "../catalog/links.ts";
import { findCalls, type MacroCall } from "./macro-calls.ts";

export interface PageLink extends Point {
  /** As the author wrote it: a URL, or a macro's name argument. */
  written: string;
  /** Whether `written` stands at this position in the file, so that it can be replaced. */
  isLiteral: boolean;
  isFromMacro: boolean;
  target: Target;
}

export interface SampleFile {
  /** Below the output folder. */
  path: string;
  html: string;
  /** Where its macro is called. */
  at: Point;
}

/** A page while it is being compiled: what the steps have found out so far. */
export class Draft {
  readonly page: Page;
  readonly lookups: Lookups;
  readonly macros: ReadonlyMap<string, Macro>;
  /** The file's text with its front matter blanked, so that offsets are those of the file. */
  readonly source: string;
  readonly calls: MacroCall[];
  /** Pages of 2024 and before, which all call `CSSRef`, follow older rules for ids and samples. */
  readonly isOldDialect: boolean;
  readonly pointAt: (offset: number) => Point;

  readonly diagnostics: Diagnostic[] = [];
  readonly ids = new PageIds();
  readonly links: PageLink[] = [];
  readonly fences = new Map<Element, Fence>();
  readonly usedFences = new Set<Fence>();
  readonly samples: SampleFile[] = [];
  /** The local files that samples name, by how they are written. */
  readonly sampleFiles = new Map<string, string>();
  /** Stand-ins in the tree, and the blocks that take their place. */
  readonly blocks = new Map<ElementContent, Block>();
  tree: Root = { type: "root", children: [] };

  constructor(page: Page, source: string, lookups: Lookups, macros: ReadonlyMap<string, Macro>) {
    this.page = page;
    this.lookups = lookups;
    this.macros = macros;
    this.source = source;
    this.calls = findCalls(source);
    this.isOldDialect = this.calls.some(({ name }) => name.toLowerCase() === "cssref");
    this.pointAt = pointFinder(source);
  }

  pointOf(node: ElementContent): Point {
    const offset = node.position?.start.offset;
    return offset === undefined ? FILE_START : this.pointAt(offset);
  }

  warn(at: Point, rule: string, message: string, fix?: TextEdit): void {
    // A generated page has no author to tell.
    if (this.page.file !== undefined)
      this.diagnostics.push({
        ...warningAt(this.page.file, at, rule, message),
        ...(fix && { fix }),
      });
  }
}
