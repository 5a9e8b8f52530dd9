import rehypeStringify from "rehype-stringify";
import remarkRehype from "remark-rehype";
import { unified, type PluggableList } from "unified";
import type { VFile } from "vfile";
import type { Target } from "../catalog/links.ts";
import type { Page } from "../catalog/page.ts";
import { generatedSource } from "../generated/source.ts";
import type { Language } from "../languages/language.ts";
import { macroTable } from "../macros/index.ts";
import type { Block, Lookups, Macro } from "../macros/macro.ts";
import type { Diagnostic } from "../source/diagnostic.ts";
import { memoized } from "../source/memoized.ts";
import type { ParserName } from "../source/settings.ts";
import { readText } from "../source/text.ts";
import { partsOf } from "./blocks.ts";
import { dialectOf } from "./handlers/index.ts";
import { idsOf } from "./ids.ts";
import type { PageLink } from "./links.ts";
import { diagnosticsOf, inputOf, pageFile, type PageInput } from "./page-file.ts";
import { rehypeAnchors, type Heading } from "./plugins/rehype-anchors.ts";
import { rehypeAttributeMacros } from "./plugins/rehype-attribute-macros.ts";
import { rehypeBlockMacros } from "./plugins/rehype-block-macros.ts";
import { rehypeCustomIds } from "./plugins/rehype-custom-ids.ts";
import { rehypeEmoji } from "./plugins/rehype-emoji.ts";
import { rehypeForeignFences } from "./plugins/rehype-foreign-fences.ts";
import { rehypeCjkBreaks } from "./plugins/rehype-cjk-breaks.ts";
import { rehypeHighlight } from "./plugins/rehype-highlight.ts";
import { rehypeIdReferences } from "./plugins/rehype-id-references.ts";
import { rehypeInlineMacros } from "./plugins/rehype-inline-macros.ts";
import { rehypeLinks } from "./plugins/rehype-links.ts";
import { rehypeOpeningBlocks } from "./plugins/rehype-opening-blocks.ts";
import { rehypeOtherIds } from "./plugins/rehype-other-ids.ts";
import { rehypeAliases, rehypeOriginalIds } from "./plugins/rehype-original-ids.ts";
import { rehypeOutline } from "./plugins/rehype-outline.ts";
import { rehypePaper } from "./plugins/rehype-paper.ts";
import { rehypeProseText, type ProseSection } from "./plugins/rehype-prose-text.ts";
import { rehypeRuleBox } from "./plugins/rehype-rule-box.ts";
import { rehypeSafeHtml } from "./plugins/rehype-safe-html.ts";
import { rehypeScrollers } from "./plugins/rehype-scrollers.ts";
import { rehypeTitle } from "./plugins/rehype-title.ts";
import { remarkContainers } from "./plugins/remark-containers.ts";
import { remarkForeignSyntax } from "./plugins/remark-foreign-syntax.ts";
import { remarkHtmlLinks } from "./plugins/remark-html-links.ts";
import { remarkMarkHtml } from "./plugins/remark-mark-html.ts";
import { remarkParser } from "./plugins/remark-parser.ts";
import { originalReader } from "./read-original.ts";
import { samplesOf, type SampleFile } from "./sample-host.ts";

/** The code that a site adds to compiling. */
export interface Extensions {
  macros?: Macro[];
  remarkPlugins?: PluggableList;
  rehypePlugins?: PluggableList;
}

/** What a page holds and what is wrong with it, without its HTML. */
export interface PageFacts {
  ids: string[];
  links: PageLink[];
  samples: SampleFile[];
  diagnostics: Diagnostic[];
}

export interface InspectedPage extends PageFacts, PageInput {
  /** The site's files and pages that samples name, by how they are written. */
  sampleTargets: ReadonlyMap<string, Target>;
  /** Of each fence that feeds a sample, its opening line and its last line of code. */
  sampleLines: [number, number][];
}

/** Plain, serializable data. */
export interface CompiledPage extends PageFacts {
  /** Runs of HTML, with blocks between them. */
  parts: (string | Block)[];
  headings: Heading[];
  summary: string;
  sections: ProseSection[];
  showsBundledText?: boolean;
}

/** Without `prints`, it leaves out the steps that only readers have a use for. */
const pipeline = (
  site: Extensions,
  parser: ParserName,
  language: Language,
  checks: PluggableList,
  prints: boolean,
) =>
  unified()
    .use(remarkParser, parser)
    .use(remarkMarkHtml)
    .use(remarkHtmlLinks)
    .use(site.remarkPlugins ?? [])
    .use(remarkContainers)
    .use(remarkForeignSyntax)
    .use(remarkRehype, dialectOf(language))
    .use(rehypeSafeHtml)
    .use(rehypeAttributeMacros)
    .use(rehypeLinks)
    .use(rehypeInlineMacros)
    .use(rehypeCjkBreaks)
    .use(rehypeCustomIds)
    .use(rehypeOutline)
    .use(rehypeIdReferences)
    .use(rehypeOriginalIds, originalReader(site.remarkPlugins ?? [], parser, language))
    .use(rehypeBlockMacros)
    .use(site.rehypePlugins ?? [])
    .use(rehypeOtherIds)
    .use(rehypeForeignFences)
    .use(checks)
    .use(rehypeTitle, prints)
    .use(rehypeEmoji, prints)
    .use(rehypeOpeningBlocks, prints)
    .use(rehypeRuleBox, prints)
    .use(rehypeProseText, prints)
    .use(rehypeHighlight, prints)
    .use(rehypeAnchors, prints)
    .use(rehypePaper, prints)
    .use(rehypeAliases, prints)
    .use(rehypeScrollers, prints)
    .use(rehypeStringify, { allowDangerousHtml: true });

const factsOf = (file: VFile): PageFacts => ({
  ids: idsOf(file).all(),
  links: file.data.propdefLinks ?? [],
  samples: samplesOf(file).published,
  diagnostics: diagnosticsOf(file),
});

/** Compiles pages. The result depends on a page's text and on what it looks up, and nothing else. */
export class Compiler {
  readonly #given: Pick<PageInput, "macros" | "parser">;
  readonly #inspector: (language: Language) => ReturnType<typeof pipeline>;
  readonly #printer: (language: Language) => ReturnType<typeof pipeline>;

  constructor(extensions: Extensions, parser: ParserName, checks: PluggableList = []) {
    this.#given = { macros: macroTable(extensions.macros), parser };
    const byLanguage = (prints: boolean) =>
      memoized(
        (language: Language) => pipeline(extensions, parser, language, checks, prints),
        new WeakMap(),
      );
    this.#inspector = byLanguage(false);
    this.#printer = byLanguage(true);
  }

  macros(): Macro[] {
    return [...this.#given.macros.values()];
  }

  async inspect(page: Page, lookups: Lookups): Promise<InspectedPage> {
    const file = this.#open(page, lookups);
    const inspector = this.#inspector(lookups.language);
    await inspector.run(inspector.parse(file), file);
    const { targets: sampleTargets, usedFences } = samplesOf(file);
    const sampleLines = Array.from(usedFences, ({ at, code }): [number, number] => [
      at.line,
      at.line + code.split("\n").length,
    ]);
    return { ...inputOf(file), ...factsOf(file), sampleTargets, sampleLines };
  }

  async compile(page: Page, lookups: Lookups, text?: string): Promise<CompiledPage> {
    const file = await this.#printer(lookups.language).process(this.#open(page, lookups, text));
    // Working out the blocks' props claims ids, so it comes before the facts.
    const parts = partsOf(file);
    const { propdefHeadings: headings = [], propdefProse: prose } = file.data;
    const showsBundledText = file.data.propdefShowsBundledText;
    return {
      summary: "",
      sections: [],
      ...prose,
      parts,
      headings,
      showsBundledText,
      ...factsOf(file),
    };
  }

  #open(page: Page, lookups: Lookups, given?: string): VFile {
    const text =
      given ?? (page.file === undefined ? generatedSource(page, lookups) : readText(page.file));
    return pageFile(text, { ...this.#given, page, lookups });
  }
}
