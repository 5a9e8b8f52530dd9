import { notationOf, subjectOf, type Subject } from "../database/subject.ts";
import { stemOf } from "./page-kind.ts";
import type { Page } from "./page.ts";
import { lastSegment } from "./slug.ts";

/** A name as `cssxref` takes it, pulled apart. */
export interface CssName {
  /** Without brackets or parentheses: `length`, `gradient/linear-gradient`, `:is`. */
  path: string;
  isType: boolean;
  isCalled: boolean;
  /** What the name most likely stands for. */
  subject: Subject;
}

export function parseCssName(written: string): CssName {
  const unbracketed = written.trim().replace(/^(&lt;|<)|(&gt;|>)$/g, "") || written;
  const isQuoted = /^'.+'$/.test(unbracketed);
  const isType = !isQuoted && /^(&lt;|<)./.test(written.trim());
  const path = (isQuoted ? unbracketed.slice(1, -1) : unbracketed).replace(/\(\)$/, "");
  const isCalled = unbracketed.endsWith("()");
  const name = path.startsWith("@") ? path : stemOf(lastSegment(path));
  let notation = name;
  if (isCalled || path.endsWith("_function")) notation = `${name}()`;
  else if (isType || path.endsWith("_value")) notation = `<${name}>`;
  return { path, isType, isCalled, subject: subjectOf(notation) };
}

/** Finds the page for a CSS name: by what pages document, and else by MDN's slug patterns. */
export class ReferenceIndex {
  readonly #bySubject = new Map<string, Page>();
  /** By `<category>/<name>`, with the rank of the match; lower is better. */
  readonly #byName = new Map<string, { page: Page; rank: number }>();

  constructor(pages: Iterable<Page>) {
    for (const page of pages) {
      const notation = page.subject && subjectKey(page.subject);
      const { scope } = page.subject ?? {};
      for (const key of notation ? [notation, `${notation} ${scope ?? ""}`] : [])
        if (!this.#bySubject.has(key)) this.#bySubject.set(key, page);

      const [, category, path] =
        /^web\/css\/reference\/([^/]+)\/(.+)$/.exec(page.slug.toLowerCase()) ?? [];
      if (!path) continue;
      const looseRank = path.endsWith("_value") ? 1 : 2;
      [path, lastSegment(path), stemOf(path), stemOf(lastSegment(path))].forEach((name, index) => {
        const [key, rank] = [`${category}/${name}`, index === 0 ? 0 : looseRank];
        if (rank < (this.#byName.get(key)?.rank ?? Infinity)) this.#byName.set(key, { page, rank });
      });
    }
  }

  pageOf(subject: Subject): Page | undefined {
    const key = subjectKey(subject);
    return this.#bySubject.get(`${key} ${subject.scope ?? ""}`) ?? this.#bySubject.get(key);
  }

  find({ path, isType, isCalled, subject }: CssName): Page | undefined {
    const name = path.toLowerCase();
    let keys = [`properties/${name}`, `values/${name}`, `selectors/${name}`];
    if (name.startsWith("@")) keys = [`at-rules/${name}`];
    else if (name.startsWith(":"))
      keys = [`selectors/${name}${isCalled ? "_function" : ""}`, `selectors/${name}`];
    else if (isCalled) keys = [`values/${name}_function`, `values/${name}`];
    else if (isType) keys = [`values/${name}`];
    const bySlug = keys.map((key) => this.#byName.get(key)?.page).find(Boolean);
    // A name with a folder in it says exactly which page it means.
    const page = name.includes("/")
      ? (bySlug ?? this.pageOf(subject))
      : (this.pageOf(subject) ?? bySlug);
    return page ?? this.pageOf({ kind: "element", name });
  }
}

function subjectKey(subject: Subject): string {
  const notation = notationOf(subject);
  return notation.startsWith("--") ? notation : notation.toLowerCase();
}
