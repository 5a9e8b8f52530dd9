import { posix } from "node:path";
import { foldCase } from "../source/files.ts";
import { byShortTitle } from "./nav-node.ts";
import type { Page } from "./page.ts";

/** The files that a path may stand for on GitHub, or in Docusaurus or VitePress. */
function filesMeantBy(path: string): string[] {
  const stem = path.replace(/(^|\/)index(\.html|\.mdx?)?$|\.(html|mdx)$|\/$/i, "") || ".";
  const indexes = ["index.md", "readme.md"].map((name) => posix.join(stem, name));
  return path.endsWith("/") ? [...indexes, `${stem}.md`] : [`${stem}.md`, ...indexes];
}

/** Finds pages by the paths of their files below the content folder. */
export class ContentPaths {
  readonly #pages: Map<string, Page>;

  constructor(pages: Iterable<readonly [path: string, page: Page]>) {
    this.#pages = new Map(Array.from(pages, ([path, page]) => [foldCase(path), page]));
  }

  at(path: string): Page | undefined {
    return this.#pages.get(foldCase(path));
  }

  /** The page for a path without its `.md`, or for a folder. */
  meantBy(path: string): Page | undefined {
    return filesMeantBy(path)
      .map((each) => this.at(each))
      .find(Boolean);
  }

  /** What stands in for the listing that GitHub shows of a folder without an index. */
  firstIn(folder: string): Page | undefined {
    const start = foldCase(folder).replace(/\/?$/, "/");
    const inside = [...this.#pages].filter(
      ([path, page]) => path.startsWith(start) && !page.isDraft,
    );
    const own = inside.filter(([path]) => !path.includes("/", start.length));
    return byShortTitle((own.length > 0 ? own : inside).map(([, page]) => page))[0];
  }
}
