import type { Element } from "hast";
import { toHtml } from "hast-util-to-html";
import { labelLang } from "../catalog/locales.ts";
import { sortedByName } from "../catalog/nav-node.ts";
import { isCodeName, plainTitle, type Page } from "../catalog/page.ts";
import { element } from "../html/hast.ts";
import type { NameIndexProps } from "./css-index.ts";
import { block, type Block, type Macro, type MacroContext } from "./macro.ts";

export interface SubpagesProps {
  pages: { title: string; isCode: boolean; lang?: string; url: string; summaryHtml: string }[];
}

function below(path: string | undefined, depth: number, context: MacroContext): Page[] {
  const { catalog, page } = context;
  const pages = catalog.below(path === undefined ? page.slug : catalog.branchAt(path), depth);
  if (path !== undefined && pages.length === 0)
    context.warn(
      "missing-link",
      `The site has no pages below \`${path}\`. Correct the path, or remove the call.`,
    );
  return sortedByName(pages, (each) =>
    isCodeName(each) ? each.shortTitle : plainTitle(each.title),
  );
}

/** The pages directly below this one, each with its first paragraph: `{{SubpagesWithSummaries}}`. */
export const subpagesWithSummaries: Macro = {
  names: ["SubpagesWithSummaries"],
  parameters: ["path?"],
  isBlock: true,
  listsPages: true,
  expand: ([path], context) =>
    block<SubpagesProps>("Subpages", {
      pages: below(path, 1, context).map((page) => ({
        title: isCodeName(page) ? page.shortTitle : plainTitle(page.title),
        isCode: isCodeName(page),
        lang: labelLang(page, context.language, context.catalog.siteLang()),
        url: page.url,
        summaryHtml: toHtml(context.summaryOf(page)),
      })),
    }),
};

function namesOf(pages: Page[]): Block {
  const entries = pages.map(({ shortTitle, subject, url }) => ({
    label: subject?.atRule ? `${shortTitle} (${subject.atRule})` : shortTitle,
    url,
  }));
  return block<NameIndexProps>("NameIndex", {
    hasJumps: false,
    groups: [{ id: "", label: "", entries }],
  });
}

/** The names of the pages below this one, to a depth (0 for any): `{{ListSubpages("", 2)}}`. */
export const listSubpages: Macro = {
  names: ["ListSubpages"],
  parameters: ["path?", "depth?", "unused?", "unused?"],
  isBlock: true,
  listsPages: true,
  expand([path, depth = "1"], context) {
    const pages = below(path, Number(depth) || 0, context);
    // An author's list stays as asked for; a generated one sets apart what nobody can use.
    const lists = Map.groupBy(pages, ({ slug }) =>
      context.page.generator ? context.navigation.standingOf(slug) : "current",
    );
    if (lists.size < 2) return namesOf(pages);
    const apart = (id: string, label: string, members: Page[] = []): (Element | Block)[] =>
      members.length > 0
        ? [element("h2", { id: context.claimId(id) }, label), namesOf(members)]
        : [];
    const { drafts, legacy } = context.strings.sidebarGroups;
    return [
      lists.has("current") ? namesOf(lists.get("current") ?? []) : [],
      apart("drafts", drafts, lists.get("draft")),
      apart("legacy", legacy, lists.get("legacy")),
    ].flat();
  },
};
