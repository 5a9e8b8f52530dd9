import type { ElementContent } from "hast";
import type { Catalog } from "../catalog/catalog.ts";
import type { Target } from "../catalog/links.ts";
import type { Navigation } from "../catalog/navigation.ts";
import type { PageFiles } from "../catalog/page-files.ts";
import type { Page } from "../catalog/page.ts";
import type { Database } from "../database/database.ts";
import type { Subject } from "../database/subject.ts";
import type { Language } from "../languages/language.ts";
import type { Strings } from "../languages/strings.ts";
import type { SampleHost } from "../samples/sample.ts";
import type { Support } from "../support/support.ts";

/** An `.astro` component to draw: one in `components/blocks/`, or one that the site registers. */
export interface Block<Props = unknown> {
  type: "block";
  component: string;
  /** Plain, serializable data. */
  props: Props;
}

/** An empty string or an empty slot arrives as `undefined`. Numbers and booleans arrive as text. */
export type MacroArguments = readonly (string | undefined)[];

export type MacroOutput = ElementContent | Block | (ElementContent | Block)[];

/** All that a page may depend on besides its own text. */
export interface Lookups {
  catalog: Catalog;
  database: Database;
  navigation: Navigation;
  files: PageFiles;
  support: Support;
  /** The language of the page. */
  language: Language;
  /** Short for `language.strings`. */
  strings: Strings;
}

export interface MacroContext extends Lookups {
  page: Page;
  samples: SampleHost;
  /** Reports a problem at the macro call. The message should say how to mend it. */
  warn(rule: string, message: string): void;
  /** Makes a link, and reports it if it is broken. `written` is how the author named the target. */
  link(target: Target, written: string, children: ElementContent[]): ElementContent;
  /** Compiles a record's prose field: inline Markdown with link macros, where `<x>` is text. Text in another language than the page's is marked so; `lang` names it for a text that is in no record. */
  prose(markdown: string, lang?: string): ElementContent[];
  /** Parses HTML from a label or from data, dropping whatever could run a script. */
  parseHtml(html: string): ElementContent[];
  /** The first paragraph of another page. */
  summaryOf(page: Page): ElementContent[];
  /** Reserves an id that is unique on the page, such as `notes` or else `notes_2`. */
  claimId(wanted: string): string;
  /** Notes that the page shows a field of a record, so that its footer can say who wrote that. */
  credit(subject: Subject, field: string): void;
}

export interface Macro {
  /** Matching ignores case, and treats `-` and `_` alike. */
  names: readonly string[];
  /** Names for messages; a closing `?` marks an optional one. Calls are checked against these. */
  parameters: readonly string[];
  /**
   * A block macro runs after the page's ids and code blocks are known, and splits the paragraph
   * that it stands in. Others run first, and their text can be part of an id.
   */
  isBlock?: boolean;
  /** Whether its first argument is a path whose subpages it lists, which `move` must then rewrite. */
  listsPages?: boolean;
  /** For a site's own macro: the component that it draws. */
  component?: string;
  expand(args: MacroArguments, context: MacroContext): MacroOutput;
}

export function block<Props>(component: string, props: Props): Block<Props> {
  return { type: "block", component, props };
}

/** A class, since V8 keeps a literal's getter, and with it the whole page, until a full collection. */
class LazyBlock<Props> implements Block<Props> {
  readonly type = "block";
  readonly component: string;
  readonly #props: () => Props;

  constructor(component: string, props: () => Props) {
    this.component = component;
    this.#props = props;
  }

  get props(): Props {
    return this.#props();
  }
}

/** A block whose props are worked out only if the page is printed: `check` has no use for them. */
export const lazyBlock = <Props>(component: string, props: () => Props): Block<Props> =>
  new LazyBlock(component, props);
