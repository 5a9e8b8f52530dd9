import type { Root } from "hast";
import remarkRehype from "remark-rehype";
import { unified, type PluggableList } from "unified";
import { generatedSource } from "../generated/source.ts";
import type { Language } from "../languages/language.ts";
import { InputError } from "../source/diagnostic.ts";
import type { ParserName } from "../source/settings.ts";
import { readText } from "../source/text.ts";
import { dialectOf } from "./handlers/index.ts";
import { inputOf, pageFile, type PageInput } from "./page-file.ts";
import { rehypeCjkBreaks } from "./plugins/rehype-cjk-breaks.ts";
import { rehypeCustomIds } from "./plugins/rehype-custom-ids.ts";
import { rehypeInlineMacros } from "./plugins/rehype-inline-macros.ts";
import { rehypeOutline } from "./plugins/rehype-outline.ts";
import { rehypeSafeHtml } from "./plugins/rehype-safe-html.ts";
import { remarkContainers } from "./plugins/remark-containers.ts";
import { remarkMarkHtml } from "./plugins/remark-mark-html.ts";
import { remarkOutlineOnly } from "./plugins/remark-outline-only.ts";
import { remarkParser } from "./plugins/remark-parser.ts";
import { sectionsOf, type Section } from "./sections.ts";

/** Returns a function that reads a translation's original as far as its ids: the start of the compiler's chain. */
export function originalReader(
  remarkPlugins: PluggableList,
  parser: ParserName,
  language: Language,
): (translation: PageInput) => Promise<Section[]> {
  const processor = unified()
    .use(remarkParser, parser)
    .use(remarkMarkHtml)
    .use(remarkPlugins)
    .use(remarkContainers)
    .use(remarkOutlineOnly)
    .use(remarkRehype, dialectOf(language))
    .use(rehypeSafeHtml)
    .use(rehypeInlineMacros)
    .use(rehypeCjkBreaks)
    .use(rehypeCustomIds)
    .use(rehypeOutline);
  return async ({ page: translation, lookups, macros }) => {
    const page = { ...translation, ...translation.original };
    try {
      const text = page.file === undefined ? generatedSource(page, lookups) : readText(page.file);
      const file = pageFile(text, { page, lookups, macros, parser });
      const tree = (await processor.run(processor.parse(file), file)) as Root;
      return sectionsOf(tree, inputOf(file).calls, lookups.catalog.siteLanguage());
    } catch (cause) {
      // The original reports its own error.
      if (cause instanceof InputError) return [];
      throw cause;
    }
  };
}
