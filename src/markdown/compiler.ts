import type { Root } from "hast";
import { unified, type PluggableList, type Transformer } from "unified";
import { VFile } from "vfile";
import { splitFrontMatter } from "../catalog/front-matter.ts";
import type { Page } from "../catalog/page.ts";
import { macroTable } from "../macros/index.ts";
import type { Block, Lookups, Macro } from "../macros/macro.ts";
import { FILE_START, type Diagnostic } from "../source/diagnostic.ts";
import { readText } from "../source/text.ts";
import { Draft, type PageLink, type SampleFile } from "./draft.ts";
import { addOpeningBlocks, expandBlocks } from "./expand-blocks.ts";
import { expandInline } from "./expand-inline.ts";
import { generatedSource } from "./generated-source.ts";
import { outlinePage } from "./outline.ts";
import { remarkParser } from "./parser.ts";
import { liftCalls } from "./placeholders.ts";
import { printPage, type Heading } from "./print.ts";
import { proseSections, summaryOf, type ProseSection } from "./prose-text.ts";
import { parseRawHtml } from "./raw-html.ts";
import { sanitize } from "./sanitize.ts";
import { dialectToHast } from "./to-hast.ts";

declare module "vfile" {
  interface DataMap {
    /** The page that is being compiled. */
    propdef: Draft;
  }
}

/** The code that a site adds to compiling. */
export interface Extensions {
  macros?: Macro[];
  remarkPlugins?: PluggableList;
  rehypePlugins?: PluggableList;
}

/** Plain, serializable data. */
export interface CompiledPage {
  /** Runs of HTML, with blocks between them. */
  parts: (string | Block)[];
  headings: Heading[];
  summary: string;
  sections: ProseSection[];
  ids: string[];
  links: PageLink[];
  samples: SampleFile[];
  diagnostics: Diagnostic[];
}

/** Parses raw HTML, then runs the macros and gives out ids. */
const rehypeDialect = (): Transformer<Root> => (tree, file) => {
  const draft = file.data.propdef;
  if (!draft) return tree;
  const parsed = parseRawHtml(tree, file, draft.source);
  const children =
    parsed &&
    sanitize(parsed.children, (node, message) =>
      draft.warn(draft.pointOf(node), "unsafe-html", message),
    );
  draft.tree = children ? { type: "root", children } : tree;
  const expansion = expandInline(draft);
  expandBlocks(draft, expansion, outlinePage(draft, expansion));
  return draft.tree;
};

const createProcessor = ({ remarkPlugins = [], rehypePlugins = [] }: Extensions) =>
  unified()
    .use(remarkParser)
    .use(remarkPlugins)
    .use(dialectToHast)
    .use(rehypeDialect)
    .use(rehypePlugins)
    .freeze();

/** Compiles pages. The result depends on a page's text and on what it looks up, and nothing else. */
export class Compiler {
  readonly #macros: ReadonlyMap<string, Macro>;
  readonly #processor: ReturnType<typeof createProcessor>;

  constructor(extensions: Extensions = {}) {
    this.#macros = macroTable(extensions.macros);
    this.#processor = createProcessor(extensions);
  }

  /** Everything short of highlighting and printing: all that the checks need. */
  async draft(page: Page, lookups: Lookups, given?: string): Promise<Draft> {
    const text =
      given ?? (page.file === undefined ? generatedSource(page, lookups) : readText(page.file));
    const { bodyStart } = splitFrontMatter(text);
    const source = text.slice(0, bodyStart).replace(/[^\n]/g, " ") + text.slice(bodyStart);
    const draft = new Draft(page, source, lookups, this.#macros);
    const file = new VFile({
      path: page.file,
      value: liftCalls(source, draft.calls),
      data: { propdef: draft },
    });
    draft.tree = (await this.#processor.run(this.#processor.parse(file), file)) as Root;
    for (const { place, ruleId, reason } of file.messages) {
      const offset = (place && "start" in place ? place.start : place)?.offset;
      draft.warn(
        offset === undefined ? FILE_START : draft.pointAt(offset),
        ruleId ?? "plugin",
        reason,
      );
    }
    return draft;
  }

  async compile(page: Page, lookups: Lookups, text?: string): Promise<CompiledPage> {
    return finishDraft(await this.draft(page, lookups, text));
  }
}

export function finishDraft(draft: Draft): CompiledPage {
  addOpeningBlocks(draft);
  const { tree, links, samples, diagnostics } = draft;
  const prose = { summary: summaryOf(tree), sections: proseSections(tree) };
  return { ...prose, ...printPage(draft), ids: draft.ids.all(), links, samples, diagnostics };
}
