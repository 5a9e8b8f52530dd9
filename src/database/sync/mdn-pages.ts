import type { Subject } from "../subject.ts";
import { usualCompatKey } from "../subject.ts";
import type { CompatNode, MdnFeature } from "./packages.ts";

export interface MdnPage {
  mdn?: string;
  compat?: string[];
}

const slugIn = (url = ""): string | undefined => /\/docs\/(Web\/CSS\/[^#]+)$/.exec(url)?.[1];

/** Returns a function that finds a subject's slug on MDN, and its compat key if that is unusual. */
export function mdnPageFinder(css: CompatNode): (subject: Subject, mdn?: MdnFeature) => MdnPage {
  const slugs = new Map<string, string | undefined>();
  const keys = new Map<string, string>();
  const pending: [string, CompatNode][] = [["css", css]];
  for (const [key, node] of pending) {
    const slug = slugIn(node.__compat?.mdn_url);
    slugs.set(key, slug);
    if (slug && !keys.has(slug)) keys.set(slug, key);
    for (const [name, child] of Object.entries(node)) {
      if (name !== "__compat") pending.push([`${key}.${name}`, child as CompatNode]);
    }
  }

  /** The compat data has no parentheses, so a function's key must be told from a type's. */
  const functionKey = (name: string): string | undefined => {
    const stem = name.slice(0, -2);
    const [best] = [...slugs]
      .filter(([key]) => key.startsWith("css.types.") && key.endsWith(`.${stem}`))
      .filter(([, slug = ""]) => slug.endsWith(`/${stem}`) || slug.endsWith(`/${stem}_function`));
    return best?.[0];
  };

  return (subject, mdn) => {
    const usual = usualCompatKey(subject);
    const listed = slugIn(mdn?.mdn_url);
    const isCalled = subject.name.endsWith("()");
    const candidates = [
      subject.kind === "function" ? functionKey(subject.name) : undefined,
      isCalled ? keys.get(listed ?? "") : undefined,
      isCalled ? `${usual}_function` : undefined,
      usual,
      // A deeper key that links to the page is only one use of it.
      keys.get(listed ?? "")?.match(/^css\.[^.]+\.[^.]+$/)?.[0],
    ];
    const key = candidates.find((candidate) => candidate !== undefined && slugs.has(candidate));
    return {
      mdn: (subject.kind === "type" ? listed : undefined) ?? slugs.get(key ?? "") ?? listed,
      compat: key === undefined || key === usual ? undefined : [key],
    };
  };
}
