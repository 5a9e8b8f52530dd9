import type { Element, Parents } from "hast";
import { idFromText } from "../catalog/ids.ts";
import { headingRank, isBadge, textOf } from "../html/hast.ts";
import type { Language } from "../languages/language.ts";
import { macroKey } from "../macros/index.ts";
import { memoized } from "../source/memoized.ts";
import type { MacroCall } from "./macro-calls.ts";

/** A heading or a term, with those that stand under it. */
export interface Section {
  node: Element;
  id: string;
  /** A heading's rank. Terms come after the sixth, by their depth. */
  level: number;
  /** Its text as an id, without the number that a repeat gets. */
  name: string;
  /** Whether it is nothing but code, which no translator changes. */
  isCode: boolean;
  /** If it is one of the usual sections, the id that this has in English. */
  role?: string;
  /** Whether a sample is embedded under it. */
  hasSample?: boolean;
  children: Section[];
}

export const TERM_LEVEL = 7;

/** Whatever a section is called, these macros tell what it is. */
const ROLES_OF_MACROS = new Map([
  ["cssinfo", "formal_definition"],
  ["csssyntax", "formal_syntax"],
  ["csssyntaxraw", "formal_syntax"],
  ["specifications", "specifications"],
  ["compat", "browser_compatibility"],
]);

/** Usual sections that no generated page has, and so no string names. */
const ROLES = ["accessibility", "constituent_properties", "description", "examples"];

const rolesOfNames = memoized(
  ({ sections }: Language) =>
    new Map(
      [...ROLES.map((role) => [role, []] as const), ...Object.entries(sections)].flatMap(
        ([role, names]) => [role, ...names].map((name) => [idFromText(name), role] as const),
      ),
    ),
  new WeakMap(),
);

const isAllCode = (node: Element): boolean =>
  node.tagName === "code" ||
  isBadge(node) ||
  node.children.every((child) =>
    child.type === "element" ? isAllCode(child) : !/\p{L}/u.test(textOf(child)),
  );

/** A page's headings and terms, once they have their ids. A first-level heading at its start is its title. */
export function sectionsOf(
  tree: Parents,
  calls: readonly MacroCall[],
  language: Language,
): Section[] {
  const top: Section[] = [];
  const open: Section[] = [];
  let next = 0;
  const takeCalls = (end: number): void => {
    const headings = open.filter(({ level }) => level < TERM_LEVEL);
    const innermost = headings.at(-1);
    for (let call = calls[next]; call && call.start < end; call = calls[++next]) {
      const name = macroKey(call.name);
      if (innermost) innermost.role ??= ROLES_OF_MACROS.get(name);
      if (name === "embedlivesample") for (const heading of headings) heading.hasSample = true;
    }
  };
  const visit = (parent: Parents, termLevel: number): void => {
    for (const node of parent.children) {
      // Footnotes come last, under a heading that no author wrote.
      if (node.type !== "element" || "dataFootnotes" in node.properties) continue;
      const level = headingRank(node) ?? (node.tagName === "dt" ? termLevel : undefined);
      if (level !== undefined && (level > 1 || top.length > 0)) {
        takeCalls(node.position?.start.offset ?? 0);
        const name = idFromText(textOf(node));
        const role = level < TERM_LEVEL ? rolesOfNames(language).get(name) : undefined;
        const section = {
          node,
          id: String(node.properties.id),
          level,
          name,
          isCode: isAllCode(node),
          role,
          children: [],
        };
        while ((open.at(-1)?.level ?? 0) >= level) open.pop();
        (open.at(-1)?.children ?? top).push(section);
        open.push(section);
      }
      visit(node, termLevel + Number(node.tagName === "dd"));
    }
  };
  visit(tree, TERM_LEVEL);
  takeCalls(Infinity);
  return top;
}

export const flattened = (sections: readonly Section[]): Section[] =>
  sections.flatMap((section) => [section, ...flattened(section.children)]);
