import type { ElementContent } from "hast";
import { labelLang } from "../catalog/locales.ts";
import { byShortTitle } from "../catalog/nav-node.ts";
import { isCodeName, type Page } from "../catalog/page.ts";
import { lastSegment } from "../catalog/slug.ts";
import { code, element, inLanguage, text } from "../html/hast.ts";
import { fill } from "../languages/fill.ts";
import { foreignTag } from "../languages/language.ts";
import { isEnglish } from "../languages/tags.ts";
import type { Macro, MacroContext } from "./macro.ts";

// Macros that MDN's English pages have dropped, and that its translations still call.

/** An attribute of an element, or a global one: `{{htmlattrxref("href", "a")}}`. */
const htmlattrxref: Macro = {
  names: ["htmlattrxref"],
  parameters: ["attribute", "element?", "label?", "plain?"],
  expand([written = "", tag, label, plain = "0"], context) {
    const name = written.toLowerCase();
    const target = tag
      ? context.catalog.toSlug(`Web/HTML/Reference/Elements/${tag.toLowerCase()}`, name)
      : context.catalog.toSlug(`Web/HTML/Reference/Global_attributes/${name}`);
    const content = label === undefined ? [text(name)] : context.parseHtml(label);
    return context.link(target, written, /^(0|false)$/.test(plain) ? [code(content)] : content);
  },
};

/** A report in Mozilla's Bugzilla, or a comment on one: `{{bug(1234)}}`, `{{bug(1234, "comment", 5)}}`. */
const bug: Macro = {
  names: ["bug"],
  parameters: ["number", "kind?", "comment?"],
  expand([number = "", , comment], { strings }) {
    const href = `https://bugzilla.mozilla.org/show_bug.cgi?id=${encodeURIComponent(number)}${comment ? `#c${encodeURIComponent(comment)}` : ""}`;
    return element("a", { href }, fill(strings.links.bug, { number }));
  },
};

const english = (words: string, { language }: MacroContext): ElementContent[] =>
  inLanguage(foreignTag("en", language), [text(words)]);

/** A link to a specification, in a hand-written table: `{{SpecName("CSS3 Flexbox", "#order", "order")}}`. */
const specName: Macro = {
  names: ["SpecName"],
  parameters: ["key", "anchor?", "title?"],
  expand([key = "", anchor = "", title], context) {
    const spec = context.support.specNamed(key);
    const part = title === undefined ? [] : [text(": "), ...context.parseHtml(title)];
    if (spec)
      return element(
        "a",
        { href: spec.url + anchor.replace(/^\//, "") },
        english(spec.title, context),
        part,
      );
    context.warn(
      "unknown-spec",
      `No specification is known as \`${key}\`. Replace the table with \`{{Specifications}}\`.`,
    );
    return [...english(key, context), ...part];
  },
};

/** Its maturity: `{{Spec2("CSS3 Flexbox")}}`. */
const specStatus: Macro = {
  names: ["Spec2"],
  parameters: ["key"],
  expand: ([key = ""], context) => english(context.support.specNamed(key)?.status ?? "–", context),
};

function titleOf(page: Page, { language, catalog }: MacroContext): ElementContent[] {
  if (isCodeName(page)) return [code(page.shortTitle)];
  return inLanguage(labelLang(page, language, catalog.siteLang()), [text(page.shortTitle)]);
}

/** A row of links to slugs, of which any may be empty: `{{PreviousMenuNext("Guides/One", "Guides/Three", "Guides")}}`. */
const previousNext: Macro = {
  names: ["PreviousMenuNext", "PreviousNext"],
  parameters: ["previous?", "next?", "menu?"],
  isBlock: true,
  expand([previous, next, overview], context) {
    const { catalog, strings } = context;
    const items = Object.entries({ previous, overview, next }).flatMap(([step, written]) => {
      if (written === undefined) return [];
      const target = catalog.toWritten(
        written.startsWith("/") ? written : catalog.docsPrefix() + written,
      );
      const page = target.slug === undefined ? undefined : catalog.page(target.slug);
      const title = page
        ? titleOf(page, context)
        : english(lastSegment(written).replaceAll("_", " "), context);
      const label = element("small", {}, strings.links[step as "previous" | "overview" | "next"]);
      return element("li", { className: [step] }, label, " ", context.link(target, written, title));
    });
    return items.length > 0
      ? element("ul", { className: ["page-steps"], dataBlock: "page-steps" }, items)
      : [];
  },
};

/** The pages below a path, two levels deep and folded away: `{{QuickLinksWithSubpages("/ja/docs/Web/CSS/@media")}}`. */
const quickLinks: Macro = {
  names: ["QuickLinksWithSubpages"],
  parameters: ["path?"],
  isBlock: true,
  listsPages: true,
  expand([path], context) {
    const { catalog, page, language } = context;
    // In the English pages that call it, it has always been left to the sidebar.
    if (isEnglish(language.tag)) return [];
    const listOf = (slug: string, depth: number): ElementContent[] => {
      const items = byShortTitle(depth > 0 ? catalog.below(slug, 1) : []).map((each) =>
        element(
          "li",
          {},
          element("a", { href: each.url }, titleOf(each, context)),
          listOf(each.slug, depth - 1),
        ),
      );
      return items.length > 0 ? [element("ul", {}, items)] : [];
    };
    const slug = path === undefined ? page.slug : catalog.branchAt(path);
    const [parent, list] = [catalog.page(slug), listOf(slug, 2)];
    const summary = element("summary", {}, parent ? titleOf(parent, context) : lastSegment(slug));
    return list.length > 0 ? element("details", { dataBlock: "index" }, summary, list) : [];
  },
};

/** The media type that most properties were for: `{{Xref_cssvisual}}`. */
const visual: Macro = {
  names: ["Xref_cssvisual"],
  parameters: [],
  expand: (_, context) =>
    element("a", { href: context.catalog.toName("@media").href }, code("visual")),
};

export const formerMacros = [
  bug,
  htmlattrxref,
  previousNext,
  quickLinks,
  specName,
  specStatus,
  visual,
];
